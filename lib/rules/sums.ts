/** Radios that transmit together: the worst set's sum, over its radios, of each radio's worst row. */
import type { NoteCode } from './notes.ts';
import { ratioOf } from './physics.ts';
import type { RegimeRules } from './regime.ts';
import type { RuleSet } from './rule-set.ts';
import { type Regime, under, type Verdict, worseOf } from './verdict.ts';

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
  /** The factor by which the powers are over the most at which every set of several radios complies. */
  readonly powerExcess: number;
  /** The distance from which every sum passes, squared. */
  readonly reachCm2: number;
  /** The worst set's radios, largest first. */
  readonly shares: readonly Share[];
}

export interface Sums extends Record<Regime, RegimeSum> {
  readonly notes: readonly NoteCode[];
}

/** The set of a row that is declared to transmit with no other. */
export const ALONE = 'no';

/** A set that is on at once: for each of its radios, that radio's alternatives. */
type RadioSet = readonly (readonly Source[])[];

export function byRadio<Kind extends Source>(sources: readonly Kind[]): Kind[][] {
  const radios = new Map<string | Source, Kind[]>();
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
  if (sources.every(({ sets }) => sets.length === 0)) return [byRadio(sources)];
  const named = new Map<string, Source[]>();
  for (const source of sources) {
    for (const name of source.sets) {
      const members = named.get(name);
      if (members) members.push(source);
      else named.set(name, [source]);
    }
  }
  if (setsNameRadios(named, sources)) {
    notes.add('sets-name-radios');
    return [byRadio(sources)];
  }
  const inEverySet = sources.filter((source) => source.sets.length === 0);
  const sets = [...named]
    .flatMap(([name, members]) => (name === ALONE ? byRadio(members) : [members]))
    .map((members) => byRadio([...members, ...inEverySet]));
  // It may be meant, but it is also what a slip in the set names looks like.
  if (sets.every((set) => set.length === 1) && byRadio(sources).length > 1) notes.add('never-together');
  return sets;
}

interface Totals {
  readonly share: number;
  /** Of the radios at 20 cm or more. */
  readonly mobileShare: number;
  readonly conductedMw: number;
  readonly reachCm2: number;
  readonly incomplete: boolean;
}

/** Each figure is the sum, over a set's radios, of that radio's worst. */
function totalsOf(set: RadioSet, regime: Regime): Totals {
  const totals = { share: 0, mobileShare: 0, conductedMw: 0, reachCm2: 0, incomplete: false };
  for (const alternatives of set) {
    let share = 0;
    let mobileShare = 0;
    let conductedMw = 0;
    let reachCm2 = 0;
    for (const source of alternatives) {
      const term = under(regime, source);
      share = Math.max(share, term.share);
      if (!source.portable) mobileShare = Math.max(mobileShare, term.share);
      conductedMw = Math.max(conductedMw, source.conductedMw);
      reachCm2 = Math.max(reachCm2, term.reachCm2);
      totals.incomplete ||= term.incomplete;
    }
    totals.share += share;
    totals.mobileShare += mobileShare;
    totals.conductedMw += conductedMw;
    totals.reachCm2 += reachCm2;
  }
  return totals;
}

/** What stands against a set of several radios, if anything does, and by what factor its powers are too high. */
function judge(rules: RegimeRules, totals: Totals): { note: NoteCode | undefined; excess: number } {
  const { incomplete } = totals;
  const [total, mobileTotal] = [ratioOf(totals.share, 1), ratioOf(totals.mobileShare, 1)];
  const conductedRatio = ratioOf(totals.conductedMw, rules.exemptTogetherBelowMw);
  // The conducted total must be under its threshold, not on it.
  const excess = Math.max(mobileTotal, Math.min(incomplete ? Infinity : total, conductedRatio * (1 + 1e-9)));

  if (total <= 1 && !incomplete) return { note: undefined, excess };
  if (mobileTotal > 1) return { note: 'sum-over-limit', excess };
  if (conductedRatio < 1) return { note: 'sum-under-1mw', excess };
  return { note: total > 1 ? 'sum-not-exempt' : 'sum-incomplete', excess };
}

const FEW_RADIOS = 8;

/** Setting up a sort costs more than all else here, so a few are put in place one by one. */
function largestFirst(shares: Share[]): Share[] {
  if (shares.length > FEW_RADIOS) return shares.sort((a, b) => b.share - a.share);
  for (let from = 1; from < shares.length; from++) {
    const next = shares[from] as Share;
    let to = from;
    for (; to > 0 && (shares[to - 1] as Share).share < next.share; to--) shares[to] = shares[to - 1] as Share;
    shares[to] = next;
  }
  return shares;
}

function sharesOf(set: RadioSet, regime: Regime): Share[] {
  const shares: Share[] = [];
  for (const alternatives of set) {
    let worst: Share | undefined;
    for (const source of alternatives) {
      const { share, rowId } = under(regime, source);
      if (share > (worst?.share ?? -1)) worst = { radio: source.radio, rowId, share };
    }
    if (worst) shares.push(worst);
  }
  return largestFirst(shares);
}

function sumRegime(rules: RegimeRules, sets: readonly RadioSet[], regime: Regime, notes: Set<NoteCode>): RegimeSum {
  let verdict: Verdict = 'exempt';
  let worstSet: RadioSet = [];
  let worstTotal = -1;
  let powerExcess = 0;
  let reachCm2 = 0;
  for (const set of sets) {
    const totals = totalsOf(set, regime);
    const total = ratioOf(totals.share, 1);
    if (total > worstTotal) {
      worstTotal = total;
      worstSet = set;
    }
    reachCm2 = Math.max(reachCm2, totals.reachCm2);
    // A radio that is on alone has the verdict of its rows.
    if (set.length < 2) continue;

    const { note, excess } = judge(rules, totals);
    powerExcess = Math.max(powerExcess, excess);
    if (note) notes.add(note);
    if (note === 'sum-over-limit') verdict = 'fail';
    else if (note && note !== 'sum-under-1mw') verdict = worseOf(verdict, 'needs-evaluation');
  }
  const shares = sharesOf(worstSet, regime);
  return { verdict, totalRatio: shares.length > 0 ? worstTotal : undefined, powerExcess, reachCm2, shares };
}

/** With `summed` false the sources are all alternatives, and the total is the worst one's. */
export function sumSources(rules: RuleSet, sources: readonly Source[], summed: boolean): Sums {
  const notes = new Set<NoteCode>();
  let sets: RadioSet[] = [];
  if (sources.length > 0) sets = summed ? setsOf(sources, notes) : [[sources]];
  const fcc = sumRegime(rules.fcc, sets, 'fcc', notes);
  const ised = sumRegime(rules.ised, sets, 'ised', notes);
  return { fcc, ised, notes: [...notes] };
}
