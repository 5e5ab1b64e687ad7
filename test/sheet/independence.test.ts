/** A product's result depends on its own rows, the table's shape and the notes about it, and never on other rows. */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evaluateText } from '../support/evaluate.ts';

const HEADERS = [
  'Product,Mode,Frequency (MHz),Power (dBm),Tolerance (dB),Gain (dBi),Duty cycle (%),Antenna port,Notes',
  'Produkt,Modus,Frequenz (MHz),Sendeleistung (dBm),Toleranz (dB),Antennengewinn (dBi),Tastverhältnis (%),Port,Bemerkung',
  '产品型号,模式,频率(MHz),发射功率(dBm),容差(dB),天线增益(dBi),占空比(%),Port,备注',
];
const FOOTNOTES = [
  '',
  'Note: the product also has LTE.',
  'All radios can transmit at the same time.',
  'LoRa at 915 MHz uses 27 dBm.',
];
const RADIOS = ['Wi-Fi,2437', 'Wi-Fi,5500', 'LTE,707', 'LoRa,915', 'BLE,2440'];
const NOTES = ['', '', '', 'Worn on the belt', 'Optional 9 dBi antenna', '2x2 MIMO', 'Also has LTE', 'Blue'];

const row = fc
  .tuple(
    fc.constantFrom(...RADIOS),
    fc.constantFrom('10', '24', '27.5', '29', '27 dBm at the port'),
    fc.constantFrom('', '1', '2'),
    fc.constantFrom('0', '3'),
    fc.constantFrom('100', '100', '50', '0.5'),
    fc.constantFrom('', '1', '2'),
    fc.constantFrom(...NOTES),
  )
  .map((cells) => cells.join());
const product = fc.array(row, { minLength: 1, maxLength: 3 });

const linesOf = (name, rows) => rows.map((cells) => `${name},${cells}`);

async function resultOfMine(lines) {
  const { results, products } = await evaluateText(lines.filter(Boolean).join('\n'));
  const isMine = (record) => record.product === 'Mine';
  const withoutPlaces = (record) =>
    Object.entries(record).filter(([name]) => !/(?:^|_)rows?$/.test(name) || name === 'rows');
  return [...results.filter(isMine), ...products.filter(isMine)].map(withoutPlaces);
}

it('comes to the same alone, and among thousands of other rows before or after it', { timeout: 240_000 }, async () => {
  const sheet = fc.record({
    header: fc.constantFrom(...HEADERS),
    footnote: fc.constantFrom(...FOOTNOTES),
    mine: product,
    others: fc.array(product, { minLength: 1, maxLength: 4 }),
    before: fc.constantFrom(0, 3, 130, 1200),
    after: fc.constantFrom(0, 3, 1200),
  });
  const property = fc.asyncProperty(sheet, async ({ header, footnote, mine, others, before, after }) => {
    const many = (count, prefix) =>
      Array.from({ length: count }, (_, at) => linesOf(`${prefix}${at}`, others[at % others.length])).flat();
    const alone = await resultOfMine([header, ...linesOf('Mine', mine), footnote]);
    expect(alone).toHaveLength(mine.length + 1);
    expect(
      await resultOfMine([header, ...many(before, 'A'), ...linesOf('Mine', mine), ...many(after, 'Z'), footnote]),
    ).toEqual(alone);
  });
  await fc.assert(property, { seed: 2437, numRuns: 25, endOnFailure: true });
});

it.each([
  ['a unit in the cells', 'Frequency (MHz),Power (dBm),Gain (dBi),Option', '2437,20,3,', '2437,20,3,36 dBm'],
  ['a figure under a merged heading', 'Frequency (MHz),Power (dBm),,Gain (dBi)', '2437,20,,3', '2437,20,36,3'],
])('sees %s that comes only after thousands of rows', async (_, header, usual, late) => {
  const { results } = await evaluateText([header, ...Array(5000).fill(usual), late].join('\n'));
  expect(results.at(-1).verdict).toMatch(/fail|needs-evaluation/);
});
