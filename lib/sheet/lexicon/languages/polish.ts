import type { Language } from './language.ts';

export const POLISH: Language = {
  words: {
    number: 'liczba',
    transmitters: 'nadajnikow',
  },
};
