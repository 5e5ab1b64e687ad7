/** A row with one text in it: a note, a banner over the rows below, or a transmitter that has lost its values. */
import { familiesIn, holdsValue } from '../../lexicon/index.ts';
import { isLabel, type Role } from '../../reading/index.ts';
import { saysAnything } from '../prose/index.ts';
import type { RowInTable, RowKind, RowRule } from './row-rule.ts';
import { hasFootnoteMark, isProse, isSignOff, namesSection, namesTotal } from './texts.ts';

const isMerged = ({ cells }: RowInTable): boolean => cells.filter(Boolean).length > 1;
const roleOf = ({ cells, first, table }: RowInTable): Role => table.columns[cells.indexOf(first)]?.role ?? 'unknown';
const headsRows = ({ below, table, isOverHeader }: RowInTable): boolean => table.hasValue(below) || isOverHeader;

/** A figure in a column of figures is a transmitter's, unless it is a frequency that is merged across the table. */
function isLoneText(row: RowInTable): boolean {
  const { filled, first, cells, table } = row;
  const isBandAcross = isMerged(row) && /\d ?[gm]hz/i.test(first);
  return filled.length === 1 && (isBandAcross || !holdsValue(first) || !table.hasValue(cells) || isProse(first));
}

const ofLoneText =
  (kindOf: (row: RowInTable) => RowKind | undefined) =>
  (row: RowInTable): RowKind | undefined =>
    isLoneText(row) ? kindOf(row) : undefined;

export const LONE_CELL_RULES: readonly RowRule[] = [
  {
    name: 'footnote',
    examples: ['* at the antenna port', 'All powers are conducted.', 'Confidential'],
    counterExamples: ['Gateway'],
    kindOf: ofLoneText(({ first }) =>
      hasFootnoteMark(first) || isSignOff(first) || (isProse(first) && /[.。=]/.test(first.replace(/\d\.\d/g, '')))
        ? 'aside'
        : undefined,
    ),
  },
  {
    name: 'lost-separators',
    examples: ['Hub;LoRa;915;27;2'],
    counterExamples: ['Hub 2'],
    kindOf: ofLoneText(({ first }) =>
      (first.match(/[\s;,|\t]-?\d/g)?.length ?? 0) >= 3 && !isProse(first) ? 'transmitter' : undefined,
    ),
  },
  {
    name: 'text-across-the-table',
    examples: [
      'Outdoor,Outdoor,Outdoor\nMast,LoRa,915,27,6',
      ',,462-467 MHz (1 W),462-467 MHz (1 W)\nGo,FM,462,29,0',
      'Worn on the wrist',
    ],
    counterExamples: ['Mast\nHub,LoRa,915,27,6'],
    kindOf: ofLoneText((row) => {
      const { first, followsTransmitter } = row;
      // Set off from the table, or with something to say of it, a few words are a note and no name.
      const isNote = first.split(/\s+/).length >= 4 && (saysAnything(first) || !followsTransmitter);
      if (!(isMerged(row) || isNote || isProse(first) || !isLabel(roleOf(row)))) return undefined;
      return headsRows(row) ? 'banner' : 'aside';
    }),
  },
  {
    name: 'caption-of-no-rows',
    examples: ['Antennas:', 'Total'],
    counterExamples: ['Mast'],
    kindOf: ofLoneText((row) => {
      const { first, below } = row;
      const headsBanner = namesSection(first) && new Set(below.filter(Boolean)).size === 1;
      return !headsRows(row) && (namesTotal(first) || first.endsWith(':') || headsBanner) ? 'aside' : undefined;
    }),
  },
  {
    name: 'name-over-its-rows',
    examples: ['LoRa\nMast,LoRa,915,27,6', 'Gateways\nMast,LoRa,915,27,6', 'Mast\n,FSK,915,27,6'],
    counterExamples: [',Zigbee\nHub,LoRa,915,27,6', 'Mast\nHub,FSK,915,27,6'],
    kindOf: ofLoneText((row) => {
      if (!headsRows(row)) return undefined;
      const { first, cells, below, followsTransmitter } = row;
      const [own, theirs] = [familiesIn(first), familiesIn(below.join(' '))];
      if (own.length > 0 && theirs.length > 0) return own.some((kind) => theirs.includes(kind)) ? 'banner' : undefined;
      const nameBelow = below[cells.indexOf(first)] ?? '';
      const isProduct = roleOf(row) === 'product';
      const isSection = namesSection(first) || (own.length > 0 && isProduct) || /\d ?[gm]hz/i.test(first);
      const isSetOff = !followsTransmitter && (!isProduct || nameBelow.includes(first));
      // Among names of radios, a name that is none is a further section of a table that has them.
      const isFurther = row.hasSections && !isProduct && own.length === 0 && theirs.length > 0;
      return nameBelow === '' || isFurther || isSection || isSetOff ? 'banner' : undefined;
    }),
  },
  {
    name: 'name-without-values',
    examples: ['Mast', 'Mast\nHub,FSK,915,27,6'],
    counterExamples: ['Mast,LoRa'],
    kindOf: ofLoneText(() => 'transmitter'),
  },
];
