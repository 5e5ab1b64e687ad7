/** A lab's reported values for a row. Of several columns, the one with most exposure counts. */
import { measurementOf } from '../../rules/measurement.ts';
import type { Measurement, Transmitter } from '../../rules/transmitter.ts';
import { type Convention, Refusal, readCell, unitWithSymbol } from '../lexicon/index.ts';
import { has, hasRole, MEASUREMENT_ROLES } from '../reading/index.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';
import { highest, lowest, scalarCells } from './scalar-cells.ts';

const NOT_ONE_POWER = new Refusal('unreadable', 'Give the one conducted power at which the value was measured.');
const NO_CONDUCTED_POWER = new Refusal(
  'missing',
  "The row's conducted power is not known, so it cannot be held against this one. Give the conducted power or the antenna gain.",
);

function readPowerDbm(text: string, convention: Convention): number | Refusal {
  const units = [unitWithSymbol('power', 'dBm') ?? []].flat();
  const figure = readCell(text, { quantity: 'power', units, convention }, []);
  if (figure instanceof Refusal) return figure;
  // Of a list, a range or a bound the reader takes the highest, which here would be the most lenient.
  const isOne = !figure.radiated && text.match(/[\d.,]+/g)?.length === 1 && !/[<≤]/.test(text);
  return isOne ? figure.value : NOT_ONE_POWER;
}

/** Undefined for a table that has no such column. */
export function measurementReader(
  context: PartContext,
): ((row: RowCells, own: Transmitter) => Measurement | undefined) | undefined {
  if (!hasRole(context.columns, MEASUREMENT_ROLES)) return undefined;
  const sars = scalarCells(context, 'measured-sar');
  const densities = scalarCells(context, 'measured-density');
  const powers = scalarCells(context, 'measured-at-power', readPowerDbm);

  return (row, own) => {
    const reported = {
      sarWKg: highest(sars.valuesIn(row)),
      isOverTenGrams: sars.columns.every((column) => has(column, 'over-ten-grams') || !row.text(column)),
      densityMwCm2: highest(densities.valuesIn(row)),
      atPowerDbm: lowest(powers.valuesIn(row)),
    };
    const measurement = measurementOf(reported, own);
    const isOnlyRadiated = own.powerDbm === undefined && own.eirpDbm !== undefined;
    if (measurement && reported.atPowerDbm !== undefined && isOnlyRadiated) {
      row.refuse(powers.columns[0], NO_CONDUCTED_POWER);
    }
    return measurement;
  };
}
