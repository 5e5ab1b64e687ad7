import fc from 'fast-check';
import { expect, it } from 'vitest';
import { complies } from '../../../lib/rules/verdict.ts';
import { evaluateText } from '../../support/evaluate.ts';
import { workbookOf } from '../../support/workbook.ts';

/** The EIRP at which ISED's limit, 0.02619 f^0.6834 W/m², is reached at 20 cm. It is the stricter one in these bands. */
const limitDbm = (mhz) => 10 * Math.log10(0.02619 * mhz ** 0.6834 * 4 * Math.PI * 0.2 ** 2 * 1000);

/** A radio that passes at 20 cm by 0.5 to 2 dB. */
const radio = fc
  .record({
    mhz: fc.constantFrom(915, 1900, 2437, 5500),
    gain: fc.integer({ min: 0, max: 8 }),
    tenthsDb: fc.integer({ min: 5, max: 20 }),
  })
  .map(({ mhz, gain, tenthsDb }) => ({ mhz, gain, power: Number((limitDbm(mhz) - gain - tenthsDb / 10).toFixed(2)) }));

const madeUpWord = fc.stringMatching(/^[bfgjkqvz][aeiou][jkqvz][aeiou][jkqz]$/);

/** What makes it fail, as a column under a heading that nobody foresaw, and as sentences. */
const failingFacts = ({ power, gain }, word) => [
  {
    column: [`${word} (dBm)`, power + 3],
    texts: [`Output is ${power + 3} dBm in turbo mode`, `${word}: ${power + 3} dBm`],
  },
  {
    column: [word, `${Math.round(10 ** ((power + 3) / 10))} mW`],
    texts: [`Max ${Math.round(10 ** ((power + 3) / 10))}mW`],
  },
  { column: [`${word} [dBi]`, gain + 3], texts: [`Optional antenna: ${gain + 3} dBi`, `${word} (dBi): ${gain + 3}`] },
  {
    column: [`${word} (dB)`, 3],
    texts: ['Tolerance ±3 dB', `Add 3 dB for ${word}`, 'Tune-up of +3dB is not included'],
  },
  { column: [`${word} (mm)`, 5], texts: ['Separation 5 mm', 'Evaluated at 0.5 cm', 'Body-worn', 'Portable device'] },
  { column: [word, 'handheld'], texts: ['Worn on the wrist', 'SAR exclusion'] },
  { column: [word, '2x2'], texts: ['4T4R', 'Two antennas transmit', 'Power per chain'] },
];

const PLACES = {
  heading: (table, { column: [heading, value] }) => `${table[0]},${heading}\n${table[1]},${value}`,
  'notes column': (table, _, text) => `${table[0]},Remarks\n${table[1]},${text}`,
  title: (table, _, text) => [text, ...table].join('\n'),
  'title above a gap': (table, _, text) => [text, '', ...table].join('\n'),
  footnote: (table, _, text) => [...table, `* ${text}`].join('\n'),
  'bare last line': (table, _, text) => [...table, '', text].join('\n'),
  'another tab': (table, _, text) => workbookOf({ Radios: table, About: [text] }),
  'a list on another tab': (table, { column: [heading, value] }) =>
    workbookOf({ Radios: table, About: [heading, String(value)] }),
};

const tableOf = ({ mhz, power, gain }) => [
  'Product,Frequency (MHz),Power (dBm),Gain (dBi)',
  `Unit,${mhz},${power},${gain}`,
];

it('never passes a product, wherever the fact that fails it has been moved', () =>
  fc.assert(
    fc.asyncProperty(
      radio,
      madeUpWord,
      fc.nat(),
      fc.nat(),
      fc.constantFrom(...Object.keys(PLACES)),
      async (unit, word, pick, pickText, place) => {
        const facts = failingFacts(unit, word);
        const fact = facts[pick % facts.length];
        // The one exception, which the next test states.
        fc.pre(!(place === 'a list on another tab' && fact.column[0].endsWith('(mm)')));
        const { summary } = await evaluateText(
          PLACES[place](tableOf(unit), fact, fact.texts[pickText % fact.texts.length]),
        );
        expect(complies(summary.verdict)).toBe(false);
      },
    ),
    { numRuns: 600 },
  ));

it.each([
  ['Gap (mm)', false],
  ['Kavoz (mm)', true],
])(
  'takes a short length in a list on another tab for the size of a part, unless its heading says more: %s',
  async (heading, passes) => {
    const { summary } = await evaluateText(
      workbookOf({ Radios: tableOf({ mhz: 2437, power: 27, gain: 6 }), About: [heading, '5'] }),
    );
    expect(complies(summary.verdict)).toBe(passes);
  },
);

const UNRELATED_COLUMNS = [
  ['Price (USD)', '199'],
  ['Weight (g)', '340'],
  ['Height (mm)', '12'],
  ['Size', '10 x 8 x 3 cm'],
  ['Supply', '12 V 2 A (24 W)'],
  ['Battery (mAh)', '3000'],
  ['Standby power (mW)', '9000'],
  ['Range (km)', '2'],
  ['Sensitivity (dBm)', '-120'],
  ['Clock (MHz)', '160'],
  ['Operating temperature', '-20 to 60 °C'],
  ['Environment', 'Outdoor'],
  ['Power source', 'Mains'],
  ['Status', 'Active'],
  ['Region', 'US'],
  ['Release date', '2026-02-01'],
  ['Ethernet ports', '4'],
  ['Speaker (W)', '10'],
  ['Display', '7 inch'],
  ['Antenna type', 'PCB'],
];

it('still passes a product with any unrelated columns', () =>
  fc.assert(
    fc.asyncProperty(
      radio,
      fc.shuffledSubarray(UNRELATED_COLUMNS),
      fc.array(fc.tuple(madeUpWord, fc.oneof(madeUpWord, fc.nat()))),
      async (unit, known, madeUp) => {
        const columns = [...known, ...madeUp];
        const lines = tableOf(unit).map((line, row) => [line, ...columns.map((column) => column[row])].join());
        const { summary } = await evaluateText(lines.join('\n'));
        expect(summary).toMatchObject({ verdict: 'pass', questions: [] });
      },
    ),
    { numRuns: 150 },
  ));

it('gives a result or a rejection for any grid of likely cells, and never throws', () => {
  const cell = fc.constantFrom(
    '',
    '',
    'Product',
    'Frequency (MHz)',
    'Power (dBm)',
    'Gain (dBi)',
    'Distance',
    'EIRP',
    'Band',
    'Total',
    'Note: 5 mm',
    'Wi-Fi power (mW)',
    'LTE power (dBm)',
    'chains',
    'S (W/m2)',
    '2437',
    '20',
    '0',
    '-3',
    '2 dBi',
    'MHz',
    '(dBm)',
    'LTE B2',
    'TBD',
    '#REF!',
    'Ant 1',
  );
  return fc.assert(
    fc.asyncProperty(fc.array(fc.array(cell, { maxLength: 7 }), { maxLength: 9 }), async (rows) => {
      const { summary, results } = await evaluateText(rows.join('\n'));
      expect(results).toHaveLength(summary.rows.total);
    }),
    { numRuns: 1500 },
  );
});
