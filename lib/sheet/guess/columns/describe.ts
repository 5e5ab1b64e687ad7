/** How a column was read, in words. */
import { type Column, isLabel, isMeasure, isRead, isResult, type Role, says } from './roles.ts';

const IN_DOUBT = 'not in the figures; the verdict allows for it';

const DESCRIPTIONS: Partial<Record<Role, string>> = {
  power: 'conducted power',
  'nominal-power': 'nominal conducted power',
  'measured-power': 'measured conducted power',
  'tune-up-power': 'conducted power, tolerance included',
  eirp: 'EIRP',
  erp: 'ERP',
  extra: 'an amount to add',
  'net-gain': 'gain, net of cable loss',
  duty: 'duty cycle',
  host: 'the end product',
  streams: 'spatial streams',
  'doubtful-power': `may be a power: ${IN_DOUBT}`,
  'doubtful-gain': `may be the gain: ${IN_DOUBT}`,
  'doubtful-decibels': `may be an amount to add: ${IN_DOUBT}`,
  'doubtful-distance': `may be the separation: ${IN_DOUBT}`,
  'doubtful-frequency': `may be a frequency in use: ${IN_DOUBT}`,
  'doubtful-count': `may be a count of chains or radios: ${IN_DOUBT}`,
  result: "someone's result, not an input",
  unrelated: "not the radio's; carried through",
  unknown: 'carried through',
  ignored: 'left out, as the settings ask; carried through',
};

export function readAs(column: Column): string {
  const { role, units } = column;
  if (isResult(role) && role !== 'result') return "someone's result, checked against ours";
  const name = DESCRIPTIONS[role] ?? role.replace(/[-_]/g, ' ');
  if (!isMeasure(role)) return name;
  const chain = says(column, 'each-chain') ? ', for each chain' : '';
  return `${name}${chain} (${units.map(({ symbol }) => symbol).join(' / ') || 'unit from each cell'})`;
}

const HAVE_OWN_COLUMNS: readonly Role[] = ['product', 'variant', 'radio', 'technology', 'band', 'population'];
const FOLDED_IN: readonly Role[] = ['tolerance', 'extra', 'loss', 'field-strength', 'field-distance'];

/** Where the results have no column of their own that says the same, the sheet's is carried through. */
export function isCarried({ role, confidence }: Column): boolean {
  if (!isRead(role) || FOLDED_IN.includes(role) || (isLabel(role) && confidence === 'loose')) return true;
  return !isMeasure(role) && !HAVE_OWN_COLUMNS.includes(role);
}
