/**
 * A measured value is taken to be for its row's own power, distance and duty cycle. So where other doubts look for a
 * higher power or a shorter distance, these look for a lower and a longer one: they may be the lab's.
 */
import { toDb } from '../../rules/physics.ts';
import type { Transmitter } from '../../rules/transmitter.ts';
import { MEASUREMENT_DOUBTS, type Place } from '../doubts/index.ts';
import { clip } from '../lexicon/index.ts';
import { type Claim, has, MEASUREMENT_ROLES } from '../reading/index.ts';
import { printedIn } from './computed-figures.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';
import type { Powers } from './power.ts';

/** As two statements of one power may differ. */
const ROUNDING_DB = 0.1;

/** Something in the sheet that gives a figure. */
interface Mention {
  readonly subject: string;
  readonly place: Place;
}

const mentionOf = ({ tab, cell, text, column }: Claim): Mention => ({
  subject: column?.heading || clip(text),
  place: { tab, cell, value: text },
});

/** By how much each is under the row's power. A reported value has the tolerance of the row's own columns in it. */
function lowerPowers(
  row: RowCells,
  { columns, table }: PartContext,
  { levels }: Powers,
  ownDbm: number,
): (Mention & { lowerDb: number })[] {
  const inColumns = [
    ...levels.conducted
      .filter(({ role }) => role === 'measured-power')
      .map(({ column, reading }) => ({ column, dbm: reading.value })),
    ...columns
      .filter((column) => has(column, 'may-be-test-power'))
      .map((column) => ({ column, dbm: printedIn(row.text(column), table.decimalMark)?.value ?? Infinity })),
  ];
  return [
    ...inColumns.map(({ column, dbm }) => ({
      subject: column.heading,
      place: row.placeOf(column),
      lowerDb: ownDbm - dbm,
    })),
    ...row.claims.flatMap((claim) => {
      const { meaning } = claim;
      if (meaning.is === 'power' && !meaning.radiated) return { ...mentionOf(claim), lowerDb: ownDbm - meaning.dbm };
      if (meaning.is === 'scaling') return { ...mentionOf(claim), lowerDb: toDb(meaning.factor) };
      return meaning.is === 'tolerance' && claim.supplies ? { ...mentionOf(claim), lowerDb: levels.toleranceDb } : [];
    }),
  ];
}

export function doubtMeasurement(row: RowCells, context: PartContext, transmitter: Transmitter, powers: Powers): void {
  const { powerDbm, distanceCm, dutyCyclePercent } = transmitter;
  const filled = context.columns.filter((column) => MEASUREMENT_ROLES.includes(column.role) && row.text(column));

  if (powerDbm !== undefined && !filled.some(({ role }) => role === 'measured-at-power')) {
    for (const { subject, place, lowerDb } of lowerPowers(row, context, powers, powerDbm)) {
      if (lowerDb > ROUNDING_DB) row.doubt(MEASUREMENT_DOUBTS.power(subject), place, { measuredLowerDb: lowerDb });
    }
  }
  for (const claim of row.claims) {
    const { meaning } = claim;
    const { subject, place } = mentionOf(claim);
    if ((meaning.is === 'separation' || meaning.is === 'length') && meaning.cm > distanceCm) {
      row.doubt(MEASUREMENT_DOUBTS.distance(subject), place, { measuredAtCm: meaning.cm });
    } else if (meaning.is === 'duty' && meaning.percent > 0 && meaning.percent < dutyCyclePercent) {
      row.doubt(MEASUREMENT_DOUBTS.duty(subject), place, { measuredAtDutyPercent: meaning.percent });
    }
  }
  const [value] = filled;
  if (value && row.notes.includes('assumed-distance')) {
    row.doubt(MEASUREMENT_DOUBTS.assumedDistance(value.heading), row.placeOf(value), { measuredAtCm: Infinity });
  }
}
