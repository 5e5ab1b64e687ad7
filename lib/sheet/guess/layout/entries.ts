/** A row of a form as labels, each with its values and its unit. */
import type { GridRow } from '../../file/index.ts';
import { holdsValue, isBlank, isUnitOnly, unitIn } from '../../lexicon/index.ts';
import { addressOf, isMeasure, isResult, type Role, trimmedCells } from '../../reading/index.ts';
import { columnsOf, type HeadingMap } from '../columns/index.ts';
import { hasFootnoteMark, isFormLabel } from './texts.ts';

export interface ValueCell {
  readonly index: number;
  readonly address: string;
  readonly text: string;
  /** From the cell that follows it. */
  readonly unit: string | undefined;
}

export interface Entry {
  readonly row: GridRow;
  /** The label's column. */
  readonly index: number;
  readonly label: string;
  readonly role: Role;
  /** From a cell of its own. Empty where the row has none. */
  readonly unit: string;
  readonly values: readonly ValueCell[];
  /** By default, the cell after the label. */
  addressIn(index: number | undefined): string;
}

const LONGEST_LABEL = 100;

/** `mW (maximum average power)` or `Numerical antenna gain`, after a figure. */
function describedUnit(text: string): string | undefined {
  if (/^numeric(?:al)? /i.test(text)) return 'numeric';
  const unit = /^(\S+) \(\D+\)$/.exec(text)?.[1];
  return unit && isUnitOnly(unit) ? unit : undefined;
}

function entryOf(row: GridRow, cells: readonly string[], index: number, end: number, map: HeadingMap): Entry {
  const label = cells[index] ?? '';
  const values: ValueCell[] = [];
  let unit = '';
  for (let at = index + 1; at < end; at++) {
    const [text = '', after = ''] = [cells[at], cells[at + 1]];
    const described = holdsValue(cells[at - 1] ?? '') ? describedUnit(text) : undefined;
    if (isUnitOnly(text) || described) unit ||= described ?? text;
    // A label may be merged over several cells, and may be followed by its symbol: `Power | P | 20`.
    else if (
      !isBlank(text) &&
      text !== label &&
      !(/^[a-z]{1,3} ?=?$/i.test(text) && values.length === 0 && holdsValue(after) && !/^tb/i.test(text))
    ) {
      values.push({ index: at, address: addressOf(row, at), text, unit: isUnitOnly(after) ? after : undefined });
    }
  }
  // A symbol such as `P`, or `Tune-up`, is known by the unit of its value.
  const unitOfValue = /^(?:[a-z]{1,2}|tune[ -]?up) ?[=:]?$/i.test(label) ? unitIn(values[0]?.text ?? '') : undefined;
  const known = unit || unitOfValue;
  const role = columnsOf([known ? `${label} (${known})` : label], map)[0]?.role ?? 'unknown';
  return { row, index, label, role, unit, values, addressIn: (at) => addressOf(row, at ?? index + 1) };
}

/** The label may follow its symbol: `P: Conducted power = 30 dBm`. */
const LABEL_AND_VALUE = /^(?:\p{L}{1,2}: (?=.*=))?([^:=]{1,80})[:=]\s*([^:=]{1,60})$/u;

/** `Frequency: 2402 MHz` in one cell. */
function entryInOneCell(row: GridRow, text: string, index: number, map: HeadingMap): Entry[] {
  const [, label = '', value = ''] = LABEL_AND_VALUE.exec(text) ?? [];
  const unit = unitIn(value);
  const isLabel =
    isFormLabel(label.trim()) || (text.includes('=') && unit !== undefined && isFormLabel(`${label.trim()} (${unit})`));
  if (!holdsValue(value) || !isLabel || (value.match(/\p{L}{4}/gu)?.length ?? 0) > 1) return [];
  const address = addressOf(row, index);
  const entry = entryOf(row, [label.trim()], 0, 0, map);
  return [{ ...entry, index, values: [{ index, address, text: value, unit: undefined }], addressIn: () => address }];
}

/** Empty for a row that is only a caption or a note. A calculator sheet has several entries in a row. */
export function entriesIn(row: GridRow, map: HeadingMap): Entry[] {
  const cells = trimmedCells(row);
  const filled = [...cells.keys()].filter((index) => cells[index] && cells[index] !== cells[index - 1]);
  const textAt = (index: number | undefined): string => cells[index ?? -1] ?? '';
  if (hasFootnoteMark(textAt(filled[0]))) return [];
  const inOneCell = filled.flatMap((index) => entryInOneCell(row, textAt(index), index, map));
  if (inOneCell.length > 0 && inOneCell.length === filled.length) return inOneCell;

  const isLabelAt = (index: number): boolean => {
    const text = textAt(index);
    if (holdsValue(text) || isUnitOnly(text) || text.length > LONGEST_LABEL) return false;
    const role = columnsOf([text], map)[0]?.role ?? 'unknown';
    return isMeasure(role) || isResult(role) || (role === 'doubtful-distance' && isFormLabel(text));
  };
  const first = filled.find((index) => !holdsValue(textAt(index)));
  if (first === undefined || textAt(first).length > LONGEST_LABEL) return [];
  // Before the label there may be a line number or the name of a group, and after its value another label.
  const starts = filled.filter((index, at) => {
    const followedByValue =
      holdsValue(textAt(filled[at + 1])) && textAt(index).length > 3 && isFormLabel(textAt(index));
    return isLabelAt(index) && (index === first || followedByValue);
  });
  if (starts.length === 0 || filled.some((index) => index > first && index < (starts[0] ?? 0))) starts.unshift(first);
  if (
    filled.filter((index) => index < first).length > 1 ||
    (filled.length < 2 && !(isLabelAt(first) && textAt(first).endsWith(':')))
  )
    return [];
  return starts.map((index, at) => entryOf(row, cells, index, starts[at + 1] ?? cells.length, map));
}
