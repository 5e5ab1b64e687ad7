/** A column whose values equal something that we compute is someone's result, whatever its heading. */
import type { Transmitter } from '../../rules/transmitter.ts';
import { equalsComputed, printedIn } from '../apply/index.ts';
import { isDeclared, LEVEL_ROLES, type Role, type TableRecord, textIn } from '../reading/index.ts';
import type { Subject } from './claims/index.ts';
import { type Column, isRivalByHeading, says } from './columns/index.ts';
import { meaningOfFigure } from './figures.ts';
import type { Rule } from './rule.ts';

export const EQUALS_OURS: Rule = {
  name: 'equals-our-result',
  examples: ['Frequency (MHz),EIRP (dBm),Abstand FCC (cm)\n2437,36,17.8'],
  counterExamples: ['Frequency (MHz),EIRP (dBm),Abstand FCC (cm)\n2437,36,12.5'],
};

/** They only choose what the column is shown as. In every row that differs from ours, it still counts as it would have. */
export const TRIED_RECORDS = 30;

interface Test {
  readonly role: Role;
  /** With fewer digits than this, one row could be equal by chance. */
  readonly digits: number;
  /** So could a whole number of decibels. */
  readonly needsDecimals?: true;
}

function testOf(column: Column, columns: readonly Column[]): Test | undefined {
  const [unit] = column.units;
  if (isDeclared(column) || isRivalByHeading(column) || column.units.length > 1) return undefined;
  if (column.role === 'doubtful-gain') return { role: 'result', digits: 2, needsDecimals: true };
  if (!unit) return undefined;
  // A product has one separation, so one of two may be a distance that was worked out.
  const isOneOfTwo =
    column.role === 'distance' && columns.some((other) => other !== column && other.heading === column.heading);
  if (column.role === 'doubtful-distance' || isOneOfTwo) return { role: 'printed-distance', digits: 2 };
  const isSpare = columns.some((other) => other !== column && LEVEL_ROLES.includes(other.role));
  const isPower = column.role === 'power' || column.role === 'doubtful-power';
  return isPower && isSpare && unit.linear && !says(column, 'conducted')
    ? { role: 'printed-threshold', digits: 3 }
    : undefined;
}

/** The transmitters of a table's first records, read by these columns. */
export type Trial = (subject: Subject) => readonly (Transmitter | undefined)[];

function holdsResults(column: Column, { digits, needsDecimals }: Test, subject: Subject, tryOut: Trial): boolean {
  const transmitters = tryOut({ ...subject, columns: subject.columns.filter((other) => other !== column) });
  const compared = transmitters.flatMap((transmitter, at) => {
    const text = textIn(subject.table.records[at] as TableRecord, column);
    const [printed, meaning] = [
      printedIn(text, subject.decimalMark),
      meaningOfFigure(column, text, subject.decimalMark),
    ];
    return transmitter && printed && meaning
      ? [{ printed, isEqual: equalsComputed(meaning, printed, transmitter) }]
      : [];
  });
  const equal = compared.filter(({ isEqual }) => isEqual).map(({ printed }) => printed);
  const isPrecise = equal.some(
    ({ value, halfStep }) =>
      Math.abs(value) / (2 * halfStep) >= 10 ** (digits - 1) && !(needsDecimals && halfStep >= 0.5),
  );
  const isTelling = isPrecise || new Set(equal.map(({ value }) => value)).size >= 3;
  // A few rows may be the very slips that the check is there to find.
  return isTelling && equal.length >= (2 / 3) * compared.length;
}

export function withResultsKnown(subject: Subject, tryOut: Trial): Subject {
  return subject.columns.reduceRight((known, column) => {
    const test = testOf(column, column.role === 'distance' ? subject.columns : known.columns);
    if (!test || !holdsResults(column, test, known, tryOut)) return known;
    const result = { ...column, role: test.role, formerly: column, rule: EQUALS_OURS.name };
    return { ...known, columns: known.columns.map((other) => (other === column ? result : other)) };
  }, subject);
}
