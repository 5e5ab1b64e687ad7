/** What the summary and the page need to know of a sheet, gathered as it streams by, in bounded memory. */
import { marketsWith } from '../rules/markets.ts';
import { NOTE_CODES, NOTES, type NoteCode } from '../rules/notes.ts';
import { type OfRegime, type Regime, under } from '../rules/regimes.ts';
import { rankOf, VERDICTS, type Verdict } from '../rules/verdict.ts';
import { clip } from '../sheet/index.ts';
import { Caveats } from './caveats.ts';
import { decibels, figure, printedRatio } from './figures.ts';
import { NotAssessed } from './not-assessed.ts';
import {
  countedFor,
  type Highlights,
  highestOf,
  PAGE_PRODUCTS,
  PAGE_ROWS,
  type ProductOutcome,
  type RowOutcome,
} from './outcomes.ts';
import { Questions } from './questions.ts';
import { regimeFields } from './regime-fields.ts';
import { type Counts, type EvaluatedSummary, noCounts } from './summary.ts';

const SUMMARY_PRODUCTS = 20;
const SUMMARY_PROBLEMS = 50;
const SUMMARY_MISMATCHES = 50;

/** Keeps the `most` worst items: by verdict, then by the highest ratio, then in order of arrival. */
class Worst<Item> {
  readonly #most: number;
  #kept: { item: Item; rank: number; ratio: number }[] = [];
  #bar = { rank: Infinity, ratio: 0 };

  constructor(most: number) {
    this.#most = most;
  }

  offer(item: Item, verdict: Verdict, ratio: number): void {
    const rank = rankOf(verdict);
    if (rank > this.#bar.rank || (rank === this.#bar.rank && ratio <= this.#bar.ratio)) return;
    if (this.#kept.push({ item, rank, ratio }) >= 2 * this.#most) {
      this.#trim();
      this.#bar = this.#kept.at(-1) ?? this.#bar;
    }
  }

  items(): Item[] {
    this.#trim();
    return this.#kept.map(({ item }) => item);
  }

  #trim(): void {
    this.#kept = this.#kept.sort((a, b) => a.rank - b.rank || b.ratio - a.ratio).slice(0, this.#most);
  }
}

class VerdictCounter {
  total = 0;
  readonly #byRank = VERDICTS.map(() => 0);

  add(verdict: Verdict): void {
    const rank = rankOf(verdict);
    this.#byRank[rank] = (this.#byRank[rank] ?? 0) + 1;
    this.total++;
  }

  counts(): Counts {
    const counts = { ...noCounts(), total: this.total };
    for (const verdict of VERDICTS) counts[verdict] = this.#byRank[rankOf(verdict)] ?? 0;
    return counts;
  }
}

/** Counts of verdicts and notes, for rows or for products. */
class Counter {
  readonly all = new VerdictCounter();
  readonly byRegime: readonly (OfRegime & { readonly verdicts: VerdictCounter })[];
  readonly notes = new Map<NoteCode, number>();

  constructor(regimes: readonly Regime[]) {
    this.byRegime = regimes.map((regime) => ({ regime, verdicts: new VerdictCounter() }));
  }

  /** An invalid row has nothing `found`, and is invalid in every regime. */
  add(verdict: Verdict, found: readonly { verdict: Verdict }[] | undefined, notes: readonly NoteCode[]): void {
    this.all.add(verdict);
    let at = 0;
    for (const { verdicts } of this.byRegime) verdicts.add(found?.[at++]?.verdict ?? verdict);
    for (const note of notes) this.notes.set(note, (this.notes.get(note) ?? 0) + 1);
  }
}

type Findings = Pick<
  EvaluatedSummary,
  | 'verdict'
  | 'rows'
  | 'products'
  | 'regimes'
  | 'markets'
  | 'notes'
  | 'tightestProducts'
  | 'problems'
  | 'questions'
  | 'mismatches'
  | 'caveats'
  | 'warnings'
  | 'occupational'
>;

export class Tally {
  readonly #rows: Counter;
  readonly #products: Counter;
  #marketBits = 0;
  readonly #worstRows = new Worst<RowOutcome>(PAGE_ROWS);
  readonly #worstProducts = new Worst<ProductOutcome>(PAGE_PRODUCTS);
  readonly #problems: Findings['problems'] = { total: 0, first: [] };
  readonly #mismatches: Findings['mismatches'] = { total: 0, first: [] };
  readonly #occupational: NonNullable<Findings['occupational']> = { total: 0, first: [] };
  readonly #questions = new Questions();
  readonly #caveats = new Caveats();
  readonly #notAssessed = new NotAssessed();

  /** `regimes` are those that are worked out. */
  constructor(regimes: readonly Regime[]) {
    this.#rows = new Counter(regimes);
    this.#products = new Counter(regimes);
  }

  get rowCount(): number {
    return this.#rows.all.total;
  }

  addRow(outcome: RowOutcome): void {
    const { row, verdict, assessment } = outcome;
    this.#rows.add(verdict, assessment?.byRegime, outcome.notes);
    this.#worstRows.offer(outcome, verdict, -(assessment?.headroom.marginDb ?? -Number.MAX_VALUE));
    for (const question of outcome.questions) this.#questions.add(question, row.product, 'rows');
    this.#caveats.add(outcome);
    this.#notAssessed.add(outcome);
    for (const { computed, ...mismatch } of row.mismatches) {
      if (this.#mismatches.total++ >= SUMMARY_MISMATCHES) continue;
      const ours = Number(figure(computed, 'up', 4));
      this.#mismatches.first.push({ tab: row.tab || undefined, row: row.number, ...mismatch, computed: ours });
    }
    for (const problem of row.problems) {
      if (this.#problems.total++ >= SUMMARY_PROBLEMS) continue;
      this.#problems.first.push({ tab: row.tab || undefined, row: row.number, ...problem, value: clip(problem.value) });
    }
  }

  addProduct(product: ProductOutcome): void {
    const { verdict } = product;
    this.#products.add(verdict, product.byRegime, product.notes);
    this.#marketBits |= product.markets.bits;
    this.#worstProducts.offer(product, verdict, highestOf(countedFor(product), ({ totalRatio }) => totalRatio) ?? 0);
    for (const question of product.questions) this.#questions.add(question, product.product, 'sums');
    if (product.notes.includes('occupational-claim') && this.#occupational.total++ < SUMMARY_PRODUCTS) {
      const { publicSeparationCm } = product;
      this.#occupational.first.push({
        product: clip(product.product),
        variant: clip(product.variant),
        publicSeparationCm,
      });
    }
  }

  highlights(): Highlights {
    return { rows: this.#worstRows.items(), products: this.#worstProducts.items() };
  }

  findings(): Findings {
    const [rows, products] = [this.#rows, this.#products];
    return {
      verdict: VERDICTS.find((verdict) => products.all.counts()[verdict] > 0) ?? 'invalid',
      rows: rows.all.counts(),
      products: products.all.counts(),
      regimes: regimeFields('', rows.byRegime, ({ regime, verdicts }) => ({
        rows: verdicts.counts(),
        products: under(regime, products.byRegime).verdicts.counts(),
      })),
      markets: [...marketsWith(this.#marketBits).codes],
      notes: NOTE_CODES.map((code) => ({
        code,
        rows: rows.notes.get(code) ?? 0,
        products: products.notes.get(code) ?? 0,
        meaning: NOTES[code],
      })).filter((note) => note.rows + note.products > 0),
      tightestProducts: this.#worstProducts
        .items()
        .slice(0, SUMMARY_PRODUCTS)
        .map((product) => ({
          product: clip(product.product),
          variant: clip(product.variant),
          verdict: product.verdict,
          ...regimeFields('Verdict', product.byRegime, ({ verdict }) => verdict),
          ...regimeFields('TotalRatio', product.byRegime, ({ totalRatio }) => printedRatio(totalRatio)),
          separationCm: product.separationCm,
          marginDb: product.marginDb === undefined ? undefined : Number(decibels(product.marginDb, 'down')),
          notes: [...product.notes],
        })),
      problems: this.#problems,
      questions: this.#questions.list(),
      mismatches: this.#mismatches,
      caveats: this.#caveats.list(),
      warnings: [...this.#notAssessed.warnings(), ...this.#questions.warnings()],
      occupational: this.#occupational.total > 0 ? this.#occupational : undefined,
    };
  }
}
