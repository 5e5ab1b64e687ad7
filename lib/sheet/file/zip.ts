/** Unpacks a workbook's zip and checks it, since the library that reads the workbook checks nothing. */
import { type Unzipped, unzipSync, zipSync } from 'fflate';
import { memoised } from '../../memo.ts';
import { crc32 } from '../../platform/crc.ts';
import { SheetRejectedError } from '../rejection.ts';
import { asBuffer } from './bytes.ts';
import { MAX_UNPACKED_BYTES, MIB, tooLarge } from './limits.ts';

/** A workbook has a few parts for each tab and picture. */
const MAX_PARTS = 20_000;
const END_RECORD_BYTES = 22;
const TAIL_BYTES = 1024;
/** In the directory of a Zip64 archive, it stands for a size that is given elsewhere. */
const SIZE_ELSEWHERE = 0xffff_ffff;
const WORKSHEET = /^xl[/\\]worksheets[/\\][^/\\]+\.xml$/i;

const MARKS = /hidden="(?:1|true)"|<(?:\w+:)?strike|visibility="(?:collapse|filter)"|text-line-through-style="(?!none)/;

export const encrypted = (): SheetRejectedError =>
  new SheetRejectedError('encrypted', 'The workbook is protected by a password. Save a copy without one.');

export interface ZipParts {
  /** The checked parts as an archive that is not compressed, so that it can hold nothing more than was checked. */
  readonly checked: Buffer;
  /** Something in it is hidden or struck out. */
  readonly hasMarks: boolean;
  /** A part by its path. Empty if there is none. */
  readonly textOf: (path: string) => string;
}

function littleEndian(word: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(word);
  return bytes;
}

/**
 * A changed digit would otherwise be read as it stands. fflate neither checks a part's checksum nor gives it, so each is
 * looked for in the directory, where it stands just before the part's packed size.
 */
function checkSums(zip: Buffer, parts: Unzipped, packedSizes: ReadonlyMap<string, number>): void {
  let at = zip.length - END_RECORD_BYTES;
  for (const [name, size] of [...packedSizes].reverse()) {
    const checksum = crc32(parts[name] ?? new Uint8Array());
    const isEntry = (place: number): boolean => [size, SIZE_ELSEWHERE].includes(zip.readUInt32LE(place + 4));
    do at = at > 0 ? zip.lastIndexOf(littleEndian(checksum), at - 1) : -1;
    while (at >= 0 && !isEntry(at));
    if (at < 0) throw new Error('A part fails its checksum.');
  }
}

/** fflate unpacks no more of a part than its declared size, so a false one ends in a wrong checksum. */
function unpacked(zip: Buffer): Unzipped {
  const packedSizes = new Map<string, number>();
  let unpackedBytes = 0;
  const parts = unzipSync(zip, {
    filter({ name, size, originalSize }) {
      unpackedBytes += Math.max(size, originalSize);
      if (unpackedBytes > MAX_UNPACKED_BYTES) throw tooLarge('Unpacked, the workbook', MAX_UNPACKED_BYTES);
      if (packedSizes.has(name)) throw new Error('Two parts have one name.');
      if (packedSizes.set(name, size).size > MAX_PARTS) throw new Error('It has too many parts.');
      return true;
    },
  });
  checkSums(zip, parts, packedSizes);
  return parts;
}

function hasMarksIn(part: Buffer): boolean {
  for (let at = 0; at < part.length; at += MIB) {
    if (MARKS.test(part.toString('latin1', at, at + MIB + TAIL_BYTES))) return true;
  }
  return false;
}

/** The library would take it for an empty tab. */
const isCutShort = (worksheet: Buffer): boolean =>
  !/<\/(?:\w+:)?worksheet\s*>/.test(worksheet.subarray(-TAIL_BYTES).toString('latin1').replaceAll('\0', ''));

const textReader = (zip: Buffer): ZipParts['textOf'] =>
  memoised((path: string) => {
    const { [path]: part } = unzipSync(zip, { filter: ({ name }) => name === path });
    return part ? asBuffer(part).toString() : '';
  }, 4);

/** Throws a rejection, or whatever error a damaged archive causes. */
export function checkZip(zip: Buffer): ZipParts {
  const parts = unpacked(zip);
  const names = Object.keys(parts);
  if (!names.some((name) => /^xl[/\\]|^content\.xml$/i.test(name))) {
    const kind = names.some((name) => name.startsWith('word/')) ? 'a Word document' : 'a zip archive';
    throw new SheetRejectedError(
      'not-a-sheet',
      `The file is ${kind}, not a spreadsheet. Save the table as CSV or .xlsx.`,
    );
  }

  const manifest = parts['META-INF/manifest.xml'];
  if (manifest && asBuffer(manifest).includes('encryption-data')) throw encrypted();

  let hasMarks = false;
  for (const [name, part] of Object.entries(parts)) {
    if (WORKSHEET.test(name) && isCutShort(asBuffer(part))) throw new Error('A tab is cut short.');
    hasMarks ||= hasMarksIn(asBuffer(part));
  }
  const checked = asBuffer(zipSync(parts, { level: 0 }));
  return { checked, hasMarks, textOf: textReader(checked) };
}
