/** The whole job on one sheet. The test runs this very function on Node and in a worker. */
import type { Settings } from '../../lib/evaluation/settings.ts';
import { evaluateSheet } from '../../lib/jobs/evaluate-sheet.ts';
import { memoryStore } from '../../lib/storage/memory.ts';

export interface Request {
  readonly name: string;
  readonly base64: string;
  readonly settings?: Partial<Settings>;
  readonly report?: boolean;
}

/** Each file that was written, as base64. */
export async function evaluate({ name, base64, settings, report }: Request): Promise<Record<string, string>> {
  const [source, output] = [memoryStore(), memoryStore()];
  await evaluateSheet({
    source: { store: source, object: source.put(name, new Uint8Array(Buffer.from(base64, 'base64'))) },
    output: { store: output, prefix: '' },
    settings: { isedIssue: 6, ...settings },
    files: [],
    date: new Date('2026-01-01T00:00:00Z'),
    assessments: report ? {} : undefined,
  });
  return Object.fromEntries([...output.files()].map(([key, bytes]) => [key, Buffer.from(bytes).toString('base64')]));
}
