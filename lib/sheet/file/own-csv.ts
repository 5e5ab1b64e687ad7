import { csvSplitter } from './csv.ts';

/** A CSV that this program wrote, in batches, header first and with its cells untouched. */
export async function* readOwnCsv(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<string[][]> {
  const decoder = new TextDecoder();
  const split = csvSplitter(',', Infinity);
  for await (const chunk of bytes) yield split(decoder.decode(chunk, { stream: true }), false);
  yield split(decoder.decode(), true);
}
