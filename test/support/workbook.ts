import * as XLSX from '@e965/xlsx';

/** A workbook from tabs given as lines of comma-separated cells. Figures are stored as numbers, and one such as `5|min` has that label in its format. Comments go on the first. */
export function workbookOf(tabs: Record<string, string[]>, comments: Record<string, string> = {}): Buffer {
  function cellOf(text: string) {
    const [, figure, label] = /^(-?[\d.]+)(?:\|(.+))?$/.exec(text) ?? [];
    if (figure === undefined) return text || null;
    return label ? { t: 'n', v: Number(figure), z: `0 "${label}"` } : Number(figure);
  }
  const sheets = Object.entries(tabs).map(([name, lines]) => [
    name,
    XLSX.utils.aoa_to_sheet(lines.map((line) => line.split(',').map(cellOf))),
  ]);
  for (const [cell, text] of Object.entries(comments)) sheets[0][1][cell].c = [{ t: text }];
  return XLSX.write({ SheetNames: Object.keys(tabs), Sheets: Object.fromEntries(sheets) }, { type: 'buffer' });
}
