/** Plain text for a terminal. Everything that a user wrote goes through `oneLine`. */
import type { Counts, EvaluatedSummary } from '../../evaluation/summary.ts';
import { clip, grouped, oneLine, regimesOf, VERDICT_NAMES } from '../../report/wording.ts';
import { nameOf } from '../../rules/regimes.ts';
import { VERDICTS, type Verdict } from '../../rules/verdict.ts';

export interface TextOptions {
  readonly colour: boolean;
}

const WIDTH = 100;
const COLOURS: Record<Verdict, number> = { fail: 31, invalid: 35, 'needs-evaluation': 33, pass: 32, exempt: 36 };

export const painted = (text: string, verdict: Verdict, { colour }: TextOptions): string =>
  colour ? `\u001b[1;${COLOURS[verdict]}m${text}\u001b[0m` : text;

export function wrapped(text: string, lead = '  '): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of oneLine(clip(text, 2000)).split(' ')) {
    if (line && lead.length + line.length + word.length >= WIDTH) {
      lines.push(line);
      line = word;
    } else line = line ? `${line} ${word}` : word;
  }
  return [...lines, line].map((part, index) => (index === 0 ? lead : ' '.repeat(lead.length)) + part);
}

export const bulleted = (texts: readonly string[]): string[] => texts.flatMap((text) => wrapped(text, '  - '));

/** One line for each row. */
export function aligned(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map((cell, column) => oneLine(clip(cell, column < row.length - 1 ? 40 : 160))));
  const width = (column: number): number => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  const widths = (cells[0] ?? []).map((_, column) => width(column));
  return cells.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd());
}

export const block = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ['', title, ...lines] : [];

export const more = (count: number, where: string): string[] =>
  count > 0 ? [`  ... and ${grouped(count)} more in ${where}`] : [];

export const verdictLine = (verdict: Verdict, text: string, options: TextOptions): string =>
  `${painted(VERDICT_NAMES[verdict].toUpperCase(), verdict, options)}  ${oneLine(text)}`;

export const countLines = ({ products, rows }: { products: Counts; rows: Counts }): string[] => {
  const kinds = ['total', ...VERDICTS] as const;
  const line = (name: string, counts: Counts): string[] => [name, ...kinds.map((kind) => grouped(counts[kind]))];
  return ['', ...aligned([['', ...kinds], line('Products', products), line('Rows', rows)])];
};

export const warningLines = (warnings: readonly string[], options: TextOptions): string[] =>
  block(
    painted('Warnings', 'needs-evaluation', options),
    warnings.flatMap((warning) => wrapped(warning, '  ! ')),
  );

export function ruleLines(run: Pick<EvaluatedSummary, 'rules' | 'markets'>): string[] {
  const regimes = regimesOf(run);
  const width = Math.max(...regimes.map((regime) => nameOf(regime).length));
  const lines = regimes.flatMap((regime) => wrapped(run.rules[regime] ?? '', `  ${nameOf(regime).padEnd(width)}  `));
  return block('Rules', lines);
}
