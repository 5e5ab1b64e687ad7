import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const CLI = join(import.meta.dirname, '../dist/bin/rf-exposure.js');

export interface Measurement {
  readonly cpuS: number;
  readonly wallS: number;
  readonly peakMiB: number;
  readonly status: number | null;
}

/** The child reports its own use, all threads included, on a descriptor of its own. */
const REPORTER = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

const rounded = (value: number): number => Math.round(value * 100) / 100;

/** Runs Node with `args`. */
export function measure(args: readonly string[]): Measurement {
  const startedMs = performance.now();
  const child = spawnSync(process.execPath, ['--import', REPORTER, ...args], {
    stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
  });
  const wallS = rounded((performance.now() - startedMs) / 1000);
  const report = child.output[3]?.toString();
  if (!report || child.status === 3) throw new Error(`node ${args.join(' ')} did not finish.`);
  const usage = JSON.parse(report) as NodeJS.ResourceUsage;
  return {
    cpuS: rounded((usage.userCPUTime + usage.systemCPUTime) / 1e6),
    wallS,
    peakMiB: Math.round(usage.maxRSS / 1024),
    status: child.status,
  };
}
