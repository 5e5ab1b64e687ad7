import type { Language } from './language.ts';

export const PORTUGUESE: Language = {
  words: {
    gain: 'ganho',
  },
  phrases: { worn: /vestivel|no pulso/ },
};
