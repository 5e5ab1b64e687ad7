/** Cells that stand in one row of a table, and may be about its other rows too. */
import { familiesIn, holdsValue } from './lexicon/index.ts';
import {
  type Column,
  GAIN_ROLES,
  hasRole,
  isFreeText,
  isMeasure,
  isResult,
  POWER_ROLES,
  RADIATED_ROLES,
} from './guess/columns/index.ts';
import { addressOf, type Table, type TableRecord, textIn } from './guess/layout/index.ts';
import type { ReadOptions } from './options.ts';
import { type Facts, factsIn, isIgnored, type Remark } from './guess/prose/index.ts';
import { MOBILE_DISTANCE_CM } from '../rules/transmitter.ts';

/** Each is held against every row, and a table that people arrange by hand is short. */
const MOST_RECORDS = 500;

const OF_ALL_ROWS = /\b(?:all|every) (?:\w+ )?(?:modes?|powers?|rows?|radios?|bands?|channels?|values|figures)\b/i;
const OPTIONAL = /\b(?:optional|also|alternat\w+)\b/i;

/** What a row's note says of the rest of its product. */
function factsOfProduct(text: string, hasDistance: boolean): Facts | undefined {
  const facts = factsIn(text);
  if (!facts || OF_ALL_ROWS.test(text)) return facts;
  const { gainDbi, gains, families, nearBody, separationCm = Infinity } = facts;
  // Where one of a product's radios is worn, the others are too.
  if (!hasDistance && (nearBody === 'stated' || separationCm < MOBILE_DISTANCE_CM)) {
    return separationCm < MOBILE_DISTANCE_CM ? { separationCm } : { nearBody };
  }
  return gainDbi !== undefined && OPTIONAL.test(text) ? { gainDbi, gains, families } : undefined;
}

function notesOfProducts(
  tab: string,
  records: readonly TableRecord[],
  columns: readonly Column[],
  hasDistance: boolean,
): Remark[] {
  const [product, variant] = ['product', 'variant'].map((name) => columns.find(({ role }) => role === name));
  const unread = columns.filter(({ role }) => isFreeText(role));
  if (unread.length === 0) return [];
  const names = columns.filter(({ role }) => role === 'radio' || role === 'technology');
  let device = { product: '', variant: '' };
  return records.flatMap((record) => {
    const named = { product: product ? textIn(record, product) : '', variant: variant ? textIn(record, variant) : '' };
    device = named.product ? named : { ...device, variant: named.variant || device.variant };
    const kinds = familiesIn(names.map((name) => textIn(record, name)).join(' '));
    return unread.flatMap((column) => {
      const value = textIn(record, column);
      const found = factsOfProduct(value, hasDistance);
      // An antenna is for the radio in whose row it stands.
      const isOfRadio = found?.gainDbi !== undefined && !found.families && kinds.length > 0 && !OF_ALL_ROWS.test(value);
      const place = { tab, cell: addressOf(record, column.index), value };
      const facts = isOfRadio ? { ...found, families: kinds } : found;
      return facts ? [{ facts, place, supplies: false, onlyFor: { ...device, exceptRow: record.number } }] : [];
    });
  });
}

/** The columns to the right of an empty one, if they look like a list of their own and not the rest of each row. */
function sideList(records: readonly TableRecord[], columns: readonly Column[]): Column[] {
  const isUsed = (column: Column): boolean => column.heading !== '' || records.some((record) => textIn(record, column));
  const gap = columns.findIndex((column, at) => !isUsed(column) && hasRole(columns.slice(0, at), POWER_ROLES));
  const side = gap < 0 ? [] : columns.slice(gap).filter(isUsed);
  if (side.length === 0) return [];

  const product = columns.find(({ role }) => role === 'product');
  const products = new Set(product ? records.map((record) => textIn(record, product)).filter(Boolean) : []);
  const endsEarly = side.every((column) => !textIn(records.at(-1) as TableRecord, column));
  const hasNames = side.some(
    (column) =>
      !wordFor(column) && !isResult(column.role) && records.some((record) => /\p{L}/u.test(textIn(record, column))),
  );
  return products.size <= 1 && (endsEarly || hasNames) ? side : [];
}

function wordFor({ role }: Column): string | undefined {
  if (GAIN_ROLES.includes(role)) return 'gain';
  if (POWER_ROLES.includes(role)) return 'TX';
  if (role === 'tolerance') return 'tolerance';
  if (role === 'distance') return 'separation from the body';
  return RADIATED_ROLES.includes(role) && role !== 'field-strength' ? role : undefined;
}

function figuresOfSideList(tab: string, records: readonly TableRecord[], side: readonly Column[]): Remark[] {
  const remarkOn = (record: TableRecord, column: Column, value: string, text: string): Remark[] => {
    const facts = factsIn(text);
    const place = { tab, cell: addressOf(record, column.index), value };
    return facts
      ? [{ facts, place, supplies: false, onlyFor: { exceptRow: isMeasure(column.role) ? record.number : 0 } }]
      : [];
  };
  return records.flatMap((record) =>
    side.flatMap((column, at) => {
      const [cell, word] = [textIn(record, column), wordFor(column)];
      if (word) {
        const unit = /\d$/.test(cell) ? (column.units[0]?.symbol ?? 'dB') : '';
        const isOpen = column.confidence !== 'certain' && holdsValue(cell);
        return isOpen ? remarkOn(record, column, `${column.heading}: ${cell}`, `${word} ${cell} ${unit}`) : [];
      }
      // A label with its figure, as in `Distance (cm) | 5`.
      const next = side[at + 1]?.role === 'unknown' ? textIn(record, side[at + 1] as Column) : '';
      const text = holdsValue(next) ? `${cell}: ${next}` : cell;
      return column.role === 'unknown' && !holdsValue(cell) ? remarkOn(record, column, text, text) : [];
    }),
  );
}

export function wideRemarks(tab: string, table: Table, columns: readonly Column[], { ignore }: ReadOptions): Remark[] {
  const { records, layout } = table;
  if (layout !== 'rows' || records.length < 2 || records.length > MOST_RECORDS) return [];
  const side = sideList(records, columns);
  const others = columns.filter((column) => !side.includes(column));
  const notes = notesOfProducts(tab, records, others, hasRole(columns, ['distance']));
  return [...notes, ...figuresOfSideList(tab, records, side)].filter(({ place }) => !isIgnored(place.value, ignore));
}
