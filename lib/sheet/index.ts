/** A file to typed rows, with an account of how it was read. */
import { MAX_ROWS, tooManyRows } from './file/limits.ts';
import { openGrids } from './file/index.ts';
import type { GridFile, GridRow, SheetSource } from './file/grid.ts';
import { findHeader, type Header } from './layout/header.ts';
import { describeColumn, isCarried, warningsOf, widthOf } from './columns/settle.ts';
import { sameHeading } from './columns/mapping.ts';
import { SheetRejectedError } from './rejection.ts';
import { rowReader } from './rows/index.ts';
import type { SheetRow } from './sheet-row.ts';
import { type ReadOptions, type Table, tableOf, textOf } from './layout/table.ts';
import { clip, columnLetter } from './text.ts';

export interface SheetReading {
  warnings: string[];
  input: {
    format: GridFile['format'];
    encoding: string | undefined;
    separator: string | undefined;
    tables: { tab: string | undefined; headerRow: number; columns: ReturnType<typeof describeColumn>[] }[];
    tabsPassedOver: { tab: string; reason: string }[];
    skippedRows: { total: number; first: { tab: string | undefined; row: number; text: string }[] };
  };
}

export interface Sheet {
  readonly carriedHeadings: readonly string[];
  /** In batches. Can be read once, and can still end in a rejection. */
  readonly rows: AsyncIterable<Iterable<SheetRow>>;
  /** Complete once the rows have been read. */
  reading(): SheetReading;
  close(): Promise<void>;
}

/** Keeps the summary's size bounded. */
const MOST_LISTED = 30;

const NEEDED = {
  frequency: 'frequency (frequency_mhz, or band)',
  power: 'power (power_dbm, or eirp_dbm)',
  gain: 'gain (gain_dbi, or eirp_dbm)',
};

const lackOf = (header: Header | undefined): string =>
  `no column for ${(header?.lacks ?? (['frequency', 'power', 'gain'] as const)).map((need) => NEEDED[need]).join(' or ')}`;

function noTable(headers: readonly (Header | undefined)[], empty: boolean): SheetRejectedError {
  if (empty)
    return new SheetRejectedError(
      'empty',
      'The sheet is empty. It needs a header row, and a row for each transmitter.',
    );
  const best = headers.reduce((a, b) => ((b?.score ?? 0) > (a?.score ?? 0) ? b : a), undefined);
  const found = best
    ? ` Its headings are: ${clip(
        best.columns
          .map(({ heading }) => heading)
          .filter(Boolean)
          .join(', '),
        400,
      )}.`
    : '';
  return new SheetRejectedError(
    'missing-column',
    `The sheet has ${lackOf(best)}.${found} Add or rename the column, or name it with --map.`,
  );
}

/** A table's carried columns by name, which is how tabs share them. */
function carriedIn({ columns }: Table): Map<string, number> {
  const carried = new Map<string, number>();
  const width = widthOf(columns);
  for (const { heading, index } of columns.slice(0, width).filter(isCarried)) {
    const name = heading || `column_${columnLetter(index)}`;
    carried.set(carried.has(name) ? `${name} (${columnLetter(index)})` : name, index);
  }
  return carried;
}

function sheetOf(file: GridFile, name: string, options: ReadOptions): Sheet {
  const map = options.map ?? {};
  const found = file.grids.map((grid) => ({ grid, header: findHeader(grid.head, map) }));
  const tables = found.flatMap(({ grid, header }) =>
    header?.lacks.length === 0 ? [tableOf(grid, header, file.separator, options)] : [],
  );
  const passedOver = found.filter(({ header }) => header?.lacks.length !== 0);
  if (tables.length === 0)
    throw noTable(
      found.map(({ header }) => header),
      file.grids.every(({ head }) => head.length === 0),
    );
  const unmatched = Object.keys(map).filter(
    (mapped) => !tables.some(({ columns }) => columns.some(({ heading }) => sameHeading(heading, mapped))),
  );

  const carriedHeadings = [...new Set(tables.flatMap((table) => [...carriedIn(table).keys()]))];
  const skippedRows: SheetReading['input']['skippedRows'] = { total: 0, first: [] };
  const warnings = [
    ...tables.flatMap(({ columns }) => warningsOf(columns)),
    ...unmatched.map((heading) => `--map names "${clip(heading)}", but no column has that heading.`),
    ...passedOver
      .filter(({ header }) => header?.lacks.length === 1)
      .map(
        ({ grid, header }) =>
          `The tab "${clip(grid.tab)}" looks like a table of transmitters, but was not evaluated: it has ${lackOf(header)}.`,
      ),
  ];
  function skip(tab: string, row: GridRow): void {
    if (skippedRows.total++ < MOST_LISTED)
      skippedRows.first.push({ tab: tab || undefined, row: row.number, text: clip(textOf(row)) });
  }

  async function* rows(): AsyncGenerator<Iterable<SheetRow>> {
    let count = 0;
    for (const table of tables) {
      const { grid, header } = table;
      const carried = carriedIn(table);
      const readRow = rowReader({
        tab: grid.tab,
        columns: table.columns,
        convention: table.convention,
        separator: file.separator,
        defaultProduct: name.replace(/(?<=.)\.[^.]*$/, ''),
        defaultDistanceCm: options.distanceCm,
        carried: carriedHeadings.map((heading) => carried.get(heading) ?? -1),
      });
      // Row by row, so that what a row allocates is garbage before the collector has had to move it.
      function* readBatch(batch: readonly GridRow[]): Generator<SheetRow> {
        for (const row of batch) {
          const kind = table.kindOf(row);
          if (kind === 'aside') skip(grid.tab, row);
          if (kind !== 'data') continue;
          if (++count > MAX_ROWS) throw tooManyRows();
          yield readRow(row);
        }
      }
      const above = grid.head.slice(0, header.start).filter(textOf);
      for (const row of above) skip(grid.tab, row);
      const figures = above.find(({ cells }) => cells.filter((cell) => /^\s*-?\d/.test(cell)).length > 1);
      if (figures)
        warnings.push(`Row ${figures.number} holds figures but lies above the header, so it was not evaluated.`);
      yield readBatch(grid.head.slice(header.end));
      for await (const batch of grid.rest) yield readBatch(batch);
    }
    if (count === 0)
      throw new SheetRejectedError(
        'no-rows',
        'The sheet has a header but no data rows. Add a row for each transmitter.',
      );
  }

  return {
    carriedHeadings,
    rows: rows(),
    close: () => file.close(),
    reading() {
      const encoding = file.encoding();
      const guessed = encoding?.guessed
        ? [
            `The file is not UTF-8 and was read as ${encoding.name}. If names look wrong, save it as UTF-8 or use --encoding.`,
          ]
        : [];
      return {
        warnings: [...new Set([...guessed, ...warnings])].slice(0, MOST_LISTED),
        input: {
          format: file.format,
          encoding: encoding?.name,
          separator: file.separator,
          tables: tables.slice(0, MOST_LISTED).map(({ grid, header, columns }) => ({
            tab: grid.tab || undefined,
            headerRow: grid.head[header.start]?.number ?? 0,
            columns: columns.filter(({ heading }) => heading !== '').map(describeColumn),
          })),
          tabsPassedOver: passedOver
            .slice(0, MOST_LISTED)
            .map(({ grid, header }) => ({ tab: clip(grid.tab), reason: `It has ${lackOf(header)}.` })),
          skippedRows,
        },
      };
    },
  };
}

/** Throws `SheetRejectedError` if the file holds no table that can be evaluated. */
export async function openSheet(source: SheetSource, options: ReadOptions): Promise<Sheet> {
  const headerScore = (rows: readonly GridRow[]) => findHeader(rows, options.map ?? {})?.score ?? 0;
  const file = await openGrids(source, { encoding: options.encoding, headerScore });
  try {
    return sheetOf(file, source.name, options);
  } catch (error) {
    await file.close();
    throw error;
  }
}
