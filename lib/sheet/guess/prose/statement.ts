/** What the rules for prose take and give. */
import { anyOf, pattern, phrase } from '../../lexicon/language.ts';
import type { Meaning } from '../../reading/index.ts';
import type { Rule } from '../rule.ts';

/** What a text says, before it is known where the text stands and which rows it is about. */
export interface Statement {
  readonly meaning: Meaning;
  readonly rule: string;
  readonly span?: string | undefined;
  /** The kinds of radio that the whole text speaks of. */
  readonly kinds?: readonly string[] | undefined;
}

/** What a text's place says of it. */
export interface Context {
  /** The terms of the heading that it stands under. None for a title or a footnote. */
  readonly heading?: readonly string[] | undefined;
  /** The unit of the cell that it comments on, in which a bare figure then is. */
  readonly unit?: string | undefined;
}

/** A text; or one with what it means, as `describeMeaning` words it, and its place. */
export type Example = string | readonly [text: string, means: string, context?: Context];

export interface ProseRule<Input> extends Rule<Example> {
  /** Undefined where the rule has nothing to say. */
  read(input: Input, context: Context): Meaning | undefined;
}

/** Takes one normalised clause. Every such rule sees every clause. */
export type PhraseRule = ProseRule<string>;

export const harmless = (as: string): Meaning => ({ is: 'harmless', as });

/** A title, a footnote, or a cell in a column of notes: it may be about whatever it likes. */
export const isNote = ({ heading = [] }: Context): boolean => heading.length === 0 || heading.includes('note');

const DENIED_BEFORE = pattern`${phrase('denial')}[ -]+(?:[\w-]+ ){0,4}$`;
/** As in a form: "Used near the body? No". */
export const ANSWERED_NO = anyOf(/[?:] ?(?:no|n|false|none)$/, / no$/);

/** Whether the clause has the phrase, and does not deny it. */
export function affirms(wanted: RegExp, clause: string): boolean {
  const match = wanted.exec(clause);
  return match !== null && !DENIED_BEFORE.test(clause.slice(0, match.index)) && !ANSWERED_NO.test(clause);
}
