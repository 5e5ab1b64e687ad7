/** How far a row's transmitter is from people: by its column, a setting, or what the rest of the file says. */
import { type BodyPart, MOBILE_DISTANCE_CM } from '../../rules/transmitter.ts';
import { Refusal } from '../lexicon/index.ts';
import { says } from '../guess/columns/index.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import { type Facts, isPassingWord, type Remark } from '../guess/prose/index.ts';
import type { PartContext } from './context.ts';
import { measuresOf, type RowCells } from './cursor.ts';
import { doubtRemark } from './remark-doubts.ts';
import { readWorst } from './worst-cell.ts';

/** Where the FCC's formulas and ISED's table start, and how labs take a device that is worn. */
const WORN_CM = 0.5;

/** Under a bare `Distance`, this far is as likely to be the range of the link. */
const FAR_CM = 500;

const NO_DISTANCE = new Refusal(
  'missing',
  'The distance is blank. Give the separation (0 for a device worn on the body), or set distanceCm in rf-exposure.json.',
);

/** The words of the body that put a distance in doubt, by where that comes from. */
const DOUBTED_BY = {
  'our column': ['stated'],
  'their sheet': ['stated', 'named'],
  nowhere: ['stated', 'named', 'mentioned', 'hinted'],
} as const;
type Origin = keyof typeof DOUBTED_BY;

/** The nearest that a remark could put people. */
function nearestCm({ separationCm, lengthCm, nearBody }: Facts, origin: Origin): number {
  const stated = Math.min(separationCm ?? Infinity, lengthCm ?? Infinity);
  if (stated < MOBILE_DISTANCE_CM || separationCm !== undefined) return stated;
  return DOUBTED_BY[origin].some((word) => word === nearBody) ? WORN_CM : stated;
}

function doubtNearer(row: RowCells, distanceCm: number, origin: Origin): void {
  for (const remark of row.remarks) {
    // A word of the body adds nothing to a distance that is already a portable's.
    const facts = distanceCm < MOBILE_DISTANCE_CM ? { ...remark.facts, nearBody: undefined } : remark.facts;
    const nearest = nearestCm(facts, origin);
    if (nearest < distanceCm) doubtRemark(row, 'may-be-closer', remark, { distanceCm: nearest });
  }
}

const shortest = (remarks: readonly Remark[], figure: 'separationCm' | 'lengthCm'): number =>
  Math.min(...remarks.map(({ facts }) => facts[figure] ?? Infinity));

/** With no distance column. Undefined where the file says nothing. */
function fromRemarks(row: RowCells, bodyPart: BodyPart | undefined): number | undefined {
  const supplying = row.remarks.filter(({ supplies }) => supplies);
  const statedCm = shortest(supplying, 'separationCm');
  const nearBody =
    bodyPart !== undefined || supplying.some(({ facts }) => facts.nearBody && !isPassingWord(facts.nearBody));
  if (statedCm < MOBILE_DISTANCE_CM || (nearBody && statedCm === Infinity)) {
    row.notes.push('assumed-portable');
    const nearCm = Math.min(statedCm, shortest(supplying, 'lengthCm'));
    return nearCm < MOBILE_DISTANCE_CM ? nearCm : WORN_CM;
  }
  if (statedCm === Infinity) return undefined;
  row.notes.push(statedCm === MOBILE_DISTANCE_CM ? 'assumed-distance' : 'input-from-text');
  return statedCm;
}

export function separationReader(context: PartContext): (row: RowCells, bodyPart: BodyPart | undefined) => number {
  const columns = measuresOf(context, ['distance']);
  const { distanceCm: defaultCm, distanceIsFallback } = context.options;
  const bare = columns.find(
    (column) =>
      column.confidence !== 'certain' &&
      !says(
        column,
        'separation',
        'user',
        'body',
        'person',
        'people',
        'evaluation',
        'prediction',
        'exposure',
        'assessment',
      ),
  );
  const origin = columns.some(({ confidence }) => confidence === 'certain') ? 'our column' : 'their sheet';
  // In a table of emissions, it is that of the test site.
  const farCm = context.columns.some((column) => says(column, 'detector', 'azimuth', 'turntable')) ? 100 : FAR_CM;
  const farDoubt = bare && COLUMN_DOUBTS.farDistance(bare.heading);

  function absentDistanceCm(row: RowCells, bodyPart: BodyPart | undefined): number {
    if (defaultCm === undefined && columns.length > 0) row.refuse(columns[0], NO_DISTANCE);
    const fromText = columns.length === 0 ? fromRemarks(row, bodyPart) : undefined;
    if (fromText === undefined) row.notes.push(defaultCm === undefined ? 'assumed-distance' : 'default-distance');
    return fromText ?? defaultCm ?? MOBILE_DISTANCE_CM;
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
    } else if (stated >= farCm && bare && farDoubt)
      row.doubt(farDoubt, row.placeOf(bare), { distanceCm: MOBILE_DISTANCE_CM });

    const distanceCm = stated ?? absentDistanceCm(row, bodyPart);
    const statedInText =
      stated === undefined && row.remarks.some(({ facts, supplies }) => supplies && facts.separationCm !== undefined);
    if (row.remarks.length > 0) doubtNearer(row, distanceCm, stated !== undefined || statedInText ? origin : 'nowhere');
    return distanceCm;
  };
}
