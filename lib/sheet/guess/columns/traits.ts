/** What else is known of a column once its role is settled. This is the last that anything sees of a heading's words. */
import { holdsValue, isUnitOnly, namesFurtherMarket, saysNo, saysYes } from '../../lexicon/index.ts';
import {
  FREQUENCY_ROLES,
  GAIN_ROLES,
  hasRole,
  isDeclared,
  isFreeText,
  isMeasure,
  isResult,
  LEVEL_ROLES,
  POWER_ROLES,
  type Role,
  type Trait,
  textIn,
} from '../../reading/index.ts';
import { type Column, says } from './column.ts';
import type { Among } from './column-rule.ts';
import { namesRows } from './names.ts';

export interface TraitRule {
  readonly trait: Trait;
  /** The roles that can have it. */
  readonly of: (role: Role) => boolean;
  /** It is a fact of the cells, which holds under a declared heading too. */
  readonly evenIfDeclared?: true;
  readonly holds: (column: Column, among: Among) => boolean;
  /** A heading over a cell, which is tried beside the columns that a transmitter needs. */
  readonly example: string;
  /** The column that the example's heading must be mapped to, for a role that is never guessed. */
  readonly mappedTo?: string;
}

const among =
  (...roles: readonly Role[]) =>
  (role: Role): boolean =>
    roles.includes(role);
const isLevel = among(...LEVEL_ROLES);
const isLevelOrGain = among(...LEVEL_ROLES, ...GAIN_ROLES);

function isLeast(column: Column, { columns }: Among): boolean {
  const [roles, terms] = isLevel(column.role) ? [LEVEL_ROLES, ['min']] : [GAIN_ROLES, ['min', 'average']];
  return columns.every(
    (other) => !roles.includes(other.role) || (says(other, ...terms) && !says(other, 'max', 'peak')),
  );
}

function hasUnitBeside({ index }: Column, { columns, evidence }: Among): boolean {
  const next = columns.find((column) => column.index === index + 1);
  return (
    next?.role === 'unknown' &&
    (next.heading === '' || says(next, 'unit', 'units')) &&
    evidence.anyRow((record) => isUnitOnly(textIn(record, next)))
  );
}

function seemsMeasured(column: Column, { evidence }: Among): boolean {
  if (says(column, 'limit', 'threshold', 'estimated', 'calculated', ':power', ':length')) return false;
  const isSaidToBe = says(column, 'measured', 'reported', 'scaled', 'lab');
  const isSar = says(column, 'sar') && (isSaidToBe || /w ?\/ ?k?g/i.test(column.heading));
  const isDensity = isSaidToBe && (column.role === 'printed-density' || says(column, 'density', 'pd'));
  return (isSar || isDensity) && evidence.any(column, holdsValue);
}

const PLAINLY_SEPARATION = [
  'separation',
  'user',
  'body',
  'person',
  'public',
  'evaluation',
  'prediction',
  'exposure',
  'assessment',
];
const HOLDS_RADIOS = ['slot', 'module', 'modem', 'card', 'chip', 'chipset', 'interface'];
const OUR_UNITS = [':power', ':gain', ':length'];

export const TRAIT_RULES: readonly TraitRule[] = [
  {
    trait: 'each-chain',
    of: isLevelOrGain,
    holds: (column) => says(column, 'each-chain'),
    example: 'Power per chain (dBm)\n20',
  },
  {
    trait: 'one-chain',
    of: isLevelOrGain,
    holds: (column) => says(column, 'one-chain'),
    example: 'Ant 1 gain (dBi)\n3',
  },
  { trait: 'all-chains', of: isLevel, holds: (column) => says(column, 'total'), example: 'Total power (dBm)\n20' },
  {
    trait: 'with-tolerance',
    of: among('eirp', 'erp'),
    holds: (column) => says(column, 'tuneup'),
    example: 'Max tune-up EIRP (dBm)\n20',
  },
  {
    trait: 'may-be-radiated',
    of: isLevel,
    holds: (column) => column.confidence === 'loose' && !(POWER_ROLES.includes(column.role) && says(column, 'power')),
    example: 'Radiated power (dBm)\n20',
  },
  {
    trait: 'may-be-averaged',
    of: isLevel,
    holds: (column) => says(column, 'average', 'pavg') && !says(column, 'burst'),
    example: 'Average power (dBm)\n20',
  },
  { trait: 'may-be-low', of: isLevelOrGain, holds: isLeast, example: 'Average gain (dBi)\n3' },
  { trait: 'unit-beside', of: isMeasure, evenIfDeclared: true, holds: hasUnitBeside, example: 'Power,Unit\n20,dBm' },
  {
    trait: 'past-cable',
    of: among(...POWER_ROLES),
    holds: (column) => says(column, 'antenna', 'loss') && !says(column, 'one-chain', 'each-chain'),
    example: 'Power at antenna (dBm)\n20',
  },
  {
    trait: 'meter-reading',
    of: among(...POWER_ROLES),
    holds: (column) => says(column, 'reading', 'analyzer', 'analyser'),
    example: 'Analyzer reading (dBm)\n20',
  },
  { trait: 'of-cable', of: among('loss'), holds: (column) => says(column, 'cable'), example: 'Cable loss (dB)\n1' },
  { trait: 'may-be-fraction', of: among('duty'), holds: () => true, example: 'Duty cycle (%)\n0.98' },
  {
    trait: 'may-be-range',
    of: among('distance'),
    holds: (column) => !says(column, ...PLAINLY_SEPARATION),
    example: 'Distance (m)\n300',
  },
  {
    trait: 'may-be-test-site',
    of: among('distance'),
    holds: (_, { columns }) => columns.some((column) => says(column, 'detector', 'azimuth', 'turntable')),
    example: 'Distance (m),Detector\n3,Peak',
  },
  {
    trait: 'over-dipole',
    of: () => true,
    evenIfDeclared: true,
    holds: (column) =>
      says(column, ':dbd', 'erp') || column.role === 'erp' || column.units.some(({ symbol }) => symbol === 'dBd'),
    example: 'ERP (dBm)\n20',
  },
  {
    trait: 'channel-first',
    of: among(...FREQUENCY_ROLES),
    evenIfDeclared: true,
    holds: ({ heading }) => /\bch(?:an|annel)?\b[^/(&]*[/(&] ?fre?q/i.test(heading),
    example: 'Channel / Frequency (MHz)\n3 / 915',
  },
  {
    trait: 'channel-last',
    of: among(...FREQUENCY_ROLES),
    evenIfDeclared: true,
    holds: ({ heading }) => /freq.*[/(&] ?ch/i.test(heading),
    example: 'Frequency (MHz) / Channel\n915 / 3',
  },
  {
    trait: 'names-band',
    of: among(...FREQUENCY_ROLES),
    holds: (column) => says(column, 'band'),
    example: 'Band (MHz)\n902-928',
  },
  {
    trait: 'yes-or-no',
    of: among('simultaneous'),
    evenIfDeclared: true,
    holds: (column, { evidence }) => evidence.all(column, (text) => saysYes(text) || saysNo(text)),
    example: 'Simultaneous\nN',
  },
  { trait: 'may-name-radio', of: isFreeText, evenIfDeclared: true, holds: () => true, example: 'Interface\nBLE' },
  {
    trait: 'numbers-radios',
    of: among('unknown'),
    holds: (column) => says(column, ...HOLDS_RADIOS),
    example: 'Slot\nCard 1',
  },
  { trait: 'names-rows', of: among('unknown'), holds: namesRows, example: 'Link\nVideo\nTelemetry' },
  {
    trait: 'varying-names',
    of: among('unknown', 'description'),
    holds: (column, { columns, evidence }) =>
      !hasRole(columns, ['product']) &&
      !says(column, 'note', 'antenna', 'channel', 'rate', 'mode', 'modulation') &&
      evidence.any(column, (text) => /^\p{L}/u.test(text)) &&
      evidence.varies(column),
    example: 'Site\nNorth\nSouth',
  },
  {
    trait: 'may-be-modules',
    of: among('product'),
    holds: (column) => !says(column, 'product'),
    example: 'Model\nM1',
  },
  {
    trait: 'may-be-other-length',
    of: among('doubtful-distance'),
    holds(column, { columns }) {
      const lengths = columns.filter(({ role }) => role === 'doubtful-distance');
      // Beside a bare S, which may be the limit, a length may be the distance at which that is reached.
      const isOfMeasurement = says(column, 'measured', 'field', 'test') || column.formerly !== undefined;
      return (
        lengths.length === 1 &&
        column.units.length > 0 &&
        !isOfMeasurement &&
        !hasRole(columns, ['distance', 'printed-density-or-limit'])
      );
    },
    example: 'Clearance (m)\n1.5',
  },
  {
    trait: 'empty',
    of: among('unknown'),
    holds: (column, { evidence }) => column.heading === '' && !evidence.isFilled(column),
    example: ',Notes\n,',
  },
  {
    trait: 'in-our-units',
    of: (role) => role === 'unrelated' || isResult(role),
    holds: (column) => says(column, ...OUR_UNITS),
    example: 'PoE power (W)\n13',
  },
  {
    trait: 'may-be-measured',
    of: (role) => isResult(role) || role === 'unknown',
    holds: seemsMeasured,
    example: 'Reported SAR (W/kg)\n0.8',
  },
  {
    trait: 'may-be-test-power',
    of: among('result'),
    holds: (column) => says(column, 'sar') && says(column, ':dbm') && !says(column, 'limit', 'threshold'),
    example: 'SAR test power (dBm)\n17',
  },
  {
    trait: 'over-ten-grams',
    of: among('measured-sar'),
    evenIfDeclared: true,
    holds: ({ heading }) => /(?<!\d)10[ _-]?g/i.test(heading),
    example: 'SAR 10g (W/kg)\n0.8',
    mappedTo: 'measured_sar_w_kg',
  },
  {
    trait: 'electric-field',
    of: among('result'),
    holds: (column) =>
      /(?<![a-zµμ])v ?\/ ?m/i.test(column.heading) && !says(column, 'limit', 'level', 'margin', 'total'),
    example: 'E-field strength (V/m)\n3.5',
  },
  {
    trait: 'may-name-markets',
    of: among('unknown', 'unrelated', 'doubtful-distance'),
    holds: (column, { columns, evidence }) =>
      !hasRole(columns, ['markets']) && evidence.any(column, namesFurtherMarket),
    // Its last word is taken for inches.
    example: 'Sold in\nEU',
  },
  {
    trait: 'for-ised',
    of: isResult,
    holds: (column) => says(column, 'ised', 'ic', 'wm'),
    example: 'ISED limit (W/m2)\n2.7',
  },
  {
    trait: 'either-population',
    of: isResult,
    // Reports often print both populations' figures, and a bare `S` may be either's limit.
    holds: (column) => says(column, 'occupational', 'controlled') || column.role === 'printed-density-or-limit',
    example: 'Occupational limit (mW/cm2)\n3',
  },
];

export function traitsOf(column: Column, context: Among): Trait[] {
  const found = TRAIT_RULES.filter(
    (rule) => rule.of(column.role) && (rule.evenIfDeclared ?? !isDeclared(column)) && rule.holds(column, context),
  );
  return [...new Set([...(column.traits ?? []), ...found.map(({ trait }) => trait)])];
}
