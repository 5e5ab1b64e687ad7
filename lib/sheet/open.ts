/** A file to typed rows: its grids, a guess at their reading, and that reading applied. */
import type { Markets } from '../rules/markets.ts';
import { type Regime, withHome } from '../rules/regimes.ts';
import { accountOf, type SheetAccount } from './account.ts';
import { Application, type Rest, type Survey } from './apply/index.ts';
import { type GridFile, type GridRow, MAX_ROWS, openGrids, type SheetSource, tooManyRows } from './file/index.ts';
import { Foreknowledge, type Guess, guess, headerScore } from './guess/index.ts';
import type { ReadOptions } from './options.ts';
import {
  columnsIn,
  type Grids,
  hasRole,
  type Instalment,
  Listing,
  MEASUREMENT_ROLES,
  type Reading,
  type Standing,
  standingOf,
} from './reading/index.ts';
import { SheetRejectedError } from './rejection.ts';
import type { SheetRow } from './sheet-row.ts';

export interface Sheet {
  readonly carriedHeadings: readonly string[];
  /** Those to work out for every row: any row may name a market for its whole product. */
  readonly regimes: readonly Regime[];
  /** Some table has a column for a lab's measurements. */
  readonly hasMeasurements: boolean;
  /** Can be read once, and can still end in a rejection. */
  readonly batches: AsyncIterable<readonly SheetRow[]>;
  /** The rows that are at hand: all of a workbook, and the first of a long text file. */
  readonly grids: Grids;
  /** These three are complete once the rows have been read. Under `strict`, the standing is so from the start. */
  reading(): Reading;
  standing(): Standing;
  account(): SheetAccount;
}

/** A row further on in a long file bears on those before it, which were read without it. */
class ReadAgain extends Error {}

/** What a look through the whole of a long file has found. */
interface Surveyed {
  readonly known: Foreknowledge;
  readonly survey: Survey;
  readonly reading: Reading;
}

interface Opened {
  readonly file: GridFile;
  readonly guessed: Guess;
  readonly application: Application;
  readonly listing: Listing;
}

const openFile = (source: SheetSource, { encoding, map = {} }: ReadOptions): Promise<GridFile> =>
  openGrids(source, { encoding, headerScore: (rows) => headerScore(rows, map) });

/** Every row of a file, for showing it. Undefined if it has more than `mostRows`. */
export async function allRowsOf(
  source: SheetSource,
  options: ReadOptions,
  mostRows: number,
): Promise<Grids | undefined> {
  const file = await openFile(source, options);
  try {
    const grids = new Map<string, GridRow[]>();
    let count = 0;
    for (const { tab, head, rest } of file.grids) {
      const rows = [...head];
      for await (const batch of rest) if (count + rows.push(...batch) > mostRows) return undefined;
      count += rows.length;
      grids.set(tab, rows);
    }
    return count > mostRows ? undefined : grids;
  } finally {
    await file.close();
  }
}

async function withOpened<Result>(
  source: SheetSource,
  options: ReadOptions,
  known: Foreknowledge,
  use: (opened: Opened) => Promise<Result>,
): Promise<Result> {
  const file = await openFile(source, options);
  let reading: Reading | undefined;
  try {
    const guessed = guess(file, options, known);
    ({ reading } = guessed);
    const application = new Application(guessed.reading, guessed.grids, {
      name: source.name,
      separator: file.separator,
      options,
    });
    await guessed.gather();
    return await use({ file, guessed, application, listing: new Listing(guessed.reading) });
  } catch (error) {
    if (error instanceof SheetRejectedError) {
      error.grids = new Map(file.grids.map(({ tab, head }) => [tab, head]));
      error.reading = reading;
    }
    throw error;
  } finally {
    await file.close();
  }
}

/** The rest of a long file, listed as it goes by. `check` sees each instalment before its rows are applied. */
function restOf({ guessed: { rest }, listing }: Opened, check?: (instalment: Instalment) => void): Rest | undefined {
  async function* batches(all: Rest['batches']): Rest['batches'] {
    for await (const batch of all) {
      check?.(batch.instalment);
      listing.add(batch.instalment);
      yield batch;
    }
  }
  return rest && { table: rest.table, batches: batches(rest.batches) };
}

/** Each look settles at least one more fact about the columns, and a table has few that can go either way. */
const MOST_LOOKS = 12;

/** Looks through the file, without assessing it, until it holds nothing that the guess did not allow for. */
async function surveyed(source: SheetSource, options: ReadOptions): Promise<Surveyed> {
  const known = new Foreknowledge();
  for (let look = 0; look < MOST_LOOKS; look++) {
    const before = known.size;
    const found = await withOpened(source, options, known, async (opened) => ({
      known,
      survey: await opened.application.survey(restOf(opened)),
      reading: opened.listing.reading(),
    }));
    if (known.size === before) return found;
  }
  throw new SheetRejectedError(
    'unsettled-columns',
    'What the columns hold keeps changing down the file. Say what each is under "map" in rf-exposure.json.',
  );
}

const sharesClaims = ({ claims }: Pick<Reading, 'claims'>): boolean =>
  claims.some(({ scope }) => scope.to === 'own-product');

function sheetOf(opened: Opened, options: ReadOptions, known: Foreknowledge, found: Surveyed | undefined): Sheet {
  const { file, guessed, application, listing } = opened;
  const mayBeSurprised = !found && file.grids.some(({ streams }) => streams);
  function checkForSurprise(part: Pick<Reading, 'claims'>): void {
    if (mayBeSurprised && (known.size > 0 || sharesClaims(part))) throw new ReadAgain();
  }
  checkForSurprise(guessed.reading);
  // The basis must be known before the first verdict is written.
  if (mayBeSurprised && options.strict) throw new ReadAgain();
  if (!application.hasTransmitters()) throw mayBeSurprised ? new ReadAgain() : guessed.refusal();

  let survey = found?.survey;
  const products = {
    shareClaims: found ? found.survey.sharesClaims : sharesClaims(guessed.reading),
    survey(): Survey {
      if (mayBeSurprised) throw new ReadAgain();
      return (survey ??= application.surveyAtHand());
    },
  };

  const regimes = withHome([...application.regimesAtHand(), ...(found?.survey.regimes ?? [])]);
  const isForeseen = ({ noted }: Markets): boolean => noted === regimes || noted.every((one) => regimes.includes(one));

  const isSurprise = ({ transmitter }: SheetRow): boolean =>
    transmitter !== undefined && !isForeseen(transmitter.markets);

  async function* batches(): Sheet['batches'] {
    let rowCount = 0;
    for await (const rows of application.rows(products, restOf(opened, checkForSurprise))) {
      rowCount += rows.length;
      if (rowCount > MAX_ROWS) throw tooManyRows();
      if (mayBeSurprised && rows.some(isSurprise)) throw new ReadAgain();
      yield rows;
    }
    if (rowCount === 0) throw guessed.refusal();
  }

  const reading = (): Reading => found?.reading ?? listing.reading();
  const standing = (): Standing => standingOf(reading(), options.confirmed);
  return {
    carriedHeadings: application.carriedHeadings,
    regimes,
    hasMeasurements: guessed.reading.tables.some((table) => hasRole(columnsIn(table), MEASUREMENT_ROLES)),
    batches: batches(),
    grids: guessed.grids,
    reading,
    standing,
    account: () => accountOf(reading(), file, options, guessed.unusedCorrections()),
  };
}

/**
 * Calls `use` with the sheet. A long file streams, and may turn out to need a look through it first. Then that call is
 * cut short, and `use` is called once more, from the start. Throws `SheetRejectedError` if nothing can be evaluated.
 */
export async function withSheet<Result>(
  source: SheetSource,
  options: ReadOptions,
  use: (sheet: Sheet) => Promise<Result>,
): Promise<Result> {
  const attempt = (known: Foreknowledge, found?: Surveyed): Promise<Result> =>
    withOpened(source, options, known, (opened) => use(sheetOf(opened, options, known, found)));
  try {
    return await attempt(new Foreknowledge());
  } catch (error) {
    if (!(error instanceof ReadAgain)) throw error;
  }
  const found = await surveyed(source, options);
  return attempt(found.known, found);
}
