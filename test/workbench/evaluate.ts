/** The whole job on one sheet. The test runs this very function on Node and in a worker. */
import type { Settings } from '../../lib/evaluation/settings.ts';
import { writeAsRead } from '../../lib/jobs/as-read.ts';
import { evaluateSheet, hashedSource } from '../../lib/jobs/evaluate-sheet.ts';
import { withSheet } from '../../lib/sheet/index.ts';
import { memoryStore } from '../../lib/storage/memory.ts';

export interface Request {
  readonly name: string;
  readonly base64: string;
  readonly settings?: Partial<Settings>;
  readonly report?: boolean;
  readonly asRead?: boolean;
}

/** Each file that was written, as base64. */
export async function evaluate(request: Request): Promise<Record<string, string>> {
  const [store, output] = [memoryStore(), memoryStore()];
  const source = { store, object: store.put(request.name, new Uint8Array(Buffer.from(request.base64, 'base64'))) };
  const found = { settings: { isedIssue: 6, ...request.settings } as Settings, files: [] };

  await evaluateSheet({
    ...found,
    source,
    output: { store: output, prefix: '' },
    date: new Date('2026-01-01T00:00:00Z'),
    assessments: request.report ? {} : undefined,
  });
  if (request.asRead)
    await writeAsRead(found.settings, output, (use) => withSheet(hashedSource(source), found.settings, use));

  return Object.fromEntries([...output.files()].map(([key, bytes]) => [key, Buffer.from(bytes).toString('base64')]));
}
