/** Most part numbers are already in this form. */
const FOLDED = /^[!-`]*$/;

const fold = (name: string): string =>
  FOLDED.test(name) ? name : name.normalize('NFC').replace(/\s+/g, '').toUpperCase();

/** Case and spacing do not tell devices apart: a slip in one row would otherwise take its radio out of the sum. */
export const deviceKey = (product: string, variant: string): string =>
  variant ? `${fold(product)}\n${fold(variant)}` : fold(product);
