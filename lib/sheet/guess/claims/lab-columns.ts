/** Columns of a lab's figures that the user has not declared. */
import { normalise } from '../../lexicon/index.ts';
import { hasRole, isDeclared, isResult, MEASUREMENT_ROLES } from '../../reading/index.ts';
import { type Column, says } from '../columns/index.ts';
import { scalingIn } from '../prose/index.ts';
import { headsSar, isSarCellOverLimit } from '../sar-cells.ts';
import { type CellRule, saying } from './cell-rule.ts';

export const SAR_COLUMN: CellRule = {
  name: 'sar-column',
  examples: ['SAR (W/kg)\n1.9', 'Reported SAR\n1.9', 'SAR 1g/10g (W/kg)\n1.74/0.81', 'Result\n1.74 W/kg'],
  counterExamples: ['SAR (W/kg)\n1.2', 'SAR 10g (W/kg)\n1.9', 'SAR limit (W/kg)\n4', 'SAR\n2.5'],
  isFor: ({ column }) => isResult(column.role) || (!isDeclared(column) && headsSar(column.heading)),
  read: (text, { column }) =>
    saying(SAR_COLUMN, isSarCellOverLimit(text, column.heading) ? { is: 'fails' } : undefined),
};

/** An amount in decibels is doubted as one, and LoRa's spreading factor scales nothing. */
const headsScaling = (column: Column): boolean =>
  !says(column, ':db') &&
  (says(column, 'scaling') || (says(column, 'factor') && says(column, 'scale', 'sar', 'tuneup')));

export const SCALING_COLUMN: CellRule = {
  name: 'scaling-column',
  examples: ['Scaling factor,measured_sar_w_kg\n1.3', 'Scaling (%),measured_sar_w_kg\n135'],
  counterExamples: ['Scaling factor\n1.3', 'Spreading factor,measured_sar_w_kg\n7'],
  isFor: ({ column, columns }) => hasRole(columns, MEASUREMENT_ROLES) && !isDeclared(column) && headsScaling(column),
  read: (text, { column }) => saying(SCALING_COLUMN, scalingIn(normalise(text) + (says(column, ':%') ? '%' : ''))),
};
