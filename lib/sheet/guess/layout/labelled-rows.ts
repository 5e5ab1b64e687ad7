/** Labels down the side: a form for one transmitter, or a transposed table with a column for each. */
import type { GridRow } from '../../file/index.ts';
import { familiesIn, holdsValue, isBlank, isUnitOnly, unitName } from '../../lexicon/index.ts';
import {
  FREQUENCY_ROLES,
  GAIN_ROLES,
  isMeasure,
  LEVEL_ROLES,
  type Role,
  type TableRecord,
  trimmedCells,
} from '../../reading/index.ts';
import { columnsOf, type HeadingMap, withValues } from '../columns/index.ts';
import { Evidence } from '../evidence.ts';
import { statementsIn } from '../prose/index.ts';
import { type Entry, entriesIn, type ValueCell } from './entries.ts';
import { bannerOf } from './row-sorter.ts';
import {
  byNumber,
  type Findings,
  firstRowOf,
  type Layout,
  lastRowOf,
  type Table,
  type Turned,
  tableOf,
} from './table.ts';

/** Headings of a form's own columns, which name no transmitter. */
const FORM_HEADING =
  /^(?:values?|units?|symbols?|notes?|comments?|remarks?|conditions?|source|min(?:imum)?|typ(?:ical)?|max(?:imum)?|nom(?:inal)?|spec\w*|descriptions?|formula)\.?$/i;

interface Field {
  readonly heading: string;
  readonly entry: Entry;
  /** One for each record. */
  readonly values: readonly (ValueCell | undefined)[];
}

/** A unit in a cell of its own wins over one in the label: `Power (dBm) | 17.3 | dBm | 53.7 | mW`. */
function headingOf({ label }: Entry, unit: string): string {
  if (!unit) return label;
  const bare = label.replace(/ ?[([][^)\]]{0,200}[)\]]/g, (bracket) => (isUnitOnly(bracket) ? '' : bracket));
  return `${bare.replace(/:$/, '')} (${unit.replace(/^[([]|[)\]]$| ?=$/g, '')})`;
}

const figuresIn = ({ values }: Entry): ValueCell[] => values.filter(({ text }) => holdsValue(text));
/** A figure in another unit says the same again: `21.77 | dBm | 150.3 | mW`. */
const inOneUnit = (figures: readonly ValueCell[]): ValueCell[] =>
  figures.filter(({ unit }) => !unit || unit === (figures[0]?.unit ?? unit));
const entriesFor = (entries: readonly Entry[], roles: readonly Role[]): Entry[] =>
  entries.filter(({ role }) => roles.includes(role));

/** The first row of a transposed table may name its transmitters. */
function namesIn([first]: readonly Entry[]): ValueCell[] {
  if (!first || isMeasure(first.role)) return [];
  return first.values.filter(({ text }) => !FORM_HEADING.test(text));
}

/** The columns that each hold a transmitter. Empty for a form, where a second figure restates the first. */
function recordColumns(entries: readonly Entry[]): number[] {
  if (entries[0]?.values.some(({ text }) => /^(?:min|typ|max)/i.test(text) && FORM_HEADING.test(text))) return [];
  const groups = [[...FREQUENCY_ROLES, 'band' as const], LEVEL_ROLES, GAIN_ROLES].map((roles) =>
    entriesFor(entries, roles).flatMap((entry) =>
      (entry.role === 'band' ? entry.values : inOneUnit(figuresIn(entry))).map((cell) => ({ entry, cell })),
    ),
  );
  const hasSeveral = (group: (typeof groups)[number]): boolean =>
    group.length > new Set(group.map(({ entry }) => entry)).size;
  // A name over the labels, as in `Position | Interface | BLE | Wi-Fi`, is no transmitter's.
  const labelIndex = Math.max(...entriesFor(entries, LEVEL_ROLES).map(({ index }) => index));
  const names = namesIn(entries).filter(({ index }) => index > labelIndex);
  if (groups.filter(hasSeveral).length + Number(names.length > 1) < 2) return [];
  const indexes = [...groups.flat().map(({ cell }) => cell), ...names].map(({ index }) => index);
  return [...new Set(indexes)].sort((a, b) => a - b);
}

/** Each figure is a field, so that the one with most exposure counts. */
function formFields(entries: readonly Entry[]): Field[] {
  return entries.flatMap((entry) => {
    // A comment may start with a figure too: `8.28 ms in a 90 ms frame`.
    const isComment = ({ text }: ValueCell, at: number): boolean => at > 0 && text.split(' ').length > 4;
    const figures = isMeasure(entry.role) ? figuresIn(entry).filter((cell, at) => !isComment(cell, at)) : [];
    const values = figures.length > 0 ? figures : [entry.values[0]];
    return values.map((value) => ({ heading: headingOf(entry, value?.unit ?? entry.unit), entry, values: [value] }));
  });
}

function transposedFields(entries: readonly Entry[], indexes: readonly number[]): Field[] {
  const names = namesIn(entries);
  const kinds = indexes.map((index) => familiesIn(names.find((name) => name.index === index)?.text ?? '').join());
  return entries.map((entry) => {
    const values = indexes.map((index) => entry.values.find((value) => value.index === index));
    // A frequency may be merged over the modes of one kind of radio.
    for (const at of FREQUENCY_ROLES.includes(entry.role) ? values.keys() : []) {
      if (kinds[at] && kinds[at] === kinds[at - 1]) values[at] ??= values[at - 1];
    }
    // One value under all the columns is a merged cell. A power or gain is never filled in.
    const isShared =
      values.slice(1).every((value) => !value) && ![...LEVEL_ROLES, ...GAIN_ROLES, 'loss', 'duty'].includes(entry.role);
    return { heading: headingOf(entry, entry.unit), entry, values: isShared ? values.map(() => values[0]) : values };
  });
}

type Remainder = [GridRow, Turned];

/** What a row holds beside its values, such as a comment in the last column. */
function remainderOf(row: GridRow, fields: readonly Field[]): Remainder[] {
  const own = fields.filter(({ entry }) => entry.row === row);
  const used = new Set(own.flatMap(({ entry, values }) => [entry.index, ...values.map((value) => value?.index)]));
  const cells = trimmedCells(row).map((cell, index) => {
    const saysNothing = isUnitOnly(cell) || isBlank(cell) || FORM_HEADING.test(cell);
    return used.has(index) || saysNothing || own.some(({ entry }) => entry.label === cell) ? '' : cell;
  });
  // "Up to 29" or "±2" is in the unit of its row.
  const written = own.find(({ entry }) => [...LEVEL_ROLES, ...GAIN_ROLES].includes(entry.role))?.entry.unit ?? '';
  const unit = unitName(written.replace(/[()[\]]/g, '').toLowerCase());
  const statements = cells
    .filter((cell) => unit && /(?:up to|max\.?|±|\+\/?-) ?[-−]?[\d.,]+$/i.test(cell))
    .flatMap((cell) => statementsIn(cell, { unit }));
  return cells.some(Boolean)
    ? [
        [
          { number: row.number, cells },
          { rule: 'beside-a-value', statements },
        ],
      ]
    : [];
}

function tableIn(
  entries: readonly Entry[],
  caption: GridRow | undefined,
  map: HeadingMap,
): { table: Table; remainder: Remainder[] } | undefined {
  const level = entriesFor(entries, LEVEL_ROLES).find((entry) => entry.values.length > 0);
  const inputs = new Set(
    entries
      .filter((entry) => entry.role === 'band' || (isMeasure(entry.role) && figuresIn(entry).length > 0))
      .map(({ role }) => role),
  );
  if (!level || new Set([...inputs, level.role]).size < 2) return undefined;

  const indexes = recordColumns(entries);
  const fields = indexes.length > 0 ? transposedFields(entries, indexes) : formFields(entries);
  const records = (indexes.length > 0 ? indexes : [0]).map(
    (_, at): TableRecord => ({
      number: level.row.number,
      cells: fields.map(({ values }) => values[at]?.text ?? ''),
      numeric: fields.map(({ entry, values }) => entry.row.numeric?.[values[at]?.index ?? -1] ?? false),
      addresses: fields.map(({ entry, values }) => values[at]?.address ?? entry.addressIn(indexes[at])),
    }),
  );

  const evidence = new Evidence(records);
  const columns = withValues(
    columnsOf(
      fields.map(({ heading }) => heading),
      map,
    ),
    evidence,
  );
  const [first] = columns;
  if (first?.role === 'unknown' && indexes.length > 0 && namesIn(entries).length > 1) {
    columns[0] = { ...first, role: 'technology', confidence: 'loose', rank: Infinity, rule: 'names-over-columns' };
  }
  const source = [...new Set(entries.map(({ row }) => row))];
  return {
    table: tableOf({
      layout: indexes.length > 0 ? 'transposed' : 'form',
      rules: [LABELLED_ROWS.name],
      columns,
      headingCells: fields.map(({ entry }) => entry.addressIn(entry.index)),
      records,
      evidence,
      banners: caption
        ? [bannerOf(caption)].filter(({ names, row }) => names === 'radio' && row < level.row.number)
        : [],
      source,
    }),
    remainder: source.flatMap((row) => remainderOf(row, fields)),
  };
}

interface Block {
  readonly entries: Entry[];
  caption: GridRow | undefined;
}

const keyOf = (entry: Entry): string => headingOf(entry, entry.unit).toLowerCase();

/** A form repeated for each band starts again where a label comes a second time, or at the last break before that. */
function blocksIn(rows: readonly GridRow[], tables: readonly Table[], map: HeadingMap): Block[] {
  const blocks: Block[] = [];
  let block: Block | undefined;
  let [breakAt, previous] = [0, 0];
  let caption: GridRow | undefined;
  for (const row of rows) {
    const entries = entriesIn(row, map);
    if (tables.some((table) => lastRowOf(table) > previous && firstRowOf(table) < row.number)) block = undefined;
    if (entries.length === 0 || row.number > previous + 1) breakAt = block?.entries.length ?? 0;
    previous = row.number;
    if (entries.length === 0) {
      caption = row;
      continue;
    }

    // The same label twice in a row is one quantity in two units.
    const earlier = new Set(block?.entries.filter((entry) => entry.row.number < row.number - 1).map(keyOf));
    const repeats = entries.some((entry) => entry.role !== 'unknown' && earlier.has(keyOf(entry)));
    if (!block || repeats) {
      block = { entries: block && breakAt > 0 ? block.entries.splice(breakAt) : [], caption };
      blocks.push(block);
      breakAt = 0;
    }
    block.entries.push(...entries);
  }
  return blocks;
}

function findTables(found: Findings, map: HeadingMap): Findings {
  const made = blocksIn(found.loose, found.tables, map).flatMap(
    ({ entries, caption }) => tableIn(entries, caption, map) ?? [],
  );
  const claimed = new Set(made.flatMap(({ table }) => table.source));
  const remainders = made.flatMap(({ remainder }) => remainder);
  return {
    tables: [...found.tables, ...made.map(({ table }) => table)].sort((a, b) => firstRowOf(a) - firstRowOf(b)),
    loose: [...found.loose.filter((row) => !claimed.has(row)), ...remainders.map(([row]) => row)].sort(byNumber),
    turned: new Map([...found.turned, ...remainders]),
    setAside: found.setAside,
  };
}

export const LABELLED_ROWS: Layout = {
  name: 'labels-down-the-side',
  examples: [
    'Frequency (MHz),915\nEIRP (dBm),20',
    'Radio,LoRa,BLE\nFrequency (MHz),915,2440\nEIRP (dBm),20,4',
    'Frequency = 915 MHz\nP: Conducted power = 20 dBm',
  ],
  counterExamples: ['Frequency (MHz),EIRP (dBm)\n915,20\n\nAntenna gain (dBi),3'],
  find: (found, { declarations }) => findTables(found, declarations.map),
};
