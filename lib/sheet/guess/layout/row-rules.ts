/** Tells a table's transmitters from its other rows. The first rule that speaks decides, and what is left is a transmitter. */
import { holdsValue, isBlank, isDate, isFormulaError, isPlaceholder } from '../../lexicon/index.ts';
import { isLabel, isMeasure, isResult, LEVEL_ROLES, quantityOf, textOf } from '../../reading/index.ts';
import { meaningOf, says } from '../columns/index.ts';
import { saysAnything } from '../prose/index.ts';
import { LONE_CELL_RULES } from './lone-cells.ts';
import type { RowInTable, RowRule } from './row-rule.ts';
import { isItemWithNoRadio, isReceiver } from './silent-rows.ts';
import { hasFootnoteMark, isFormLabel, isLabelWithUnit, isProse, isSignOff, namesTotal } from './texts.ts';

/** `Frequency (MHz) | 2440 | 915` under another table's columns. One such line alone is no table. */
const isLineOfLabelledTable = ({ first, below, followsTransmitter, followsLabel }: RowInTable): boolean =>
  !followsTransmitter && isLabelWithUnit(first) && (followsLabel || isLabelWithUnit(below.find(Boolean) ?? ''));

/** It stands for figures that are still to come. Were the row set aside, its question would hold nothing back. */
const hasOpenQuestion = ({ cells, table }: RowInTable): boolean =>
  table.columns.some(({ role, index }) => role === 'open-question' && cells[index]);

const isOverLabel = ({ first, below }: RowInTable): boolean =>
  isFormLabel(below.find((cell) => cell !== first && cell) ?? '');

/** Of a blank, a formula makes 0 dBm, 1 mW or the 2.15 dB of a dipole. */
const LEVEL_OF_NOTHING = /^(?:0|1|0[.,]001|-?2[.,]15|0[.,]6\d*)(?:[.,]0*)?$/;

/** No name, frequency or first power, and elsewhere only what formulas make of blanks. */
function isFilledDown({ cells, table }: RowInTable): boolean {
  const levels = table.columns.filter(({ role }) => LEVEL_ROLES.includes(role));
  const typed = levels.find(({ role }) => role !== 'eirp' && role !== 'erp') ?? levels[0];
  if (table.measures.length === 0 || cells.length > table.columns.length) return false;
  return table.columns.every(({ role, index }) => {
    const cell = cells[index];
    if (!cell) return true;
    if (isLabel(role) || index === table.frequency || index === typed?.index) return false;
    if (isFormulaError(cell) || isResult(role)) return !isProse(cell);
    if (LEVEL_ROLES.includes(role)) return LEVEL_OF_NOTHING.test(cell);
    return role === 'gain' ? /^[01](?:[.,]0*)?$/.test(cell) : /^[\d.,%]+$/.test(cell);
  });
}

/** A blank product or variant continues the one above, so that row must stay in the table. */
const namesRowsBelow = ({ cells, below, table }: RowInTable): boolean =>
  below.length > 0 &&
  table.columns.some(({ role, index }) => (role === 'product' || role === 'variant') && cells[index] && !below[index]);

/** `WLAN + LoRa`, with a ratio and no inputs. */
const sumsOthers = ({ cells, first, table }: RowInTable): boolean =>
  /\w ?[+&] ?\w/.test(first) &&
  table.columns.some(({ role, index }) => isResult(role) && holdsValue(cells[index] ?? '')) &&
  table.measures.every((index) => isBlank(cells[index] ?? ''));

export const TOTAL_RULE: RowRule = {
  name: 'total',
  examples: ['Total,,,23,,0.08', 'WLAN + LoRa,,,,,0.3'],
  counterExamples: ['Total Station,BLE,2440,TBD,2'],
  kindOf: (row) =>
    (namesTotal(row.first) && (row.addsUp || !row.table.hasTransmitterValues(row.cells))) || sumsOthers(row)
      ? 'aside'
      : undefined,
};

const OF_ANY_ROW: readonly RowRule[] = [
  {
    name: 'frequency-and-power',
    examples: ['Distance Meter,BLE,2440,4,1', 'Total,BLE,2440,4,1'],
    counterExamples: ['\nFrequency (MHz),915,2440,5200\nPower (dBm),20,20,18'],
    kindOf: (row) =>
      (row.table.hasFrequencyAndPower(row.cells) && !isLineOfLabelledTable(row)) || hasOpenQuestion(row)
        ? 'transmitter'
        : undefined,
  },
  {
    name: 'formulas-filled-down',
    examples: [',,,,0,#DIV/0!'],
    counterExamples: [',,,,6,#DIV/0!'],
    kindOf: (row) => (isFilledDown(row) ? 'nothing' : undefined),
  },
  {
    name: 'headings-in-other-words',
    examples: ['Produit,Mode,Fréquence,Puissance,Gain'],
    counterExamples: ['Hub,LoRa,same,higher,same'],
    kindOf: ({ cells, filled, table }) => {
      const quantities = table.columns.flatMap(({ role, index }) =>
        isMeasure(role) && quantityOf(meaningOf(cells[index] ?? '').role) === quantityOf(role) ? quantityOf(role) : [],
      );
      return new Set(quantities).size > 1 && !filled.some(holdsValue) ? 'aside' : undefined;
    },
  },
  {
    name: 'working',
    examples: ['P =,100,mW', ',,,(C)+(D),=D2*2'],
    counterExamples: ['P,BLE,2440'],
    kindOf: ({ first, filled }) =>
      /^\p{L}[\p{L}\d]{0,4} ?=$/u.test(first) || filled.every((cell) => /^=|\([A-Z]\) ?[-+*/×x]/.test(cell))
        ? 'aside'
        : undefined,
  },
  {
    name: 'no-transmitter',
    examples: ['Hub,GPS,1575.42,N/A,N/A', 'Bracket,Accessory,N/A,N/A,N/A'],
    counterExamples: ['Hub,Wi-Fi + GPS (receive only),2437,,3', 'Tracker,GPS,1575.42\n,LTE,700,23,1'],
    kindOf: (row) => {
      if (!(isReceiver(row) || isItemWithNoRadio(row)) || namesRowsBelow(row)) return undefined;
      return row.filled.some(saysAnything) ? 'aside' : 'nothing';
    },
  },
];

const OF_SEVERAL_CELLS: readonly RowRule[] = [
  {
    name: 'name-and-a-power',
    examples: ['G,,TBD,TBD', 'Distance Meter,,,20'],
    counterExamples: ['Antenna gain (dBi),,,3', '\nGain,,,3'],
    kindOf: ({ first, cells, table, followsTransmitter }) => {
      const powers = table.levels.map((index) => cells[index] ?? '');
      const isNamed = table.hasName(cells) && !isLabelWithUnit(first) && !namesTotal(first) && !hasFootnoteMark(first);
      const hasPower = powers.some(isPlaceholder) || (followsTransmitter && powers.some(holdsValue));
      return isNamed && hasPower && isFormLabel(first) ? 'transmitter' : undefined;
    },
  },
  {
    name: 'line-of-a-form',
    examples: ['Antenna gain (dBi),3', 'Model:,X1'],
    counterExamples: ['Power,BLE,2440,TBD,2'],
    kindOf: (row) => {
      const { first, cells, table, followsTransmitter, followsAside } = row;
      const amongLabels = first.length > 3 && (isOverLabel(row) || followsAside);
      const isPlainly = !followsTransmitter && (amongLabels || first.endsWith(':') || says(meaningOf(first), ':unit'));
      return isFormLabel(first) && (isPlainly || !table.hasTransmitterValues(cells)) ? 'aside' : undefined;
    },
  },
  TOTAL_RULE,
  {
    name: 'sign-off',
    examples: ['Prepared by,RF lab,2026-03-02'],
    counterExamples: ['Draft Sensor,BLE,2440,TBD'],
    kindOf: ({ first, cells, table }) =>
      isSignOff(first) && !table.hasValue(cells.map((cell) => (isDate(cell) ? '' : cell))) ? 'aside' : undefined,
  },
  {
    name: 'numbered-note',
    examples: ['1.,All powers are measured at the port.'],
    counterExamples: ['1,Zigbee'],
    kindOf: ({ filled: [first = '', second = '', third] }) =>
      third === undefined && /^\(?\d{1,2}[.)]?$/.test(first) && isProse(second) ? 'aside' : undefined,
  },
  {
    name: 'some-inputs',
    examples: ['Hub,LoRa,915,,2', '*Booster,,TBD,TBD,TBD'],
    counterExamples: ['Note:,,20 dBm is the figure at the port'],
    kindOf: ({ cells, table }) =>
      table.hasValue(cells.map((cell) => (isProse(cell) ? '' : cell))) ||
      table.levels.some((index) => isPlaceholder(cells[index] ?? ''))
        ? 'transmitter'
        : undefined,
  },
  {
    name: 'note-in-cells',
    examples: ['* Note,applies to all', 'Hub,is described in the annex.'],
    counterExamples: ['Hub,LoRa'],
    kindOf: ({ first, row }) => {
      const isSentence = textOf(row).endsWith('.') && isProse(textOf(row));
      return hasFootnoteMark(first) || isSignOff(first) || isProse(first) || isSentence ? 'aside' : undefined;
    },
  },
  {
    name: 'top-of-a-form',
    examples: ['\nItem,Radio A\nFrequency (MHz),915'],
    counterExamples: ['Hub,LoRa\nFrequency (MHz),915'],
    kindOf: (row) => (!row.followsTransmitter && isOverLabel(row) ? 'aside' : undefined),
  },
  {
    name: 'beside-the-table',
    examples: [',,,,,OK,see annex'],
    counterExamples: ['Hub,,,,,OK'],
    kindOf: ({ cells, table }) =>
      !table.hasName(cells) && table.measures.every((index) => !cells[index]) ? 'aside' : undefined,
  },
];

export const ROW_RULES: readonly RowRule[] = [...OF_ANY_ROW, ...LONE_CELL_RULES, ...OF_SEVERAL_CELLS];
