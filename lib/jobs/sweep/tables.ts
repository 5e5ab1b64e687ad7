/** Reading and writing the CSV files that runs and sweeps keep. */
import { CsvWriter } from '../../report/csv/writer.ts';
import { readOwnCsv } from '../../sheet/index.ts';
import type { Store } from '../../storage/store.ts';

/**
 * The lines below the header, in batches. With `columns`, each line has just those, whatever the file's order, and
 * nothing for those that the file lacks.
 */
export async function* readTable(store: Store, key: string, columns?: readonly string[]): AsyncGenerator<string[][]> {
  const object = await store.stat(key);
  if (!object) throw new Error(`${store.locate(key)} is missing. Restore it, or remove the summary that names it.`);
  let arranged: ((lines: string[][]) => string[][]) | undefined;
  for await (const batch of readOwnCsv(store.read(object))) {
    const [headings] = batch;
    if (arranged) yield arranged(batch);
    else if (headings) {
      arranged = arranger(headings, columns);
      yield arranged(batch.slice(1));
    }
  }
}

/** Lines that only lack some last columns are left as they are, and so are short. */
function arranger(headings: readonly string[], columns = headings): (lines: string[][]) => string[][] {
  if (headings.every((heading, at) => heading === columns[at])) return (lines) => lines;
  const places = columns.map((column) => headings.indexOf(column));
  return (lines) => lines.map((cells) => places.map((place) => cells[place] ?? ''));
}

export async function writeTable<T>(
  store: Store,
  key: string,
  headings: readonly string[],
  batches: Iterable<Iterable<T>> | AsyncIterable<Iterable<T>>,
  writeCells: (csv: CsvWriter, item: T) => void,
): Promise<void> {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const csv = new CsvWriter([...headings]);
    for await (const batch of batches) {
      for (const item of batch) {
        writeCells(csv, item);
        csv.endLine();
        if (csv.full) yield csv.take();
      }
    }
    yield csv.take();
  }
  await store.write(key, chunks());
}

/** A cell without the apostrophe that keeps a spreadsheet from running it as a formula. */
export const unguarded = (cell: string): string => cell.replace(/^'(?=[=+\-@\t\r＝＋－＠])/, '');
