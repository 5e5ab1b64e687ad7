import { parse } from 'csv-parse/sync';
import { evaluateSheet } from '../../lib/jobs/evaluate-sheet.ts';
import type { Settings } from '../../lib/evaluation/settings.ts';
import { memoryStore } from './memory-store.ts';

export const recordsOf = (csv = ''): Record<string, string>[] => parse(csv, { bom: true, columns: true });

/** The whole job on a sheet named `sheet.csv`, in memory. A table that was not written has no records. */
export async function evaluateText(
  csv: string | Uint8Array,
  settings: Partial<Settings> = {},
  { withoutPage = false } = {},
) {
  const [source, output] = [memoryStore(), memoryStore()];
  const { summary, highlights } = await evaluateSheet({
    source: { store: source, object: source.put('sheet.csv', csv) },
    output: { store: output, prefix: '' },
    settings: { isedIssue: 6, ...settings },
    files: [],
    withoutPage,
    date: new Date('2026-01-01T00:00:00Z'),
  });
  const files = output.contents();
  return {
    summary,
    highlights,
    files,
    results: recordsOf(files['results.csv']),
    products: recordsOf(files['products.csv']),
    problems: recordsOf(files['problems.csv']),
  };
}
