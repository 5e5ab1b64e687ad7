/** How a row's transmitter is used: duty cycle, separation, population, reflection, part of the body and markets. */
import type { Transmitter } from '../../rules/transmitter.ts';
import { REGIMES } from '../../rules/verdict.ts';
import {
  BODY_PART_CHOICES,
  PERCENT,
  POPULATION_CHOICES,
  REFLECTION_CHOICES,
  Refusal,
  regimesIn,
} from '../lexicon/index.ts';
import type { Column, Role } from '../guess/columns/index.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import { readChoice } from './choice.ts';
import type { PartContext } from './context.ts';
import { measuresOf, type RowCells } from './cursor.ts';
import { separationReader } from './separation.ts';
import { readWorst } from './worst-cell.ts';

export type Conditions = Pick<
  Transmitter,
  'dutyCyclePercent' | 'distanceCm' | 'population' | 'reflection' | 'bodyPart' | 'regimes'
>;

const SAMPLE_RECORDS = 200;

function dutyReader(context: PartContext): (row: RowCells) => number {
  const columns = measuresOf(context, ['duty']);
  const plain = columns.filter(({ confidence }) => confidence !== 'loose');
  const loose = plain.length > 0 ? undefined : columns[0];
  // 0.1 and 1 are common limits in percent. A column of 0.98 and 0.5 is more likely fractions under the wrong heading.
  const fractions = plain.find(({ confidence, index }) => {
    const values = context.table.records
      .slice(0, SAMPLE_RECORDS)
      .map(({ cells }) => Number(cells[index]?.replace(',', '.')));
    return (
      confidence !== 'certain' &&
      values.some((value) => value >= 0.2 && value < 1) &&
      !values.some((value) => value > 1)
    );
  });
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
      if (fractions)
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
  const [markets] = having('markets');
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
    const marketNames = row.raw(markets);
    return {
      dutyCyclePercent,
      distanceCm,
      population,
      reflection: readChoice(row, reflections, REFLECTION_CHOICES) ?? 'none',
      bodyPart: bodyPart ?? 'body',
      regimes: marketNames ? regimesIn(marketNames) : REGIMES,
    };
  };
}
