/** A list of markets, such as `US;EU` or `Canada and UK`. */
import { memoised } from '../../memo.ts';
import { HOME_MARKETS, KNOWN_MARKETS, type Market, type Markets, marketsOf } from '../../rules/markets.ts';
import { clip, normalise } from './text.ts';

/** Every country of the world, by its code, fits. What is cut off ends in a mark, and so is named as not assessed. */
const LONGEST_LIST = 1000;
const LONGEST_NAME = 40;

function codesNamed(name: string): readonly Market[] {
  const folded = normalise(name).replace(/ only$/, '');
  if (folded === 'both') return HOME_MARKETS.codes;
  return KNOWN_MARKETS.filter(({ names }) => names.includes(folded)).map(({ code }) => code);
}

/** Spaces part two names only where each word is a code or a known name: `US EU JP`, and not `South Australia`. */
function namesIn(item: string): string[] {
  const words = item.split(/[\s-]+/);
  const areNames = words.every((word) => /^[A-Z]{2}$/.test(word) || codesNamed(word).length > 0);
  return areNames ? words : [item];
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
