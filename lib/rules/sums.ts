/** Radios that transmit together: the worst set's sum, over its radios, of each radio's worst row. */
import type { NoteCode } from './notes.ts';
import { ratioOf } from './physics.ts';
import type { RuleSet } from './rule-set.ts';
import { REGIMES, type Regime, type Verdict } from './verdict.ts';

export interface Term {
  /** The largest share of the limit among the rows; -1 where none has one. */
  readonly share: number;
  readonly rowId: number;
  /** Some row has no share, so a sum that includes it is too low. */
  readonly incomplete: boolean;
  /** The ratio at 1 cm, which is the minimum distance squared. */
  readonly reachCm2: number;
}

/** The worst of some rows of one radio that are in the same sets, and all portable or all mobile. */
export interface Source extends Record<Regime, Term> {
  /** Empty for a row that is a radio of its own. */
  readonly radio: string;
  /** Empty for rows that are in every set. */
  readonly sets: readonly string[];
  readonly portable: boolean;
  /** Time-averaged; infinite where unknown. */
  readonly conductedMw: number;
}

export interface Share {
  readonly radio: string;
  readonly rowId: number;
  readonly share: number;
}

export interface RegimeSum {
  /** The verdict of the sums alone: `exempt`, the best there is, where they add nothing to the rows'. */
  readonly verdict: Verdict;
  readonly totalRatio: number | undefined;
  /** The worst set's radios, largest first. */
  readonly shares: readonly Share[];
}

export interface Sums extends Record<Regime, RegimeSum> {
  /** The distance from which every sum passes in both regimes. */
  readonly reachCm: number;
  readonly notes: readonly NoteCode[];
}

/** A set that is on at once: for each of its radios, that radio's alternatives. */
type RadioSet = readonly (readonly Source[])[];

function byRadio(sources: readonly Source[]): RadioSet {
  const radios = new Map<string | Source, Source[]>();
  for (const source of sources) {
    const alternatives = radios.get(source.radio || source);
    if (alternatives) alternatives.push(source);
    else radios.set(source.radio || source, [source]);
  }
  return [...radios.values()];
}

/** "LTE is on with Wi-Fi", read as set names, would put each radio in a set of its own and sum nothing. */
function setsNameRadios(named: ReadonlyMap<string, readonly Source[]>, sources: readonly Source[]): boolean {
  const radios = new Set(sources.map((source) => source.radio.toLowerCase()));
  const lacking = (name: string, members: readonly Source[]): boolean =>
    radios.has(name) && !members.some((source) => source.radio.toLowerCase() === name);
  return [...named].some(([name, members]) => lacking(name, members));
}

function setsOf(sources: readonly Source[], notes: Set<NoteCode>): RadioSet[] {
  const named = new Map<string, Source[]>();
  for (const source of sources) {
    for (const name of source.sets) {
      const members = named.get(name);
      if (members) members.push(source);
      else named.set(name, [source]);
    }
  }
  if (named.size === 0) return [byRadio(sources)];
  if (setsNameRadios(named, sources)) {
    notes.add('sets-name-radios');
    return [byRadio(sources)];
  }
  const inEverySet = sources.filter((source) => source.sets.length === 0);
  const sets = [...named.values()].map((members) => byRadio([...members, ...inEverySet]));
  // It may be meant, but it is also what a slip in the set names looks like.
  if (sets.every((set) => set.length === 1) && byRadio(sources).length > 1) notes.add('never-together');
  return sets;
}

function sumOfWorst(set: RadioSet, valueOf: (source: Source) => number): number {
  let sum = 0;
  for (const alternatives of set) {
    let worst = 0;
    for (const source of alternatives) worst = Math.max(worst, valueOf(source));
    sum += worst;
  }
  return ratioOf(sum, 1);
}

/** What stands against a set of several radios, if anything does. */
function objectionTo(rules: RuleSet, set: RadioSet, regime: Regime, total: number): NoteCode | undefined {
  const incomplete = set.some((alternatives) => alternatives.some((source) => source[regime].incomplete));
  if (total <= 1 && !incomplete) return undefined;
  if (sumOfWorst(set, (source) => (source.portable ? 0 : source[regime].share)) > 1) return 'sum-over-limit';
  if (rules[regime].exemptsTogether(sumOfWorst(set, (source) => source.conductedMw))) return 'sum-under-1mw';
  return total > 1 ? 'sum-not-exempt' : 'sum-incomplete';
}

function sharesOf(set: RadioSet, regime: Regime): Share[] {
  const shares: Share[] = [];
  for (const alternatives of set) {
    const worst = alternatives.reduce((a, b) => (b[regime].share > a[regime].share ? b : a));
    const { share, rowId } = worst[regime];
    if (share >= 0) shares.push({ radio: worst.radio, rowId, share });
  }
  return shares.sort((a, b) => b.share - a.share);
}

function sumRegime(rules: RuleSet, sets: readonly RadioSet[], regime: Regime, notes: Set<NoteCode>): RegimeSum {
  let verdict: Verdict = 'exempt';
  let worstSet: RadioSet = [];
  let worstTotal = -1;
  for (const set of sets) {
    const total = sumOfWorst(set, (source) => source[regime].share);
    if (total > worstTotal) {
      worstTotal = total;
      worstSet = set;
    }
    // A radio that is on alone has the verdict of its rows.
    const objection = set.length > 1 ? objectionTo(rules, set, regime, total) : undefined;
    if (!objection) continue;
    notes.add(objection);
    if (objection === 'sum-over-limit') verdict = 'fail';
    else if (objection !== 'sum-under-1mw' && verdict !== 'fail') verdict = 'needs-evaluation';
  }
  const shares = sharesOf(worstSet, regime);
  return { verdict, totalRatio: shares.length > 0 ? worstTotal : undefined, shares };
}

/** With `summed` false the sources are all alternatives, and the total is the worst one's. */
export function sumSources(rules: RuleSet, sources: readonly Source[], summed: boolean): Sums {
  const notes = new Set<NoteCode>();
  let sets: RadioSet[] = [];
  if (sources.length > 0) sets = summed ? setsOf(sources, notes) : [[sources]];
  let reachCm2 = 0;
  for (const set of sets) {
    for (const regime of REGIMES) {
      reachCm2 = Math.max(
        reachCm2,
        sumOfWorst(set, (source) => source[regime].reachCm2),
      );
    }
  }
  const fcc = sumRegime(rules, sets, 'fcc', notes);
  const ised = sumRegime(rules, sets, 'ised', notes);
  return { fcc, ised, reachCm: Math.sqrt(reachCm2), notes: [...notes] };
}
