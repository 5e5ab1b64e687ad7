/** A frequency cell: a value, a range, or a list of them. */
import type { NoteCode } from '../../rules/notes.ts';
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { type Convention, Refusal, readNumeral } from './numbers.ts';
import { tokenise } from './tokens.ts';
import { MHZ, type Unit, unitOf } from './units.ts';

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

const POSITION_IN_BAND = /\b(?:low(?:est)?|mid(?:dle)?|high(?:est)?|cent(?:er|re))(?: (?:ch|channel))?\b:?/gi;

const NAMED_CHANNEL = /\(?\b(?:ch|chan|channel)\.? ?\d{1,6}\b\)? ?[:/,-]?/gi;
const PAIR = /^(\d{1,6}) ?(?:[/:]|\(|\s) ?(\d[\d.,]*(?: ?[mg]hz)?)\)?$/i;
const PAIR_REVERSED = /^(\d[\d.,]*(?: ?[mg]hz)?) ?[/(] ?(\d{1,6})\)?$/i;

/** Where channel 0 would be, and the spacing, in MHz: Wi-Fi at 2.4, 5 and 6 GHz, Bluetooth, and 802.15.4. */
const CHANNEL_PLANS = [
  [2407, 5],
  [5000, 5],
  [5950, 5],
  [2402, 1],
  [2402, 2],
  [2350, 5],
] as const;

const isOnPlan = (channel: string, frequency: string): boolean =>
  Number(channel) < 256 &&
  CHANNEL_PLANS.some(([zeroMhz, stepMhz]) => zeroMhz + stepMhz * Number(channel) === Number.parseFloat(frequency));

/** `149 / 5745`, or `CH1 (2412)`. */
export const isChannelPair = (text: string): boolean =>
  withoutChannel(text) !== text && /\d{3}/.test(withoutChannel(text));

/** A channel's number is no frequency. Of two bare figures, one is dropped only if the heading or the plan says so. */
export function withoutChannel(text: string, channelIs?: 'first' | 'last'): string {
  const unnamed = text
    .replace(NAMED_CHANNEL, ' ')
    .replace(/^\s*\((.*)\)\s*$|[/,]\s*$/, '$1')
    .trim();
  if (unnamed !== text && /\d/.test(unnamed)) return unnamed;
  const [, channel = '', frequency = ''] = PAIR.exec(text) ?? [];
  if (frequency && (channelIs === 'first' || isOnPlan(channel, frequency))) return frequency;
  const [, first = '', second = ''] = PAIR_REVERSED.exec(text) ?? [];
  return first && (channelIs === 'last' || isOnPlan(second, first)) ? first : text;
}

export function readFrequencies(
  text: string,
  headingUnit: Unit | undefined,
  convention: Convention,
): Frequencies | Refusal {
  // A remark in brackets, such as "(lower Canada)", unless it names a unit.
  const bare = text
    .slice(0, 500)
    .replace(/\((?![a-z ]*hz)[a-z ]+\)/gi, '')
    .replace(POSITION_IN_BAND, '');
  const tokens = tokenise(bare.replace(/^(\d[.,]\d+) ?g$/i, '$1 GHz'));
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

export const overlap = (a: readonly FrequencyRange[], b: readonly FrequencyRange[]): boolean =>
  a.some((one) => b.some((other) => one.lowMhz <= other.highMhz && other.lowMhz <= one.highMhz));
