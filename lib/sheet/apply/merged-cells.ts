/** A cell merged down several rows, saved as CSV, is filled in its first row only. A power or gain is never filled in. */
import { addressOf, FREQUENCY_ROLES, has, isDeclared, textIn } from '../reading/index.ts';
import type { PartContext } from './context.ts';
import type { Column } from './cursor.ts';
import type { Entry } from './entries.ts';

const isEmpty = (entry: Entry, column: Column): boolean => !textIn(entry, column);

export interface Filled {
  readonly entry: Entry;
  /** The row's frequency comes from above, and not only a label. */
  readonly continuesFrequency: boolean;
}

/** The entry with some columns' cells, and what is claimed of them, taken from other entries. */
export function withCellsOf(entry: Entry, taken: readonly (readonly [Column, Entry])[]): Entry {
  const length = Math.max(entry.cells.length, ...taken.map(([{ index }]) => index + 1));
  const cells = Array.from({ length }, (_, index) => entry.cells[index] ?? '');
  const addresses = cells.map((_, index) => addressOf(entry, index));
  const claims = [...(entry.claims ?? [])];
  for (const [{ index }, from] of taken) {
    [cells[index], addresses[index]] = [from.cells[index] ?? '', addressOf(from, index)];
    claims.push(...(from.claims ?? []).filter((one) => one.index === index));
  }
  return { ...entry, cells, addresses, claims: claims.length > 0 ? claims : undefined };
}

/** Takes a table's entries in order. Undefined for one that continues nothing. */
export function mergedCellsFiller({ columns, table }: PartContext): (entry: Entry) => Filled | undefined {
  const frequencies = columns.filter(({ role }) => FREQUENCY_ROLES.includes(role));
  const names = columns.filter(({ role }) => ['product', 'variant', 'radio', 'technology', 'band'].includes(role));
  const product = names.find(({ role }) => role === 'product');
  const mayMerge = [
    ...names.filter(({ role }) => role === 'technology' || role === 'band'),
    ...frequencies.filter((column) => !isDeclared(column)),
  ];
  if (table.layout !== 'rows' || mayMerge.length === 0) return () => undefined;
  let above: Entry | undefined;
  /** The first row of the product in hand. */
  let first: Entry | undefined;

  /** A merged cell lies within the blocks of the names to its left. */
  function continues(entry: Entry, column: (typeof mayMerge)[number], previous: Entry): boolean {
    const sameAsAbove = (other: Column): boolean =>
      isEmpty(entry, other) || entry.cells[other.index] === previous.cells[other.index];
    const isWithin = names.every(
      (name) =>
        name === column ||
        sameAsAbove(name) ||
        (name.index > column.index && name.role !== 'product' && name.role !== 'radio'),
    );
    if (!isWithin || entry.banner !== previous.banner) return false;
    // A band is not carried on to a row that has a frequency of its own.
    if (!frequencies.includes(column)) return column.role === 'technology' || frequencies.every(sameAsAbove);
    const isLeftmost = columns.every((other) => other.index >= column.index || isEmpty(entry, other));
    return frequencies.every((other) => isEmpty(entry, other)) && (has(column, 'names-band') || isLeftmost);
  }

  return (entry) => {
    const previous = above;
    above = entry;
    const name = product && entry.cells[product.index];
    if (!first || (name && name !== first.cells[product.index])) first = entry;
    let taken: [Column, Entry][] | undefined;
    for (const column of mayMerge) {
      // Blank in the product's first row, it is written beside the middle of its block, and its extent is unknown.
      if (entry.cells[column.index] || !previous || isEmpty(previous, column) || isEmpty(first, column)) continue;
      if (continues(entry, column, previous)) (taken ??= []).push([column, previous]);
    }
    if (!taken) return undefined;
    above = withCellsOf(entry, taken);
    return {
      entry: above,
      continuesFrequency:
        taken.some(([{ role }]) => role !== 'technology') && frequencies.every((other) => isEmpty(entry, other)),
    };
  };
}
