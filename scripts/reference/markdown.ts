export const GENERATED = '<!-- `npm run reference` writes this page from the source. -->';

const line = (cells: readonly string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

export const table = (headings: readonly string[], rows: readonly (readonly string[])[]): string =>
  `${[line(headings), line(headings.map(() => '---')), ...rows.map(line)].join('\n')}\n`;
