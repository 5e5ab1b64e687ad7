/** Ways to search a normalised clause for a statement. */
import type { Facts } from './facts.ts';

export const anyOf = (...patterns: readonly RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'));

const DENIED_BEFORE = /\b(?:not|non|no|never|nicht|pas|nobody)\b[ -]+(?:[\w-]+ ){0,4}$/;
/** As in a form: "Used near the body? No". */
export const ANSWERED_NO = /[?:] ?(?:no|n|false|none)$| no$/;

/** Whether the clause has the phrase, and does not deny it. */
export function affirms(phrase: RegExp, clause: string): boolean {
  const match = phrase.exec(clause);
  return match !== null && !DENIED_BEFORE.test(clause.slice(0, match.index)) && !ANSWERED_NO.test(clause);
}

/** One kind of thing that a clause can say in words. */
export interface Statement {
  /** A clause that does not match this says nothing of the kind. */
  readonly sign: RegExp;
  note(facts: Facts, clause: string): void;
}
