/** Settles what the statements of one text come to together. Each refiner takes them all, and gives back what stands. */
import { MOBILE_DISTANCE_CM } from '../../../rules/transmitter.ts';
import { type Meaning, type MeaningOf, NEARNESS } from '../../reading/index.ts';
import type { Statement } from './statement.ts';

type Refiner = (statements: readonly Statement[]) => Statement[];

const meaningsIn = <Name extends Meaning['is']>(statements: readonly Statement[], name: Name): MeaningOf<Name>[] =>
  statements.map(({ meaning }) => meaning).filter((meaning): meaning is MeaningOf<Name> => meaning.is === name);

const hasAny = (statements: readonly Statement[], ...names: Meaning['is'][]): boolean =>
  statements.some(({ meaning }) => names.includes(meaning.is));

/** Makes one statement of all of a kind. */
const merging =
  <Name extends Meaning['is']>(
    name: Name,
    merge: (a: MeaningOf<Name>, b: MeaningOf<Name>) => MeaningOf<Name>,
  ): Refiner =>
  (statements) => {
    const meanings = meaningsIn(statements, name);
    if (meanings.length < 2) return [...statements];
    const meaning = meanings.reduce(merge);
    const source =
      statements.find((one) => one.meaning === meaning) ?? statements.find((one) => one.meaning.is === name);
    return [...statements.filter((one) => one.meaning.is !== name), { ...(source as Statement), meaning }];
  };

/** Where a text gives several of a kind, the one with most exposure. Amounts add. */
const WORST_OF_EACH_KIND: readonly Refiner[] = [
  merging('near-body', (a, b) => (!b.byFigure && NEARNESS.indexOf(a.how) <= NEARNESS.indexOf(b.how) ? a : b)),
  merging('separation', (a, b) => (a.cm <= b.cm ? a : b)),
  merging('amount', (a, b) => ({ is: 'amount', db: a.db + b.db })),
  merging('together', (a, b) => (a.bySets ? b : a)),
  merging('apart', (a, b) => ({ is: 'apart', kinds: [...new Set([...a.kinds, ...b.kinds])] })),
  merging('has-radios', (a, b) => ({ is: 'has-radios', kinds: [...new Set([...a.kinds, ...b.kinds])] })),
  merging('chains', (a, b) => ({ ...a, ...b, count: Math.max(a.count, b.count) })),
  merging('tolerance', (a, b) => ({ ...a, ...b, ...(a.db !== undefined && { db: Math.max(a.db, b.db ?? 0) }) })),
];

/** "Worn. 3 mm": a short length in a text about the body is the separation. */
const lengthOfTheBody: Refiner = (statements) => {
  const isNear = meaningsIn(statements, 'near-body').some(({ how }) => how !== 'hinted');
  return statements.map((one) =>
    isNear && one.meaning.is === 'length' && one.meaning.cm < MOBILE_DISTANCE_CM
      ? { ...one, meaning: { is: 'separation', cm: one.meaning.cm } }
      : one,
  );
};

/** A figure says more than the words that stand beside it. */
const figuresOverWords: Refiner = (statements) => {
  const givesLevel = hasAny(statements, 'power');
  const givesGain = hasAny(statements, 'gain');
  const isOutweighed: Partial<Record<Meaning['is'], boolean>> = {
    'near-body': hasAny(statements, 'separation'),
    amplified: givesLevel || hasAny(statements, 'amount'),
    'power-reduced': givesLevel || hasAny(statements, 'amount'),
    'has-radios': givesLevel,
    'gain-not-peak': givesGain,
    'directional-antenna': givesGain,
  };
  return statements.filter(({ meaning }) => !isOutweighed[meaning.is]);
};

/** "LoRa at 915 MHz, 27 dBm, 3 dBi" may be a whole radio that has no row. */
const powerWithItsRadio: Refiner = (statements) => {
  const ranges = [...meaningsIn(statements, 'frequency'), ...meaningsIn(statements, 'further-frequency')].flatMap(
    (one) => one.ranges,
  );
  const gainsDbi = meaningsIn(statements, 'gain').map(({ dbi }) => dbi);
  const ofRadio = {
    ...(ranges.length > 0 && { ranges }),
    ...(gainsDbi.length > 0 && { gainDbi: Math.max(...gainsDbi) }),
  };
  return statements.map((one) =>
    one.meaning.is === 'power' ? { ...one, meaning: { ...one.meaning, ...ofRadio } } : one,
  );
};

const eachOnce: Refiner = (statements) => [
  ...new Map(statements.map((one) => [JSON.stringify(one.meaning), one])).values(),
];

const REFINERS: readonly Refiner[] = [
  lengthOfTheBody,
  ...WORST_OF_EACH_KIND,
  figuresOverWords,
  powerWithItsRadio,
  eachOnce,
];

export const refined = (statements: readonly Statement[]): readonly Statement[] =>
  statements.length < 2 ? statements : REFINERS.reduce((soFar, refine) => refine(soFar), statements);
