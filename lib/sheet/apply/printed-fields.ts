/** Holds a field that a sheet prints in V/m, as European reports do, against ours. A higher one may be right. */
import { densityMwCm2 } from '../../rules/far-field.ts';
import { fieldVM, fromDb, toDb } from '../../rules/physics.ts';
import { DEFINITIONS } from '../../rules/regimes.ts';
import type { Transmitter } from '../../rules/transmitter.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import { clip } from '../lexicon/index.ts';
import { has } from '../reading/index.ts';
import { equalsPrinted, printedIn } from './computed-figures.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';

/** Undefined for a table that prints none. */
export function printedFieldsChecker(context: PartContext): ((row: RowCells, own: Transmitter) => void) | undefined {
  const columns = context.columns.filter((column) => has(column, 'electric-field'));
  if (columns.length === 0) return undefined;

  return (row, own) => {
    const { eirpDbm, distanceCm, dutyCyclePercent, markets } = own;
    const comparesFields = markets.regimes.some((regime) => DEFINITIONS[regime].comparison.of === 'field');
    if (!comparesFields || eirpDbm === undefined || distanceCm === 0) return;
    const ours = fieldVM(densityMwCm2(own, (fromDb(eirpDbm) * dutyCyclePercent) / 100, distanceCm));

    for (const column of columns) {
      const printed = printedIn(row.text(column), context.table.decimalMark);
      if (!printed || equalsPrinted(printed, ours)) continue;
      const place = row.placeOf(column);
      if (printed.value > ours) {
        row.doubt(COLUMN_DOUBTS.printed(column.heading), place, { eirpDbm: eirpDbm + 2 * toDb(printed.value / ours) });
      }
      const mismatch = { column: clip(column.heading), cell: place.cell, printed: clip(place.value), computed: ours };
      row.mismatches = [...row.mismatches, mismatch];
      row.notes.push('printed-result-differs');
    }
  };
}
