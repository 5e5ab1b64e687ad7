/** What a column can be. */
import { IDENTIFICATION_FIELDS } from '../sheet-row.ts';
import { DENSITY, ON_TIME, PERIOD, type Quantity, SAR, type Scalar } from '../lexicon/index.ts';

/** The inputs that are quantities. */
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
  extra: 'decibels',
  loss: 'decibels',
  gain: 'gain',
  'net-gain': 'gain',
  'directional-gain': 'gain',
  'field-strength': 'field',
  'field-distance': 'length',
  duty: 'duty',
  distance: 'length',
} as const satisfies Record<string, Quantity>;

/** Not in the figures, but they could raise the exposure. */
export const DOUBTFUL_QUANTITY_OF = {
  'doubtful-power': 'power',
  'doubtful-gain': 'gain',
  'doubtful-decibels': 'decibels',
  'doubtful-distance': 'length',
  'doubtful-frequency': 'frequency',
  'doubtful-count': undefined,
} as const satisfies Record<string, Quantity | undefined>;

export const LABEL_ROLES = [
  'product',
  'variant',
  'host',
  'radio',
  'simultaneous',
  'technology',
  'band',
  ...IDENTIFICATION_FIELDS,
] as const;

/** Someone's results. `result` is one that cannot be checked, such as a verdict. */
export const RESULT_ROLES = [
  'printed-density',
  'printed-limit',
  'printed-density-or-limit',
  'printed-ratio',
  'printed-sum',
  'printed-threshold',
  'printed-distance',
  'result',
] as const;

export type MeasureRole = keyof typeof QUANTITY_OF;
export type DoubtfulRole = keyof typeof DOUBTFUL_QUANTITY_OF;
export type LabelRole = (typeof LABEL_ROLES)[number];
export type ResultRole = (typeof RESULT_ROLES)[number];
const CHOICE_ROLES = [
  'population',
  'reflection',
  'chains',
  'streams',
  'correlation',
  'body-part',
  'markets',
  'open-question',
] as const;

/** Figures that can only lower the exposure, and are therefore read only from a column that is declared. */
const DECLARED_ROLES = ['measured-sar', 'measured-density', 'measured-at-power', 'on-time', 'period'] as const;

export const SCALAR_OF: Partial<Record<Role, Scalar>> = {
  'measured-sar': SAR,
  'measured-density': DENSITY,
  'on-time': ON_TIME,
  period: PERIOD,
};

export const MEASUREMENT_ROLES: readonly Role[] = ['measured-sar', 'measured-density', 'measured-at-power'];

/**
 * `unrelated` is known not to be the radio's, `unknown` has a heading that says nothing, and `ignored` is the user's
 * word that it does not count. The cells of the first two are still searched for what could matter.
 */
const UNREAD_ROLES = ['unrelated', 'unknown', 'ignored'] as const;

export const ROLES = [
  ...(Object.keys(QUANTITY_OF) as MeasureRole[]),
  ...(Object.keys(DOUBTFUL_QUANTITY_OF) as DoubtfulRole[]),
  ...LABEL_ROLES,
  ...RESULT_ROLES,
  ...CHOICE_ROLES,
  ...DECLARED_ROLES,
  ...UNREAD_ROLES,
] as const;
export type Role = (typeof ROLES)[number];

export const isMeasure = (role: Role): role is MeasureRole => role in QUANTITY_OF;
export const isDoubtful = (role: Role): role is DoubtfulRole => role in DOUBTFUL_QUANTITY_OF;
export const isLabel = (role: Role): role is LabelRole => (LABEL_ROLES as readonly Role[]).includes(role);
export const isResult = (role: Role): role is ResultRole => (RESULT_ROLES as readonly Role[]).includes(role);
/** Such a column may hold anything: a radio's name, a note, a part number. */
export const isFreeText = (role: Role): boolean => role === 'unknown' || role === 'description';
export const isRead = (role: Role): boolean =>
  !isDoubtful(role) && !isResult(role) && role !== 'unrelated' && role !== 'unknown' && role !== 'ignored';

export function quantityOf(role: Role): Quantity | undefined {
  if (isMeasure(role)) return QUANTITY_OF[role];
  if (role === 'printed-distance') return 'length';
  if (role === 'printed-threshold') return 'power';
  return isDoubtful(role) ? DOUBTFUL_QUANTITY_OF[role] : undefined;
}

export const POWER_ROLES: readonly Role[] = ['power', 'nominal-power', 'measured-power', 'tune-up-power'];
export const RADIATED_ROLES: readonly Role[] = ['eirp', 'erp', 'field-strength'];
export const LEVEL_ROLES: readonly Role[] = [...POWER_ROLES, ...RADIATED_ROLES];
export const GAIN_ROLES: readonly Role[] = ['gain', 'net-gain', 'directional-gain'];
export const FREQUENCY_ROLES: readonly Role[] = ['frequency', 'low-frequency', 'high-frequency'];

export const hasRole = (columns: readonly { readonly role: Role }[], roles: readonly Role[]): boolean =>
  columns.some(({ role }) => roles.includes(role));

export type Need = 'frequency' | 'power' | 'gain';

/** What a table of transmitters needs, and these columns do not give. */
export function lackedBy(columns: readonly { readonly role: Role }[]): Need[] {
  const lacked: Need[] = [];
  if (!hasRole(columns, [...FREQUENCY_ROLES, 'band'])) lacked.push('frequency');
  if (!hasRole(columns, LEVEL_ROLES)) lacked.push('power');
  if (!hasRole(columns, [...GAIN_ROLES, ...RADIATED_ROLES])) lacked.push('gain');
  return lacked;
}
