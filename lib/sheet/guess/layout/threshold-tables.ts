/**
 * The published thresholds by frequency and distance, which reports reprint above their own figures: KDB 447498
 * Appendix A, and RSS-102's exemption limits. Their milliwatts are no transmitter's.
 */
import type { GridRow } from '../../file/index.ts';
import { textOf, trimmedCells } from '../../reading/index.ts';
import { type Layout, without } from './table.ts';

const NAMES_THRESHOLDS = /threshold|exemption|exclusion/i;

/** The tables go up in steps of 5 mm. */
const STEP_MM = 5;
const LEAST_DISTANCES = 3;

const DISTANCE = /^(?:(?:at )?separation distance(?: of)? ?)?[≤≥<>]?=? ?(\d\d?) ?(?:mm)?$/i;
const THRESHOLD = /^(\d+(?:\.\d+)?) ?(?:mw)?$/i;
const FREQUENCY = /^[≤<]?=? ?\d{3,4}(?: ?mhz)?$/i;

/** The columns in which a row has `5 | 10 | 15`, or any such run. */
function distanceColumns(row: GridRow): number[] {
  const found = trimmedCells(row).flatMap((cell, index) => {
    const mm = Number(DISTANCE.exec(cell.replace(/\s+/g, ' '))?.[1]);
    return mm % STEP_MM === 0 ? [{ index, mm }] : [];
  });
  const isRun = found.every(({ mm }, at) => mm === (found[0]?.mm ?? 0) + at * STEP_MM);
  return isRun && found.length >= LEAST_DISTANCES ? found.map(({ index }) => index) : [];
}

/** A frequency, and then a power that rises with each distance. */
function listsThresholds(row: GridRow | undefined, columns: readonly number[]): boolean {
  const cells = trimmedCells(row);
  const powersMw = columns.map((index) => Number(THRESHOLD.exec(cells[index] ?? '')?.[1]));
  return FREQUENCY.test(cells.find(Boolean) ?? '') && powersMw.every((mw, at) => mw > (powersMw[at - 1] ?? 0));
}

/** How far above the distances the table's title may stand. */
const TITLE_ROWS = 3;

function publishedAmong(rows: readonly GridRow[]): Set<GridRow> {
  const published = new Set<GridRow>();

  for (const [at, row] of rows.entries()) {
    const overFrequency = FREQUENCY.test(rows[at + 1]?.cells.find(Boolean)?.trim() ?? '');
    const columns = overFrequency && !published.has(row) ? distanceColumns(row) : [];
    if (columns.length === 0) continue;
    let end = at + 1;
    while (listsThresholds(rows[end], columns)) end++;
    const around = rows.slice(Math.max(0, at - TITLE_ROWS), end);
    if (end < at + 3 || !around.some((one) => NAMES_THRESHOLDS.test(textOf(one)))) continue;

    // With no label of their own, the distances are the second row of a header.
    const start = trimmedCells(row)[0] === '' && rows[at - 1]?.number === row.number - 1 ? at - 1 : at;
    for (const one of rows.slice(start, end)) published.add(one);
  }

  return published;
}

const BELOW = '\n\nFrequency (MHz),EIRP (dBm)\n2440,4';

export const THRESHOLD_TABLES: Layout = {
  name: 'published-thresholds',
  examples: [`Exclusion thresholds\nMHz,5,10,15\n835,16,33,49\n2450,10,19,29${BELOW}`],
  counterExamples: [`Exclusion thresholds\nMHz,5,10,15\n835,16,16,16\n2450,10,10,10${BELOW}`],
  find: (found) => without(found, publishedAmong(found.loose), THRESHOLD_TABLES.name),
};
