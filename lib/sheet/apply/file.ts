/** Applies a reading to the tables of a file, in order. */
import type { Transmitter } from '../../rules/transmitter.ts';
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
  positionOf,
  type Reading,
  recordCompleter,
  recordsOf,
  rowsIn,
  type TableReading,
  type TableRecord,
} from '../reading/index.ts';
import type { SheetRow } from '../sheet-row.ts';
import type { FileContext, PartContext } from './context.ts';
import { NO_FREQUENCY_COLUMN } from './frequency.ts';
import type { DeviceAbove } from './labels.ts';
import { type Products, Survey } from './products.ts';
import { rowReader } from './row.ts';
import { surveyor } from './surveyor.ts';
import { carriedIn, partsOf, type Stretch, tableWalker, type Visitor } from './table.ts';

export interface FileFacts {
  readonly name: string;
  readonly separator: string | undefined;
  readonly options: ReadOptions;
}

/** The rest of a long file: rows, each batch with its reading. */
export type LaterRows = AsyncIterable<{ readonly rows: readonly GridRow[]; readonly instalment: Instalment }>;

/** Does the work for some rows. It is small enough for the caller to write out what it has in between. */
type Step = () => void;

const STEP_RECORDS = 1000;

const NO_PRODUCTS: Products = { survey: () => new Survey(), shareClaims: false };

function* stretchesOf(
  records: readonly TableRecord[],
  claims: readonly Claim[],
  table: TableReading,
): Generator<Stretch> {
  const isByRow = !table.records && table.lookups.length + table.given.length === 0;
  const rows = claims.map(({ cell, scope }) =>
    isByRow && scope.to !== 'banner' ? positionOf(cell, '').row : undefined,
  );
  for (let at = 0; at === 0 || at < records.length; at += STEP_RECORDS) {
    const some = records.slice(at, at + STEP_RECORDS);
    const [first, last] = [some[0]?.number ?? 0, some.at(-1)?.number ?? 0];
    const among = claims.filter((_, index) => (rows[index] ?? first) >= first && (rows[index] ?? last) <= last);
    yield { records: some, claims: among, banners: at === 0 ? table.banners : [] };
  }
}

export class Application {
  readonly carriedHeadings: readonly string[];
  readonly #reading: Reading;
  readonly #grids: Grids;
  readonly #facts: FileFacts;
  /** For each table. */
  readonly #claims: Claim[][];

  constructor(reading: Reading, grids: Grids, facts: FileFacts) {
    this.#reading = reading;
    this.#grids = gridsUnder(reading, grids);
    this.#facts = facts;
    this.#claims = reading.tables.map(() => []);
    for (const claim of reading.claims) this.#claims[claim.table ?? -1]?.push(claim);
    this.carriedHeadings = [
      ...new Set(reading.tables.flatMap(({ parts }) => parts.flatMap(({ columns }) => [...carriedIn(columns).keys()]))),
    ];
  }

  /** Whether some table gives a power and, in a column or anywhere else, a frequency. */
  hasTransmitters(continued: number | undefined): boolean {
    const withPower = this.#reading.tables
      .map((table, at) => ({ table, at }))
      .filter(({ table }) => hasRole(columnsIn(table), LEVEL_ROLES));
    const hasRows = ({ table, at }: (typeof withPower)[number]): boolean =>
      at === continued || table.rows.length + (table.records?.length ?? 0) > 0;
    if (withPower.some((one) => hasRows(one) && !lackedBy(columnsIn(one.table)).includes('frequency'))) return true;
    let found = false;
    const visitorFor = (part: PartContext): Visitor => {
      const read = rowReader(part, { product: '', variant: '' }, []);
      return (entry) =>
        (found ||= read(entry).problems.every(({ message }) => message !== NO_FREQUENCY_COLUMN.message));
    };
    for (const { at } of withPower) for (const step of this.#stepsOf(at, NO_PRODUCTS, visitorFor).atHand) step();
    return found;
  }

  /** Of the rows that are at hand. */
  surveyAtHand(): Survey {
    const survey = new Survey();
    for (const { atHand } of this.#walks(NO_PRODUCTS, (part, above) => surveyor(part, above, survey)))
      for (const step of atHand) step();
    return survey;
  }

  async survey(continued: number | undefined, later: LaterRows): Promise<Survey> {
    const survey = new Survey();
    for await (const step of this.#steps(NO_PRODUCTS, (part, above) => surveyor(part, above, survey), continued, later))
      step();
    return survey;
  }

  /** Hands each row to `take` when its step is run. */
  rows(
    products: Products,
    take: (row: SheetRow) => void,
    continued: number | undefined,
    later: LaterRows,
  ): AsyncGenerator<Step> {
    const visitorFor = (part: PartContext, above: DeviceAbove): Visitor => {
      const carried = carriedIn(part.columns);
      const read = rowReader(
        part,
        above,
        this.carriedHeadings.map((heading) => carried.get(heading) ?? -1),
      );
      return (entry, merged) => {
        take(read(entry, merged));
      };
    };
    return this.#steps(products, visitorFor, continued, later);
  }

  async *#steps(
    products: Products,
    visitorFor: (part: PartContext, above: DeviceAbove) => Visitor,
    continued: number | undefined,
    later: LaterRows,
  ): AsyncGenerator<Step> {
    let at = 0;
    for (const { atHand, further } of this.#walks(products, visitorFor)) {
      yield* at++ === continued ? further(later) : atHand;
    }
    // With no table to continue there is no instalment, and asking for one reads the file to its end.
    if (continued === undefined) await later[Symbol.asyncIterator]().next();
  }

  /** A blank name continues the last one on its tab, even from an earlier table. */
  *#walks(products: Products, visitorFor: (part: PartContext, above: DeviceAbove) => Visitor): Generator<Walk> {
    const aboveOn = new Map(this.#reading.tabs.map(({ name }) => [name, { product: '', variant: '' }]));
    for (const [at, { tab }] of this.#reading.tables.entries()) {
      yield this.#stepsOf(at, products, (part) => visitorFor(part, aboveOn.get(tab) as DeviceAbove));
    }
  }

  #stepsOf(at: number, products: Products, visitorFor: (part: PartContext) => Visitor): Walk {
    const [table, claims] = [this.#reading.tables[at] as TableReading, this.#claims[at] ?? []];
    const namesProducts = this.#reading.tables.some((one) => hasRole(columnsIn(one), ['product']));
    const file: FileContext = {
      ...this.#facts,
      defaultProduct: this.#facts.name.replace(/(?<=.)\.[^.]*$/, ''),
      namesProducts,
      products,
    };
    const walker = tableWalker(partsOf(table, claims, file), visitorFor);
    const complete = recordCompleter(table, this.#grids);
    const stepOf =
      (stretch: Stretch): Step =>
      () => {
        walker.take({ ...stretch, records: stretch.records.map(complete) });
      };
    const first = [...stretchesOf(recordsOf(table, this.#grids), claims, table)].map(stepOf);
    const finish = (): void => {
      walker.finish();
    };
    return {
      atHand: [...first, finish],
      async *further(later) {
        yield* first;
        for await (const { rows, instalment } of later)
          yield stepOf({ ...instalment, records: rowsIn(rows, instalment.rows) });
        yield finish;
      },
    };
  }
}

/** The steps for one table: for the rows that are at hand, or for those and the rest of a long file. */
interface Walk {
  readonly atHand: readonly Step[];
  readonly further: (later: LaterRows) => AsyncGenerator<Step>;
}

/** What some records of a table of one part come to, for guessing to try a reading out. */
export function transmittersOf(
  table: TableReading,
  claims: readonly Claim[],
  records: readonly TableRecord[],
  options: ReadOptions,
): (Transmitter | undefined)[] {
  const transmitters: (Transmitter | undefined)[] = [];
  const ofPart = claims.map((claim) => ({ ...claim, part: undefined }));
  const file = { separator: undefined, defaultProduct: '', namesProducts: false, products: NO_PRODUCTS, options };
  const walker = tableWalker(partsOf(table, ofPart, file), (part) => {
    const read = rowReader(part, { product: '', variant: '' }, []);
    return (entry) => transmitters.push(read(entry).transmitter);
  });
  walker.take({ records, claims: ofPart, banners: table.banners });
  walker.finish();
  return transmitters;
}
