/** The part of the lexicon for headings and prose. Only guessing may use it. */
export { NUMBER_WORDS, phrase } from './languages/index.ts';
export { anyOf, everywhere, oneOf, pattern } from './patterns.ts';
export { FILLER, isTranslated, type Words, wordsIn } from './words.ts';
