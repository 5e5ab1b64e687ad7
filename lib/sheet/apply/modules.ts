/** Under `Model` or `Device`, a table may list the modules of one product and not products of their own. */
import { ALONE } from '../../rules/sums/index.ts';
import { familiesIn } from '../lexicon/index.ts';
import { says } from '../guess/columns/index.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';
import type { Labels } from './labels.ts';

const SAMPLE_RECORDS = 200;

/** A name that is only a kind of radio, such as `Wi-Fi module`, is no product's. */
const NAMES_A_PART =
  /^(?:wi-?fi|wlan|bluetooth|ble?|bt|lora|zigbee|cellular|lte|wwan|nfc|uwb|rfid) (?:module|modem|radio|chip|card|reader)$/i;

/** A product that has several radios of its own is no module of another. */
function hasOneRadioEach({ columns, table }: PartContext, productIndex: number): boolean {
  const radio = columns.find(({ role }) => role === 'radio');
  const radios = new Map<string, string>();
  let product = '';
  return table.records.slice(0, SAMPLE_RECORDS).every(({ cells }) => {
    product = cells[productIndex] || product;
    const name = radio
      ? (cells[radio.index] ?? '')
      : familiesIn(cells.join(' '))
          .map((kind) => (kind === 'Bluetooth' ? 'Wi-Fi' : kind))
          .join();
    if (!radios.has(product)) radios.set(product, name);
    return radios.get(product) === name;
  });
}

/** Whether the file says of a row that it transmits with others, which its own "product" does not have. */
export function modulesTest(context: PartContext): (row: RowCells, labels: Labels) => boolean {
  const product = context.columns.find(({ role }) => role === 'product');
  if (!product || product.confidence === 'certain' || says(product, 'product')) return () => false;
  let oneEach: boolean | undefined;
  return (row, { product: name, sets }) => {
    const speaks =
      NAMES_A_PART.test(name) ||
      (sets.length > 0 && sets[0] !== ALONE) ||
      row.remarks.some(({ facts }) => facts.together ?? facts.oneProduct);
    return speaks && (oneEach ??= hasOneRadioEach(context, product.index));
  };
}
