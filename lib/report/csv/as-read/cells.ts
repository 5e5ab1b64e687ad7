/** One row's inputs under our own column names, unrounded. */
import type { Settings } from '../../../evaluation/settings.ts';
import { isInUnlicensedBand } from '../../../rules/fcc/unlicensed.ts';
import { HOME_MARKETS, type Markets } from '../../../rules/markets.ts';
import { departureOf } from '../../../rules/measurement.ts';
import { toDb } from '../../../rules/physics.ts';
import { isHome } from '../../../rules/regimes.ts';
import type { Transmitter } from '../../../rules/transmitter.ts';
import type { SheetRow } from '../../../sheet/index.ts';

/** `description` is left out: it is prose, and what it says is in the figures or the questions. */
export const COLUMNS = [
  'product',
  'variant',
  'host',
  'radio',
  'simultaneous',
  'technology',
  'band',
  'frequency_mhz',
  'power_dbm',
  'gain_dbi',
  'directional_gain_dbi',
  'cable_loss_db',
  'eirp_dbm',
  'duty_cycle_percent',
  'distance_cm',
  'population',
  'reflection',
  'body_part',
  'markets',
  'on_time_s',
  'period_s',
  'measured_sar_w_kg',
  'measured_density_mw_cm2',
  'measured_at_power_dbm',
  'manufacturer',
  'fcc_id',
  'ic_id',
  'hardware_version',
  'software_version',
  'open_question',
] as const;
export type Column = (typeof COLUMNS)[number];

/** A string is text, and is guarded where it looks like a formula. A number never is. */
export type Line = Partial<Record<Column, string | number | undefined>>;

/** Less than this is the noise of arithmetic. */
const NEGLIGIBLE_DB = 1e-9;

/** The reader takes this for a value that is still to come, so the row stays a transmitter, and stays invalid. */
const TO_COME = 'TBD';

/** In full, and never with an exponent, which a range of frequencies could not hold. */
export function decimal(value: number): string {
  const text = String(value);
  return text.includes('e') ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 17 }) : text;
}

function levelsOf({ powerDbm, gainDbi, lossDb, eirpDbm }: Transmitter): Line {
  const computedDbm = powerDbm === undefined || gainDbi === undefined ? undefined : powerDbm - lossDb + gainDbi;
  const follows = computedDbm !== undefined && Math.abs((eirpDbm ?? computedDbm) - computedDbm) < NEGLIGIBLE_DB;
  // Chains and tolerance are in the power and the gain already. A file has only one of the columns for the gain.
  return {
    power_dbm: powerDbm,
    gain_dbi: gainDbi,
    directional_gain_dbi: gainDbi,
    cable_loss_db: lossDb || undefined,
    eirp_dbm: follows ? undefined : eirpDbm,
  };
}

function marketsText({ codes, notAssessed }: Markets): string {
  const text = [...codes, ...notAssessed].join(';');
  return text === HOME_MARKETS.codes.join(';') ? '' : text;
}

/** An answer may have changed the row since it was measured. What the columns cannot say of that goes into the values. */
function measuredOf(transmitter: Transmitter): Line {
  const { measurement, powerDbm, bodyPart, markets } = transmitter;
  const departure = departureOf(transmitter);
  if (!measurement || !departure) return {};
  const { powerFactor, dutyFactor } = departure;
  const scale = dutyFactor * (powerDbm === undefined ? Math.max(1, powerFactor) : 1);
  // In our column, a value for the body is over 1 g.
  const isTooCoarse = measurement.isOverTenGrams && bodyPart !== 'extremity' && markets.regimes.some(isHome);
  return {
    measured_sar_w_kg: isTooCoarse ? undefined : measurement.sarWKg && measurement.sarWKg * scale,
    measured_density_mw_cm2: measurement.densityMwCm2 && measurement.densityMwCm2 * scale,
    measured_at_power_dbm: powerDbm === undefined ? undefined : Number((powerDbm - toDb(powerFactor)).toFixed(9)),
  };
}

function inputsOf(transmitter: Transmitter): Line {
  const { ranges, dutyCyclePercent, distanceCm, population, reflection, bodyPart, markets } = transmitter;
  return {
    frequency_mhz: ranges
      .map(({ lowMhz, highMhz }) => (lowMhz === highMhz ? decimal(lowMhz) : `${decimal(lowMhz)}-${decimal(highMhz)}`))
      .join('; '),
    ...levelsOf(transmitter),
    duty_cycle_percent: dutyCyclePercent,
    distance_cm: distanceCm,
    population: population === 'general' ? '' : population,
    reflection: reflection === 'none' ? '' : reflection,
    body_part: bodyPart === 'body' ? '' : bodyPart,
    markets: marketsText(markets),
    on_time_s: transmitter.burst?.onTimeS,
    period_s: transmitter.burst?.periodS,
    ...measuredOf(transmitter),
  };
}

/** The setting `licensed` has no column, but a label can say the same. */
function labelsOf({ technology, band, transmitter }: SheetRow, { licensed }: Settings): Line {
  const matters = transmitter?.population === 'occupational' && isInUnlicensedBand(transmitter.ranges);
  if (!matters || licensed !== transmitter.licensed) return { technology, band };
  return { technology: `${technology} ${band}`.trim(), band: licensed ? 'licensed' : 'unlicensed' };
}

/** All but its radio, its sets and its questions. */
export function lineOf(row: SheetRow, settings: Settings): Line {
  const { product, variant, host, identification, transmitter } = row;
  return {
    product,
    variant,
    // An answer has settled which rows are shared.
    host: settings.transmitTogether === undefined ? host : '',
    ...labelsOf(row, settings),
    ...identification,
    ...(transmitter ? inputsOf(transmitter) : { frequency_mhz: TO_COME, power_dbm: TO_COME, distance_cm: TO_COME }),
  };
}

const LIKE_FORMULA = /^[=+\-@\t\r\uff1d\uff0b\uff0d\uff20]/;

/** With an apostrophe in front, if a spreadsheet would run it. */
export const guarded = (text: string): string => (LIKE_FORMULA.test(text) ? `'${text}` : text);

function csvCell(value: Line[Column] = ''): string {
  if (typeof value === 'number') return decimal(value);
  const text = guarded(value);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csvLine = (line: Line, columns: readonly Column[]): string =>
  `${columns.map((column) => csvCell(line[column])).join(',')}\r\n`;
