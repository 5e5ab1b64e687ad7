import type { Language } from './language.ts';

export const KOREAN: Language = {
  words: {
    density: '전력밀도',
    frequency: '주파수',
    power: '출력',
    gain: '이득',
    antenna: '안테나',
    separation: '이격',
    distance: '거리',
    limit: '기준',
    max: '최대',
  },
  idioms: [[/전력 밀도/g, 'density']],
  phrases: { 'at-once': /동시/, worn: /착용|웨어러블/ },
};
