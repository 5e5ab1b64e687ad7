import { describe, expect, it } from 'vitest';
import { evaluateText } from '../support/evaluate.ts';

const CLEAN = 'product,frequency_mhz,power_dbm,gain_dbi,distance_cm';
const sheet = (...lines) => evaluateText(`${lines.join('\n')}\n`);
const column = (rows, name) => rows.map((row) => row[name]);

describe('the power of a row', () => {
  it.each([
    ['power_dbm,tune_up_db,cable_loss_db,gain_dbi', '20,1,0.5,2', '22.50', ''],
    ['power_dbm,tune_up_db,gain_dbi', '17±1,1,0', '18.00', ''],
    ['Measured power (dBm),Tune-up power (dBm),Tolerance (dB),gain_dbi', '12.8,12,1,0', '13.00', ''],
    ['Measured power (dBm),Max tune-up power (dBm),gain_dbi', '14,13,0', '14.00', ''],
    ['Max tune-up power (dBm),Tolerance (dB),gain_dbi', '13,1,0', '13.00', ''],
    ['Max Power (dBm),Tolerance (dB),Max Power (mW),gain_dbi', '9,1,10,0', '10.00', ''],
    ['Power (dBm),Tune up tolerance (dBm),gain_dbi', '0.5,1±1,0', '2.00', ''],
    ['Power (dBm),Tune up tolerance (dBm),gain_dbi', '20,1,0', '21.00', 'tolerance-or-level'],
    ['power_dbm,tune_up_db,gain_dbi', '20,-1,0', '21.00', 'sign-ignored'],
    ['power_dbm,cable_loss_db,gain_dbi', '20,-2,0', '22.00', 'sign-ignored'],
    ['power_dbm,cable_loss_db,Effective Antenna Gain (dBi)', '20,2,3', '23.00', ''],
    ['power_dbm,power_mw,gain_dbi', '20,1000,0', '30.00', 'inconsistent-inputs'],
    ['power_dbm,power_dbm,gain_dbi', '30,20,0', '30.00', 'inconsistent-inputs'],
    ['eirp_dbm,gain_dbi,tune_up_db', '20,5,1', '21.00', ''],
    ['erp_dbm', '20', '22.15', ''],
    ['power_dbm,gain_dbi', '20 dBm EIRP,-5', '20.00', ''],
    ['power_dbm,gain_dbi,Beamforming gain (dB)', '20,2,3', '22.00', 'unused-column;doubt-immaterial'],
    // 1 V/m at 3 m: (1 × 3)² / 30 = 0.3 W.
    ['field_strength_dbuv_m,field_distance_m', '120,3', '24.772', ''],
    ['Field strength at 3 m (dBuV/m)', '120', '24.772', ''],
  ])('%s: %s', async (headings, cells, eirpDbm, notes) => {
    const { results } = await sheet(`frequency_mhz,distance_cm,${headings}`, `2450,100,${cells}`);
    expect(results).toMatchObject([{ eirp_dbm: eirpDbm, notes }]);
  });
});

describe('a table', () => {
  it('is found under titles, numbers its rows as the spreadsheet does, and lists what it skips', async () => {
    const { results, summary } = await sheet(
      'Radios, revision 3',
      '',
      CLEAN,
      'A,915,20,2,20',
      ',,,,',
      CLEAN,
      ',915,20,2,20',
      '* Measured at 3 m, peak',
    );
    expect(results).toMatchObject([
      { row: '4', product: 'A' },
      { row: '7', product: 'A' },
    ]);
    expect(column(summary.input.skippedRows.first, 'row')).toEqual([1, 6, 8]);
  });

  it('may have its units, and low and high, on a second header row', async () => {
    const { results } = await sheet(
      'Mode,Frequency (MHz),,Power,,Gain',
      ',Low,High,(dBm),(mW),(dBi)',
      'LoRa,902,928,20,100,2',
    );
    expect(results).toMatchObject([
      { row: '3', frequency_mhz: '902-928', eirp_dbm: '22.00', notes: 'assumed-distance' },
    ]);
  });

  it('may split a range over the cells under one heading', async () => {
    const { results } = await sheet('Frequency (MHz),,,eirp_dbm', '21,~,29.7,20');
    expect(column(results, 'frequency_mhz')).toEqual(['21-29.7']);
  });

  it('keeps a row that has lost its values, as invalid', async () => {
    const { results } = await sheet(
      CLEAN,
      'A,TBD,TBD,TBD,TBD',
      'B,915,20,2,20',
      'C',
      'D;915;20;2;20',
      'Smart plug with meter',
    );
    expect(column(results, 'verdict')).toEqual(['invalid', 'pass', 'invalid', 'invalid', 'invalid']);
  });

  it('points at the cell at fault', async () => {
    const { problems } = await sheet(
      `${CLEAN},duty_cycle_percent`,
      'A,915,20,2,20,0',
      'B,915,#REF!,2,20',
      'C,915,20,5,2,20,50',
      'D,915,20,2,',
    );
    expect(problems.map(({ cell, code }) => `${cell} ${code}`)).toEqual([
      'F2 out-of-range',
      'C3 formula-error',
      'G4 too-many-cells',
      'E5 missing',
    ]);
  });

  it('does not let stray quotation marks swallow a row', async () => {
    const { problems } = await sheet(CLEAN, '"A,915,50,2,20', 'B",915,20,2,20');
    expect(column(problems, 'code')).toEqual(['swallowed-rows']);
  });

  it('does not assume 20 cm beside a column that may say otherwise', async () => {
    const { results } = await sheet('frequency_mhz,eirp_dbm,Abstand (mm)', '2450,20,5');
    expect(results).toMatchObject([{ verdict: 'needs-evaluation', distance_cm: '0.5' }]);
  });

  it.each([
    ['competing-columns', [`product,${CLEAN}`, 'A,B,915,20,2,20']],
    ['missing-column', ['frequency_mhz,gain_dbi', '915,20']],
    ['no-rows', [CLEAN]],
  ])('is rejected as %s', async (code, lines) => {
    expect((await sheet(...lines)).summary).toMatchObject({ status: 'rejected', error: { code } });
  });

  it('follows --map and --distance, and carries other columns through under names of their own', async () => {
    const settings = { isedIssue: 6, distanceCm: 30, map: { Leistung: 'power_mw' } };
    const { results } = await evaluateText('frequency_mhz,LEISTUNG,gain_dbi,verdict\n915,100,2,ok\n', settings);
    expect(results).toMatchObject([{ eirp_dbm: '22.00', distance_cm: '30', verdict: 'pass', input_verdict: 'ok' }]);
  });
});
