/** A list of markets, such as `US;EU` or `Canada and UK`. */
import { memoised } from '../../memo.ts';
import { HOME_MARKETS, KNOWN_MARKETS, type Market, type Markets, marketsOf } from '../../rules/markets.ts';
import { furtherOf, isHome } from '../../rules/regimes.ts';
import { clip, normalise, withoutFootnoteMarks } from './text.ts';

/** Every country of the world, by its code, fits. What is cut off ends in a mark, and so is named as not assessed. */
const LONGEST_LIST = 1000;
const LONGEST_NAME = 40;

function codesNamed(name: string): readonly Market[] {
  const folded = withoutFootnoteMarks(normalise(name)).replace(/ only$/, '');
  if (folded === 'both') return HOME_MARKETS.codes;
  return KNOWN_MARKETS.filter(({ names }) => names.includes(folded)).map(({ code }) => code);
}

/** Spaces part two names only where each word is a code or a known name: `US EU JP`, and not `South Australia`. */
function namesIn(item: string): string[] {
  const words = item.split(/[\s-]+/);
  const areNames = words.every((word) => /^[A-Z]{2}$/.test(word) || codesNamed(word).length > 0);
  return areNames && codesNamed(item).length === 0 ? words : [item];
}

export const marketsIn = memoised((text: string): Markets => {
  const names = clip(text, LONGEST_LIST)
    .normalize('NFKC')
    .split(/[,;/+&|()\n、]|\band\b/i)
    .map((item) => item.trim())
    .filter(Boolean)
    .flatMap(namesIn);
  const unknown = names.filter((name) => codesNamed(name).length === 0).map((name) => clip(name, LONGEST_NAME));
  return marketsOf(names.flatMap(codesNamed), [...new Set(unknown)]);
});

/** Most cells have none of these names, and need not be taken apart. */
const FURTHER_NAME = new RegExp(
  KNOWN_MARKETS.filter(({ regime }) => !isHome(regime))
    .flatMap(({ names }) => names.map((name) => `\\b${name.replaceAll('.', '\\.')}(?!\\w)`))
    .join('|'),
  'i',
);

/** Longer cells are prose. */
const LONGEST_BARE_LIST = 60;

/** A list of known markets and of codes, which takes in one that is assessed only where it is named. */
export function namesFurtherMarket(text: string): boolean {
  if (text.length > LONGEST_BARE_LIST || !FURTHER_NAME.test(text)) return false;
  const { regimes, notAssessed } = marketsIn(text);
  return furtherOf(regimes).length > 0 && notAssessed.every((name) => name.length === 2);
}
