/** Columns of a lab's figures that the user has not declared. */
import { normalise, numberIn, Refusal, readScalar, SAR } from '../../lexicon/index.ts';
import { hasRole, isDeclared, MEASUREMENT_ROLES } from '../../reading/index.ts';
import { type Column, says } from '../columns/index.ts';
import { isSarOverLimit, SAR_UNIT, scalingBy } from '../prose/index.ts';
import type { CellRule } from './cell-rule.ts';

/** With no unit, `SAR` may as well head a threshold or the value of KDB 447498. */
const headsSar = (column: Column): boolean =>
  SAR_UNIT.test(normalise(column.heading)) ||
  (says(column, 'sar') &&
    says(column, 'measured', 'reported', 'scaled') &&
    !says(column, ':unit', 'power', 'distance', 'frequency', 'channel', 'factor'));

export const SAR_OVER_LIMIT: CellRule = {
  name: 'sar-column-over-limit',
  examples: ['SAR (W/kg)\n1.9', 'Reported SAR\n1.9', 'SAR\n1.9 W/kg'],
  counterExamples: ['SAR (W/kg)\n1.2', 'SAR 10g (W/kg)\n1.9', 'SAR limit (W/kg)\n4', 'SAR\n2.5'],
  isFor: ({ column }) => (column.role === 'result' || column.role === 'unknown') && says(column, 'sar'),
  read(text, { column, decimalMark }) {
    const cell = normalise(text);
    if (says(column, 'limit', 'threshold') || /^[<≤]/.test(cell)) return [];
    const wKg = headsSar(column) || SAR_UNIT.test(cell) ? readScalar(text, SAR, decimalMark) : undefined;
    const isOver = wKg !== undefined && !(wKg instanceof Refusal) && isSarOverLimit(wKg, normalise(column.heading));
    return isOver ? [{ meaning: { is: 'fails' }, rule: SAR_OVER_LIMIT.name }] : [];
  },
};

/** An amount in decibels is doubted as one, and LoRa's spreading factor scales nothing. */
const headsScaling = (column: Column): boolean =>
  !says(column, ':unit') &&
  (says(column, 'scaling', 'scale') || (says(column, 'factor') && says(column, 'sar', 'tuneup')));

export const SCALING_COLUMN: CellRule = {
  name: 'scaling-column',
  examples: ['Scaling factor,measured_sar_w_kg\n1.3'],
  counterExamples: ['Scaling factor\n1.3', 'Spreading factor,measured_sar_w_kg\n7'],
  isFor: ({ column, columns }) => hasRole(columns, MEASUREMENT_ROLES) && !isDeclared(column) && headsScaling(column),
  read(text) {
    const meaning = scalingBy(numberIn(text));
    return meaning ? [{ meaning, rule: SCALING_COLUMN.name }] : [];
  },
};
