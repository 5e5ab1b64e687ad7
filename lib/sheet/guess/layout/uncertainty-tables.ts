/** A lab's measurement uncertainty, as ISO/IEC 17025 has it print in every report. It describes no product. */
import type { GridRow } from '../../file/index.ts';
import { holdsValue } from '../../lexicon/index.ts';
import { isMeasure, textOf, trimmedCells } from '../../reading/index.ts';
import { meaningOf } from '../columns/index.ts';
import { type Layout, without } from './table.ts';

const AMOUNT = /^(?:±|\+\/?-)|\d ?(?:db|%|ppm|k?hz|°c)$/i;

/** -1 unless the row heads such a table. */
function uncertaintyColumn(row: GridRow): number {
  const { cells } = row;
  const column = cells.findIndex((cell, index) => index > 0 && cell.length > 10 && /uncertaint/i.test(cell));
  return column >= 0 && cells.some((cell, index) => index !== column && isMeasure(meaningOf(cell).role)) ? -1 : column;
}

/** A second figure is a measured value, and a tolerance is the product's own. */
const givesOnlyUncertainty = (row: GridRow): boolean =>
  trimmedCells(row).filter((cell) => holdsValue(cell) && !/^\d\d?\.?$/.test(cell)).length <= 1 &&
  !/toleran|tune/i.test(textOf(row));

function uncertaintiesAmong(rows: readonly GridRow[]): Set<GridRow> {
  const listed = new Set<GridRow>();
  for (const [at, header] of rows.entries()) {
    const column = uncertaintyColumn(header);
    if (column < 0) continue;
    let end = at + 1;
    while (rows[end]?.number === header.number + end - at && AMOUNT.test(trimmedCells(rows[end])[column] ?? '')) end++;
    const lines = rows.slice(at + 1, end).filter(givesOnlyUncertainty);
    if (lines.length > 0) for (const row of [header, ...lines]) listed.add(row);
  }
  return listed;
}

export const UNCERTAINTY_TABLES: Layout = {
  name: 'measurement-uncertainty',
  examples: ['Item,Uncertainty\nConducted power,±1.5 dB\n\nFrequency (MHz),EIRP (dBm)\n2440,4'],
  counterExamples: ['Item,Uncertainty\nTune-up tolerance,±1.5 dB\n\nFrequency (MHz),EIRP (dBm)\n2440,4'],
  find: (found) => without(found, uncertaintiesAmong(found.loose), UNCERTAINTY_TABLES.name),
};
