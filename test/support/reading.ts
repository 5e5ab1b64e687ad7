import { withSheet } from '../../lib/sheet/index.ts';

export const sourceOf = (content, name = 'sheet.csv') => {
  const bytes = Buffer.from(content);
  return {
    name,
    sizeBytes: bytes.length,
    async *open() {
      yield bytes;
    },
  };
};

/** A sheet's reading, and the rows that applying it gives. */
export const readText = (content, options = {}, name = 'sheet.csv') =>
  withSheet(sourceOf(content, name), options, async (sheet) => {
    const rows = (await Array.fromAsync(sheet.batches)).flat();
    return { reading: sheet.reading(), account: sheet.account(), grids: sheet.grids, rows };
  });
