/** Reads an RSS-102 SAR exemption table, and finds the worst value over a band. */
import type { FrequencyRange } from '../transmitter.ts';

export interface SarCell {
  readonly thresholdMw: number;
  readonly confirmed: boolean;
}

export interface SarColumn {
  readonly distanceMm: number;
  readonly cells: readonly (SarCell & { readonly frequencyMhz: number })[];
}

export type SarTable = readonly SarColumn[];

export function parseSarTable(text: string): SarTable {
  const [header = [], ...rows] = text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  return header.slice(1).map((distance, column) => ({
    distanceMm: Number(distance),
    cells: rows.map(([frequency, ...cells]) => {
      const cell = cells[column] ?? '';
      // People edit the table by hand: a slip must stop the program, not shift a threshold.
      if (cells.length !== header.length - 1 || !/^\d+(\.\d+)?\??$/.test(cell)) {
        throw new Error(`The SAR table's row for ${String(frequency)} MHz is malformed.`);
      }
      return { frequencyMhz: Number(frequency), thresholdMw: Number.parseFloat(cell), confirmed: !cell.endsWith('?') };
    }),
  }));
}

/** Linear between two rows; the first and the last row are held beyond the table's ends. */
function cellAt({ cells }: SarColumn, frequencyMhz: number): SarCell {
  const below = cells.findLast((cell) => cell.frequencyMhz <= frequencyMhz);
  const above = cells.find((cell) => cell.frequencyMhz >= frequencyMhz);
  if (!below || !above || below === above) return below ?? above ?? { thresholdMw: 0, confirmed: false };
  const along = (frequencyMhz - below.frequencyMhz) / (above.frequencyMhz - below.frequencyMhz);
  return {
    thresholdMw: below.thresholdMw + along * (above.thresholdMw - below.thresholdMw),
    confirmed: below.confirmed && above.confirmed,
  };
}

/** Confirmed only if every cell that the ranges touch is, since a wrong one could have been the lowest. */
export function lowestCell(
  column: SarColumn,
  ranges: readonly FrequencyRange[],
): SarCell & { atMhz: number | undefined } {
  const candidates = ranges.flatMap(({ lowMhz, highMhz }) => [
    { ...cellAt(column, lowMhz), frequencyMhz: lowMhz },
    { ...cellAt(column, highMhz), frequencyMhz: highMhz },
    ...column.cells.filter((cell) => cell.frequencyMhz > lowMhz && cell.frequencyMhz < highMhz),
  ]);
  const thresholdMw = Math.min(...candidates.map((cell) => cell.thresholdMw));
  return {
    thresholdMw,
    atMhz: candidates.find((cell) => cell.thresholdMw === thresholdMw)?.frequencyMhz,
    confirmed: candidates.every((cell) => cell.confirmed),
  };
}

/** Between two distances the shorter holds; under the first, the first. */
export function columnFor(table: SarTable, distanceCm: number): SarColumn {
  const column = table.findLast(({ distanceMm }) => distanceMm / 10 <= distanceCm) ?? table[0];
  if (!column) throw new Error('The SAR table has no columns.');
  return column;
}
