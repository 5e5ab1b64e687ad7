/** A row's duty cycle: as it is stated, from an on-time and a period, or the higher of the two. */
import { dutyPercentOf } from '../../rules/duty.ts';
import type { Markets } from '../../rules/markets.ts';
import type { Burst, FrequencyRange, Transmitter } from '../../rules/transmitter.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import { PERCENT, Refusal } from '../lexicon/index.ts';
import { has } from '../reading/index.ts';
import type { PartContext } from './context.ts';
import { measuresOf, type RowCells } from './cursor.ts';
import { highest, lowest, scalarCells } from './scalar-cells.ts';
import { readWorst } from './worst-cell.ts';

function statedReader(context: PartContext): (row: RowCells) => number | undefined {
  const columns = measuresOf(context, ['duty']);
  const plain = columns.filter(({ confidence }) => confidence !== 'loose');
  const loose = plain.length > 0 ? undefined : columns[0];
  const fractions = plain.find((column) => has(column, 'may-be-fraction'));
  const doubt = loose && COLUMN_DOUBTS.duty(loose.heading);

  return (row) => {
    if (loose && doubt) {
      // `DC` over `12 V` is no duty cycle, and no fault of the row.
      const reading = row.tryRead(loose);
      if (!reading || reading instanceof Refusal || reading.value <= 0 || reading.value > 100) return undefined;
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
    return duty?.value;
  };
}

const ONE_OF_TWO = new Refusal('missing', 'An on-time and a period go together. Give both, or leave both blank.');
const LONGER_THAN_PERIOD = new Refusal('out-of-range', 'The on-time is longer than its period. Check their units.');

/** Undefined for a table that has neither column. */
function burstReader(context: PartContext): ((row: RowCells) => Burst | undefined) | undefined {
  const onTimes = scalarCells(context, 'on-time');
  const periods = scalarCells(context, 'period');
  const columns = [...onTimes.columns, ...periods.columns];
  if (columns.length === 0) return undefined;

  return (row) => {
    const problems = row.problems.length;
    const [onTimeS, periodS] = [highest(onTimes.valuesIn(row)), lowest(periods.valuesIn(row))];
    if (row.problems.length > problems || (onTimeS ?? periodS) === undefined) return undefined;
    if (onTimeS !== undefined && periodS !== undefined && onTimeS <= periodS) return { onTimeS, periodS };
    const isLacking = onTimeS === undefined || periodS === undefined;
    row.refuse(
      columns.find((column) => row.text(column)),
      isLacking ? ONE_OF_TWO : LONGER_THAN_PERIOD,
    );
    return undefined;
  };
}

export type Duty = Pick<Transmitter, 'dutyCyclePercent' | 'burst'>;

export function dutyReader(
  context: PartContext,
): (row: RowCells, ranges: readonly FrequencyRange[], markets: Markets) => Duty {
  const [readStated, readBurst] = [statedReader(context), burstReader(context)];
  return (row, ranges, markets) => {
    const [stated, burst] = [readStated(row), readBurst?.(row)];
    // A stated figure that cannot be meant is left for the check of bounds.
    if (!burst || (stated !== undefined && stated <= 0)) return { dutyCyclePercent: stated ?? 100, burst };
    const dutyCyclePercent = dutyPercentOf(stated, burst, ranges, markets);
    if (dutyCyclePercent !== stated) row.notes.push('duty-from-on-time');
    return { dutyCyclePercent, burst };
  };
}
