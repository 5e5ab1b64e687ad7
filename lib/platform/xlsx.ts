import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import writeXlsxFile, { type Options, type Sheet } from 'write-excel-file/node';

export type FileContent = Stream | Buffer | Blob;

export const writeXlsx = (sheets: Sheet<FileContent>[], options: Options<FileContent>): Promise<Uint8Array> =>
  writeXlsxFile(sheets, options).toBuffer();
