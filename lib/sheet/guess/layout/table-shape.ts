/** What the rules for rows ask of a table's columns. All take a row's trimmed cells. */
import { holdsValue, isBlank, rangesOfBand } from '../../lexicon/index.ts';
import { FREQUENCY_ROLES, GAIN_ROLES, isLabel, isMeasure, LEVEL_ROLES, type Role } from '../../reading/index.ts';
import type { Column } from '../columns/index.ts';
import { isProse } from './texts.ts';

type Cells = readonly string[];

export class TableShape {
  readonly columns: readonly Column[];
  /** The indexes of its quantities, of its powers, and of what first gives its frequency. */
  readonly measures: readonly number[];
  readonly levels: readonly number[];
  readonly frequency: number | undefined;

  constructor(columns: readonly Column[]) {
    this.columns = columns;
    this.measures = columns.filter(({ role }) => isMeasure(role)).map(({ index }) => index);
    this.levels = columns.filter(({ role }) => LEVEL_ROLES.includes(role)).map(({ index }) => index);
    const frequency = columns.find(({ role }) => FREQUENCY_ROLES.includes(role));
    this.frequency = (frequency ?? columns.find(({ role }) => role === 'band'))?.index;
  }

  hasValue(cells: Cells): boolean {
    return this.measures.some((index) => holdsValue(cells[index] ?? ''));
  }

  hasValueFor(cells: Cells, roles: readonly Role[]): boolean {
    return this.columns.some(({ role, index }) => roles.includes(role) && holdsValue(cells[index] ?? ''));
  }

  hasName(cells: Cells): boolean {
    return this.columns.some(({ role, index }) => isLabel(role) && cells[index]);
  }

  lacksPower(cells: Cells): boolean {
    return this.levels.length > 0 && this.levels.every((index) => isBlank(cells[index] ?? ''));
  }

  /** A merged note has its one text in both columns. */
  hasFrequencyAndPower(cells: Cells): boolean {
    const frequency = cells[this.frequency ?? -1] ?? '';
    const isFrequency = holdsValue(frequency) || rangesOfBand(frequency, '') !== undefined;
    return (
      isFrequency &&
      !isProse(frequency) &&
      this.levels.some((index) => holdsValue(cells[index] ?? '') && cells[index] !== frequency)
    );
  }

  /** A frequency, or a power and a gain. */
  hasTransmitterValues(cells: Cells): boolean {
    if (this.hasValueFor(cells, FREQUENCY_ROLES)) return true;
    const namesBand = this.columns.some(({ role, index }) => role === 'band' && rangesOfBand(cells[index] ?? '', ''));
    return (
      this.hasValueFor(cells, LEVEL_ROLES) &&
      (this.hasValueFor(cells, GAIN_ROLES) || namesBand || this.frequency === undefined)
    );
  }
}
