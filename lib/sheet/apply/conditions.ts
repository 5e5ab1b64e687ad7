/** How a row's transmitter is used: duty cycle, separation, population, reflection, part of the body and markets. */
import type { FrequencyRange, Transmitter } from '../../rules/transmitter.ts';
import { BODY_PART_CHOICES, POPULATION_CHOICES, REFLECTION_CHOICES } from '../lexicon/index.ts';
import type { Role } from '../reading/index.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import { readChoice } from './choice.ts';
import type { PartContext } from './context.ts';
import type { Column, RowCells } from './cursor.ts';
import { dutyReader } from './duty.ts';
import { marketsReader } from './markets.ts';
import { separationReader } from './separation.ts';

export type Conditions = Pick<
  Transmitter,
  'dutyCyclePercent' | 'burst' | 'distanceCm' | 'population' | 'reflection' | 'bodyPart' | 'markets'
>;

export function conditionsReader(
  context: PartContext,
): (row: RowCells, ranges: readonly FrequencyRange[]) => Conditions {
  const having = (role: Role): Column[] => context.columns.filter((column) => column.role === role);
  const [populations, reflections, bodyParts] = [having('population'), having('reflection'), having('body-part')];
  const readMarkets = marketsReader(context);
  const [readDuty, readSeparation] = [dutyReader(context), separationReader(context)];
  const vague = populations.every(({ confidence }) => confidence === 'loose') ? populations[0] : undefined;

  return (row, ranges) => {
    const markets = readMarkets(row);
    const { dutyCyclePercent, burst } = readDuty(row, ranges, markets);
    const bodyPart = readChoice(row, bodyParts, BODY_PART_CHOICES);
    const distanceCm = readSeparation(row, bodyPart);
    const population = readChoice(row, populations, POPULATION_CHOICES) ?? 'general';
    // A "controlled environment" may only be air-conditioned.
    if (population === 'occupational' && vague && !/occupational|exposure/i.test(row.text(vague))) {
      row.doubt(COLUMN_DOUBTS.population(vague.heading), row.placeOf(vague), { population: 'general' });
    }
    if (markets.notAssessed.length > 0) row.notes.push('market-not-assessed');
    return {
      dutyCyclePercent,
      burst,
      distanceCm,
      population,
      reflection: readChoice(row, reflections, REFLECTION_CHOICES) ?? 'none',
      bodyPart: bodyPart ?? 'body',
      markets,
    };
  };
}
