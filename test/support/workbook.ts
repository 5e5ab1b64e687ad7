import * as XLSX from '@e965/xlsx';

/** A workbook from tabs given as lines of comma-separated cells. Figures are stored as numbers. Comments go on the first. */
export function workbookOf(tabs: Record<string, string[]>, comments: Record<string, string> = {}): Buffer {
  const cellOf = (text: string) => (text === '' ? null : /^-?[\d.]+$/.test(text) ? Number(text) : text);
  const sheets = Object.entries(tabs).map(([name, lines]) => [
    name,
    XLSX.utils.aoa_to_sheet(lines.map((line) => line.split(',').map(cellOf))),
  ]);
  for (const [cell, text] of Object.entries(comments)) sheets[0][1][cell].c = [{ t: text }];
  return XLSX.write({ SheetNames: Object.keys(tabs), Sheets: Object.fromEntries(sheets) }, { type: 'buffer' });
}
