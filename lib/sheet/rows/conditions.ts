/** How a row's transmitter is used: duty cycle, separation, population and reflection. */
import type { Reflection } from '../../rules/physics.ts';
import { MOBILE_DISTANCE_CM, type Population } from '../../rules/transmitter.ts';
import { agree, type Reading, readCell } from '../cells/quantity.ts';
import { type Convention, Refusal } from '../cells/numbers.ts';
import type { Column } from '../columns/roles.ts';
import { type Measure, measuresOf, type RowCells } from './cursor.ts';
import { normalise } from '../text.ts';
import { PERCENT } from '../units.ts';

export interface Conditions {
  readonly dutyCyclePercent: number;
  readonly distanceCm: number;
  readonly population: Population;
  readonly reflection: Reflection;
}

const NO_DISTANCE = new Refusal(
  'missing',
  'The distance is blank. Give the separation (0 for a device worn on the body), or set a default with --distance.',
);
const DOUBTFUL = new Refusal(
  'doubtful-distance',
  'This is under 20 cm, and could be the separation or a calculated distance. Add a distance_cm column, or use --distance or --map.',
);

/** Each list has the choice with the most exposure first. */
const POPULATIONS = {
  refusal: new Refusal('unreadable', 'This is not a population. Write general or occupational.'),
  spellings: [
    ['general', /general|public|un-? ?control/],
    [
      'occupational',
      /^(?:occupational|control(?:led)?)(?:[ /(),]+(?:occupational|control(?:led)?|exposures?|environment|use))*\)?$/,
    ],
  ],
} as const;
const REFLECTIONS = {
  refusal: new Refusal('unreadable', 'This is not a reflection. Write none, ground or full.'),
  spellings: [
    ['full', /^(?:full|total|x? ?4)(?: reflection)?$/],
    ['ground', /^(?:ground|epa|x? ?2[.,]56)(?: reflection)?$/],
    ['none', /^(?:none|no|free[ -]?space|x ?1)$/],
  ],
} as const;

function readChoice<Choice>(
  row: RowCells,
  columns: readonly Column[],
  choices: { refusal: Refusal; spellings: readonly (readonly [Choice, RegExp])[] },
): Choice | undefined {
  let chosen: number | undefined;
  for (const column of columns) {
    const text = normalise(row.text(column).slice(0, 200));
    if (!text) continue;
    const index = choices.spellings.findIndex(([, pattern]) => pattern.test(text));
    if (index < 0) row.refuse(column, choices.refusal);
    else if (chosen !== undefined && chosen !== index) row.notes.push('inconsistent-inputs');
    chosen = Math.min(chosen ?? index, index);
  }
  return chosen === undefined ? undefined : choices.spellings[chosen]?.[0];
}

function readWorst(row: RowCells, columns: readonly Measure[], direction: 1 | -1): Reading | undefined {
  let worst: Reading | undefined;
  for (const column of columns) {
    const reading = row.read(column);
    if (!reading) continue;
    if (worst && !agree(column.quantity, worst, reading)) row.notes.push('inconsistent-inputs');
    if (!worst || direction * reading.value > direction * worst.value) worst = reading;
  }
  return worst;
}

export function conditionsReader(
  columns: readonly Column[],
  convention: Convention,
  defaultCm: number | undefined,
): (row: RowCells) => Conditions {
  const duties = measuresOf(columns, ['duty'], convention);
  const distances = measuresOf(columns, ['distance'], convention);
  const doubtful = measuresOf(columns, ['doubtful-distance'], convention);
  const populations = columns.filter(({ role }) => role === 'population');
  const reflections = columns.filter(({ role }) => role === 'reflection');

  function absentDistanceCm(row: RowCells): number {
    if (distances.some((column) => row.text(column))) return MOBILE_DISTANCE_CM;
    if (defaultCm === undefined && distances.length > 0) row.refuse(distances[0], NO_DISTANCE);
    for (const column of doubtful) {
      const reading = readCell(row.text(column), column, []);
      if (!(reading instanceof Refusal) && reading.value < MOBILE_DISTANCE_CM) row.refuse(column, DOUBTFUL);
    }
    row.notes.push(defaultCm === undefined ? 'assumed-distance' : 'default-distance');
    return defaultCm ?? MOBILE_DISTANCE_CM;
  }

  return (row) => {
    const duty = readWorst(row, duties, 1);
    if (duty?.unit === PERCENT && duty.value <= 1 && !duties.some((column) => row.text(column).includes('%')))
      row.notes.push('low-duty-cycle');
    return {
      dutyCyclePercent: duty?.value ?? 100,
      distanceCm: readWorst(row, distances, -1)?.value ?? absentDistanceCm(row),
      population: readChoice<Population>(row, populations, POPULATIONS) ?? 'general',
      reflection: readChoice<Reflection>(row, reflections, REFLECTIONS) ?? 'none',
    };
  };
}
