/** A frequency cell: a value, a range, or a list of them. */
import type { NoteCode } from '../../rules/notes.ts';
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { type Convention, Refusal, readNumeral } from './numbers.ts';
import { tokenise } from './tokens.ts';
import { MHZ, type Unit, unitOf } from '../units.ts';

export interface Frequencies {
  readonly ranges: readonly FrequencyRange[];
  readonly notes: readonly NoteCode[];
}

const UNREADABLE = new Refusal(
  'unreadable',
  'This is not a frequency. Write a value, a range or a list, such as 915, 902-928 or 5150-5250; 5725-5850.',
);
const NO_UNIT = new Refusal(
  'no-unit',
  'A frequency under 100 with no unit could be MHz or GHz. Add the unit to the cell or the heading.',
);
const NOT_POSITIVE = new Refusal('out-of-range', 'A frequency must be above 0. Correct the value.');
const REVERSED = new Refusal(
  'reversed-range',
  'The range ends below its start. Write both ends in full, the lower first.',
);

export function readFrequencies(
  text: string,
  headingUnit: Unit | undefined,
  convention: Convention,
): Frequencies | Refusal {
  // A remark in brackets, such as "(lower Canada)", unless it names a unit.
  const tokens = tokenise(text.slice(0, 500).replace(/\((?![^)]*hz)[a-z ]+\)/gi, ''));
  if (!tokens || tokens.words.length > 0) return UNREADABLE;
  const { amounts } = tokens;
  const ranges: FrequencyRange[] = [];
  const notes = new Set<NoteCode>();
  for (const [index, amount] of amounts.entries()) {
    const previous = amounts[index - 1];
    const joined =
      amount.link === 'range' || amount.link === 'list' || (previous?.unit !== undefined && amount.link === 'apart');
    // `2412,2462` is a list, not a frequency with four decimals.
    if (
      amount.bound ||
      amount.link === 'tolerance' ||
      (previous && !joined) ||
      /^\d{4},[1-9]\d{3}$/.test(amount.digits)
    )
      return UNREADABLE;
    const name =
      amounts.slice(index).find((later) => later.unit)?.unit ?? (amount.link === 'range' ? previous?.unit : undefined);
    const unit = name ? unitOf('frequency', name) : headingUnit;
    if (name && !unit) return UNREADABLE;
    const numeral = readNumeral(amount.digits, convention, (unit ?? MHZ).large);
    if (numeral instanceof Refusal) return numeral;
    if (amount.sign === '-' || numeral.value === 0) return NOT_POSITIVE;
    if (!unit && numeral.value < 100) return NO_UNIT;
    if (!unit) notes.add('assumed-mhz');
    if (numeral.byConvention) notes.add('number-convention');

    const mhz = (unit ?? MHZ).convert(numeral.value);
    const start = previous && amount.link === 'range' ? ranges.pop() : undefined;
    if (start && (start.lowMhz !== start.highMhz || mhz < start.lowMhz))
      return start.lowMhz === start.highMhz ? REVERSED : UNREADABLE;
    ranges.push({ lowMhz: start?.lowMhz ?? mhz, highMhz: mhz });
  }
  return { ranges, notes: [...notes] };
}

/** For an argument: a bare number is MHz. */
export function parseFrequency(text: string): readonly FrequencyRange[] | undefined {
  const frequencies = readFrequencies(text, MHZ, 'unknown');
  return frequencies instanceof Refusal ? undefined : frequencies.ranges;
}
