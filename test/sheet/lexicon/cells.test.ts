import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { frequencyInBand, rangesOfBand } from '../../../lib/sheet/lexicon/band-names.ts';
import { readCell } from '../../../lib/sheet/lexicon/quantity.ts';
import { readFrequencies } from '../../../lib/sheet/lexicon/frequency.ts';
import { Refusal } from '../../../lib/sheet/lexicon/numbers.ts';
import { unitOf } from '../../../lib/sheet/lexicon/units.ts';

function cell(quantity, unit, text, convention = 'unknown') {
  const reading = readCell(text, { quantity, units: unit ? [unitOf(quantity, unit)] : [], convention }, []);
  return reading instanceof Refusal ? reading.code : reading.value + (reading.toleranceDb ?? 0);
}

const spelt = (ranges) => ranges?.map(({ lowMhz, highMhz }) => `${lowMhz}-${highMhz}`).join(' ');

function frequency(text, unit = 'mhz', convention = 'unknown') {
  const read = readFrequencies(text, unitOf('frequency', unit), convention);
  return read instanceof Refusal ? read.code : spelt(read.ranges);
}

describe('a cell', () => {
  it.each([
    ['power', 'dbm', '-22,03', -22.03],
    ['power', 'dbm', '−3', -3],
    ['power', 'dbm', '.02', 0.02],
    ['power', 'dbm', '20*', 20],
    ['power', 'dbm', '20 (Note 1)', 20],
    ['power', 'dbm', '1 W', 30],
    ['power', 'dbm', '10-20', 20],
    ['power', 'mw', '15.90dBm (Conducted)', 15.9],
    ['power', '', '+56.02 dBm (400 Watts)', 56.02],
    ['power', '', '~47,0 dBm', 47],
    ['power', '', '<100mW', 20],
    ['power', 'mw', '406.4( 26.09dBm)', 26.09],
    ['power', '', '23.95 dBm (~ 0.24831 W)', 23.95],
    ['power', '', '20 dBm = 100 mW', 20],
    ['power', 'dbm', '12.12/16.29', 12.12],
    ['power', 'dbm', '-5 ± 1', -4],
    ['power', '', '18.0 +/- 2.0 dBm', 20],
    ['power', '', '-1.0dBm (tolerance: +/- 3dB)', 2],
    ['power', 'dbm', '0±1(1)', 1],
    ['power', 'dbm', '17 +1/-2', 18],
    ['power', 'mw', '80±20', 20],
    ['power', 'mw', '80 mW ±25%', 20],
    ['gain', 'dbi', '50.0 (17 dBi)', 17],
    ['gain', 'numeric', '(1.2dBi)', 1.2],
    ['gain', '', '3.71dBi PIFA Antenna', 3.71],
    ['gain', '', '14 dBi* corner reflector', 14],
    ['gain', '', '43.20 dBi (2 port antenna gain)', 43.2],
    ['gain', '', '9.0 dBd [11.15 dBi (13.03)]', 11.15],
    ['gain', '', '8dBi (=6.3 numeric)', 8],
    ['gain', 'numeric', '1.0E+04', 40],
    ['gain', 'dbi', '3.2 / 4.25', 4.25],
    ['duty', '', '1/8', 12.5],
    ['duty', '', '1.00', 100],
    ['duty', '%', '0.5', 0.5],
    ['duty', '', '12,5 %', 12.5],
    ['length', 'cm', '8"', 20.32],
    ['length', '', '20 centimeters or greater', 20],
    ['length', '', '0.333 metres or 33.3 cm', 33.3],
    ['length', 'm', '7.50 (24.60)', 750],
    ['length', '', '≤ 5 ㎜', 0.5],
    ['decibels', '', '±1.5', 1.5],
    ['decibels', '', '+100%', 3.01],
  ])('of %s under "%s": %s is %d', (quantity, unit, text, value) => {
    expect(cell(quantity, unit, text)).toBeCloseTo(value, 2);
  });

  it.each([
    ['power', 'dbm', '2O', 'unreadable'],
    ['power', 'dbm', '0x10', 'unreadable'],
    ['power', 'dbm', '20 5', 'unreadable'],
    ['power', 'dbm', '(3)', 'unreadable'],
    ['power', 'dbm', '1.2.3', 'unreadable'],
    ['power', 'dbm', '20 dBm + 3 dB', 'unreadable'],
    ['power', 'dbm', '20 dBm per chain', 'unreadable'],
    ['power', 'dbm', '10 dBm/MHz', 'unreadable'],
    ['power', 'mw', '10²', 'unreadable'],
    ['power', 'dbm', '20 cm', 'wrong-unit'],
    ['power', '', '20', 'no-unit'],
    ['power', 'mw', '0', 'out-of-range'],
    ['power', 'mw', '1,500', 'ambiguous-number'],
    ['gain', 'dbi', '>26', 'open-ended'],
    ['gain', 'dbi', '3 dBi x2', 'unreadable'],
    ['length', 'cm', '<20', 'open-ended'],
    ['length', 'in', '1/2', 'unreadable'],
    ['length', 'cm', '2026-01-08', 'unreadable'],
  ])('of %s under "%s": %s is refused as %s', (quantity, unit, text, code) => {
    expect(cell(quantity, unit, text)).toBe(code);
  });

  it('reads any number in any supported spelling back as itself', () => {
    const spelling = fc.record({
      mark: fc.constantFrom('.', ','),
      minus: fc.constantFrom('-', '−', '–'),
      suffix: fc.constantFrom('', 'dBm', ' dBm', '\u00a0DBM', ' dBm (peak)', '*'),
    });
    fc.assert(
      fc.property(fc.integer({ min: -99_999, max: 99_999 }), spelling, (thousandths, { mark, minus, suffix }) => {
        const text = (thousandths / 1000).toFixed(3).replace('.', mark).replace('-', minus) + suffix;
        expect(cell('power', 'dbm', text)).toBe(thousandths / 1000);
      }),
    );
  });

  it('gives a finite value or a refusal for any text, however long', () => {
    const pieces = fc.constantFrom('1', '0', '.', ',', ' ', '-', '±', '(', 'e', 'dBm', 'W', '/', '@', 'm', '%', '*');
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(pieces).map((list) => list.join('')),
    );
    fc.assert(
      fc.property(text, fc.constantFrom(1, 1, 1, 20_000), (piece, times) => {
        const value = cell('power', 'dbm', piece.repeat(times));
        expect(typeof value === 'string' || Number.isFinite(value)).toBe(true);
        expect(frequency(piece.repeat(times))).not.toMatch(/NaN|Infinity/);
      }),
    );
  });
});

describe('a frequency', () => {
  it.each([
    ['902,30', '902.3-902.3'],
    ['118.000', '118-118'],
    ['2 480 ㎒', '2480-2480'],
    ['2412—2462MHz', '2412-2462'],
    ['2.412GHz ~ 2.462GHz', '2412-2462'],
    ['4.90 to 4.99 GHz', '4900-4990'],
    ['5.18GHz ~ 5.32GHz / 5.50GHz ~ 5.70GHz', '5180-5320 5500-5700'],
    ['5150-5250, 5725-5850', '5150-5250 5725-5850'],
    ['3.65 GHz (lower Canada)', '3650-3650'],
    ['125 kHz', '0.125-0.125'],
    ['2412,2462', 'unreadable'],
    ['902-', 'unreadable'],
    ['2026-01-08', 'reversed-range'],
    ['2412-62', 'reversed-range'],
    ['-915', 'out-of-range'],
  ])('%s is %s', (text, ranges) => {
    expect(frequency(text)).toBe(ranges);
  });

  it("settles 2,412 by the sheet's convention, or refuses it", () => {
    const under = (text) =>
      ['point', 'comma', 'mixed', 'unknown'].map((convention) => frequency(text, 'mhz', convention));
    expect(under('2,412')).toEqual(['2412-2412', '2.412-2.412', 'ambiguous-number', 'ambiguous-number']);
    expect(under('2.412')).toEqual(['2.412-2.412', '2412-2412', 'ambiguous-number', '2.412-2.412']);
  });

  it('with no unit is MHz only from 100 up', () => {
    expect([frequency('100', ''), frequency('99', '')]).toEqual(['100-100', 'no-unit']);
  });
});

describe('a band', () => {
  it.each([
    ['LTE B13', '', '777-787'],
    ['LTE Band 13 (700 MHz)', '', '777-787'],
    ['66', '', '1710-1780'],
    ['5G NR n77', '', '3300-4200'],
    ['U-NII-2C', '', '5470-5725'],
    ['Band V', 'WCDMA', '824-849'],
    ['B2/B12', 'LTE', '1850-1910 699-716'],
    ['2.4 GHz', 'Wi-Fi', '2400-2483.5'],
    ['5.8 GHz', '', '5800-5800'],
    ['5 GHz', 'Wi-Fi', undefined],
    ['5', '', undefined],
    ['1-3', 'LTE', undefined],
    ['Band 4', '802.11a', undefined],
    ['constructor', '', undefined],
  ])('%s of "%s" is %s', (name, technology, ranges) => {
    expect(spelt(rangesOfBand(name, technology) ?? frequencyInBand(name))).toBe(ranges);
  });
});
