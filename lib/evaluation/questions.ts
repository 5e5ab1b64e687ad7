/** The questions of a sheet. Like doubts make one, however many rows and products they touch. */
import { clip, type Doubt } from '../sheet/index.ts';
import { printedRatio } from './figures.ts';
import type { OpenQuestion } from './outcomes.ts';
import type { Question } from './summary.ts';

const MOST_QUESTIONS = 20;

export const questionKey = ({ code, subject }: { code: string; subject: string }): string => `${code}\n${subject}`;

/** Where no other setting says it, the answer is given by the question's name. */
function settingsFor(doubt: Doubt, is: 'plain' | 'worst'): Question['plain']['settings'] {
  if (doubt[is].settings) return { ...doubt[is].settings };
  return doubt.hasNoWorstReading ? undefined : { corrections: [{ question: doubt.code, about: doubt.subject, is }] };
}

/** `product` names the first product that the question holds back. */
export function questionOf({ doubt, place, plain, worst }: OpenQuestion, product: string): Question {
  const reading = (is: 'plain' | 'worst', { verdict, ratio }: typeof plain): Question['plain'] => ({
    reading: doubt[is].reading,
    verdict,
    ratio: printedRatio(ratio),
    edit: doubt[is].edit,
    settings: settingsFor(doubt, is),
  });
  return {
    code: doubt.code,
    question: doubt.question,
    subject: doubt.subject,
    tab: place.tab || undefined,
    cell: place.cell,
    value: clip(place.value),
    product: clip(product),
    rows: 0,
    sums: 0,
    plain: reading('plain', plain),
    worst: reading('worst', worst),
  };
}

export class Questions {
  readonly #asked = new Map<string, Question>();
  #hasMore = false;

  add(open: OpenQuestion, product: string, about: 'rows' | 'sums'): void {
    const key = questionKey(open.doubt);
    let question = this.#asked.get(key);
    if (!question && this.#asked.size < MOST_QUESTIONS) this.#asked.set(key, (question = questionOf(open, product)));
    if (question) question[about]++;
    else this.#hasMore = true;
  }

  warnings(): string[] {
    const warning = `Only the first ${MOST_QUESTIONS} questions are listed. Others hold back rows too, and come up once these are answered.`;
    return this.#hasMore ? [warning] : [];
  }

  /** Those that hold back most come first. */
  list(): Question[] {
    return [...this.#asked.values()].sort((a, b) => b.rows + b.sums - (a.rows + a.sums));
  }
}
