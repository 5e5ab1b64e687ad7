/** A look inside a workbook's zip before the library unpacks all of it into memory. */
import { memoised } from '../../memo.ts';
import { crc32, inflate, inflateInChunks } from '../../platform/zip.ts';
import { SheetRejectedError } from '../rejection.ts';
import { MAX_UNPACKED_BYTES, tooLarge } from './limits.ts';

const DEFLATED = 8;
const TAIL_BYTES = 1024;
const WORKSHEET = /^xl[/\\]worksheets[/\\][^/\\]+\.xml$/i;

const MARKS = /hidden="(?:1|true)"|<(?:\w+:)?strike|visibility="(?:collapse|filter)"|text-line-through-style="(?!none)/;

export const encrypted = (): SheetRejectedError =>
  new SheetRejectedError('encrypted', 'The workbook is protected by a password. Save a copy without one.');

export interface ZipParts {
  /** Something in it is hidden or struck out. */
  readonly hasMarks: boolean;
  /** A part by its path. Empty if there is none. */
  readonly textOf: (path: string) => string;
}

/** Throws a rejection, or whatever error a damaged archive causes. */
export async function checkZip(zip: Buffer): Promise<ZipParts> {
  const end = zip.lastIndexOf('504b0506', undefined, 'hex');
  if (end < 0) throw new Error('The archive has no directory.');
  const parts = new Map<string, () => Buffer>();
  let hasMarks = false;
  let unpackedBytes = 0;
  for (let at = zip.readUInt32LE(end + 16), left = zip.readUInt16LE(end + 10); left > 0; left--) {
    const nameLength = zip.readUInt16LE(at + 28);
    const local = zip.readUInt32LE(at + 42);
    const dataAt = local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    const data = zip.subarray(dataAt, dataAt + zip.readUInt32LE(at + 20));
    const name = zip.toString('utf8', at + 46, at + 46 + nameLength);
    const deflated = zip.readUInt16LE(at + 10) === DEFLATED && data.length > 0;
    parts.set(name, () => (deflated ? inflate(data) : data));
    // The declared size may be false, so the real one is counted.
    const chunks = deflated ? inflateInChunks(data) : [data];
    let checksum = 0;
    let tail = '';
    for await (const chunk of chunks) {
      unpackedBytes += chunk.length;
      if (unpackedBytes > MAX_UNPACKED_BYTES) throw tooLarge('Unpacked, the workbook', MAX_UNPACKED_BYTES);
      checksum = crc32(chunk, checksum);
      const text = tail + chunk.toString('latin1');
      hasMarks ||= MARKS.test(text);
      tail = text.slice(-TAIL_BYTES);
    }
    // The library checks neither: it would read a changed digit as it stands, and a tab cut short as an empty one.
    if (checksum !== zip.readUInt32LE(at + 16)) throw new Error('A part fails its checksum.');
    if (WORKSHEET.test(name) && !/<\/(?:\w+:)?worksheet\s*>/.test(tail.replaceAll('\0', '')))
      throw new Error('A tab is cut short.');
    at += 46 + nameLength + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  const names = [...parts.keys()];
  const textOf = memoised((path: string) => parts.get(path)?.().toString() ?? '', 4);
  if (/encryption-data/.test(textOf('META-INF/manifest.xml'))) throw encrypted();
  if (names.some((name) => /^xl[/\\]|^content\.xml$/i.test(name))) return { hasMarks, textOf };
  const kind = names.some((name) => name.startsWith('word/')) ? 'a Word document' : 'a zip archive';
  throw new SheetRejectedError(
    'not-a-sheet',
    `The file is ${kind}, not a spreadsheet. Save the table as CSV or .xlsx.`,
  );
}
