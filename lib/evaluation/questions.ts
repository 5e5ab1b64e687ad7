/** The questions of a sheet. Like doubts make one, however many rows and products they touch. */
import { clip } from '../sheet/index.ts';
import { printedRatio } from './figures.ts';
import type { OpenQuestion } from './outcomes.ts';
import type { Question } from './summary.ts';

const MOST_QUESTIONS = 20;

export const questionKey = ({ code, subject }: { code: string; subject: string }): string => `${code}\n${subject}`;

/** `product` names the first product that the question holds back. */
export function questionOf({ doubt, place, plain, worst }: OpenQuestion, product: string): Question {
  const reading = (answer: typeof doubt.plain, { verdict, ratio }: typeof plain): Question['plain'] => ({
    reading: answer.reading,
    verdict,
    ratio: printedRatio(ratio),
    edit: answer.edit,
    settings: answer.settings && { ...answer.settings },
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
    plain: reading(doubt.plain, plain),
    worst: reading(doubt.worst, worst),
  };
}

export class Questions {
  readonly #asked = new Map<string, Question>();

  /** Past the limit a question is not listed, though its rows still have no pass. It comes up once others are answered. */
  add(open: OpenQuestion, product: string, about: 'rows' | 'sums'): void {
    const key = questionKey(open.doubt);
    let question = this.#asked.get(key);
    if (!question && this.#asked.size < MOST_QUESTIONS) this.#asked.set(key, (question = questionOf(open, product)));
    if (question) question[about]++;
  }

  /** Those that hold back most come first. */
  list(): Question[] {
    return [...this.#asked.values()].sort((a, b) => b.rows + b.sums - (a.rows + a.sums));
  }
}
