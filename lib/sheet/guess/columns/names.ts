/** Columns of names that no list of headings foresaw: which tells products apart, and which their radios. */
import { familiesIn, holdsValue, namesPart, numberedRadioIn, rangesOfBand } from '../../lexicon/index.ts';
import { hasOurNames, hasRole, isLabel, type Role } from '../../reading/index.ts';
import { type Column, says } from './column.ts';
import type { Among, ColumnRule } from './column-rule.ts';

const PRODUCT_NOUNS = [
  'product',
  'model',
  'sku',
  'item',
  'article',
  'device',
  'equipment',
  'part',
  'material',
  'catalog',
];
/** With one of these, it is some part's number, or a fact about the product and not its name. */
const OF_SOMETHING_ELSE =
  'antenna radio module modem chip chipset rf cable host type class category family line series group owner manager status version note description count'.split(
    ' ',
  );
const RADIO_LABELS: readonly Role[] = ['radio', 'technology', 'band'];

/** `1`, `2`, `3` under `Item` only count the rows. */
const isRowNumber = (text: string): boolean => /^\d{1,3}[.)]?$/.test(text);
const namesRadio = (text: string): boolean =>
  namesPart(text) ||
  numberedRadioIn(text) !== undefined ||
  rangesOfBand(text, '') !== undefined ||
  (text.split(/\s+/).length <= 3 && familiesIn(text.split(/\s+/)[0] ?? '').length > 0);

const isUnknown = (column: Column): boolean =>
  column.role === 'unknown' && column.heading !== '' && !says(column, ':unit');

export const namesProducts = (column: Column): boolean =>
  isUnknown(column) && says(column, ...PRODUCT_NOUNS) && !says(column, ...OF_SOMETHING_ELSE);

/** Part numbers and the like, which may hold anything and mean nothing. */
export const holdsIdentifiers = (column: Column): boolean =>
  says(column, 'product', 'model', 'sku', 'part', 'item', 'id', 'code', 'serial') &&
  !says(column, 'note', 'description', 'type');

function firstProductColumn({ columns, evidence }: Among): Column | undefined {
  if (hasRole(columns, ['product'])) return undefined;
  return columns.find(
    (column) =>
      namesProducts(column) &&
      evidence.isFilled(column) &&
      !evidence.all(column, isRowNumber) &&
      !evidence.all(column, namesRadio),
  );
}

const isFirst = (column: Column, columns: readonly Column[]): boolean =>
  columns.find((other) => other.heading !== '' && !says(other, 'number')) === column;

export const NAME_RULES: readonly ColumnRule[] = [
  {
    name: 'heading-names-products',
    examples: [
      'Item Number,Frequency (MHz),EIRP (dBm)\n900-01,915,20',
      'AP Model,Frequency (MHz),EIRP (dBm)\nAP-850,2437,20',
    ],
    counterExamples: [
      'Item,Frequency (MHz),EIRP (dBm)\n1,915,20\n2,2437,20',
      'Item,Frequency (MHz),EIRP (dBm)\nLoRa,915,20\nWi-Fi,2437,20',
      'Antenna model,Frequency (MHz),EIRP (dBm)\nW1010,915,20',
    ],
    revise: (column, among) =>
      column === firstProductColumn(among)
        ? { role: 'product', confidence: 'loose', traits: ['may-be-modules'] }
        : undefined,
  },
  {
    name: 'heading-names-modes',
    examples: ['BT Mode,Frequency (MHz),EIRP (dBm)\nGFSK,2440,4'],
    counterExamples: ['Boot mode,Frequency (MHz),EIRP (dBm)\nUSB,2440,4'],
    revise: (column, { columns }) =>
      isUnknown(column) &&
      says(column, 'mode', 'modulation') &&
      familiesIn(column.heading).length === 1 &&
      !hasRole(columns, ['technology'])
        ? { role: 'technology', confidence: 'loose' }
        : undefined,
  },
  {
    // They may as well be the parts of one product, so their sum is asked about.
    name: 'names-before-the-radios',
    examples: ['Vehicle,Radio,Frequency (MHz),EIRP (dBm)\nScout,LoRa,915,20\nRanger,LoRa,915,27'],
    counterExamples: [
      'Radio,Vehicle,Frequency (MHz),EIRP (dBm)\nLoRa,Scout,915,20\nLoRa,Ranger,915,27',
      'Antenna,Radio,Frequency (MHz),EIRP (dBm)\nWhip,LoRa,915,20\nPanel,LoRa,915,27',
    ],
    revise(column, { columns, evidence }) {
      const isCandidate =
        isUnknown(column) &&
        isFirst(column, columns) &&
        !says(column, ...OF_SOMETHING_ELSE, 'chain', 'port', 'sector', 'slot', 'channel');
      if (!isCandidate || hasOurNames(columns) || hasRole(columns, ['product']) || !hasRole(columns, ['radio']))
        return undefined;
      const isName = (text: string): boolean => !holdsValue(text) && !namesRadio(text);
      return evidence.varies(column) && evidence.all(column, isName)
        ? { role: 'product', confidence: 'loose', traits: ['may-be-parts'] }
        : undefined;
    },
  },
];

/** With no label for its radios, a table's other names are all that tells one row from the next. */
export function namesRows(column: Column, { columns, evidence }: Among): boolean {
  if (!isUnknown(column) || hasOurNames(columns) || hasRole(columns, RADIO_LABELS) || says(column, 'note'))
    return false;
  const standsAmongLabels = columns.every(
    (other) => other.index >= column.index || isLabel(other.role) || other.role === 'unknown',
  );
  return standsAmongLabels && evidence.varies(column) && !evidence.any(column, holdsValue);
}
