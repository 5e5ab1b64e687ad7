/** A seeded catalog of ordinary radios. */
import { parse } from 'csv-parse/sync';

const RADIOS = [
  'LoRa,LoRa,ISM (USA),902 - 928',
  'BLE,BLE,2.4 GHz,2402 - 2480',
  'Wi-Fi,802.11g,2.4 GHz,2412 - 2462',
  'Wi-Fi,802.11a,U-NII-1,5180 - 5240',
  'Wi-Fi,802.11a,U-NII-3,5745 - 5825',
  'Modem,LTE,Band 2,1850 - 1910',
  'Modem,LTE,Band 4,1710 - 1755',
  'Modem,LTE,Band 12,699 - 716',
  'Modem,LTE,Band 13,777 - 787',
  'Modem,"GSM, GPRS",GSM850,824.2 - 848.8',
  'VHF,FM,Land mobile,150 - 174',
  'UWB,UWB,Channel 5,6240 - 6739',
];
const DISTANCES_CM = ['20', '20', '20', '25', '30', '50', '100'];
const DUTY_PERCENTS = ['100', '100', '100', '50', '25', '12.5'];

export interface CatalogOptions {
  readonly seed: number;
  readonly prefix: string;
  readonly rowsPerProduct?: number;
  /** Every row's power is unreadable. */
  readonly invalid?: boolean;
}

const EXPORT_COLUMNS = 20;

/** The same rows as a parts database exports them: 29 columns, all quoted, with units in the cells. */
export function* exportLines(rows: number, options: CatalogOptions): Generator<string> {
  const quoted = (cells: readonly string[]): string => `${cells.map((cell) => `"${cell}"`).join()}\n`;
  const further = (cellAt: (column: number) => string): string[] =>
    Array.from({ length: EXPORT_COLUMNS }, (_, column) => cellAt(column));
  const headings = [
    'Product',
    'Radio',
    'Technology',
    'Band',
    'Frequency',
    'TX power',
    'Antenna gain',
    'Separation',
    'Duty cycle',
  ];
  yield quoted([...headings, ...further((column) => `Attribute ${String.fromCharCode(65 + column)}`)]);

  const units = ['', '', '', '', ' MHz', ' dBm', ' dBi', ' cm', ' %'];
  const [, ...records] = parse([...catalogLines(rows, options)].join(''));
  for (const [row, cells] of records.entries()) {
    const attributes = further((column) => (column % 2 === 0 ? `P-${row + 1000}` : `Option ${(row + column) % 7}`));
    yield quoted([...cells.map((cell, column) => cell + (units[column] ?? '')), ...attributes]);
  }
}

export function* catalogLines(
  rows: number,
  { seed, prefix, rowsPerProduct = 4, invalid = false }: CatalogOptions,
): Generator<string> {
  // Park and Miller's generator.
  let state = seed;
  const uniform = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const pick = (choices: readonly string[]): string | undefined => choices[Math.floor(uniform() * choices.length)];

  yield 'product,radio,technology,band,frequency_mhz,power_dbm,gain_dbi,distance_cm,duty_cycle_percent\n';
  for (let row = 0; row < rows; row++) {
    const product = prefix + String(Math.floor(row / rowsPerProduct)).padStart(7, '0');
    const power = invalid ? 'TBD' : (35 * uniform()).toFixed(2);
    yield `${[product, pick(RADIOS), power, (12 * uniform() - 2).toFixed(2), pick(DISTANCES_CM), pick(DUTY_PERCENTS)].join()}\n`;
  }
}
