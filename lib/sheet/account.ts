/** An account of how a file was read, of bounded size, for the summary. */
import { MOBILE_DISTANCE_CM } from '../rules/transmitter.ts';
import type { GridFile } from './file/index.ts';
import { headingsNamedBy } from './guess/index.ts';
import { clip, namesFurtherMarket } from './lexicon/index.ts';
import type { ReadOptions } from './options.ts';
import {
  type Basis,
  type Claim,
  type ColumnReading,
  type Correction,
  columnsIn,
  type Guess,
  guessesIn,
  has,
  hasRole,
  isRead,
  namesNoProduct,
  type Reading,
  readAs,
  standingOf,
  type TableReading,
} from './reading/index.ts';

const MOST_LISTED = 30;

interface Some<Item> {
  total: number;
  first: Item[];
}

type OnTab<Item> = Omit<Item, 'tab'> & { tab: string | undefined };

export interface SheetAccount {
  warnings: string[];
  input: {
    format: GridFile['format'];
    encoding: string | undefined;
    separator: string | undefined;
    tables: {
      tab: string | undefined;
      headerRow: number;
      layout: string;
      columns: { letter: string; heading: string; used: boolean; readAs: string }[];
    }[];
    tabsPassedOver: { tab: string; reason: string }[];
    skippedRows: Some<{ tab: string | undefined; row: number; text: string }>;
  };
  reading: {
    basis: Basis;
    changes: string[];
    guesses: Some<OnTab<Guess>>;
    notUnderstood: Some<OnTab<Reading['notUnderstood'][number]>>;
  };
}

const someOf = <Item extends { tab: string; text: string }>(items: readonly Item[]): Some<OnTab<Item>> => ({
  total: items.length,
  first: items.slice(0, MOST_LISTED).map((item) => ({ ...item, tab: item.tab || undefined, text: clip(item.text) })),
});

function describePart(
  { tab, layout, firstRow }: TableReading,
  columns: readonly ColumnReading[],
): SheetAccount['input']['tables'][number] {
  const isDownTheSide = layout === 'form' || layout === 'transposed' || layout === 'joined';
  return {
    tab: tab || undefined,
    headerRow: firstRow,
    layout,
    columns: columns
      .filter(({ heading, role }) => heading !== '' || isRead(role))
      .map((column) => ({
        letter: isDownTheSide ? column.cell : column.cell.replace(/\d{1,9}$/, ''),
        heading: clip(column.heading),
        used: isRead(column.role),
        readAs: readAs(column),
      })),
  };
}

function statedCm({ meaning }: Claim): number {
  if (meaning.is === 'separation') return meaning.cm;
  return meaning.is === 'near-body' && meaning.how === 'stated' ? 0 : Infinity;
}

function distanceWarnings({ tables, claims }: Reading, { distanceCm, distanceIsFallback }: ReadOptions): string[] {
  return tables.flatMap((table, at) => {
    const columns = columnsIn(table);
    if (hasRole(columns, ['distance'])) return [];
    if (distanceCm !== undefined && !distanceIsFallback) {
      return claims
        .filter(
          (claim) =>
            claim.table === at &&
            claim.scope.to === 'table' &&
            statedCm(claim) < Math.min(distanceCm, MOBILE_DISTANCE_CM),
        )
        .map(
          ({ text }) =>
            `"${clip(text)}" puts people closer than the ${distanceCm} cm that was set. The setting was used.`,
        );
    }
    return columns
      .filter(
        (column) =>
          column.role === 'doubtful-distance' && column.confidence !== 'loose' && !has(column, 'may-be-other-length'),
      )
      .map(
        ({ heading }) =>
          `The column "${clip(heading)}" was not taken as the separation. If it is, rename it "Separation" with its unit, or map it to distance in rf-exposure.json.`,
      );
  });
}

export const ONE_PRODUCT_WARNING =
  'All rows were taken as one product, named after the file. If a column tells products apart, name it product, or map it to product in rf-exposure.json.';

/** Only where there is a column that might have told products apart. */
function oneProductWarnings({ tables }: Reading): string[] {
  const rowsOf = ({ rows }: TableReading): number => rows.reduce((count, [first, last]) => count + last - first + 1, 0);
  const mayNameProducts = (table: TableReading): boolean =>
    rowsOf(table) > 1 && columnsIn(table).some((column) => has(column, 'varying-names'));
  return tables.every(namesNoProduct) && tables.some(mayNameProducts) ? [ONE_PRODUCT_WARNING] : [];
}

const measuredWarnings = ({ tables }: Reading): string[] =>
  tables
    .flatMap(columnsIn)
    .filter((column) => has(column, 'may-be-measured'))
    .map(
      ({ heading }) =>
        `The column "${clip(heading)}" may hold a lab's measurements, and no verdict rests on it. If each is the reported value for its row, at that row's distance, rename or map it to measured_sar_w_kg (W/kg) or measured_density_mw_cm2 (mW/cm²).`,
    );

/** Markets are never guessed, so one that the sheet only seems to name would otherwise go unassessed in silence. */
function marketWarnings({ tables, setAside }: Reading, { markets }: ReadOptions): string[] {
  const columns = tables.flatMap(columnsIn);
  if (markets || hasRole(columns, ['markets'])) return [];
  const isLabelled = (text: string): boolean => namesFurtherMarket(text.replace(/^[^,:|]*(?:[,:|]\s*)+/, ''));
  const places = [
    ...columns
      .filter((column) => has(column, 'may-name-markets'))
      .map(({ heading }) => `The column "${clip(heading)}"`),
    ...setAside.filter(({ text }) => isLabelled(text)).map(({ text }) => `"${clip(text)}"`),
  ];
  return places
    .slice(0, 1)
    .map(
      (place) =>
        `${place} seems to name a market, but only US and CA were assessed. To have others count, name them in a column called markets, or in the setting markets.`,
    );
}

function warningsOf(reading: Reading, file: GridFile, options: ReadOptions, unused: readonly Correction[]): string[] {
  const encoding = file.encoding();
  const headings = reading.tables.flatMap((table) => columnsIn(table).map(({ heading }) => heading));
  return [
    ...oneProductWarnings(reading),
    ...(encoding?.guessed
      ? [
          `The file is not UTF-8 and was read as ${encoding.name}. If names look wrong, save it as UTF-8, or set encoding in rf-exposure.json.`,
        ]
      : []),
    ...distanceWarnings(reading, options),
    ...measuredWarnings(reading),
    ...marketWarnings(reading, options),
    ...Object.entries(options.map ?? {})
      .filter(([mapped, name]) => name !== 'ignore' && headingsNamedBy(mapped, headings).length === 0)
      .map(([mapped]) => `A mapping names "${clip(mapped)}", but no column has that heading.`),
    ...unused.map(
      (correction) =>
        `This correction fits nothing in the sheet, and was not applied: ${clip(JSON.stringify(correction))}`,
    ),
  ];
}

function tabsPassedOver({ tabs, tables }: Reading): SheetAccount['input']['tabsPassedOver'] {
  return tabs.flatMap(({ name, ignored }) => {
    if (ignored) return [{ tab: clip(name), reason: 'The settings say to ignore it.' }];
    const isRead = tables.some(({ tab, lookups }) => tab === name || lookups.some((lookup) => lookup.tab === name));
    return isRead
      ? []
      : [{ tab: clip(name), reason: 'It lists no transmitters. Its text was searched for what bears on the others.' }];
  });
}

export function accountOf(
  reading: Reading,
  file: GridFile,
  options: ReadOptions,
  unused: readonly Correction[],
): SheetAccount {
  const { tables, setAside, notUnderstood, leftOut } = reading;
  const skipped = someOf(
    setAside
      .filter(({ tab }) => tables.some((table) => table.tab === tab))
      .map(({ tab, row, text }) => ({ tab, row, text })),
  );
  const { basis, changes } = standingOf(reading, options.confirmed);
  return {
    warnings: [...new Set(warningsOf(reading, file, options, unused))].slice(0, MOST_LISTED),
    input: {
      format: file.format,
      encoding: file.encoding()?.name,
      separator: file.separator,
      tables: tables
        .filter(({ layout }) => layout !== 'stray')
        .flatMap((table) => table.parts.map(({ columns }) => describePart(table, columns)))
        .slice(0, MOST_LISTED),
      tabsPassedOver: tabsPassedOver(reading).slice(0, MOST_LISTED),
      skippedRows: { ...skipped, total: skipped.total + (leftOut?.setAside ?? 0) },
    },
    reading: {
      basis,
      changes: changes.slice(0, MOST_LISTED),
      guesses: someOf(basis === 'guessed' ? guessesIn(reading) : []),
      notUnderstood: someOf(notUnderstood),
    },
  };
}
