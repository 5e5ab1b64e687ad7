/** Each claim about a table is held against every row, so very many of them would cost their number times the rows'. */
import { addToGroup } from '../../grouped-by.ts';
import { MOST_NOTES } from '../doubts/index.ts';
import type { ReadOptions } from '../options.ts';
import type { Claim, Meaning } from '../reading/index.ts';

/** Up to this many are all weighed. */
const FEW = 50;
/** Of rivals, this many are kept at either end. A measured value is doubted by the lowest, and all else by the highest. */
const EXTREMES = 4;

/** Beside some radios, a level in watts may be dismissed as a mains rating. */
const LEAST_MAINS_DBM = 50;

/** Its figure, where only the most extreme of its kind can matter. Undefined where claims add up, or may be dismissed. */
function rivalFigure(meaning: Meaning): number | undefined {
  switch (meaning.is) {
    case 'power':
      return meaning.nearOwn || (meaning.mayBeMains && meaning.dbm >= LEAST_MAINS_DBM) ? undefined : meaning.dbm;
    case 'gain':
      return meaning.dbi;
    case 'separation':
    case 'length':
      return meaning.cm;
    case 'duty':
      return meaning.percent;
    case 'near-body':
    case 'implant':
    case 'for-the-public':
    case 'reflection':
    case 'duty-in-doubt':
    case 'fails':
      return 0;
    default:
      return undefined;
  }
}

/** Rivals are alike in all but their figure, their text and where they stand. */
const rivalryOf = ({ meaning, kinds, scope, supplies, column }: Claim): string =>
  JSON.stringify([{ ...meaning, dbm: 0, dbi: 0, cm: 0, percent: 0 }, kinds, scope, supplies, column]);

/**
 * The claims without those that a rival outdoes, in their order. An answer can take away the claims that it names, so
 * those for which `isAnswered` holds are kept, and outdo no other.
 */
function withoutOutdone(claims: readonly Claim[], isAnswered: (claim: Claim) => boolean): readonly Claim[] {
  if (claims.length <= FEW) return claims;
  const rivalries = new Map<string, { claim: Claim; figure: number }[]>();
  for (const claim of claims) {
    const figure = rivalFigure(claim.meaning);
    if (figure === undefined || claim.unlessComputed || isAnswered(claim)) continue;
    addToGroup(rivalries, rivalryOf(claim), { claim, figure });
  }
  const outdone = new Set(
    [...rivalries.values()]
      .flatMap((rivals) => rivals.sort((a, b) => a.figure - b.figure).slice(EXTREMES, -EXTREMES))
      .map(({ claim }) => claim),
  );
  return claims.filter((claim) => !outdone.has(claim));
}

export interface Weighable {
  readonly claims: readonly Claim[];
  /** Some that could matter were left out. */
  readonly isCrowded: boolean;
}

/** Those that are about some rows only are not counted, since no row meets many of them. */
export function weighable(all: readonly Claim[], { corrections = [] }: ReadOptions): Weighable {
  const subjects = corrections.flatMap((correction) => ('about' in correction && correction.about) || []);
  const isAnswered = ({ column, text }: Claim): boolean =>
    !column?.heading && subjects.some((subject) => text.startsWith(subject));
  let count = 0;
  const claims = withoutOutdone(all, isAnswered).filter(({ scope }) => scope.to === 'rows' || ++count <= MOST_NOTES);
  return { claims, isCrowded: count > MOST_NOTES };
}
