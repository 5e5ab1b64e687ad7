import writeXlsxFile, { type Options, type Sheet } from 'write-excel-file/universal';

export async function writeXlsx(sheets: Sheet<Blob>[], options: Options<Blob>): Promise<Uint8Array> {
  const blob = await writeXlsxFile(sheets, options).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
