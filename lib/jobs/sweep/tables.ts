/** Reading and writing the CSV files that runs and sweeps keep. */
import { CsvWriter } from '../../report/csv/writer.ts';
import { readOwnCsv } from '../../sheet/index.ts';
import type { Store } from '../../storage/store.ts';

/** The lines below the header, in batches. */
export async function* readTable(store: Store, key: string): AsyncGenerator<string[][]> {
  const object = await store.stat(key);
  if (!object) throw new Error(`${store.locate(key)} is missing. Restore it, or remove the summary that names it.`);
  let headerLines = 1;
  for await (const batch of readOwnCsv(store.read(object))) {
    yield batch.slice(headerLines);
    if (batch.length > 0) headerLines = 0;
  }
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
