/** Which of a product's sources transmit together: as the sheet plainly has it, and as it might be at worst. */
import { ALONE, byRadio, type Grouping, type Source } from '../rules/sums/index.ts';
import { type Doubt, GROUPING_DOUBTS, OWN_FAMILY } from '../sheet/index.ts';

/** A source with all that the sheet says about what it is. */
export interface LabelledSource extends Source {
  readonly family: string;
  /** Its frequency, where its family may be on several at once. Otherwise empty. */
  readonly carrier: string;
  /** Its own family, where a note says that it is never on with others and `family` names them all. */
  readonly apartAs: string;
  readonly together: boolean;
  readonly setsInDoubt: boolean;
  /** Of very many rows with no radio, one entry holds their sum and another their worst. */
  readonly pool: 'sum' | 'worst' | undefined;
}

/** Which of the sheet's ways of leaving the grouping open are taken at their worst. */
export interface Regrouping {
  /** Rows with no radio are radios by their family. */
  readonly byFamily?: boolean;
  /** One radio that is said to transmit "together" is on in several families, or on several frequencies, at once. */
  readonly splitRadios?: boolean;
  /** Set names that do not pair up are dropped. */
  readonly withoutSets?: boolean;
}

/** `A`, `2`: names that were plainly chosen as names of sets, so that one with a single radio is meant. */
const SET_NAME = /^(?:[a-z]|\d+|[a-z]\d)$/;
export const UNKNOWN_FAMILY = 'other';

/** All that decides which radio a row is. */
export type RadioLabels = Pick<LabelledSource, 'radio' | 'sets' | 'family' | 'carrier' | 'together'>;

export const isNamed = ({ radio, sets, together }: RadioLabels): boolean => radio !== '' || sets.length > 0 || together;
const hasFamily = ({ family }: RadioLabels): boolean => family !== '' && family !== OWN_FAMILY;

type Named = Pick<LabelledSource, 'radio' | 'family'>;

/** Which of a base model's rows a variant takes. The variant's `own` radio replaces the base model's. */
export function inheritedBeside(own: readonly Named[]): (ofBase: Named) => boolean {
  const nameOf = ({ radio, family }: Named): string => radio || family;
  const ownNames = new Set(own.map(nameOf));
  return (ofBase) => !ownNames.has(nameOf(ofBase));
}

/** Empty for a row that is a radio of its own. */
export function radioOf(
  source: RadioLabels,
  summed: boolean,
  anyTogether: boolean,
  { byFamily, splitRadios }: Regrouping,
): string {
  const { radio, family, carrier, together, sets } = source;
  const part = splitRadios && carrier ? `${family}, ${carrier} MHz` : family;
  if (radio) return splitRadios && (together || carrier) ? `${radio} (${part})` : radio;
  if ((together || sets.includes(ALONE) || (anyTogether && sets.length === 0)) && hasFamily(source)) return part;
  if (summed || !byFamily || family === OWN_FAMILY) return '';
  return part || UNKNOWN_FAMILY;
}

export function grouped(sources: readonly LabelledSource[], regrouping: Regrouping): Grouping {
  const named = sources.some(isNamed);
  const summed = named || regrouping.byFamily === true;
  const anyTogether = sources.some(({ together }) => together);
  const regrouped: Source[] = [];
  for (const source of sources) {
    const radio = radioOf(source, named, anyTogether, regrouping);
    if (source.pool === (summed && radio === '' ? 'worst' : 'sum')) continue;
    const unchanged = radio === source.radio && !regrouping.withoutSets;
    regrouped.push(unchanged ? source : { ...source, radio, sets: regrouping.withoutSets ? [] : source.sets });
  }
  return { sources: regrouped, summed, inTurns: false };
}

/**
 * The same, with the sets taking turns. Kinds of radio that are never on together pass for modes of one radio elsewhere;
 * here each is a radio that is on alone. `allApart`: the user has said so of all that the sheet does not name.
 */
export function groupedInTurns(
  sources: readonly LabelledSource[],
  regrouping: Regrouping,
  allApart: boolean,
): Grouping {
  const isUnnamed = !sources.some(isNamed);
  const isApart = (source: LabelledSource): boolean =>
    isUnnamed && (source.apartAs !== '' || allApart || !regrouping.byFamily || !hasFamily(source));
  const hasKindsApart = isUnnamed && sources.some((source) => source.apartAs !== '' || (allApart && hasFamily(source)));
  if (!hasKindsApart) return { ...grouped(sources, regrouping), inTurns: true };

  const radios = sources
    .filter(({ pool }) => pool !== 'sum')
    .map((source) => ({
      ...source,
      radio: source.apartAs || source.family || UNKNOWN_FAMILY,
      sets: isApart(source) ? [ALONE] : [],
    }));
  return { sources: radios, summed: true, inTurns: true };
}

/** A set with one radio in it is what a slip looks like, unless its name is plainly just a name. */
function hasUnpairedSet(sources: readonly LabelledSource[]): boolean {
  const { sources: radios } = grouped(sources, {});
  const names = new Set(radios.flatMap(({ sets }) => sets));
  const isLonely = (name: string): boolean => byRadio(radios.filter(({ sets }) => sets.includes(name))).length === 1;
  return [...names].some((name) => name !== ALONE && !SET_NAME.test(name) && isLonely(name));
}

function hasSeveralFamilies(sources: readonly LabelledSource[]): boolean {
  return sources.some(({ family }) => family !== sources[0]?.family || family === OWN_FAMILY);
}

export interface GroupingDoubt {
  readonly doubt: Doubt;
  readonly regrouping: Regrouping;
}

/** The ways in which these sources could be on together that their plain grouping leaves out. */
export function groupingDoubts(sources: readonly LabelledSource[]): GroupingDoubt[] {
  const doubts: GroupingDoubt[] = [];
  if (sources.length < 2) return doubts;
  if (!sources.some(isNamed) && hasSeveralFamilies(sources)) {
    doubts.push({ doubt: GROUPING_DOUBTS.unnamedRadios, regrouping: { byFamily: true } });
  }
  if (sources.some(({ together, carrier }) => together || carrier)) {
    const radiosUnder = (regrouping: Regrouping): number =>
      byRadio(grouped(sources, { byFamily: true, ...regrouping }).sources).length;
    if (radiosUnder({ splitRadios: true }) > radiosUnder({})) {
      doubts.push({ doubt: GROUPING_DOUBTS.oneRadioTwice, regrouping: { byFamily: true, splitRadios: true } });
    }
  }
  if (
    sources.some(({ sets }) => sets.length > 0) &&
    (sources.some(({ setsInDoubt }) => setsInDoubt) || hasUnpairedSet(sources))
  ) {
    doubts.push({ doubt: GROUPING_DOUBTS.unpairedSets, regrouping: { withoutSets: true } });
  }
  return doubts;
}

export const allOf = (doubts: readonly GroupingDoubt[]): Regrouping =>
  doubts.reduce<Regrouping>((all, { regrouping }) => ({ ...all, ...regrouping }), {});
