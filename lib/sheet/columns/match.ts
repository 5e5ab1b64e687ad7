/** Finds a heading in the table of meanings. */
import { QUANTITIES, unitOf } from '../units.ts';
import { LABELS, MEANINGS, type MeaningEntry } from './meanings.ts';
import { isMeasure, type LabelRole, type Meaning, QUANTITY_OF } from './roles.ts';
import { FILLER, type HeadingWords, headingWords, wordSet } from './words.ts';

const MATCHERS = MEANINGS.map((entry) => ({
  entry,
  needs: entry.needs.map(wordSet),
  never: wordSet(entry.never ?? ''),
  only: entry.only === undefined ? undefined : wordSet([entry.only, ...entry.needs, ...FILLER].join(' ')),
}));

function termsOf({ words, units }: HeadingWords): string[] {
  const quantities = QUANTITIES.filter((quantity) => units.some((unit) => unitOf(quantity, unit)));
  return [...words, ...[...units, ...quantities, ...(units.length > 0 ? ['unit'] : [])].map((name) => `:${name}`)];
}

export function entryOf(heading: HeadingWords): MeaningEntry | undefined {
  const terms = termsOf(heading);
  const hasAny = (list: ReadonlySet<string>): boolean => terms.some((term) => list.has(term));
  return MATCHERS.find(
    ({ needs, never, only }) =>
      needs.every(hasAny) && !hasAny(never) && heading.words.every((word) => only?.has(word) ?? true),
  )?.entry;
}

const PHRASES = new Map(
  Object.entries(LABELS).flatMap(([role, phrases]) =>
    phrases.split('|').map((phrase, rank) => [phrase, { role: role as LabelRole, units: [], rank }] as const),
  ),
);

export function meaningOf(heading: string): Meaning {
  const parsed = headingWords(heading);
  if (/^\s*antennas\s*$/i.test(heading)) return { role: 'raises-exposure', units: [], rank: 0 };
  const phrase = parsed.words.filter((word) => word !== 'name' && word !== 'number').join(' ');
  const label = parsed.units.length === 0 && !parsed.words.includes('of') ? PHRASES.get(phrase) : undefined;
  if (label) return { ...label, rank: 2 * label.rank + (phrase === parsed.words.join(' ') ? 0 : 1) };

  const { role = 'unused', lastResort = false } = entryOf(parsed) ?? {};
  const quantity = isMeasure(role) ? QUANTITY_OF[role] : undefined;
  // A tolerance in dBm may turn out to be a level, so it keeps that unit.
  const units = parsed.units.flatMap(
    (name) => (quantity && unitOf(role === 'tolerance' && name === 'dbm' ? 'power' : quantity, name)) ?? [],
  );
  // "Gain ratio (dB)" is in decibels.
  const inDb = quantity === 'gain' && /\bratio\b/i.test(heading) ? units.filter((unit) => !unit.linear) : [];
  return {
    role,
    units: inDb.length > 0 ? inDb : units,
    rank: role === 'band' ? 100 : Number(lastResort),
    length: parsed.length,
  };
}

/** A power for one antenna or chain is not the transmitter's whole power. */
export const isPerChain = (heading: string): boolean =>
  /(?:per|each)[ _]*(?:antenna|chain|port)|(?:chain|ant|antenna|port)[ _]*[0-9]/i.test(heading);
