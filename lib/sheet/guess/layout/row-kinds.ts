/** Tells a table's transmitters from its other rows. What is in doubt stays a transmitter, and is invalid. */
import { clip, familiesIn, holdsValue, isBlank, isDate, isFormulaError, rangesOfBand } from '../../lexicon/index.ts';
import {
  type Column,
  FREQUENCY_ROLES,
  GAIN_ROLES,
  headingWords,
  isLabel,
  isMeasure,
  isResult,
  KNOWN_WORDS,
  LEVEL_ROLES,
  meaningOf,
  POWER_ROLES,
  type Role,
  says,
} from '../columns/index.ts';
import type { GridRow } from '../../file/index.ts';
import { factsIn } from '../prose/index.ts';
import { isItemWithNoRadio, isNoTransmitter, isWorking } from './other-lists.ts';
import { type Aside, asideOf, type RowKind, type Sorter, type TableRecord, textOf, trimmedCells } from './table.ts';

const FOOTNOTE_MARK =
  /^(?:[*†‡¹²³※]|#\d* ?[:.) ]|\(\*?\d\)|\[\d\]|\d{1,2}[.)] +\D|(?:(?:foot)?notes?|remarks?|comments?|source|n\.?b\.?|hinweis|anmerkung|remarque|nota)\s*\d*\s*(?:[:.)-]|$)|备注|注)/i;
const SENTENCE = /: |\s\S+\s\S+\.$|\s(?:is|are|was|were|at|by|of|includes?|may|can|must|shall)\s/;
const SIGN_OFF =
  /^(?:```|confidential|draft|page \d|rev(?:ision|\.)? ?\w{1,3}$|end of|-+ ?end|©|copyright|prepared|approved|checked|tested|date\b|conclusion)/i;
const TOTAL =
  /^(?:(?:grand |sub-? ?)?totals?|sum(?:mation|me)?|σ|combined|simultaneous|co-?located|worst[ -]case|result|gesamt|合计|合計)(?![a-z])|^[^\n]{1,60} (?:sub-?)?total(?: |$)/i;
const SECTION =
  /:$|^[-=*_#]|\b(?:products|radios|models|devices|variants|transmitters|modules|series|family|range|line|section|table|part \d|bands?|modes?|antennas?|configuration|indoor|outdoor|mobile|fixed|portables?|wearables|body-worn)\b|[a-z]{3}s$/i;

export const namesTotal = (text: string): boolean => TOTAL.test(text);

export const hasFootnoteMark = (text: string): boolean => FOOTNOTE_MARK.test(text);

/** Words, and not a row that has lost its separators. */
function isProse(text: string): boolean {
  const start = clip(text, 1000);
  const numbers = start.match(/(?:^|[\s;,|])-?\d/g)?.length ?? 0;
  const words = start.match(/\p{L}{2,}/gu)?.length ?? 0;
  if (/=/.test(start) || /\p{Script=Han}{6}/u.test(start)) return true;
  const sentence = SENTENCE.test(start) || (start.split(/\s+/).length >= 6 && /\s\p{Ll}{2,}/u.test(start));
  return sentence && (numbers < 3 || words > 2 * numbers);
}

/** `Antenna gain (dBi)` or `Model:` at the start of a row, as in a form. `Power Strip` is a product. */
export function isFormLabel(text: string): boolean {
  if (holdsValue(text)) return false;
  const meaning = meaningOf(text);
  if (text.endsWith(':')) return true;
  if (meaning.role === 'doubtful-distance' && meaning.confidence !== 'loose' && says(meaning, ':unit')) return true;
  if (!isMeasure(meaning.role) && !isResult(meaning.role)) return false;
  // Words in these scripts cannot be told apart, but a label is short.
  if (/^[\p{Script=Han}\p{Script=Hangul} ]{2,10}$/u.test(text)) return true;
  return /[([]/.test(text)
    ? says(meaning, ':unit', 'density')
    : headingWords(text).words.every((word) => KNOWN_WORDS.has(word));
}

function explainedTotal(cell: string, column: Column | undefined): string {
  if (!column || !holdsValue(cell)) return cell;
  const { role, units } = column;
  if (POWER_ROLES.includes(role) && units[0] && /\d$/.test(cell)) return `TX ${cell} ${units[0].symbol}`;
  const limit = says(column, ':%') || cell.endsWith('%') ? 100 : 1;
  const isOver =
    (role === 'printed-ratio' || role === 'printed-sum') && Number.parseFloat(cell.replace(',', '.')) > limit;
  return isOver ? `${cell}; total exceeds the limit` : cell;
}

const startsWithFigure = (cell: string | undefined): boolean => {
  const code = cell?.charCodeAt(cell.charCodeAt(0) === 0x2d ? 1 : 0) ?? 0;
  return code >= 0x30 && code <= 0x39;
};

export class RowSorter implements Sorter {
  readonly #columns: readonly Column[];
  readonly #measures: readonly number[];
  readonly #levels: readonly number[];
  readonly #frequency: number | undefined;
  readonly #headerTexts: ReadonlySet<string>;
  #previous: { kind: RowKind; number: number; isLabelled: boolean };
  #banner: Aside | undefined;
  #section: Aside | undefined;

  constructor(columns: readonly Column[], headerRows: readonly GridRow[]) {
    this.#columns = columns;
    this.#measures = columns.filter(({ role }) => isMeasure(role)).map(({ index }) => index);
    this.#levels = columns.filter(({ role }) => LEVEL_ROLES.includes(role)).map(({ index }) => index);
    const frequency = columns.find(({ role }) => FREQUENCY_ROLES.includes(role));
    this.#frequency = (frequency ?? columns.find(({ role }) => role === 'band'))?.index;
    this.#headerTexts = new Set(headerRows.map(textOf));
    this.#previous = { kind: 'passed', number: headerRows.at(-1)?.number ?? 0, isLabelled: false };
  }

  /** Nearly every row: it follows a transmitter, has a frequency, and two of its quantities start with a figure. */
  takePlainData({ cells, number }: GridRow): boolean {
    if (!this.followsData(number) || (this.#frequency !== undefined && !cells[this.#frequency])) return false;
    if (!startsWithFigure(cells[this.#frequency ?? -1]) && TOTAL.test(cells[0] ?? '')) return false;
    if (!startsWithFigure(cells[this.#levels[0] ?? -1]) && this.#lacksPower(cells)) return false;
    let figures = 0;
    for (const index of this.#measures) {
      if (startsWithFigure(cells[index]) && (index === 0 || cells[index] !== cells[0]) && ++figures === 2) break;
    }
    if (figures === 2) this.#previous.number = number;
    return figures === 2;
  }

  /** After a list of something else, only a row with a transmitter's figures is the table's again. */
  resumes(row: GridRow): boolean {
    const cells = trimmedCells(row);
    const hasFigure = (index: number): boolean => holdsValue(cells[index] ?? '');
    return (
      this.#levels.some(hasFigure) &&
      this.#hasTransmitterValues(cells) &&
      !this.#measures.some((index) => isDate(cells[index] ?? '')) &&
      !this.#isLabelWithUnit(cells.find(Boolean) ?? '')
    );
  }

  followsData(number: number): boolean {
    return this.#previous.kind === 'data' && this.#previous.number === number - 1;
  }

  repeatsHeader(row: GridRow): boolean {
    return this.#headerTexts.has(textOf(row));
  }

  sort(row: GridRow, next: GridRow | undefined): RowKind {
    const kind = this.#kindOf(row, next);
    if (kind === 'banner') {
      this.#banner = asideOf(row);
      if (familiesIn(this.#banner.text).length === 0 && !/\d ?[gm]hz/i.test(this.#banner.text))
        this.#section = this.#banner;
    }
    if (kind !== 'empty') {
      this.#previous.kind = kind;
      this.#previous.number = row.number;
      this.#previous.isLabelled = kind === 'aside' && isFormLabel(trimmedCells(row).find(Boolean) ?? '');
    }
    return kind;
  }

  recordOf(row: GridRow): TableRecord {
    return this.#banner ? { ...row, banner: this.#banner, section: this.#section } : row;
  }

  explained(row: GridRow): GridRow {
    if (!TOTAL.test(textOf(row)) && !this.#sumsOthers(trimmedCells(row))) return row;
    return { ...row, cells: trimmedCells(row).map((cell, index) => explainedTotal(cell, this.#columns[index])) };
  }

  #kindOf(row: GridRow, next: GridRow | undefined): RowKind {
    const cells = trimmedCells(row).map((cell) => (isBlank(cell) ? '' : cell));
    const filled = [...new Set(cells.filter(Boolean))];
    const [first, second] = filled;
    if (first === undefined) return 'empty';
    if (this.repeatsHeader(row)) return 'passed';
    if (this.#hasFrequencyAndPower(cells) && !this.#isLineOfLabelledTable(row, first, next)) return 'data';
    if (this.#isFilledDown(cells)) return 'passed';
    if (isWorking(filled)) return 'aside';
    const isSilent = isNoTransmitter(cells, this.#columns) || isItemWithNoRadio(trimmedCells(row), this.#columns);
    if (isSilent && !this.#namesRowsBelow(cells, next))
      return filled.some((cell) => factsIn(cell)) ? 'aside' : 'passed';
    if (second === undefined && !(holdsValue(first) && this.#hasValue(cells) && !isProse(first))) {
      return this.#kindOfLoneCell(row, cells, first, next);
    }

    const afterGap = !this.followsData(row.number);
    // A product may be called "Total" or "R", so what decides is whether the row has a transmitter's values.
    const isTransmitter = this.#hasTransmitterValues(cells);
    const labelBelow = isFormLabel(trimmedCells(next).find((cell) => cell !== first && cell) ?? '');
    const amongLabels = first.length > 3 && (labelBelow || this.#previous.kind === 'aside');
    const plainlyLabel = afterGap && (amongLabels || first.endsWith(':') || says(meaningOf(first), ':unit'));
    if (isFormLabel(first) && (!isTransmitter || plainlyLabel)) return 'aside';
    if ((TOTAL.test(first) && !isTransmitter) || this.#sumsOthers(cells)) return 'aside';
    if (SIGN_OFF.test(first) && !this.#hasValue(cells.map((cell) => (isDate(cell) ? '' : cell)))) return 'aside';
    if (filled.length === 2 && /^\(?\d{1,2}[.)]?$/.test(first) && isProse(second ?? '')) return 'aside';
    if (this.#hasValue(cells.map((cell) => (isProse(cell) ? '' : cell)))) return 'data';

    if (hasFootnoteMark(first) || SIGN_OFF.test(first) || isProse(first)) return 'aside';
    // The first row of a form or a transposed table.
    if (afterGap && labelBelow) return 'aside';
    const namesDevice = this.#columns.some(({ role, index }) => isLabel(role) && cells[index]);
    if (!namesDevice && this.#measures.every((index) => !cells[index])) return 'aside';
    return textOf(row).endsWith('.') && isProse(textOf(row)) ? 'aside' : 'data';
  }

  /** A blank product or variant continues the one above, so that row must stay in the table. */
  #namesRowsBelow(cells: readonly string[], next: GridRow | undefined): boolean {
    const below = trimmedCells(next);
    return this.#columns.some(
      ({ role, index }) => (role === 'product' || role === 'variant') && cells[index] && next && !below[index],
    );
  }

  #lacksPower(cells: readonly string[]): boolean {
    return this.#levels.length > 0 && this.#levels.every((index) => isBlank(cells[index] ?? ''));
  }

  #hasValue(cells: readonly string[]): boolean {
    return this.#measures.some((index) => holdsValue(cells[index] ?? ''));
  }

  /** `WLAN + LoRa`, with a ratio and no inputs. */
  #sumsOthers(cells: readonly string[]): boolean {
    const hasResult = this.#columns.some(({ role, index }) => isResult(role) && holdsValue(cells[index] ?? ''));
    return (
      hasResult &&
      /\w ?[+&] ?\w/.test(cells.find(Boolean) ?? '') &&
      this.#measures.every((index) => isBlank(cells[index] ?? ''))
    );
  }

  /** Such a row is a transmitter, whatever it is called. A merged note has its one text in both columns. */
  #hasFrequencyAndPower(cells: readonly string[]): boolean {
    const frequency = cells[this.#frequency ?? -1] ?? '';
    const isFrequency = holdsValue(frequency) || rangesOfBand(frequency, '') !== undefined;
    return (
      isFrequency &&
      !isProse(frequency) &&
      this.#levels.some((index) => holdsValue(cells[index] ?? '') && cells[index] !== frequency)
    );
  }

  #isLabelWithUnit(text: string): boolean {
    return isFormLabel(text) && /[([].*[)\]]:?$|:$/.test(text);
  }

  /** `Frequency (MHz) | 2440 | 915` under another table's columns. One such line alone is no table. */
  #isLineOfLabelledTable(row: GridRow, first: string, next: GridRow | undefined): boolean {
    if (this.followsData(row.number) || !this.#isLabelWithUnit(first)) return false;
    return this.#previous.isLabelled || this.#isLabelWithUnit(trimmedCells(next).find(Boolean) ?? '');
  }

  /** A frequency, or a power and a gain. */
  #hasTransmitterValues(cells: readonly string[]): boolean {
    const has = (roles: readonly Role[]): boolean =>
      this.#columns.some(({ role, index }) => roles.includes(role) && holdsValue(cells[index] ?? ''));
    const namesBand = this.#columns.some(({ role, index }) => role === 'band' && rangesOfBand(cells[index] ?? '', ''));
    if (has(FREQUENCY_ROLES)) return true;
    return has(LEVEL_ROLES) && (has(GAIN_ROLES) || namesBand || this.#frequency === undefined);
  }

  /** Formulas dragged down past the data: no name, frequency or first power, and what they make of blanks elsewhere. */
  #isFilledDown(cells: readonly string[]): boolean {
    const levels = this.#columns.filter(({ role }) => LEVEL_ROLES.includes(role));
    const typed = levels.find(({ role }) => role !== 'eirp' && role !== 'erp') ?? levels[0];
    return (
      this.#measures.length > 0 &&
      cells.length <= this.#columns.length &&
      this.#columns.every(({ role, index }) => {
        const cell = cells[index];
        if (!cell) return true;
        if (isLabel(role) || index === this.#frequency || index === typed?.index) return false;
        if (isFormulaError(cell) || isResult(role)) return !isProse(cell);
        // Of a blank, a formula makes 0 dBm, 1 mW or the 2.15 dB of a dipole.
        if (LEVEL_ROLES.includes(role)) return /^(?:0|1|0[.,]001|-?2[.,]15|0[.,]6\d*)(?:[.,]0*)?$/.test(cell);
        return /^[\d.,%]+$/.test(cell) && !(role === 'gain' && !/^[01](?:[.,]0*)?$/.test(cell));
      })
    );
  }

  #kindOfLoneCell(row: GridRow, cells: readonly string[], text: string, next: GridRow | undefined): RowKind {
    if (hasFootnoteMark(text) || SIGN_OFF.test(text) || (isProse(text) && /[.。=]/.test(text.replace(/\d\.\d/g, ''))))
      return 'aside';
    const role = this.#columns[cells.indexOf(text)]?.role ?? 'unknown';
    const merged = cells.filter(Boolean).length > 1;
    const below = trimmedCells(next);
    const headsRows = next !== undefined && (this.#hasValue(below) || this.repeatsHeader(next));
    const lostSeparators = (text.match(/[\s;,|\t]-?\d/g)?.length ?? 0) >= 3 && !isProse(text);
    if (lostSeparators) return 'data';
    // Set off from the table, or with something to say of it, a few words are a note and no name.
    const words = text.split(/\s+/).length;
    const isNote =
      words >= 4 &&
      (factsIn(text) !== undefined || this.#previous.kind !== 'data' || this.#previous.number < row.number - 1);
    if (merged || isNote || isProse(text) || !isLabel(role)) return headsRows ? 'banner' : 'aside';
    const headsBanner = SECTION.test(text) && new Set(below.filter(Boolean)).size === 1;
    if (!headsRows) return TOTAL.test(text) || text.endsWith(':') || headsBanner ? 'aside' : 'data';

    // In a column of names it may be a transmitter that has lost its values, unless the row below stands under it.
    const nameBelow = below[cells.indexOf(text)] ?? '';
    const [own, theirs] = [familiesIn(text), familiesIn(below.join(' '))];
    if (own.length > 0 && theirs.length > 0) return own.some((family) => theirs.includes(family)) ? 'banner' : 'data';
    const setOff = this.#previous.kind !== 'data' || this.#previous.number < row.number - 1;
    const plainlySection = SECTION.test(text) || (own.length > 0 && role === 'product') || /\d ?[gm]hz/i.test(text);
    return nameBelow === '' || plainlySection || (setOff && (role !== 'product' || nameBelow.includes(text)))
      ? 'banner'
      : 'data';
  }
}
