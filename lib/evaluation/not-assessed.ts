/** The markets that rows name and whose rules are not known. No verdict may be taken to be about them. */
import { MARKET_CODES } from '../rules/markets.ts';
import type { RowOutcome } from './outcomes.ts';

export const NOT_ASSESSED_WARNING = 'Not assessed:';

const MOST_NAMED = 20;

export class NotAssessed {
  readonly #names = new Set<string>();

  add({ row }: RowOutcome): void {
    const names = row.transmitter?.markets.notAssessed;
    if (!names || names.length === 0) return;
    for (const name of names) if (this.#names.size <= MOST_NAMED) this.#names.add(name);
  }

  /** One, or none. */
  warnings(): string[] {
    if (this.#names.size === 0) return [];
    const names = [...this.#names].slice(0, MOST_NAMED).join(', ');
    const others = this.#names.size > MOST_NAMED ? ' and others' : '';
    return [
      `${NOT_ASSESSED_WARNING} ${names}${others}. No verdict here is about such a market, since the rules are known only for ${MARKET_CODES.join(', ')}. Where a row names another, US and CA count too.`,
    ];
  }
}
