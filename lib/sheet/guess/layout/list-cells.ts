/** What the cells of a list say, where it is not of transmitters. A figure is read with the heading that explains it. */
import type { GridRow } from '../../file/index.ts';
import {
  countIn,
  familiesIn,
  HIGHEST_LIKELY_DBM,
  holdsValue,
  isBandHeading,
  isBlank,
  isUnitOnly,
  normalise,
  unitIn,
} from '../../lexicon/index.ts';
import {
  addressOf,
  FREQUENCY_ROLES,
  isDoubtful,
  isLabel,
  isMeasure,
  isResult,
  type Meaning,
  quantityOf,
  trimmedCells,
} from '../../reading/index.ts';
import { meaningOf, says } from '../columns/index.ts';
import { meaningOfFigure } from '../figures.ts';
import { harmless, scopeOf, type Statement, statementsIn } from '../prose/index.ts';
import type { Rule } from '../rule.ts';
import { isSarCellOverLimit } from '../sar-cells.ts';
import type { Aside } from './table.ts';

/** A list of something else, such as antennas, targets or parts. */
export interface List {
  readonly headings: readonly string[];
  /** From a row under the headings, where one is divided by band. */
  readonly bands: readonly string[];
  /** The line above it, or else the name of its tab. */
  readonly caption: string;
}

export interface ListCell {
  readonly text: string;
  /** The heading, label or caption that says what it is. */
  readonly subject: string;
  /** The band that heads its column, if one does. */
  readonly band: string;
  readonly row: readonly string[];
  readonly headings: readonly string[];
}

/** Its examples are small lists, which are tried under a table of transmitters. */
interface ListRule extends Rule {
  read(cell: ListCell): Meaning | undefined;
}

const isBare = (text: string): boolean => /^-?\d+(?:[.,]\d+)?$/.test(text);

/** The first that speaks decides. A cell that none speaks of is searched as prose, after its subject. */
export const LIST_RULES: readonly ListRule[] = [
  {
    name: 'listed-sum',
    examples: ['WLAN ratio,BLE ratio,Sum,Limit\n0.7,0.4,1.1,1'],
    counterExamples: ['Week,Made,Total\n3,70,110'],
    read({ text, subject, headings }) {
      const heading = meaningOf(subject);
      const isAmongRatios =
        says(heading, 'total') && !says(heading, ':unit') && headings.some((other) => /\bratio/i.test(other));
      if (!holdsValue(text) || !(heading.role === 'printed-sum' || isAmongRatios)) return undefined;
      const limit = subject.includes('%') || text.endsWith('%') ? 100 : 1;
      return Number.parseFloat(text.replace(',', '.')) > limit
        ? { is: 'fails' }
        : harmless('a sum that is within the limit');
    },
  },
  {
    name: 'listed-sar',
    examples: ['Position,SAR (W/kg)\nFront,0.9\nBack,1.74'],
    counterExamples: ['Region,SAR (W/kg)\nUS,1.6\nEU,2.0'],
    read: ({ text, subject, row: [label = ''] }) =>
      holdsValue(text) && isSarCellOverLimit(text, `${subject} ${label}`, true) ? { is: 'fails' } : undefined,
  },
  {
    name: 'listed-other-quantity',
    examples: ['Rail,Voltage (V),Current (A),Power (W)\nMain,5,2,10', 'Item,Weight (g)\nLid,40'],
    counterExamples: ['Option,TX power (W)\nHigh,10'],
    read({ text, subject, headings }) {
      const { role } = meaningOf(subject);
      const has = (term: string): boolean => headings.some((other) => says(meaningOf(other), term));
      // Watts beside a voltage and a current are their product.
      const isDrawn = /^power \(m?w\)$/i.test(subject) && has('voltage') && has('current');
      if (isResult(role) && holdsValue(text)) return harmless("someone's result");
      return role === 'unrelated' || isDrawn ? harmless("a quantity that is not the radio's") : undefined;
    },
  },
  {
    name: 'gain-under-a-band',
    examples: ['Antennas\nType,2.4 GHz,5 GHz\nPanel,8,10'],
    counterExamples: ['Channels\nRegion,2.4 GHz,5 GHz\nUS,11,25'],
    read({ text, subject, band }) {
      const heading = meaningOf(subject);
      const isGain =
        quantityOf(heading.role) === 'gain' || (!says(heading, ':unit') && says(heading, 'antenna', 'antennas'));
      const gain = band && isGain && isBare(text) ? meaningOfFigure({ ...heading, role: 'gain' }, text) : undefined;
      return gain && { ...gain, ...scopeOf(normalise(`${band} ${subject}`)) };
    },
  },
  {
    // It is in dBm at worst. A higher figure in a table of powers is an index.
    name: 'power-with-no-unit',
    examples: ['Rate,Target power\nMCS0,21'],
    counterExamples: ['Rate,Target power\nMCS0,84'],
    read({ text, subject }) {
      const heading = meaningOf(subject);
      const isLevel = quantityOf(heading.role) === 'power' && !says(heading, ':unit') && !/^power:?$/i.test(subject);
      return isLevel && isBare(text) && Number.parseFloat(text) <= HIGHEST_LIKELY_DBM
        ? meaningOfFigure(heading, text)
        : undefined;
    },
  },
  {
    name: 'quantity-of-modules',
    examples: ['Item,Description,Qty\nU4,LTE module,2'],
    counterExamples: ['Item,Description,Qty\nH1,Screw,4'],
    read({ text, subject, row }) {
      const isModule = row.some((cell) => /\b(?:module|modem)\b/i.test(cell) && familiesIn(cell).length > 0);
      const count = isModule && /^(?:qty|quantity)\.?$/i.test(subject) ? (countIn(text) ?? 1) : 1;
      return count > 1 ? { is: 'chains', count, eachHasPower: true } : undefined;
    },
  },
];

/** `phrase` is the cell with the words that it stands under or after. */
export function statementsOfListCell(cell: ListCell, phrase: string): readonly Statement[] {
  for (const rule of LIST_RULES) {
    const meaning = rule.read(cell);
    const kinds = meaning?.is === 'chains' ? familiesIn(cell.row.join(' ')) : familiesIn(cell.subject);
    if (meaning) return [{ meaning, rule: rule.name, kinds: kinds.length > 0 ? kinds : undefined }];
  }
  return statementsIn(phrase);
}

/** Whether a heading, label or caption says that figures are of a kind that could raise the exposure. */
export function namesQuantity(text: string): boolean {
  const { role } = meaningOf(text);
  return (isMeasure(role) || isDoubtful(role)) && !FREQUENCY_ROLES.includes(role) && role !== 'doubtful-frequency';
}

/** What a figure is: by its column, or failing that by its row's label or the list's caption. */
function subjectOf(cells: readonly string[], index: number, { headings, caption }: List): string {
  const heading = headings[index] ?? '';
  const meaning = meaningOf(heading);
  const isOnlyName =
    holdsValue(heading) || (meaning.role === 'unknown' && !(says(meaning, 'channel', 'number') && !/\d/.test(heading)));
  const [label = ''] = cells.filter(Boolean);
  const other = [label, caption].find((text) => !holdsValue(text) && namesQuantity(text));
  if (isOnlyName && other && cells[index] !== label) return other;
  // `Peak gain` under the caption `Antennas (dBi)`.
  const unit = /[([][^)\]]{0,200}[)\]]$/.exec(caption)?.[0] ?? '';
  return namesQuantity(heading) && !says(meaning, ':unit') && isUnitOnly(unit) ? `${heading} ${unit}` : heading;
}

export function cellsOfList(row: GridRow, list: List): Aside[] {
  const cells = trimmedCells(row);
  return cells.flatMap((cell, index) => {
    if (isBlank(cell)) return [];
    const subject = holdsValue(cell) ? subjectOf(cells, index, list) : (list.headings[index] ?? '');
    const { role } = meaningOf(subject);
    const needsSubject =
      role === 'simultaneous' || (subject && (holdsValue(cell) || cell.length <= 3) && !isLabel(role));
    const text = needsSubject ? `${subject}: ${cell}` : cell;
    // Under a heading that says nothing, a figure is what the words before it say: `Antenna to user | 5 mm`.
    const before = cells[index - 1] ?? '';
    const isLabelled = role === 'unknown' && unitIn(cell) && before && !holdsValue(before);
    const band = [list.bands[index], list.headings[index]].find((heading) => isBandHeading(heading ?? '')) ?? '';
    const statements = statementsOfListCell(
      { text: cell, subject, band, row: cells, headings: list.headings },
      isLabelled ? `${before}: ${cell}` : text,
    );
    return [{ row: row.number, cell: addressOf(row, index), text, statements, inList: true }];
  });
}
