/** How a row's transmitter is used: duty cycle, separation, population, reflection, part of the body and markets. */
import type { Transmitter } from '../../rules/transmitter.ts';
import { BODY_PART_CHOICES, PERCENT, POPULATION_CHOICES, REFLECTION_CHOICES, Refusal } from '../lexicon/index.ts';
import { has, type Role } from '../reading/index.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import { readChoice } from './choice.ts';
import type { PartContext } from './context.ts';
import { type Column, measuresOf, type RowCells } from './cursor.ts';
import { marketsReader } from './markets.ts';
import { separationReader } from './separation.ts';
import { readWorst } from './worst-cell.ts';

export type Conditions = Pick<
  Transmitter,
  'dutyCyclePercent' | 'distanceCm' | 'population' | 'reflection' | 'bodyPart' | 'markets'
>;

function dutyReader(context: PartContext): (row: RowCells) => number {
  const columns = measuresOf(context, ['duty']);
  const plain = columns.filter(({ confidence }) => confidence !== 'loose');
  const loose = plain.length > 0 ? undefined : columns[0];
  const fractions = plain.find((column) => has(column, 'may-be-fraction'));
  const doubt = loose && COLUMN_DOUBTS.duty(loose.heading);

  return (row) => {
    if (loose && doubt) {
      // `DC` over `12 V` is no duty cycle, and no fault of the row.
      const reading = row.tryRead(loose);
      if (!reading || reading instanceof Refusal || reading.value <= 0 || reading.value > 100) return 100;
      row.doubt(doubt, row.placeOf(loose), { dutyCyclePercent: 100 });
      return reading.value;
    }
    const duty = readWorst(row, plain, 1);
    if (duty?.unit === PERCENT && duty.value <= 1 && !plain.some((column) => row.text(column).includes('%'))) {
      row.notes.push('low-duty-cycle');
      // 0.1 and 1 are common limits in percent. 0.98 and 0.5 are more likely fractions under the wrong heading.
      if (fractions && duty.value >= 0.2 && duty.value < 1)
        row.doubt(COLUMN_DOUBTS.dutyUnit(fractions.heading), row.placeOf(fractions), {
          dutyCyclePercent: 100 * duty.value,
        });
    }
    return duty?.value ?? 100;
  };
}

export function conditionsReader(context: PartContext): (row: RowCells) => Conditions {
  const having = (role: Role): Column[] => context.columns.filter((column) => column.role === role);
  const [populations, reflections, bodyParts] = [having('population'), having('reflection'), having('body-part')];
  const readMarkets = marketsReader(context);
  const [readDuty, readSeparation] = [dutyReader(context), separationReader(context)];
  const vague = populations.every(({ confidence }) => confidence === 'loose') ? populations[0] : undefined;

  return (row) => {
    const dutyCyclePercent = readDuty(row);
    const bodyPart = readChoice(row, bodyParts, BODY_PART_CHOICES);
    const distanceCm = readSeparation(row, bodyPart);
    const population = readChoice(row, populations, POPULATION_CHOICES) ?? 'general';
    // A "controlled environment" may only be air-conditioned.
    if (population === 'occupational' && vague && !/occupational|exposure/i.test(row.text(vague))) {
      row.doubt(COLUMN_DOUBTS.population(vague.heading), row.placeOf(vague), { population: 'general' });
    }
    const markets = readMarkets(row);
    if (markets.notAssessed.length > 0) row.notes.push('market-not-assessed');
    return {
      dutyCyclePercent,
      distanceCm,
      population,
      reflection: readChoice(row, reflections, REFLECTION_CHOICES) ?? 'none',
      bodyPart: bodyPart ?? 'body',
      markets,
    };
  };
}
