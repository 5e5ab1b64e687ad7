/**
 * At 2437 MHz and 20 cm, ISED's limit is 0.02619 × 2437^0.6834 = 5.404 W/m², which an EIRP of 34.34 dBm reaches.
 * Each sheet here is plainly under that, and over it in its worst reading.
 */
import { describe, expect, it } from 'vitest';
import { evaluateText } from '../../support/evaluate.ts';
import { workbookOf } from '../../support/workbook.ts';

const HEADER = 'Product,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)';
const NO_DISTANCE = 'Product,Frequency (MHz),Power (dBm),Gain (dBi)';

/** A row of 33 dBm EIRP, less `weakerDb`, with further columns. */
const withColumns = (headings, cells) => (weakerDb) => `${HEADER},${headings}\nAP,2437,${27 - weakerDb},6,20,${cells}`;
const withNote = (note) => (weakerDb) => `${HEADER}\nAP,2437,${27 - weakerDb},6,20\n"${note}"`;
const withHeader = (header, cellsAt) => (weakerDb) => `${header}\n${cellsAt(27 - weakerDb)}`;
const TWO_RADIOS = (header, wifi, lte) => (weakerDb) =>
  `${header},Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)\n${wifi},2437,${27 - weakerDb},5,20\n${lte},1900,${24 - weakerDb},7,20`;

const withGain = (dbi, headings, cells) => (weakerDb) =>
  `${HEADER},${headings}\nAP,2437,${33 - dbi - weakerDb},${dbi},20,${cells}`;
const withDuty = (headings, cells) => (weakerDb) =>
  `${HEADER},Duty cycle (%),${headings}\nAP,2437,${36 - weakerDb},6,20,12.5,${cells}`;
/** Each row is at 0.58 of the limit, or 0.66 at 5 GHz and over. */
const twoRows = (headings, first, second) => (weakerDb) =>
  [
    `Product,${headings},Frequency (MHz),EIRP (dBm),Distance (cm)`,
    ...[first, second].map((cells) => `${cells},${(/,[56]\d{3}$/.test(cells) ? 35 : 32) - weakerDb},20`),
  ].join('\n');

const DOUBTS = [
  // Four streams have no array gain, and one has 6.02 dB.
  [
    'streams-may-be-fewer',
    withHeader('Frequency (MHz),Total power (dBm),Gain (dBi),MIMO,Max spatial streams', (dbm) => `2437,${dbm},6,4x4,4`),
  ],
  // 38 dBm at 20 cm is 1.26 mW/cm²: over the general limit of 1, and under both occupational ones.
  ['may-be-unlicensed', withHeader(`${HEADER},population`, (dbm) => `AP,5745,${dbm + 5},6,20,occupational`)],
  ['amount-to-add', withColumns('Cable offset (dB)', '2')],
  ['may-be-chains', withColumns('Radio,Qty', 'Wi-Fi,2')],
  ['may-be-chains', withColumns('Anzahl Sender', '2')],
  [
    'may-be-chains',
    withHeader('Frequency (MHz),H-pol power (dBm),V-pol power (dBm),Gain (dBi)', (dbm) => `2437,${dbm},${dbm},6`),
  ],
  ['may-be-closer', withColumns('Always more than 20 cm from the user?', 'No')],
  [
    'may-be-closer',
    withHeader('Host type,Notebook\nAntenna to user,4.8 mm\n', (dbm) => `${HEADER}\nAP,2437,${dbm},6,20`),
  ],
  ['duty-may-not-apply', withHeader(`${HEADER},Push-to-talk duty cycle (%)`, (dbm) => `AP,2437,${dbm + 3},6,20,50`)],
  [
    'loss-may-not-apply',
    withHeader('Frequency (MHz),Analyzer reading (dBm),Cable loss (dB),Gain (dBi)', (dbm) => `2437,${dbm},3,6`),
  ],
  ['radio-in-two-bands', twoRows('UL config,Band', 'CPE,CA_2A-7A,LTE B2,1880', 'CPE,CA_2A-7A,LTE B7,2535')],
  [
    'row-may-be-shared',
    (db) => `Radio,${HEADER}\nWi-Fi,AP,2437,${27 - db},5,20\n\nRadio,Frequency (MHz),EIRP (dBm)\nLTE,1900,${31 - db}`,
  ],
  ['power-may-be-higher', withNote('Measured with reduced power setting.')],
  ['power-may-be-higher', withNote('Note: power is stated per 10 MHz')],
  ['power-may-be-higher', withHeader('Frequency (MHz),Min. output power (dBm),Gain (dBi)', (dbm) => `2437,${dbm},6`)],
  ['gain-may-be-higher', withHeader('Frequency (MHz),Power (dBm),Average gain (dBi)', (dbm) => `2437,${dbm},6`)],
  ['gain-may-be-higher', withGain(3, 'Antenna options', 'Whip (tested); Yagi')],
  ['gain-may-be-higher', withColumns('Notes', 'The gain is a placeholder')],
  ['gain-may-be-higher', withColumns('Notes', 'Gain over dipole')],
  ['radio-not-listed', withNote('The gateway also has LTE; data to follow.')],
  ['radio-not-listed', withColumns('Mode,Notes', 'Wi-Fi,Contains a LoRa module')],
  ['another-power', (weakerDb) => withColumns('USL', 30 - weakerDb)(weakerDb)],
  ['another-gain', withColumns('Ext. antenna', '12')],
  ['amount-to-add', withColumns('Offset', '10.5')],
  ['another-frequency', withNote('The North American version operates at 902-928 MHz.')],
  ['another-frequency', withColumns('Supported bands', '"2, 12"')],
  ['band-not-assessed', withHeader(`Band,${HEADER}`, (dbm) => `LTE B2/B12,AP,1880,${dbm},6,20`)],
  ['may-be-chains', withColumns('Rate', 'MCS31')],
  ['may-be-chains', withColumns('Mode', 'VHT20 Nss2')],
  ['may-be-chains', withColumns('Mode', '2 x Wi-Fi')],
  ['may-be-chains', withColumns('Antenna type', '4 x dipole')],
  ['may-be-chains', withHeader(`Connector,${HEADER}`, (dbm) => `J1,AP,2437,${dbm},6,20\nJ2,AP,2437,${dbm},6,20`)],
  ['may-be-closer', withColumns('Installation', "Clipped to the user's belt")],
  ['may-be-closer', withColumns('Description', 'Fall-detection pendant')],
  ['may-be-closer', withColumns('Host', 'Rugged tablet')],
  ['may-be-closer', withHeader(NO_DISTANCE, (dbm) => `USB dongle,2437,${dbm},6`)],
  ['duty-may-not-apply', withDuty('Notes', '100% during firmware update')],
  ['duty-may-not-apply', withDuty('Notes', 'Duty limit applies in EU only')],
  ['duty-may-not-apply', (weakerDb) => withDuty('Mode', 'GPRS 4TX')(weakerDb + 4).replace('2437', '836')],
  [
    'may-not-be-occupational',
    withHeader(`${HEADER},Population,Notes`, (dbm) => `AP,2437,${dbm + 3},6,20,Occupational,For home use`),
  ],
  ['radios-not-named', twoRows('Mode,Slot', 'AP,Wi-Fi,Card 1,2437', 'AP,Wi-Fi,Card 2,2437')],
  ['radios-not-named', twoRows('Transmitter', 'Link,TX1,2437', 'Link,TX2,2462')],
  ['radio-in-two-bands', twoRows('Band', 'Home router,5 GHz,5775', 'Home router,6 GHz,6175')],
  ['radio-in-two-bands', twoRows('Radio', 'Home router,WLAN,2437', 'Home router,WLAN,5775')],
  ['row-may-be-shared', twoRows('Installed in', 'M1,Kiosk,2437', 'M2,Kiosk,5775')],
  ['amount-to-add', withColumns('Array gain (dB)', '3')],
  ['amount-to-add', withColumns('Duty factor (dB)', '3.01')],
  ['amount-to-add', withColumns('Korekta (dB)', '2')],
  ['amount-to-add', withColumns('Option', 'external PA +4 dB')],
  ['amount-to-add', withNote('An optional amplifier adds 3 dB.')],
  ['amount-to-add', withNote('Boost mode doubles the output power.')],
  ['amount-to-add', withNote('The powers do not include tune-up tolerance.')],
  ['another-gain', withColumns('Remarks', 'gain 9 with panel antenna')],
  ['may-be-chains', withHeader(`Sector,${HEADER}`, (dbm) => `1,AP,2437,${dbm},6,20\n2,AP,2437,${dbm},6,20`)],
  ['another-gain', withNote('The product is also sold with a 9 dBi antenna.')],
  ['another-gain', withColumns('Accessories', '"bracket, 12 dBi Yagi"')],
  ['another-power', (weakerDb) => withColumns('Maximum allowed power (dBm)', 30 - weakerDb)(weakerDb)],
  ['another-power', (weakerDb) => withColumns('Moc (mW)', 10 ** ((30 - weakerDb) / 10))(weakerDb)],
  ['another-power', (weakerDb) => withNote(`In boost mode it transmits ${30 - weakerDb} dBm.`)(weakerDb)],
  ['may-be-chains', withColumns('Number of radios', '2')],
  ['may-be-chains', withColumns('Antennas', '2')],
  ['may-be-chains', withColumns('Mode', '802.11n 2x2 MIMO')],
  ['may-be-chains', withNote('Power is per chain; the radio has 2 chains.')],
  ['may-be-chains', withHeader(`Antenna,${HEADER}`, (dbm) => `Ant 1,AP,2437,${dbm},6,20\nAnt 2,AP,2437,${dbm},6,20`)],
  [
    'may-be-chains',
    withHeader('Frequency (MHz),Main power (dBm),Aux power (dBm),Gain (dBi)', (dbm) => `2437,${dbm},${dbm},6`),
  ],
  ['may-be-chains', withHeader('Frequency (MHz),Power per chain (dBm),Gain (dBi)', (dbm) => `2437,${dbm},6`)],
  [
    'may-be-chains',
    withHeader('Frequency (MHz),Power (dBm),Ant 1 gain (dBi),Ant 2 gain (dBi)', (dbm) => `2437,${dbm},6,5`),
  ],
  ['power-may-be-per-chain', withHeader(`${HEADER},Tx chains`, (dbm) => `AP,2437,${dbm},3,20,2`)],
  ['may-be-closer', withColumns('Use', 'wearable')],
  ['may-be-closer', withColumns('Body-worn', 'Yes')],
  ['may-be-closer', withNote('Worn at 5 mm from the body.')],
  ['may-be-closer', withHeader(`${NO_DISTANCE},Odstęp (mm)`, (dbm) => `AP,2437,${dbm},6,5`)],
  ['may-be-closer', withHeader(`${NO_DISTANCE},Min distance (cm)`, (dbm) => `AP,2437,${dbm},6,<20`)],
  ['may-be-closer', withHeader(NO_DISTANCE, (dbm) => `Smart watch,2437,${dbm},6`)],
  ['may-be-closer', withNote('Note: the antenna is within 20 cm of the user.')],
  ['may-be-closer', withNote('Separation of at least 20 cm maintained? No')],
  [
    'another-power',
    withHeader('Frequency (MHz),Target power (dBm),Max,Gain (dBi)', (dbm) => `2437,${dbm},${dbm + 2},6`),
  ],
  [
    'another-power',
    withHeader('Frequency,2437,MHz\nGain,6,dBi', (dbm) => `Output power,${dbm},dBm,typical; up to ${dbm + 2}`),
  ],
  ['another-gain', withColumns('Alt. antenna', '9')],
  ['another-gain', withHeader('Antenna,Peak gain\n,dBi\nPanel,9\n', (dbm) => `${HEADER}\nAP,2437,${dbm},6,20`)],
  [
    'another-gain',
    withHeader('Antenna gain (dBi)\nType,2.4 GHz,5 GHz\nPanel,9,6\n', (dbm) => `${HEADER}\nAP,2437,${dbm},6,20`),
  ],
  ['another-gain', withHeader('Antenna,Gain\nPanel,9\n', (dbm) => `${HEADER}\nAP,2437,${dbm},6,20`)],
  [
    'amount-to-add',
    withHeader(
      'Frequency (MHz),Max tune-up power (dBm),Gain (dBi)',
      (dbm) => `2437,${dbm},6\nNote: add 2 dB tolerance`,
    ),
  ],
  ['may-be-chains', withNote('Both antennas are driven at this level.')],
  [
    'may-be-chains',
    withHeader('Frequency (MHz),Power J1 (dBm),Power J2 (dBm),Gain (dBi)', (dbm) => `2437,${dbm},${dbm},6`),
  ],
  [
    'duty-may-not-apply',
    withHeader(`${HEADER},Duty cycle (%)`, (dbm) => `AP,2437,${dbm + 3},6,20,50\nDuty cycle is typical.`),
  ],
  ['duty-may-be-fraction', withHeader(`${HEADER},Duty cycle (%)`, (dbm) => `AP,2437,${dbm + 3},6,20,0.98`)],
  [
    'loss-may-not-apply',
    withHeader(`${HEADER},Cable loss (dB)`, (dbm) => `AP,2437,${dbm + 3},6,20,3\nIt can be used without the cable.`),
  ],
  [
    'radio-in-two-bands',
    (db) =>
      `${TWO_RADIOS('Mode', 'NR n41', 'LTE B2')(db).replace('2437', '2593')}\n\nLTE and NR transmit simultaneously (EN-DC)`,
  ],
  [
    'radio-in-two-bands',
    (db) =>
      TWO_RADIOS(
        'Mode,Simultaneous',
        'LoRa,Yes',
        'LoRa,Yes',
      )(db + 3)
        .replace('2437', '903')
        .replace('1900', '915'),
  ],
  [
    'radios-not-named',
    (db) => TWO_RADIOS('Mode', 'Radio 1', 'Radio 2')(db).replace('1900', '2412').replace(',7,', ',8,'),
  ],
  [
    'sets-do-not-pair',
    (db) => `${TWO_RADIOS('Radio,Simultaneous', 'wifi,A', 'lte,B')(db)}\nNote: they can transmit simultaneously.`,
  ],
  ['row-may-be-shared', TWO_RADIOS('Model,Mode,Simultaneous', 'M1,Wi-Fi,Yes', 'M2,LTE,Yes')],
  ['row-may-be-shared', TWO_RADIOS('Product: Gateway\nModel,Mode', 'M1,Wi-Fi', 'M2,LTE')],
  ['may-be-reflected', withNote('Ground reflection applies.')],
  ['power-may-be-radiated', withHeader(`All powers are ERP\n${HEADER}`, (dbm) => `AP,2437,${dbm + 6},0,20`)],
  ['eirp-may-be-erp', withHeader('Frequency (MHz),Radiated power (dBm)', (dbm) => `2437,${dbm + 6}`)],
  ['unit-not-given', withHeader('Frequency (MHz),Power (dBm),Antenna gain', (dbm) => `2437,${dbm},6`)],
  ['loss-may-not-apply', withHeader(`${HEADER},Path loss (dB)`, (dbm) => `AP,2437,${dbm + 3},6,20,3`)],
  ['duty-may-not-apply', withHeader(`${HEADER},DC`, (dbm) => `AP,2437,${dbm + 3},6,20,12`)],
  [
    'power-may-be-averaged',
    withHeader('Frequency (MHz),Average power (dBm),Gain (dBi),Duty cycle (%)', (dbm) => `2437,${dbm + 3},6,25`),
  ],
  [
    'distance-may-be-range',
    withHeader('Frequency (MHz),Power (dBm),Gain (dBi),Distance (m)', (dbm) => `2437,${dbm + 3},6,300`),
  ],
  ['may-not-be-occupational', withHeader(`${HEADER},Environment`, (dbm) => `AP,2437,${dbm + 3},6,20,Controlled`)],
  ['frequency-outside-band', withHeader(`Band,${HEADER}`, (dbm) => `LTE B13,AP,2437,${dbm},6,20`)],
  [
    'printed-result-higher',
    (weakerDb) => withColumns('Power density (mW/cm2)', (0.8 / 10 ** (weakerDb / 10)).toFixed(7))(weakerDb),
  ],
  ['radios-not-named', TWO_RADIOS('Product,Technology', 'GW,Wi-Fi', 'GW,LTE')],
  ['radios-not-named', TWO_RADIOS('Product,Interface', 'GW,802.11b', 'GW,LTE Cat 1')],
  ['radio-in-two-bands', TWO_RADIOS('Product,Radio,Simultaneous', 'GW,combo,Yes', 'GW,combo,Yes')],
  ['sets-do-not-pair', TWO_RADIOS('Product,Radio,Simultaneous', 'GW,a1,Yes', 'GW,b1,No')],
  ['sets-do-not-pair', TWO_RADIOS('Product,Radio,Simultaneous', 'GW,a1,hotspot', 'GW,b1,hot spot')],
  ['row-may-be-shared', TWO_RADIOS('Product,Variant,Radio', 'GW,All,wifi', 'GW,US,lte')],
  ['row-may-be-shared', TWO_RADIOS('Product,Variant,Radio', 'GW,,wifi', 'GW,US,lte')],
  ['row-may-be-shared', TWO_RADIOS('Product,Variant,Radio', 'GW,US/CA,wifi', 'GW,US,lte')],
  ['row-may-be-shared', TWO_RADIOS('Model,Host,Radio', 'M1,GW,wifi', 'M2,GW,lte')],
];

describe.each(DOUBTS.map(([code, sheetAt]) => [code, sheetAt(0).replaceAll('\n', ' | '), sheetAt]))(
  '%s in %s',
  (code, _, sheetAt) => {
    it('gets one question in place of a pass, and its plain answer gives the pass', async () => {
      const { summary, products } = await evaluateText(sheetAt(0));
      expect(summary).toMatchObject({ verdict: 'needs-evaluation', questions: [{ code }] });
      expect(products.some(({ notes }) => notes.includes('open-question'))).toBe(true);

      const [{ plain, worst }] = summary.questions;
      expect([plain.verdict, worst.verdict]).toEqual(['pass', expect.stringMatching(/fail|needs-evaluation/)]);
      const answered = await (plain.settings
        ? evaluateText(sheetAt(0), plain.settings)
        : evaluateText(sheetAt(0).replace('\n', ',chains\n').concat(',1')));
      expect(answered.summary).toMatchObject({ verdict: 'pass', questions: [] });
    });

    it('has no pass after its other answer', async () => {
      const [{ worst }] = (await evaluateText(sheetAt(0))).summary.questions;
      const { summary } = await evaluateText(sheetAt(0), worst.settings ?? {});
      expect(summary.verdict).toMatch(/fail|needs-evaluation/);
      if (worst.settings) expect(summary.questions).toEqual([]);
    });

    it('is not asked about 40 dB lower', async () => {
      const { summary, products } = await evaluateText(sheetAt(40));
      expect(summary).toMatchObject({ verdict: 'pass', questions: [] });
      expect(products.some(({ notes }) => notes.includes('doubt-immaterial'))).toBe(true);
    });
  },
);

/** By separate arithmetic from the 33 dBm, or 0.7344 of ISED's limit, that each row plainly has. */
describe("a question's worst figure", () => {
  const share = (eirpDbm) => 10 ** (eirpDbm / 10) / 2716.4;
  const header = (headings, cells) => `Frequency (MHz),${headings}\n2437,${cells}`;

  it.each([
    ['another-power', withColumns('Maximum allowed power (dBm)', '30')(0), share(36)],
    ['another-gain', withColumns('Ext. antenna', '12')(0), share(39)],
    ['amount-to-add', withColumns('Array gain (dB)', '3')(0), share(36)],
    ['amount-to-add', withNote('The powers do not include tune-up tolerance.')(0), share(36)],
    ['may-be-chains', withColumns('Antennas', '2')(0), 4 * share(33)],
    ['may-be-chains', withNote('Power is per chain.')(0), 16 * share(33)],
    ['may-be-chains', header('Power per chain (dBm),Gain (dBi)', '27,6'), 64 * share(33)],
    ['may-be-chains', header('Main power (dBm),Aux power (dBm),Gain (dBi)', '27,27,6'), 4 * share(33)],
    ['may-be-chains', header('Power (dBm),Ant 1 gain (dBi),Ant 2 gain (dBi)', '27,6,5'), 4 * share(33)],
    ['may-be-chains', header('Ant 1 EIRP (dBm),Ant 2 EIRP (dBm)', '33,33'), 4 * share(33)],
    ['power-may-be-per-chain', header('Power (dBm),Gain (dBi),Tx chains', '27,3,2'), 4 * share(30)],
    ['streams-may-be-fewer', header('Total power (dBm),Gain (dBi),MIMO,Streams', '27,6,4x4,4'), 4 * share(33)],
    ['may-be-amplified', withColumns('External PA', 'Yes')(0), share(43)],
    ['power-may-be-higher', withNote('Measured with reduced power setting.')(0), share(39)],
    ['gain-may-be-higher', header('Power (dBm),Average gain (dBi)', '27,6'), share(39)],
    ['gain-may-be-higher', withGain(3, 'Antenna options', 'Whip (tested); Yagi')(0), share(42)],
    ['unit-not-given', header('Power (dBm),Antenna gain', '27,6'), share(35.15)],
    ['eirp-may-be-erp', header('Radiated power (dBm)', '33'), share(35.15)],
    ['power-may-be-radiated', `All powers are ERP\n${header('Power (dBm),Gain (dBi)', '33,0')}`, share(35.15)],
    ['loss-may-not-apply', header('Power (dBm),Gain (dBi),Path loss (dB)', '30,6,3'), share(36)],
    ['loss-may-not-apply', header('Analyzer reading (dBm),Cable loss (dB),Gain (dBi)', '27,3,6'), share(36)],
    ['duty-may-not-apply', withDuty('Notes', '100% during firmware update')(0), share(42)],
    ['duty-may-be-fraction', header('EIRP (dBm),Duty cycle (%)', '36,0.98'), 0.98 * share(36)],
    ['power-may-be-averaged', header('Average power (dBm),Gain (dBi),Duty cycle (%)', '30,6,25'), share(36)],
    ['distance-may-be-range', header('EIRP (dBm),Distance (m)', '36,300'), share(36)],
    ['may-not-be-occupational', header('EIRP (dBm),Environment', '36,Controlled'), share(36)],
    ['may-be-reflected', withNote('Ground reflection applies.')(0), 2.56 * share(33)],
    // At 5 mm ISED exempts 3.0709 mW of EIRP, which is stricter here than the FCC's 2.753 mW of ERP.
    ['may-be-closer', withNote('Worn at 5 mm from the body.')(0), 1995.26 / 3.0709],
    // At 777 MHz the limit is 2.4746 W/m², which 1243.9 mW reach.
    ['frequency-outside-band', header('Band,EIRP (dBm)', 'LTE B13,33'), 1995.26 / 1243.9],
    // At 699 MHz it is 2.302 W/m², or 1157.1 mW, and a usual modem adds 28 dBm.
    ['radio-not-listed', withNote('The gateway also has LTE; data to follow.')(0), (1995.26 + 630.96) / 1157.1],
    ['printed-result-higher', withColumns('Power density (mW/cm2)', '0.8')(0), 0.8 / 0.5404],
    ['radios-not-named', TWO_RADIOS('Product,Technology', 'GW,Wi-Fi', 'GW,LTE')(0), 0.5835 + 0.5494],
  ])('of %s is right for %j', async (code, sheet, ratio) => {
    const { questions } = (await evaluateText(sheet)).summary;
    expect(questions).toMatchObject([{ code }]);
    expect(questions[0].worst.ratio / ratio).toBeCloseTo(1, 2.7);
  });
});

describe('a row that passes by its figures', () => {
  it('is asked about its own note, though another in the column has been answered', async () => {
    const sheet = `${HEADER},Notes\nA,2437,27,6,20,Sold with a 9 dBi antenna\nB,2437,27,6,20,Boost: 30 dBm`;
    const [first] = (await evaluateText(sheet)).summary.questions;
    const { products } = await evaluateText(sheet, first.plain.settings);
    expect(products.map(({ verdict }) => verdict).sort()).toEqual(['needs-evaluation', 'pass']);
  });

  it.each([
    ['may-be-amplified', 'External PA', 'Yes'],
    ['may-be-amplified', 'Notes', 'Measured before the external power amplifier'],
    ['may-be-amplified', 'Notes', 'At the transceiver pin; a FEM follows'],
    ['another-power', 'Output power (W)', '40'],
    ['amount-to-add', 'Notes', 'The repeater has 85 dB of gain'],
    ['printed-failure', 'Result', 'NG'],
    ['printed-failure', 'Conclusion', 'Exceeds limit'],
    ['printed-failure', 'Compliant?', 'No'],
    ['printed-failure', 'Status', 'Lab says further evaluation required'],
    ['printed-failure', 'Measured 1g (W/kg)', '1.9'],
    ['printed-result-higher', 'Safe distance (cm)', '35'],
    ['another-power', 'Remarks', 'max 29'],
    ['another-power', 'Notes', 'Rises to 29.5 at -40 C'],
  ])('is asked about %s, with %s: %s', async (code, heading, cell) => {
    const { summary } = await evaluateText(withColumns(heading, cell)(0));
    expect(summary).toMatchObject({ verdict: 'needs-evaluation', questions: [{ code }] });
  });

  it.each([
    ['another-power', 'Power table', ['Channel,11b,11g', '1,28,26', '6,30,28']],
    ['another-power', 'Production', ['Parameter,Min,Typ,Max', 'Pout,25,27,30', 'Vcc,3,3.3,3.6']],
    ['another-power', 'Revisions', ['Rev,Change', 'B,TX power raised from 27 to 30']],
    ['another-gain', 'Antennas', ['Model,Type,2.4G,5G', 'A2,Panel,13,5']],
    ['may-be-chains', 'Parts', ['Ref,Part,Qty', 'U1,Wi-Fi module,2']],
    ['radio-not-listed', 'Parts', ['Ref,Part,Qty', 'U2,LTE modem,1']],
  ])('is asked about %s, from figures with no unit on the tab %s', async (code, tab, lines) => {
    const { summary } = await evaluateText(workbookOf({ RF: [HEADER, 'AP,2437,27,6,20'], [tab]: lines }));
    expect(summary).toMatchObject({ verdict: 'needs-evaluation', questions: [{ code }] });
  });

  it.each([
    ['C2', 'now 30 in FW 2.1', ['another-power']],
    ['D2', '8 with the fibreglass antenna', ['another-gain']],
    ['C2', 'checked on channel 36', []],
  ])('takes a comment on %s, "%s", in the unit of its cell', async (cell, text, codes) => {
    const { summary } = await evaluateText(workbookOf({ RF: [HEADER, 'AP,2437,27,6,20'] }, { [cell]: text }));
    expect(summary.questions.map(({ code }) => code)).toEqual(codes);
  });
});

describe('an ordinary sheet, 1.3 dB under the limit,', () => {
  it.each([
    ['Environment,Power source,Classification', 'Indoor,Battery,5A992'],
    ['PoE power (W),Input voltage (V),Power consumption (W)', '13,48,9'],
    ['Length (mm),Width (mm),Range (m),Cable length (m),Weight (g)', '120,80,100,1.5,200'],
    ['Rx sensitivity (dBm),Noise figure (dB),Bandwidth (MHz),CPU frequency (MHz)', '-98,5,40,800'],
    ['Ports,Quantity,Contact,Body material,Head office', '4,250,sales,ABS,Ottawa'],
    ['Power supply,Dimensions,Notes', '12 V / 24 W,120 x 80 x 30 mm,"Wall mounted, range up to 100 m"'],
    ['Wearable,Portable,MIMO,Co-located', 'No,N,No,No'],
    ['Notes', 'Not a portable device'],
    ['FCC limit (dBm),EIRP limit (dBm),Margin (dB)', '30,36,3'],
    ['Cable loss (dB/m)', '0.5'],
    ['Remarks,Watchers,Clients', 'Single antenna,3,up to 32'],
    ['Alarm volume (dB),Ringer,Notes', '85,88 dB,WDR raised to 120 dB'],
    ['Description', '"Bookshelf speaker, 2 x 40 W Class D amplifier"'],
    ['Max output power (kW)', '11.5'],
    ['Notes', 'Output: 5.0 V 2.0 A 10.0 W'],
    ['Use case', 'Gateway for wearable sensors'],
    ['Description,Notes', 'Tablet stand,Installer uses a handheld tool'],
    ['Rated power (W),Output (kW)', '1500,5'],
    ['External PA,Notes', 'No,Measured at the output of the external amplifier'],
    ['Mode,Notes,Antenna type', 'Wi-Fi,Contains a certified Wi-Fi module,Yagi'],
    ['Notes,Status', 'Connects to an LTE modem,Failed'],
  ])('passes with the columns %s', async (headings, cells) => {
    const { summary } = await evaluateText(withColumns(headings, cells)(0));
    expect(summary).toMatchObject({ verdict: 'pass', questions: [] });
  });

  it.each([
    'Note: powers include a tune-up tolerance of 1.5 dB.',
    'Do not operate within 20 cm of people.',
    'Used within 20 cm of a person? No',
    'Keep at least 20 cm between the antenna and the body.',
    'This transmitter must not be co-located with any other antenna or transmitter.',
    'S = PG/4πR² = 501 mW × 3.98 / 5027 = 0.397 mW/cm²',
    'Powered by a 24 W adapter. The FCC limit is 30 dBm.',
    'Prepared by the test lab on 2026-03-02.',
    'ERP20cm = 3060 mW for 1.5 GHz ≤ f ≤ 6 GHz',
    'The conducted power is below the 1 W (30 dBm) limit of 15.247(b).',
    'Devices used within 20 cm of the body are portable devices and are evaluated for SAR under 2.1093.',
    'TX power reduced from 30 dBm to 27 dBm for battery life',
  ])('passes with the note "%s"', async (note) => {
    const { summary } = await evaluateText(withNote(note)(0));
    expect(summary).toMatchObject({ verdict: 'pass', questions: [], rows: { total: 1 } });
  });

  it('takes the bands of one modem as alternatives', async () => {
    const rows = ['LTE,B2', 'LTE,B4', 'WCDMA,WCDMA II'].map((mode) => `R,${mode},25,5`);
    const { summary } = await evaluateText(['Product,Technology,Band,Power (dBm),Gain (dBi)', ...rows].join('\n'));
    expect(summary).toMatchObject({ verdict: 'pass', questions: [] });
  });
});

describe('radios that the sheet does not name', () => {
  // 32 dBm at 2437 MHz is 0.5835 of ISED's limit, and 31 dBm at 1900 MHz is 0.5494.
  const sheet = TWO_RADIOS('Product,Technology', 'GW,Wi-Fi', 'GW,LTE')(0);

  it('are summed outright where a note says that they transmit together', async () => {
    const { products } = await evaluateText(`${sheet}\nBoth radios can transmit at the same time.`);
    expect(products).toMatchObject([{ verdict: 'fail', notes: expect.stringContaining('summed-by-family') }]);
    expect(Number(products[0].ised_total_ratio)).toBeCloseTo(1.133, 3);
  });

  it('are not asked about where a note says that they do not', async () => {
    const { summary } = await evaluateText(`${sheet}\nWi-Fi and LTE cannot transmit simultaneously.`);
    expect(summary).toMatchObject({ verdict: 'pass', questions: [] });
  });

  it.each(['not evaluated', 'never tested', 'not assessed'])(
    'are still asked about where it was only %s',
    async (words) => {
      const { summary } = await evaluateText(`${sheet}\nSimultaneous transmission was ${words}.`);
      expect(summary.questions).toMatchObject([{ code: 'radios-not-named' }]);
    },
  );

  it('get a separation for the manual that holds at worst', async () => {
    // Together they reach 20 × √1.133 = 21.3 cm.
    const { products } = await evaluateText(sheet.replaceAll(',20', ',50'));
    expect(products).toMatchObject([{ verdict: 'pass', separation_cm: '22' }]);
  });
});

describe('doubts', () => {
  it('that matter only together are both asked about', async () => {
    const { summary } = await evaluateText(withColumns('Boost (dB),Trim (dB)', '1,1')(0));
    expect(summary.questions.map(({ subject }) => subject)).toEqual(['Boost (dB)', 'Trim (dB)']);
  });

  it('that matter only in a sum are asked about', async () => {
    const rows = ['wifi,2437,24,5,20,3', 'lte,1900,22,7,20,3'].map((row) => `GW,${row}`);
    const { summary, results } = await evaluateText(
      [HEADER.replace(',', ',Radio,').concat(',Boost (dB)'), ...rows].join('\n'),
    );
    expect(results.map(({ verdict }) => verdict)).toEqual(['pass', 'pass']);
    expect(summary).toMatchObject({
      verdict: 'needs-evaluation',
      questions: [{ subject: 'Boost (dB)', rows: 0, sums: 1 }],
    });
  });

  it('that are alike make one question, which points at the first cell', async () => {
    const rows = Array.from({ length: 3000 }, (_, row) => `P${row},2437,27,6,20,3`);
    const { summary } = await evaluateText([`${HEADER},Array gain (dB)`, ...rows].join('\n'));
    expect(summary.questions).toMatchObject([{ cell: 'F2', value: '3', product: 'P0', rows: 3000 }]);
  });

  it('are answered by a distance for the sheet, but not by the default of a deployment', async () => {
    const sheet = `${NO_DISTANCE},Use\nTag,2437,18,2,wearable`;
    expect((await evaluateText(sheet, { distanceCm: 20 })).summary.verdict).toBe('pass');
    expect((await evaluateText(sheet, { distanceCm: 20, distanceIsFallback: true })).summary.verdict).toBe(
      'needs-evaluation',
    );
  });

  it.each([
    ['a note', 'Note: tune-up tolerance is +2 dB.', { eirp_dbm: '35.00' }],
    [
      'a title of a second table',
      'Body-worn\nProduct,Frequency (MHz),Power (mW),Gain (dBi)\nTag,2437,50,0',
      { verdict: 'pass' },
    ],
  ])('come from %s at the foot of a sheet that streams', async (_, foot, first) => {
    const rows = Array.from({ length: 4000 }, (_, row) => `P${row},2437,27,6,20`);
    const { summary, results } = await evaluateText([HEADER, ...rows, '', foot].join('\n'));
    expect(summary.verdict).toMatch(/fail|needs-evaluation/);
    expect(results[0]).toMatchObject(first);
    expect(results.filter(({ product }) => product.startsWith('P'))).toHaveLength(4000);
  });
});

it.each([
  withColumns('Result', 'FAIL')(0),
  withColumns('MPE margin (dB)', '-1.2')(0),
  withColumns('SAR required', 'Yes')(0),
  `${withColumns('Ratio', '0.73')(0)}\nTotal,,,,,1.16`,
  withNote('Conclusion: the product does not comply.')(0),
])('asks about a sheet that says of itself that it fails: %j', async (sheet) => {
  expect((await evaluateText(sheet)).summary.questions).toMatchObject([{ code: 'printed-failure' }]);
});

it('asks about tabs that are named as chains', async () => {
  const lines = [HEADER, 'AP,2437,26,6,20'];
  const { summary } = await evaluateText(workbookOf({ 'Chain 0': lines, 'Chain 1': lines }));
  expect(summary.questions).toMatchObject([{ code: 'may-be-chains' }, { code: 'may-be-chains' }]);
});

describe('another tab', () => {
  const radios = [HEADER, 'AP,2437,20,3,20'];

  it.each([
    ['with no header', ['Booster,lte,1900,40,6,20'], 'no-header'],
    ['with no frequency', ['Product,Power (dBm),Gain (dBi)', 'Booster,40,6'], 'missing'],
    ['with no power', ['Product,Frequency (MHz),Level', 'Booster,1900,40'], 'missing'],
  ])('%s has invalid rows, until it is ignored', async (_, lines, code) => {
    const book = workbookOf({ Radios: radios, More: lines });
    const { summary, problems } = await evaluateText(book);
    expect([summary.verdict, problems[0]]).toMatchObject(['invalid', { tab: 'More', code }]);
    expect((await evaluateText(book, { ignore: ['More'] })).summary.verdict).toBe('pass');
  });

  it.each([
    ['a parts list', ['Part,Qty,Price,Power (W)', 'Fan,2,900,12', 'Heater,1,2400,150']],
    ['a history', ['Rev,Date,Change', '1,2026-01-05,First issue', '2,2026-02-01,Added LTE band 13']],
    ['a channel plan', ['Channel,Frequency (MHz)', '1,2412', '6,2437']],
    ['the limits', ['Frequency range (MHz),E field strength (V/m),Power density (mW/cm2)', '30-300,27.5,0.2']],
  ])('that is %s changes nothing', async (_, lines) => {
    const { summary } = await evaluateText(workbookOf({ Radios: radios, Other: lines }));
    expect(summary).toMatchObject({ verdict: 'pass', rows: { total: 1 } });
  });
});
