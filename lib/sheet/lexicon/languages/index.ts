/** To teach the reader a language, add its file to this list. Every pattern of words is built from it. */
import { CHINESE } from './chinese.ts';
import { ENGLISH } from './english.ts';
import { FRENCH } from './french.ts';
import { GERMAN } from './german.ts';
import { ITALIAN } from './italian.ts';
import { JAPANESE } from './japanese.ts';
import { KOREAN } from './korean.ts';
import type { Language, Phrase } from './language.ts';
import { POLISH } from './polish.ts';
import { PORTUGUESE } from './portuguese.ts';
import { RUSSIAN } from './russian.ts';
import { SPANISH } from './spanish.ts';
import { anyOf } from '../patterns.ts';

/** English is first, since its words are the terms that the others stand for. */
export const LANGUAGES: readonly Language[] = [
  ENGLISH,
  FRENCH,
  GERMAN,
  SPANISH,
  ITALIAN,
  PORTUGUESE,
  POLISH,
  RUSSIAN,
  CHINESE,
  JAPANESE,
  KOREAN,
];

/** Matches any language's way of saying it. It has no group around it. */
export const phrase = (name: Phrase): RegExp => anyOf(...LANGUAGES.flatMap(({ phrases }) => phrases?.[name] ?? []));

const spellingsIn = (list: string): string[] => list.trim().split(/\s+/);

/** From each spelling to what it stands for. */
export const dictionaryOf = (part: 'words' | 'units'): ReadonlyMap<string, string> =>
  new Map(
    LANGUAGES.flatMap((language) => Object.entries(language[part] ?? {})).flatMap(([term, spellings]) =>
      spellingsIn(spellings).map((spelling) => [spelling, term] as const),
    ),
  );

export const NUMBER_WORDS: ReadonlyMap<string, number> = new Map(
  LANGUAGES.flatMap(({ numbers = '-' }) => spellingsIn(numbers).map((word, at) => [word, at + 1] as const)).filter(
    ([word]) => word !== '-',
  ),
);
