/** How far a row's transmitter is from people: by its column, a setting, or what the rest of the file says. */
import { type BodyPart, MOBILE_DISTANCE_CM } from '../../rules/transmitter.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import { Refusal } from '../lexicon/index.ts';
import {
  type Claim,
  claimsOf,
  has,
  hasRole,
  isDeclared,
  isPassingWord,
  type Meaning,
  type Nearness,
} from '../reading/index.ts';
import { doubtClaim } from './claim-doubts.ts';
import type { PartContext } from './context.ts';
import { measuresOf, type RowCells } from './cursor.ts';
import { readWorst } from './worst-cell.ts';

/** Where the FCC's formulas and ISED's table start, and how labs take a device that is worn. */
const WORN_CM = 0.5;

/** Under a bare `Distance`, this far is as likely to be the range of the link. */
const FAR_CM = 500;

const NO_DISTANCE = new Refusal(
  'missing',
  'The distance is blank. Give the separation (0 for a device worn on the body), or set distanceCm in rf-exposure.json.',
);

/** The words of the body that put a distance in doubt, by where that comes from. None outweighs a declared one. */
const DOUBTED_BY = {
  declared: [],
  'their sheet': ['stated', 'named'],
  nowhere: ['stated', 'named', 'mentioned', 'hinted'],
} satisfies Record<string, Nearness[]>;
type Origin = keyof typeof DOUBTED_BY;

/** The nearest that a claim could put people. */
function nearestCm(meaning: Meaning, distanceCm: number, origin: Origin): number {
  if (meaning.is === 'separation' || meaning.is === 'length') return meaning.cm;
  // A word of the body adds nothing to a distance that is already a portable's.
  if (meaning.is !== 'near-body' || distanceCm < MOBILE_DISTANCE_CM) return Infinity;
  return meaning.byFigure || DOUBTED_BY[origin].some((how) => how === meaning.how) ? WORN_CM : Infinity;
}

function doubtNearer(row: RowCells, distanceCm: number, origin: Origin): void {
  for (const claim of row.claims) {
    const nearest = claim.unlessComputed ? Infinity : nearestCm(claim.meaning, distanceCm, origin);
    if (nearest < distanceCm) doubtClaim(row, 'may-be-closer', claim, { distanceCm: nearest });
  }
}

const shortest = (claims: readonly Claim[], name: 'separation' | 'length'): number =>
  Math.min(...claimsOf(claims, name).map(({ meaning }) => meaning.cm));

/** With no distance column. `isDeclaredNear`: a column of ours speaks of the body. Undefined where the file says nothing. */
function fromClaims(row: RowCells, isDeclaredNear: boolean): number | undefined {
  const supplying = row.claims.filter(({ supplies }) => supplies);
  const statedCm = shortest(supplying, 'separation');
  const isNear = isDeclaredNear || claimsOf(supplying, 'near-body').some(({ meaning }) => !isPassingWord(meaning));
  if (statedCm < MOBILE_DISTANCE_CM || (isNear && statedCm === Infinity)) {
    row.notes.push('assumed-portable');
    const nearCm = Math.min(statedCm, shortest(supplying, 'length'));
    return nearCm < MOBILE_DISTANCE_CM ? nearCm : WORN_CM;
  }
  if (statedCm === Infinity) return undefined;
  row.notes.push(statedCm === MOBILE_DISTANCE_CM ? 'assumed-distance' : 'input-from-text');
  return statedCm;
}

export function separationReader(context: PartContext): (row: RowCells, bodyPart: BodyPart | undefined) => number {
  const columns = measuresOf(context, ['distance']);
  const { distanceCm: defaultCm, distanceIsFallback } = context.options;
  const origin = columns.some(isDeclared) ? 'declared' : 'their sheet';
  const mayBeRange = columns.find((column) => has(column, 'may-be-range'));
  const farCm = columns.some((column) => has(column, 'may-be-test-site')) ? 100 : FAR_CM;
  const hasSar = hasRole(context.columns, ['measured-sar']);
  const loneLength = context.columns.find((column) => has(column, 'may-be-other-length'));

  /** A table's only length is taken for the separation where it is longer than what would be assumed, and is in doubt. */
  function fromLoneLength(row: RowCells): number | undefined {
    const cm = shortest(
      row.claims.filter(({ column }) => column && column.heading === loneLength?.heading),
      'length',
    );
    const assumedCm = defaultCm ?? MOBILE_DISTANCE_CM;
    if (!loneLength || cm === Infinity || cm <= assumedCm) return undefined;
    row.doubt(COLUMN_DOUBTS.farDistance(loneLength.heading), row.placeOf(loneLength), { distanceCm: assumedCm });
    return cm;
  }

  function absentDistanceCm(row: RowCells, bodyPart: BodyPart | undefined): number {
    if (defaultCm === undefined && columns.length > 0) row.refuse(columns[0], NO_DISTANCE);
    const stated =
      columns.length === 0 ? (fromClaims(row, hasSar || bodyPart !== undefined) ?? fromLoneLength(row)) : undefined;
    if (stated === undefined) row.notes.push(defaultCm === undefined ? 'assumed-distance' : 'default-distance');
    return stated ?? defaultCm ?? MOBILE_DISTANCE_CM;
  }

  return (row, bodyPart) => {
    const stated = readWorst(row, columns, -1)?.value;
    if (stated === undefined) {
      if (columns.some((column) => row.text(column))) return MOBILE_DISTANCE_CM;
      // A distance that the user has set for this sheet is their answer to all that it might say.
      if (defaultCm !== undefined && !distanceIsFallback) {
        row.notes.push('default-distance');
        return defaultCm;
      }
    } else if (stated >= farCm && mayBeRange) {
      row.doubt(COLUMN_DOUBTS.farDistance(mayBeRange.heading), row.placeOf(mayBeRange), {
        distanceCm: MOBILE_DISTANCE_CM,
      });
    }

    const distanceCm = stated ?? absentDistanceCm(row, bodyPart);
    if (row.claims.length === 0) return distanceCm;
    const isInText = claimsOf(row.claims, 'separation').some(({ supplies }) => supplies);
    doubtNearer(row, distanceCm, stated !== undefined ? origin : isInText ? 'their sheet' : 'nowhere');
    return distanceCm;
  };
}
