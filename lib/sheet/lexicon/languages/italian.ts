import type { Language } from './language.ts';

export const ITALIAN: Language = {
  words: {
    frequency: 'frequenza',
    power: 'potenza',
    gain: 'guadagno',
    distance: 'distanza',
    tolerance: 'tolleranza',
    product: 'prodotto',
  },
  phrases: { 'at-once': /contemporaneamente/, worn: /indossa|al polso/ },
};
