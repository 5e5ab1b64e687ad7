/** Finds a heading in the tables of labels and meanings. */
import { memoised } from '../../../memo.ts';
import { normalise, QUANTITIES, type Unit, unitOf, wordSet } from '../../lexicon/index.ts';
import { FILLER, isTranslated, type Words, wordsIn } from '../../lexicon/language.ts';
import { type LabelRole, quantityOf, type Role } from '../../reading/index.ts';
import type { Heading } from './column.ts';
import { LABELS, LOOSE_LABELS } from './labels.ts';
import { MEANINGS, type MeaningEntry } from './meanings.ts';

const MATCHERS = MEANINGS.map((entry) => ({
  entry,
  needs: entry.needs.map(wordSet),
  never: wordSet(entry.never ?? ''),
  only: entry.only === undefined ? undefined : wordSet([entry.only, ...entry.needs, FILLER].join(' ')),
}));

const KNOWN_WORDS = wordSet([FILLER, ...MEANINGS.flatMap(({ needs, only = '' }) => [...needs, only])].join(' '));

export const hasOnlyKnownWords = (text: string): boolean => wordsIn(text).words.every((word) => KNOWN_WORDS.has(word));

const LOOSE_RANK = 100;

const phrasesOf = (labels: typeof LABELS, confidence: 'plain' | 'loose') =>
  Object.entries(labels).flatMap(([role, phrases]) =>
    phrases.split('|').map((phrase, index) => {
      const rank = 2 * index + (confidence === 'loose' ? LOOSE_RANK : 0);
      return [phrase.trim(), { role: role as LabelRole, confidence, rank }] as const;
    }),
  );

const LABEL_PHRASES = new Map([...phrasesOf(LOOSE_LABELS, 'loose'), ...phrasesOf(LABELS, 'plain')]);

/** Marks of one chain among several (`Chain 0`, `TX2`, `Ant B`, `Aux`, `Power 2`), and of a figure for each. */
const ONE_CHAIN =
  /(?<![a-z])(?:(?:chain|ant|antenna|port|tx|path|core|stream|rf|pa|power|gain|eirp|p|j|sma|out|output|pol)[ _.#-]*(?:\d(?![\d.,]| ?[a-z]?hz| ?g\b| ?db)|(?<=[ _.-])[a-dhv](?![a-z.]))|[hv][ -]?pol|main|aux|primary|secondary|diversity)(?![a-z])/;
const EACH_CHAIN = /\b(?:per|single|one) (?:tx |rf )?(?:antenna|chain|port|path|branch|stream|element|carrier|radio)/;

function termsOf(heading: string, { words, units }: Words): Set<string> {
  const quantities = QUANTITIES.filter((quantity) => units.some((unit) => unitOf(quantity, unit)));
  const terms = new Set([...words, ...[...units, ...quantities].map((name) => `:${name}`)]);
  if (units.length > 0) terms.add(':unit');
  const text = normalise(heading.slice(0, 300));
  // A slash is "per" too.
  if (EACH_CHAIN.test(wordsIn(text.replaceAll('/', ' per ')).words.join(' '))) terms.add('each-chain');
  else if (ONE_CHAIN.test(text)) terms.add('one-chain');
  return terms;
}

export function entryOf(heading: string): MeaningEntry | undefined {
  const parsed = wordsIn(heading);
  const terms = [...termsOf(heading, parsed)];
  const hasAny = (list: ReadonlySet<string>): boolean => terms.some((term) => list.has(term));
  // A figure, as in "Chain 0", changes no meaning.
  const words = parsed.words.filter((word) => !/^\d$/.test(word));
  return MATCHERS.find(
    ({ needs, never, only }) => needs.every(hasAny) && !hasAny(never) && words.every((word) => only?.has(word) ?? true),
  )?.entry;
}

/** The heading's units that fit the role. */
export function unitsFor(role: Role, heading: string): Unit[] {
  const quantity = quantityOf(role);
  const units = wordsIn(heading).units.flatMap((name) => {
    // A tolerance in dBm may turn out to be a level, so it keeps that unit.
    if (role === 'tolerance' && name === 'dbm') return unitOf('power', name) ?? [];
    return (quantity && unitOf(quantity, name)) ?? [];
  });
  // "Gain ratio (dB)" is in decibels.
  const inDb = quantity === 'gain' && /\bratio\b/i.test(heading) ? units.filter((unit) => !unit.linear) : [];
  return inDb.length > 0 ? inDb : units;
}

function labelOf(heading: string, { words, units }: Words): Pick<Heading, 'role' | 'confidence' | 'rank'> | undefined {
  // At the end of a heading, "in" was taken for inches.
  if (units.join() === 'in') return LABEL_PHRASES.get(`${words.join(' ')} in`);
  if (units.length > 0 || words.includes('of')) return undefined;
  const phrase = words.filter((word) => word !== 'name' && word !== 'number').join(' ');
  const label = LABEL_PHRASES.get(phrase);
  if (!label) return undefined;
  const rank = label.rank + (phrase === words.join(' ') ? 0 : 1);
  // A word of another language may mean a little more or less than ours, so its column is carried through as well.
  return isTranslated(heading) && label.role !== 'band'
    ? { ...label, confidence: 'loose', rank: rank + LOOSE_RANK }
    : { ...label, rank };
}

export const meaningOf = memoised((heading: string): Heading => {
  const parsed = wordsIn(heading);
  const terms = termsOf(heading, parsed);
  const label = labelOf(heading, parsed);
  if (label) return { ...label, units: [], terms, rule: 'name-of-a-label' };

  const { role = 'unknown', loose = false, examples: [likeness] = [] } = entryOf(heading) ?? {};
  return {
    role,
    units: unitsFor(role, heading),
    confidence: loose ? 'loose' : 'plain',
    rank: role === 'band' ? LOOSE_RANK : 0,
    terms,
    rule: likeness ? `heading like "${likeness}"` : 'unknown-heading',
  };
});
