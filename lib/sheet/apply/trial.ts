/** Lets guessing try a reading out. */
import type { Transmitter } from '../../rules/transmitter.ts';
import type { ReadOptions } from '../options.ts';
import type { Claim, TableReading, TableRecord } from '../reading/index.ts';
import { NO_PRODUCTS } from './products.ts';
import { rowReader } from './row.ts';
import { partsOf, tableWalker } from './table.ts';

/** What some records come to, in a table of one part. */
export function transmittersOf(
  table: TableReading,
  claims: readonly Claim[],
  records: readonly TableRecord[],
  options: ReadOptions,
): (Transmitter | undefined)[] {
  const transmitters: (Transmitter | undefined)[] = [];
  const ofPart = claims.map((claim) => ({ ...claim, part: undefined }));
  const file = { separator: undefined, defaultProduct: '', namesProducts: false, products: NO_PRODUCTS, options };
  const walker = tableWalker(partsOf(table, ofPart, file), (part) => {
    const read = rowReader(part, { product: '', variant: '' }, []);
    return (entry) => transmitters.push(read(entry).transmitter);
  });
  walker.take({ records, claims: ofPart, banners: table.banners });
  walker.finish();
  return transmitters;
}
