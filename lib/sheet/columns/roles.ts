/** What a column can be. */
import { IDENTIFICATION_FIELDS } from '../sheet-row.ts';
import type { Quantity, Unit } from '../units.ts';

export const QUANTITY_OF = {
  frequency: 'frequency',
  'low-frequency': 'frequency',
  'high-frequency': 'frequency',
  power: 'power',
  'nominal-power': 'power',
  'measured-power': 'power',
  'tune-up-power': 'power',
  eirp: 'power',
  erp: 'power',
  tolerance: 'decibels',
  loss: 'decibels',
  gain: 'gain',
  'net-gain': 'gain',
  'field-strength': 'field',
  'field-distance': 'length',
  duty: 'duty',
  distance: 'length',
  /** Could be the separation, or could be someone's result. */
  'doubtful-distance': 'length',
} as const satisfies Record<string, Quantity>;

export const LABEL_ROLES = [
  'product',
  'variant',
  'radio',
  'simultaneous',
  'technology',
  'band',
  ...IDENTIFICATION_FIELDS,
] as const;

export type MeasureRole = keyof typeof QUANTITY_OF;
export type LabelRole = (typeof LABEL_ROLES)[number];
export type Role = MeasureRole | LabelRole | 'population' | 'reflection' | 'result' | 'raises-exposure' | 'unused';

export const isMeasure = (role: Role): role is MeasureRole => role in QUANTITY_OF;

export interface Meaning {
  readonly role: Role;
  readonly units: readonly Unit[];
  /** Among columns with one role, only those of the lowest rank are read. */
  readonly rank: number;
  /** A distance that the heading itself names. */
  readonly length?: string | undefined;
}

export interface Column extends Meaning {
  readonly index: number;
  readonly heading: string;
}

export const POWER_ROLES: readonly Role[] = ['power', 'nominal-power', 'measured-power', 'tune-up-power'];
export const RADIATED_ROLES: readonly Role[] = ['eirp', 'erp', 'field-strength'];
export const GAIN_ROLES: readonly Role[] = ['gain', 'net-gain'];
export const FREQUENCY_ROLES: readonly Role[] = ['frequency', 'low-frequency', 'high-frequency'];
