/**
 * Text to records. A record whose quotation marks do no more than enclose whole cells is simply split, which is
 * several times faster; any other goes through csv-parse. A property test holds the two together to what csv-parse gives alone.
 */
import { parse } from 'csv-parse/sync';
import { SheetRejectedError } from '../rejection.ts';

export const CSV_OPTIONS = { record_delimiter: ['\r\n', '\n', '\r'], relax_quotes: true, relax_column_count: true };

/** Whether a quoted cell is still open at the end of a line, by csv-parse's rules for stray quotation marks. */
function endsQuoted(line: string, separator: string, startsQuoted: boolean): boolean {
  let quoted = startsQuoted;
  for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
    if (!quoted) quoted = at === 0 || line[at - 1] === separator;
    else if (line[at + 1] === '"') at++;
    else quoted = false;
  }
  return quoted;
}

/**
 * Whether a cell opened on an earlier line meets a quotation mark that is not at a cell's end, such as an inch mark.
 * csv-parse would close the cell there, and the rows between would vanish into it.
 */
function closesMidCell(line: string, separator: string): boolean {
  let at = line.indexOf('"');
  while (at >= 0 && line[at + 1] === '"') at = line.indexOf('"', at + 2);
  return at >= 0 && at + 1 < line.length && line[at + 1] !== separator;
}

/** What `split` gives, without its call into the runtime, which on short lines costs more than the work. */
function cellsOf(line: string, separator: string, likelyCount: number): string[] {
  const cells = new Array<string>(likelyCount);
  let count = 0;
  let start = 0;
  for (let end = line.indexOf(separator); end >= 0; end = line.indexOf(separator, start)) {
    cells[count++] = line.slice(start, end);
    start = end + 1;
  }
  cells[count++] = line.slice(start);
  if (count < likelyCount) cells.length = count;
  return cells;
}

/** Undefined unless every quotation mark is the first or the last character of a cell that has just those two. */
function enclosedCellsOf(line: string, separator: string): string[] | undefined {
  const cells: string[] = [];
  for (let start = 0; start <= line.length; ) {
    const isEnclosed = line[start] === '"';
    const end = isEnclosed
      ? line.indexOf('"', start + 1) + 1
      : (line.indexOf(separator, start) + 1 || line.length + 1) - 1;
    const cell = isEnclosed ? line.slice(start + 1, end - 1) : line.slice(start, end);
    const isWhole = isEnclosed ? end > 0 && (end === line.length || line[end] === separator) : !cell.includes('"');
    if (!isWhole) return undefined;
    cells.push(cell);
    start = end + 1;
  }
  return cells;
}

/** Feed it text in any pieces; it gives back the records that are complete. An empty line is a record too. */
export function csvSplitter(separator: string, maxRecordBytes: number): (text: string, last: boolean) => string[][] {
  let pending = '';
  let count = 0;
  let width = 1;

  const unclosed = (row: number): SheetRejectedError =>
    new SheetRejectedError(
      'unclosed-quote',
      `A quotation mark opens a cell in row ${row} and is not closed (a record may have up to 64 KiB). Close or remove it.`,
    );

  function checkSize(record: string, row: number): void {
    if (record.length * 3 <= maxRecordBytes || Buffer.byteLength(record) <= maxRecordBytes) return;
    if (/[\r\n]./s.test(record)) throw unclosed(row);
    throw new SheetRejectedError(
      'record-too-long',
      `Row ${row} is over the limit of 64 KiB a record. Check that the file has line ends, and shorten its longest cell.`,
    );
  }

  return (piece, last) => {
    let text = pending + piece;
    if (last && text !== '' && !text.endsWith('\n')) text += '\n';
    const records: string[][] = [];
    const quotedAt: number[] = [];
    let quotedText = '';
    let [recordStart, lineStart, quoted, hasQuote] = [0, 0, false, false];
    const next = (character: string): number => (text.indexOf(character, lineStart) + 1 || Infinity) - 1;
    let [lf, cr, quote] = [-1, -1, -1];
    for (;;) {
      if (lf < lineStart) lf = next('\n');
      if (cr < lineStart) cr = next('\r');
      if (quote < lineStart) quote = next('"');
      const end = Math.min(lf, cr);
      // A CR at the very end may be half of a CRLF.
      if (end === Infinity || (cr === text.length - 1 && end === cr)) break;
      if (quote < end) {
        const line = text.slice(lineStart, end);
        if (quoted && closesMidCell(line, separator)) throw unclosed(count + records.length + 1);
        [hasQuote, quoted] = [true, endsQuoted(line, separator, quoted)];
      }
      lineStart = end + (end === cr && lf === cr + 1 ? 2 : 1);
      if (quoted) continue;
      const record = text.slice(recordStart, end);
      checkSize(record, count + records.length + 1);
      const cells = hasQuote ? enclosedCellsOf(record, separator) : cellsOf(record, separator, width);
      if (!cells) {
        quotedAt.push(records.length);
        quotedText += `${record}\n`;
      }
      width = cells?.length ?? width;
      records.push(cells ?? []);
      recordStart = lineStart;
      hasQuote = false;
    }
    count += records.length;
    pending = text.slice(recordStart);
    checkSize(pending.replace(/\r$/, ''), count + 1);
    if (last && pending !== '') throw unclosed(count + 1);
    if (quotedAt.length === 0) return records;

    let parsed: string[][] = [];
    try {
      parsed = parse(quotedText, { ...CSV_OPTIONS, delimiter: separator });
    } catch {
      // Refused below, as are records that csv-parse divides otherwise than we did.
    }
    if (parsed.length !== quotedAt.length) {
      throw new SheetRejectedError(
        'stray-quote',
        `The quotation marks in rows ${count - records.length + 1} to ${count} cannot be paired. Remove the stray ones.`,
      );
    }
    for (const [index, at] of quotedAt.entries()) records[at] = parsed[index] ?? [];
    return records;
  };
}
