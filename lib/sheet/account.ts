/** An account of how a file was read, of bounded size, for the summary. */
import { headingsNamedBy, isRead, readAs } from './guess/columns/index.ts';
import type { GridFile, GridRow } from './file/index.ts';
import { type Tab, textOf } from './guess/layout/index.ts';
import type { ReadOptions } from './options.ts';
import type { PartContext } from './apply/index.ts';
import { clip } from './lexicon/index.ts';
import { MOBILE_DISTANCE_CM } from '../rules/transmitter.ts';

const MOST_LISTED = 30;

export interface SheetReading {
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
    skippedRows: { total: number; first: { tab: string | undefined; row: number; text: string }[] };
  };
}

function describeTable({ tab, table, columns }: PartContext): SheetReading['input']['tables'][number] {
  const downTheSide = table.layout === 'form' || table.layout === 'transposed' || table.layout === 'joined';
  return {
    tab: tab || undefined,
    headerRow: table.source[0]?.number ?? 0,
    layout: table.layout,
    columns: columns
      .filter(({ heading, role }) => heading !== '' || isRead(role))
      .map((column) => {
        const cell = table.headingCells[column.index] ?? '';
        const letter = downTheSide ? cell : cell.replace(/\d+$/, '');
        return { letter, heading: clip(column.heading), used: isRead(column.role), readAs: readAs(column) };
      }),
  };
}

function distanceWarnings({ columns, remarks, options: { distanceCm, distanceIsFallback } }: PartContext): string[] {
  if (columns.some(({ role }) => role === 'distance')) return [];
  if (distanceCm !== undefined && !distanceIsFallback) {
    return remarks
      .filter(
        ({ facts }) =>
          (facts.separationCm ?? (facts.nearBody === 'stated' ? 0 : Infinity)) <
          Math.min(distanceCm, MOBILE_DISTANCE_CM),
      )
      .map(
        ({ place }) =>
          `"${clip(place.value)}" puts people closer than the ${distanceCm} cm that was set. The setting was used.`,
      );
  }
  return columns
    .filter(({ role, confidence }) => role === 'doubtful-distance' && confidence !== 'loose')
    .map(
      ({ heading }) =>
        `The column "${clip(heading)}" was not taken as the separation. If it is, rename it "Separation" with its unit, or map it to distance in rf-exposure.json.`,
    );
}

export class Account {
  readonly #skipped: SheetReading['input']['skippedRows'] = { total: 0, first: [] };

  skip(tab: string, row: GridRow): void {
    if (this.#skipped.total++ >= MOST_LISTED) return;
    this.#skipped.first.push({ tab: tab || undefined, row: row.number, text: clip(textOf(row)) });
  }

  /** Complete once the rows have been read. */
  reading(
    file: GridFile,
    tabs: readonly Tab[],
    parts: readonly PartContext[],
    { map = {} }: ReadOptions,
  ): SheetReading {
    const encoding = file.encoding();
    const headings = parts.flatMap(({ columns }) => columns.map(({ heading }) => heading));
    const warnings = [
      ...(encoding?.guessed
        ? [
            `The file is not UTF-8 and was read as ${encoding.name}. If names look wrong, save it as UTF-8, or set encoding in rf-exposure.json.`,
          ]
        : []),
      ...parts.flatMap(distanceWarnings),
      ...Object.entries(map)
        .filter(([mapped, name]) => name !== 'ignore' && headingsNamedBy(mapped, headings).length === 0)
        .map(([mapped]) => `A mapping names "${clip(mapped)}", but no column has that heading.`),
    ];
    const passedOver = file.grids.flatMap((grid) => {
      const tab = tabs.find((candidate) => candidate.grid === grid);
      if (!tab) return [{ tab: clip(grid.tab), reason: 'The settings say to ignore it.' }];
      return tab.tables.length > 0
        ? []
        : [
            {
              tab: clip(grid.tab),
              reason: 'It lists no transmitters. Its text was searched for what bears on the others.',
            },
          ];
    });
    return {
      warnings: [...new Set(warnings)].slice(0, MOST_LISTED),
      input: {
        format: file.format,
        encoding: encoding?.name,
        separator: file.separator,
        tables: parts
          .filter(({ table }) => table.layout !== 'stray')
          .slice(0, MOST_LISTED)
          .map(describeTable),
        tabsPassedOver: passedOver.slice(0, MOST_LISTED),
        skippedRows: this.#skipped,
      },
    };
  }
}
