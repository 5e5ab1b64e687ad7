import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MEANINGS } from '../../../lib/sheet/guess/columns/meanings.ts';
import { entryOf, meaningOf } from '../../../lib/sheet/guess/columns/match.ts';
import { columnsOf } from '../../../lib/sheet/guess/columns/index.ts';
import { isRead, MAPPABLE_COLUMNS } from '../../../lib/sheet/index.ts';

const read = (heading) => {
  const { role, units } = meaningOf(heading);
  return [role, ...units.map((unit) => unit.symbol)].join(' ');
};

const HEADINGS = {
  product: 'Product|Product Name|Model|Model No.|SKU|PRODUCT',
  technology: 'Technology / Mode|Mode|Operation Mode|RF function or Mode|Radio Type',
  band: 'Band|Bands|Frequency band (Operating)',
  'frequency MHz':
    'frequency_mhz|FrequencyMHz|Frequency(MHz)|Transmit Frequencies (MHz)|Channel Freq. (MHz)|Channel (MHz)|Frequency (㎒)|Center Frequency (MHz)',
  'frequency GHz': 'Band (GHz)|Freq(ghz)',
  frequency: 'Prediction frequency|Frequency of Operation|Frequency Range|CH/Frequency',
  'low-frequency MHz': 'Low Frequency (MHz)|Start freq MHz',
  'high-frequency MHz': 'High Frequency (MHz)',
  'power dBm':
    'power_dbm|TXPOWERDBM|Radio Power (dBm)|Maximum peak output power (dBm)|Power in dBm|Puissance (dBm)|Sendeleistung (dBm)|Potencia (dBm)|发射功率 (dBm)|空中線電力 (dBm)|Power [dBm] (Note 1)',
  'power mW': 'Output power to antenna (mW)|Power Out Setting (mW)*|Maximum average output power(mW)',
  'power W': 'P (W)*|Po (W)|Power(w)|Tx Burst (W)|Transmitter maximum Output power operating at 100% (Watts)',
  power: 'Power|Maximum peak output power at antenna input terminal|RF Output Power|Power (dB)',
  'measured-power dBm': 'Measured power (dBm)',
  'nominal-power dBm': 'Tune-up power (dBm)|Max power without tune-up (dBm)',
  'tune-up-power dBm':
    'Maximum Conducted Output Power (Incl. Tune-Up) (dBm)|Max Target Power (dBm)|Max Tune Up Power (dBm)',
  'tune-up-power dBm mW': 'Max Tune Up power dBm/mW',
  'tune-up-power mW': 'Max. tune-up tolerance (㎽)',
  'tolerance dB': 'tune_up_db|Tolerance (dB)|Power tolerance (dB)',
  'tolerance dBm': 'Tune up tolerance (dBm)',
  'gain dBi': 'gain_dbi|ANT Gain (dBi)|G (dB)|AntGain(db)|Peak Antenna Gain for calculation MPE (dBi)',
  'directional-gain dBi': 'Directional gain (dBi)',
  'gain dBd': 'Antenna Gain (dBd)',
  'gain numeric': 'Antenna Gain (linear)|Antenna Gain (mW eq.)|Directional AntennaGain (Numeric)|Gain Ratio (GR)',
  'net-gain dBi': 'Effective Antenna Gain (dBi)|Antenna minus cable (dBi)',
  'loss dB': 'cable_loss_db|Tx Loss (dB)',
  duty: 'Duty Cycle|Duty factor|DC',
  'duty %': 'duty_cycle_percent|Transmitter Duty Cycle %',
  'duty fraction': 'Duty Cycle (linear)',
  'eirp dBm': 'Maximum E.I.R.P. (dBm)|Radiated (EIRP) dBm',
  'eirp dBW': 'Derived Total EIRP (dBW)',
  'eirp W': 'PG (W)|Point Source Total EIRP (watts)',
  'erp mW': 'Calculated ERP (mw)|Effective radiated power (mW)',
  'field-strength dBµV/m': 'field_strength_dbuv_m|Maximum measured power (dBµV/m)|Field strength (dBμV/m)',
  'field-distance m': 'field_distance_m|Measurement distance (m)',
  'distance cm': 'distance_cm|Assessment distance (cm)|Minimum separation distance (cm)|R (cm)',
  'distance mm': 'Min. Distance (mm)|Test separation distance (mm)',
  'distance m': 'Separation Distance (m)',
  'distance in': 'distance_in|Distance (inches)',
  'doubtful-distance m': 'd (m)',
  'distance m': 'R (m)',
  population: 'population|Environment|Exposure category',
  result: 'EIRP limit (dBm)|Verdict|Margin of Compliance',
  'printed-distance cm': 'Safe Distance (cm)|MPE distance, cm|Distance where Pd = limit (cm)',
  'printed-density': 'Power Density at 20 cm (mW/cm2)|Evaluation result (mW/cm2 )|Pd at 20cm (mW/cm2)',
  'printed-limit': 'Requriment (mW/cm2)|ISED General Public Limit (W/m ²)',
  'printed-density-or-limit': 'S (W/ m2)',
  'doubtful-gain': 'Maximum allowable antenna gain',
  'doubtful-distance cm': 'Minimum Distance from Antenna (cm)|fcc_min_distance_cm',
  'doubtful-decibels dB':
    'Beamforming gain (dB)|Contribution due to multiple antennas (dB)|Antenna gain tolerance (dB)|Duty cycle factor (dB)',
  'doubtful-count': 'Antenna count|Number of radios|# of antennas|Num. of antennas',
  chains: 'Number of Antennas (MIMO)|NTX|Tx chains',
  unknown: 'Owner|Antenna|Ports|Quantity',
  unrelated: 'Return loss (dB)|DC power (W)|Rx frequency (MHz)|Bandwidth (MHz)|Antenna length (mm)|PoE power (W)',
};

describe('a heading', () => {
  const cases = Object.entries(HEADINGS).flatMap(([meaning, list]) =>
    list.split('|').map((heading) => [heading, meaning]),
  );

  it.each(cases)('%s is %s, in any case', (heading, meaning) => {
    expect(read(heading)).toBe(meaning);
    expect(read(` ${heading.toUpperCase()} `)).toBe(meaning);
  });

  it.each(MEANINGS.flatMap((entry) => entry.examples.map((example) => [example, entry])))(
    '%s reaches the entry that gives it as an example',
    (example, entry) => {
      expect(entryOf(example)).toBe(entry);
    },
  );

  it('is understood for every name that --map offers', () => {
    expect(MAPPABLE_COLUMNS.filter((name) => !isRead(columnsOf(['Heading'], { Heading: name })[0].role))).toEqual([
      'ignore',
    ]);
  });

  it('always has a meaning, however odd or long', () => {
    const pieces = fc.constantFrom('power', 'db', 'm', '(', ' ', '/', '1', 'constructor', 'in', 'at', '±');
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(pieces).map((list) => list.join('')),
    );
    fc.assert(
      fc.property(
        text,
        fc.constantFrom(1, 5000),
        (heading, times) => typeof meaningOf(heading.repeat(times)).role === 'string',
      ),
    );
  });
});
