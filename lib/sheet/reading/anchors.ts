/** A correction that names rows by number can also keep their words, and then follows them through a sheet's revisions. */
import { sha256 } from '../../platform/hash.ts';
import type { GridRow } from '../file/index.ts';
import { clip, holdsValue, normalise } from '../lexicon/index.ts';
import { SheetRejectedError } from '../rejection.ts';
import { trimmedCells } from './cells.ts';
import { isWithin } from './claim.ts';
import { type Correction, type CorrectionOf, rowRangeOf } from './corrections.ts';
import type { Reading, SetAside } from './reading.ts';
import type { Grids } from './records.ts';

/** Figures change from one revision to the next, and names do not. */
const wordsOf = (row: GridRow | undefined): string =>
  clip(
    trimmedCells(row)
      .filter((cell) => cell && !holdsValue(cell))
      .join(' '),
  );

/** Takes a row as `3` or `Tab!3`, and gives its new number. */
type Renumber = (row: string) => string;

function valuesWith(values: CorrectionOf<'give'>['give'], renumber: Renumber): CorrectionOf<'give'>['give'] {
  const moved = (value: string): string =>
    value.replace(
      /^=(.*!)?([A-Z]+)(\d+)(?= |$)/i,
      (_, tab: string | undefined = '', column: string, row: string) => `=${tab}${column}${renumber(tab + row)}`,
    );
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, typeof value === 'string' ? moved(value) : value]),
  );
}

function renumbered(correction: Correction, renumber: Renumber): Correction {
  if ('table' in correction) return { ...correction, table: correction.table.replace(/\d+/g, renumber) };
  if ('note' in correction) return { ...correction, rows: correction.rows.replace(/\d+/g, renumber) };
  if ('transmitter' in correction) return { ...correction, transmitter: valuesWith(correction.transmitter, renumber) };
  if ('give' in correction)
    return {
      ...correction,
      give: valuesWith(correction.give, renumber),
      rows: correction.rows?.replace(/\d+/g, renumber),
    };
  return correction;
}

/** A row with no tab, in a correction with none, is on the first. */
function placeOf(row: string, { tab }: Correction, grids: Grids): { rows: readonly GridRow[]; number: number } {
  const split = row.lastIndexOf('!');
  const [first = ''] = grids.keys();
  return {
    rows: grids.get(split < 0 ? (tab ?? first) : row.slice(0, split)) ?? [],
    number: Number(row.slice(split + 1)),
  };
}

/** The rows that a value or a note is said to be for. */
function membersOf(correction: Correction, grids: Grids): GridRow[] {
  const range = 'rows' in correction && correction.rows ? rowRangeOf(correction.rows) : undefined;
  return range ? placeOf('0', correction, grids).rows.filter(({ number }) => isWithin(number, range)) : [];
}

const lost = (what: string): SheetRejectedError =>
  new SheetRejectedError('correction-lost', `${what} Take the correction back, or make it again.`);

/** Its ends may have been found, and still a row between them have come or gone. */
function checkMembers(before: Correction, now: Correction, anchors: Record<string, string>, grids: Grids): void {
  if (!('rows' in before) || !before.rows) return;
  const range = rowRangeOf(before.rows);
  const known = new Set(
    Object.entries(anchors).flatMap(([row, words]) => (isWithin(Number(row), range) ? normalise(words) : [])),
  );
  const found = new Set(
    membersOf(now, grids)
      .map((row) => normalise(wordsOf(row)))
      .filter(Boolean),
  );
  const isSame = known.size === found.size && [...found].every((words) => known.has(words));
  if (known.size > 0 && !isSame)
    throw lost(`A correction is about rows ${before.rows}, and rows have come or gone among them.`);
}

const DIGEST_LENGTH = 12;

/** A transmitter that is typed in comes from this text, and cannot follow it. */
export const textDigestOf = (setAside: readonly Pick<SetAside, 'text'>[]): string =>
  sha256()
    .update(setAside.map(({ text }) => normalise(text)).join('\n'))
    .digest('hex')
    .slice(0, DIGEST_LENGTH);

export function anchored(correction: Correction, grids: Grids, reading?: Reading): Correction {
  const anchors: Record<string, string> = {};
  renumbered(correction, (row) => {
    const { rows, number } = placeOf(row, correction, grids);
    const words = wordsOf(rows.find((one) => one.number === number));
    if (words) anchors[row] = words;
    return String(number);
  });
  for (const row of membersOf(correction, grids)) if (wordsOf(row)) anchors[row.number] = wordsOf(row);
  const ofText = 'transmitter' in correction && reading && { textDigest: textDigestOf(reading.setAside) };
  return { ...correction, ...(Object.keys(anchors).length > 0 && { anchors }), ...ofText };
}

/**
 * With its rows where they now are. To apply it to the wrong row, or to drop it, could hide a failure, so a row that
 * cannot be found rejects the sheet. `isWhole`: no rows come after those at hand.
 */
export function followed(correction: Correction, grids: Grids, isWhole: boolean): Correction {
  if (!('anchors' in correction) || !correction.anchors) return correction;
  const { anchors } = correction;
  const now = renumbered(correction, (row) => {
    const { rows, number } = placeOf(row, correction, grids);
    const words = anchors[row];
    if (words === undefined || (!isWhole && number > (rows.at(-1)?.number ?? 0))) return String(number);
    const alike = rows.filter((one) => normalise(wordsOf(one)) === normalise(words)).map((one) => one.number);
    if (alike.includes(number)) return String(number);
    if (alike.length === 1) return String(alike[0]);
    throw lost(
      `A correction is about row ${row}, which said "${words}". ${alike.length === 0 ? 'No row says' : 'Several other rows say'} that now.`,
    );
  });
  if (isWhole) checkMembers(correction, now, anchors, grids);
  return now;
}
