/** What each command does and prints. Each returns its exit status, and loads its job only when it runs. */
import { allLimitsOver } from '../api/limits.ts';
import { DEFAULT_SETTINGS, overridden } from '../evaluation/settings.ts';
import type { AssessmentOptions } from '../jobs/assessments.ts';
import { parseFrequency } from '../sheet/index.ts';
import { EXIT, sheetStatus, sweepStatus } from './exit-status.ts';
import { type CommonOptions, type SheetOptions, choicesOf } from './options.ts';
import { limitsText } from './terminal/limits.ts';
import { progressLine } from './terminal/progress.ts';
import { sheetText } from './terminal/sheet.ts';
import { sweepText } from './terminal/sweep.ts';
import { type TextOptions } from './terminal/text.ts';
import { UsageError } from '../jobs/usage-error.ts';
import { oneLine, printableJson } from '../report/wording.ts';

interface Output {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

export interface Terminal {
  readonly stdout: Output;
  readonly stderr: Output;
  /** Where a person answers questions. */
  readonly stdin?: NodeJS.ReadableStream & { readonly isTTY?: boolean };
  readonly env: Readonly<Record<string, string | undefined>>;
}

export const json = (value: unknown): string => `${printableJson(value)}\n`;

const textOptions = ({ stdout, env }: Terminal): TextOptions => ({
  colour: stdout.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb',
});

export async function evaluateCommand(
  terminal: Terminal,
  sheet: string,
  options: SheetOptions,
  assessments?: AssessmentOptions,
): Promise<number> {
  const { runEvaluate } = await import('../jobs/evaluate-location.ts');
  const progress = progressLine(terminal.stderr, 'rows');
  const { summary, highlights } = await runEvaluate(sheet, options.out, choicesOf(options), {
    assessments,
    onProgress: progress.update,
  }).finally(progress.clear);

  const { assessments: pdfs, workbook } = summary.status === 'evaluated' ? summary : {};
  if (options.json) terminal.stdout.write(json(summary));
  else {
    terminal.stdout.write(sheetText(summary, highlights, textOptions(terminal)));
    terminal.stdout.write(`\nResults are in ${oneLine(options.out)}. Open report.html first.\n`);
    if (pdfs) terminal.stdout.write(`PDF assessments written: ${pdfs.written}\n`);
  }
  for (const leftOut of [pdfs?.leftOut, workbook?.leftOut]) {
    if (leftOut) terminal.stderr.write(`rf-exposure: ${oneLine(leftOut)}\n`);
  }
  return sheetStatus(summary);
}

export async function sweepCommand(terminal: Terminal, catalog: string, options: SheetOptions): Promise<number> {
  const { runSweep } = await import('../jobs/sweep/sweep-location.ts');
  const progress = progressLine(terminal.stderr, 'sheets');
  const summary = await runSweep(catalog, options.out, choicesOf(options), progress.update).finally(progress.clear);

  const folder = oneLine(options.out.replace(/\/?$/, '/') + summary.folder);
  terminal.stdout.write(
    options.json ? json(summary) : `${sweepText(summary, textOptions(terminal))}\nResults are in ${folder}\n`,
  );
  return sweepStatus(summary);
}

export function limitsCommand(terminal: Terminal, frequency: string, options: CommonOptions): number {
  const ranges = parseFrequency(frequency);
  if (!ranges) throw new UsageError(`"${frequency}" is not a frequency. Write it as 915 (in MHz), 902-928 or 2.4GHz.`);
  const settings = overridden(DEFAULT_SETTINGS, choicesOf(options));
  const limits = allLimitsOver(ranges, settings);
  terminal.stdout.write(options.json ? json({ ranges, ...limits }) : limitsText(ranges, limits));
  return EXIT.complies;
}
