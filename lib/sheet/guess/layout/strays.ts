/** A row in no table that still looks like a transmitter. It has no worst reading, so it is refused. */
import { familiesIn, holdsValue, numberIn } from '../../lexicon/index.ts';
import { FREQUENCY_ROLES } from '../../reading/index.ts';
import { meaningOf, says } from '../columns/index.ts';
import { isFormLabel, namesTotal } from './texts.ts';

/** Where most products transmit, in MHz. */
const BUSY_BANDS_MHZ = [
  [13.5, 13.6],
  [136, 174],
  [300, 470],
  [600, 960],
  [1400, 2700],
  [3300, 4200],
  [4900, 7125],
  [24_000, 81_000],
] as const;

function mayBeFrequency(text: string, heading: string): boolean {
  const meaning = meaningOf(heading);
  if (/^[\d.,\s~–-]+[mg]hz/i.test(text)) return meaning.role !== 'unrelated';
  const mhz = numberIn(/^(\d+(?:[.,]\d{1,2})?)(?: ?[-–~] ?[\d.,]+)?$/.exec(text)?.[1] ?? '');
  const unexplained = meaning.role === 'unknown' && !says(meaning, ':unit', 'number', 'id', 'total', 'usd', 'eur');
  return (
    (unexplained || FREQUENCY_ROLES.includes(meaning.role)) &&
    BUSY_BANDS_MHZ.some(([from, to]) => mhz >= from && mhz <= to)
  );
}

function mayBeLevel(text: string, heading: string): boolean {
  const meaning = meaningOf(heading);
  const unexplained = meaning.role === 'unknown' && !says(meaning, 'channel', 'number');
  return unexplained && /^[-−+]?\d{1,4}(?:[.,]\d+)? ?(?:db[mid]?|m?w)?$/i.test(text);
}

/** A frequency and at least a power, with a radio's name or a further figure to confirm it. */
export function looksLikeTransmitter(cells: readonly string[], headings: readonly string[]): boolean {
  const label = cells.find(Boolean) ?? '';
  if (isFormLabel(label) || namesTotal(label)) return false;
  const figures = cells
    .map((text, index) => ({ text, heading: headings[index] ?? '' }))
    .filter(({ text }) => holdsValue(text));
  const frequency = figures.find(({ text, heading }) => mayBeFrequency(text, heading));
  const levels = figures.filter((figure) => figure !== frequency && mayBeLevel(figure.text, figure.heading)).length;
  const namesRadio = levels > 0 && familiesIn(cells.join(' ')).length > 0;

  // Under headings, only a radio's name tells these figures from those of any other list.
  if (headings.length > 0) return namesRadio && frequency !== undefined && levels >= 2;
  return frequency === undefined ? namesRadio && levels >= 2 : levels >= (namesRadio ? 1 : 2);
}
