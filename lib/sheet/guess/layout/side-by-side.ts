/** One radio's columns beside another's, under one header. Each row then holds several transmitters. */
import type { GridRow } from '../../file/index.ts';
import { familiesIn } from '../../lexicon/index.ts';
import {
  FREQUENCY_ROLES,
  hasRole,
  isLabel,
  isMeasure,
  isResult,
  LEVEL_ROLES,
  type Role,
  trimmedCells,
} from '../../reading/index.ts';
import type { Column } from '../columns/index.ts';
import { firstRowOf, type Layout, type Part, type Table } from './table.ts';

const GIVES_FREQUENCY: readonly Role[] = [...FREQUENCY_ROLES, 'band'];

/** Given once, these hold for every radio in the row. A gain, loss or duty cycle is its own radio's. */
const isOfTheProduct = ({ role }: Column): boolean =>
  role === 'distance' ||
  !(isMeasure(role) || isResult(role) || ['radio', 'technology', 'band', 'chains'].includes(role));

const OTHER_NAMES =
  /\d{1,9}(?:[.,]\d{1,9})? ?(?:ghz|mhz|g\b)|\b(?:radio|module|band) ?[\da-d]\b|\b(?:up|down)link\b|\b[ud]l\b|\bsub-?ghz/gi;

/** `Wi-Fi` of `Wi-Fi power (dBm)`. Empty for a heading that names no radio. */
function radioNamedIn({ heading }: Column): string {
  const text = heading.replace(/_/g, ' ');
  return [...familiesIn(text), ...(text.match(OTHER_NAMES) ?? [])].join(' ');
}

/** By the radios that the headings name. Columns that name none are shared. */
function partsByName(columns: readonly Column[]): Part[] {
  const keyOf = (column: Column): string => radioNamedIn(column).toLowerCase().replace(/ |hz/g, '');
  const levels = columns.filter(({ role }) => LEVEL_ROLES.includes(role));
  const keys = [...new Set(levels.map(keyOf))];
  if (keys.length < 2 || keys.includes('')) return [];
  // `Wi-Fi gain` serves both `Wi-Fi 2.4 GHz power` and `Wi-Fi 5 GHz power`.
  const serves = (column: Column, key: string): boolean =>
    key.includes(keyOf(column)) || !keys.some((other) => other.includes(keyOf(column)));
  const parts = keys.map((key) => ({
    name: radioNamedIn(levels.find((level) => keyOf(level) === key) as Column),
    columns: columns.filter((column) => serves(column, key)),
  }));
  // Under one frequency column, they are modes of one transmitter, and the highest counts.
  const frequencies = columns.filter(({ role }) => GIVES_FREQUENCY.includes(role));
  return frequencies.length > 0 && frequencies.every((column) => keyOf(column) === '') ? [] : parts;
}

/** By where the headings start again. `above` may name each group. */
function partsByRepeat(columns: readonly Column[], above: GridRow | undefined): Part[] {
  const groups: Column[][] = [[]];
  for (const column of columns) {
    const group = groups.at(-1) ?? [];
    const isWhole = hasRole(group, LEVEL_ROLES) && hasRole(group, GIVES_FREQUENCY);
    const opener = group.find(({ role }) => LEVEL_ROLES.includes(role) || GIVES_FREQUENCY.includes(role));
    const afterSpacer = group.at(-1)?.heading === '';
    const repeats =
      hasRole(group, [column.role]) && (column.role === opener?.role || isLabel(column.role) || afterSpacer);
    const rest = columns.slice(columns.indexOf(column));
    if (isWhole && repeats && hasRole(rest, LEVEL_ROLES) && hasRole(rest, GIVES_FREQUENCY)) groups.push([column]);
    else group.push(column);
  }
  if (groups.length < 2) return [];

  const names = trimmedCells(above);
  return groups.map((group, at) => {
    const shared = columns.filter(
      (column) =>
        !group.includes(column) &&
        isOfTheProduct(column) &&
        (column.role === 'unknown' || !hasRole(group, [column.role])),
    );
    const name = group.map(({ index }) => names[index]).findLast(Boolean);
    return { name: name ?? `radio ${at + 1}`, columns: [...group, ...shared].sort((a, b) => a.index - b.index) };
  });
}

function divided(table: Table, loose: readonly GridRow[]): Table {
  const above = loose.find(({ number }) => number === firstRowOf(table) - 1);
  const byName = partsByName(table.columns);
  const parts = byName.length > 0 || table.layout !== 'rows' ? byName : partsByRepeat(table.columns, above);
  return parts.length > 1
    ? {
        ...table,
        layout: table.layout === 'rows' ? 'side-by-side' : table.layout,
        parts,
        rules: [...table.rules, SIDE_BY_SIDE.name],
      }
    : table;
}

export const SIDE_BY_SIDE: Layout = {
  name: 'radios-side-by-side',
  examples: [
    'Wi-Fi frequency (MHz),Wi-Fi EIRP (dBm),LoRa frequency (MHz),LoRa EIRP (dBm)\n2437,20,915,27',
    'Frequency (MHz),EIRP (dBm),Frequency (MHz),EIRP (dBm)\n2437,20,915,27',
  ],
  counterExamples: ['Frequency (MHz),Wi-Fi EIRP (dBm),BLE EIRP (dBm)\n2437,20,4'],
  find: (found) => ({ ...found, tables: found.tables.map((table) => divided(table, found.loose)) }),
};
