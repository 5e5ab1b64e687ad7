import type { Language } from './language.ts';

export const RUSSIAN: Language = {
  words: {
    frequency: 'частота',
    power: 'мощность',
    gain: 'усиление',
  },
  units: { mhz: 'мгц', ghz: 'ггц', dbm: 'дбм', dbi: 'дби', mw: 'мвт', w: 'вт' },
};
