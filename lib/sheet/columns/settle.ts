/** Settles which of a header's columns are read, and says so in words. */
import { isPerChain } from './match.ts';
import { SheetRejectedError } from '../rejection.ts';
import { type Column, FREQUENCY_ROLES, isMeasure, LABEL_ROLES, POWER_ROLES, type Role } from './roles.ts';
import { clip, columnLetter } from '../text.ts';

const SPLITS_DEVICES: readonly Role[] = ['product', 'variant', 'radio', 'simultaneous'];
const isLabel = (role: Role): boolean => (LABEL_ROLES as readonly Role[]).includes(role);

/** A range may be split over the cells under one merged heading: `2402`, `~`, `2480`. */
export function withSplitRange(columns: readonly Column[], isFilled: (index: number) => boolean): readonly Column[] {
  const low = columns.find(({ role }) => role === 'frequency');
  const next =
    low && columns.find(({ index, heading }) => index > low.index && heading !== '' && heading !== low.heading);
  if (!low || !next) return columns;
  const highs = columns.slice(low.index + 1, next.index).filter(({ index }) => isFilled(index));
  return columns.map((column): Column => {
    if (highs.includes(column)) return { ...low, role: 'high-frequency', index: column.index };
    return column === low && highs.length > 0 ? { ...low, role: 'low-frequency' } : column;
  });
}

export function settleColumns(columns: readonly Column[], distanceGiven: boolean): Column[] {
  const has = (role: Role) => columns.some((column) => column.role === role);
  const hasDistance = distanceGiven || has('distance');
  return columns.map((column): Column => {
    const { role } = column;
    const unused = { ...column, role: 'unused' } as const;
    if (role === 'field-distance' && !has('field-strength'))
      return hasDistance ? unused : { ...column, role: 'doubtful-distance' };
    if (role === 'doubtful-distance' && hasDistance) return unused;
    const rivals = columns.filter(
      (other) => other.role === role || (FREQUENCY_ROLES.includes(role) && FREQUENCY_ROLES.includes(other.role)),
    );
    // Quantities that compete are all read and cross-checked, unless the user has named one.
    const outranked = rivals.some((other) => other.rank < column.rank && (other.role === role || column.rank > 0));
    if (outranked) return role === 'result' || role === 'raises-exposure' ? column : unused;
    const twin = isLabel(role)
      ? rivals.find((other) => other.rank === column.rank && other.index < column.index)
      : undefined;
    if (twin && (SPLITS_DEVICES.includes(role) || role === 'band')) {
      throw new SheetRejectedError(
        'competing-columns',
        `Columns ${columnLetter(twin.index)} ("${clip(twin.heading)}") and ${columnLetter(column.index)} ("${clip(column.heading)}") both give the ${role}. Rename or remove one.`,
      );
    }
    return twin ? unused : column;
  });
}

const DESCRIPTIONS: Partial<Record<Role, string>> = {
  power: 'conducted power',
  'nominal-power': 'nominal conducted power',
  'measured-power': 'measured conducted power',
  'tune-up-power': 'conducted power, tolerance included',
  eirp: 'EIRP',
  erp: 'ERP',
  'net-gain': 'gain, net of cable loss',
  duty: 'duty cycle',
  'doubtful-distance': 'may be a separation or a result',
  result: "someone's result, not an input",
  'raises-exposure': 'not understood, and may raise the exposure',
  unused: 'carried through',
};

const NOT_READ: readonly Role[] = ['unused', 'result', 'raises-exposure', 'doubtful-distance'];

export const isRead = ({ role }: Column): boolean => !NOT_READ.includes(role);

export function describeColumn(column: Column): { letter: string; heading: string; used: boolean; readAs: string } {
  const { role, units } = column;
  const unit =
    isMeasure(role) && isRead(column)
      ? ` (${units.map(({ symbol }) => symbol).join(' / ') || 'unit from each cell'})`
      : '';
  return {
    letter: columnLetter(column.index),
    heading: clip(column.heading),
    used: isRead(column),
    readAs: (DESCRIPTIONS[role] ?? role.replace(/[-_]/g, ' ')) + unit,
  };
}

/** The results have no column of their own for these, so the sheet's is carried through. */
export const isCarried = (column: Column): boolean =>
  !isRead(column) ||
  !(
    ['product', 'variant', 'radio', 'technology', 'band', 'population'].includes(column.role) || isMeasure(column.role)
  ) ||
  ['tolerance', 'loss', 'field-strength', 'field-distance'].includes(column.role);

export const mayRaiseExposure = (column: Column): boolean =>
  column.role === 'raises-exposure' || (POWER_ROLES.includes(column.role) && isPerChain(column.heading));

export function warningsOf(columns: readonly Column[]): string[] {
  return columns.flatMap((column) => {
    const name = `"${clip(column.heading)}"`;
    if (column.role === 'raises-exposure')
      return `The column ${name} was not used, and looks as if it raises the exposure. If it does, fold it into the power or gain.`;
    if (mayRaiseExposure(column))
      return `The column ${name} looks like the power of one antenna or chain. Chains were not added up: give the total.`;
    if (column.role === 'doubtful-distance')
      return `The column ${name} was not taken as the separation. If it is, rename it "Separation" with its unit, or use --map.`;
    return [];
  });
}

/** A table ends at its last heading. */
export const widthOf = (columns: readonly Column[]): number =>
  columns.findLastIndex(({ heading }) => heading !== '') + 1;
