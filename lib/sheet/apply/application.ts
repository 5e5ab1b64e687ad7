/** Applies a reading to the tables of a file, in order. */
import { mapped } from '../../mapped.ts';
import type { Regime } from '../../rules/regimes.ts';
import type { GridRow } from '../file/index.ts';
import type { ReadOptions } from '../options.ts';
import {
  type Claim,
  columnsIn,
  type Grids,
  gridsUnder,
  hasRole,
  type Instalment,
  LEVEL_ROLES,
  lackedBy,
  type Reading,
  recordCompleter,
  recordsOf,
  rowsIn,
  type TableReading,
  textDigestOf,
} from '../reading/index.ts';
import type { SheetRow } from '../sheet-row.ts';
import type { FileContext, PartContext } from './context.ts';
import { RowCells } from './cursor.ts';
import { NO_FREQUENCY_COLUMN } from './frequency.ts';
import type { DeviceAbove } from './labels.ts';
import { defaultMarkets, marketsReader } from './markets.ts';
import { NO_PRODUCTS, type Products, Survey } from './products.ts';
import { rowReader } from './row.ts';
import { stretchesOf } from './stretches.ts';
import { surveyor } from './surveyor.ts';
import { carriedIn, partsOf, type Stretch, tableWalker, type Visitor } from './table.ts';

export interface FileFacts {
  readonly name: string;
  readonly separator: string | undefined;
  readonly options: ReadOptions;
}

/** The rest of a long file: the table that it continues, and its rows, each batch with its reading. */
export interface Rest {
  readonly table: number;
  readonly batches: AsyncIterable<{ readonly rows: readonly GridRow[]; readonly instalment: Instalment }>;
}

/** Does the work for some rows. */
type Step = () => void;

type VisitorMaker = (part: PartContext, above: DeviceAbove) => Visitor;

/** The steps through one table. */
interface Walk {
  readonly atHand: readonly Step[];
  readonly stepFor: (stretch: Stretch) => Step;
  readonly finish: Step;
}

export class Application {
  readonly carriedHeadings: readonly string[];
  readonly #reading: Reading;
  readonly #grids: Grids;
  readonly #file: Omit<FileContext, 'products'>;
  readonly #claimsOfTables: Claim[][];

  constructor(reading: Reading, grids: Grids, { name, separator, options }: FileFacts) {
    const { tables, claims } = reading;
    const namesProducts = tables.some((table) => hasRole(columnsIn(table), ['product']));
    this.#reading = reading;
    this.#grids = gridsUnder(reading, grids);
    const textDigest = tables.some((table) => table.textDigest) ? textDigestOf(reading.setAside) : undefined;
    this.#file = { separator, options, namesProducts, textDigest, defaultProduct: name.replace(/(?<=.)\.[^.]*$/, '') };
    this.#claimsOfTables = tables.map(() => []);
    for (const claim of claims) this.#claimsOfTables[claim.table ?? -1]?.push(claim);
    const carried = tables.flatMap(({ parts }) => parts.flatMap(({ columns }) => [...carriedIn(columns).keys()]));
    this.carriedHeadings = [...new Set(carried)];
  }

  /** Whether some table gives a power and, in a column or anywhere else, a frequency. */
  hasTransmitters(): boolean {
    const givesPower = (table: TableReading): boolean => hasRole(columnsIn(table), LEVEL_ROLES);
    if (this.#reading.tables.some((table) => givesPower(table) && !lackedBy(columnsIn(table)).includes('frequency')))
      return true;
    let found = false;
    this.#visitAtHand((part, above) => {
      const read = rowReader(part, above, []);
      const isWhole = ({ problems }: SheetRow): boolean =>
        problems.every(({ message }) => message !== NO_FREQUENCY_COLUMN.message);
      return (entry) => (found ||= givesPower(part.table) && isWhole(read(entry)));
    });
    return found;
  }

  /** Those that the settings name, and those that count for some row at hand. */
  regimesAtHand(): Set<Regime> {
    const regimes = new Set(defaultMarkets(this.#file.options).regimes);
    if (!this.#reading.tables.some((table) => hasRole(columnsIn(table), ['markets']))) return regimes;
    this.#visitAtHand((part) => {
      const readMarkets = marketsReader(part);
      return (entry) => {
        for (const regime of readMarkets(new RowCells(entry, part)).regimes) regimes.add(regime);
      };
    });
    return regimes;
  }

  surveyAtHand(): Survey {
    const survey = new Survey();
    this.#visitAtHand((part, above) => surveyor(part, above, survey));
    return survey;
  }

  async survey(rest: Rest | undefined): Promise<Survey> {
    const survey = new Survey();
    for await (const step of this.#steps(NO_PRODUCTS, (part, above) => surveyor(part, above, survey), rest)) step();
    return survey;
  }

  /** In batches. */
  async *rows(products: Products, rest?: Rest): AsyncGenerator<SheetRow[]> {
    const rows: SheetRow[] = [];
    const visitorFor: VisitorMaker = (part, above) => {
      const carried = carriedIn(part.columns);
      const indexes = this.carriedHeadings.map((heading) => carried.get(heading) ?? -1);
      const read = rowReader(part, above, indexes);
      return (entry, merged) => rows.push(read(entry, merged));
    };
    for await (const step of this.#steps(products, visitorFor, rest)) {
      step();
      yield rows.splice(0);
    }
  }

  #visitAtHand(visitorFor: VisitorMaker): void {
    for (const { atHand, finish } of this.#walks(NO_PRODUCTS, visitorFor))
      for (const step of [...atHand, finish]) step();
  }

  async *#steps(products: Products, visitorFor: VisitorMaker, rest: Rest | undefined): AsyncGenerator<Step> {
    let table = 0;
    for (const { atHand, stepFor, finish } of this.#walks(products, visitorFor)) {
      yield* atHand;
      const batches = rest?.table === table ? rest.batches : [];
      table++;
      for await (const { rows, instalment } of batches) {
        yield stepFor({ ...instalment, records: rowsIn(rows, instalment.rows) });
      }
      yield finish;
    }
  }

  *#walks(products: Products, visitorFor: VisitorMaker): Generator<Walk> {
    // A blank name continues the last one on its tab, even from an earlier table.
    const aboveOn = new Map(this.#reading.tabs.map(({ name }) => [name, { product: '', variant: '' }]));
    for (const [at, table] of this.#reading.tables.entries()) {
      const claims = this.#claimsOfTables[at] ?? [];
      const parts = partsOf(table, claims, { ...this.#file, products });
      const { take, finish } = tableWalker(parts, (part) => visitorFor(part, aboveOn.get(table.tab) as DeviceAbove));
      const complete = recordCompleter(table, this.#grids);
      const stepFor = (stretch: Stretch) => (): void => {
        take({ ...stretch, records: mapped(stretch.records, complete) });
      };
      yield { atHand: [...stretchesOf(table, recordsOf(table, this.#grids), claims)].map(stepFor), stepFor, finish };
    }
  }
}
