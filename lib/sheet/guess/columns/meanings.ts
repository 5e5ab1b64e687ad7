/** What headings mean. The first entry that fits a heading decides, so the narrower ones stand first. */
import type { Role } from '../../reading/index.ts';
import { NOT_A_SEPARATION, UNRELATED } from './vocabulary.ts';

/**
 * Every field is a list of terms. A term is a word as English spells it, a unit (`:mm`), any unit of a quantity
 * (`:length`), or any unit at all (`:unit`).
 */
export interface MeaningEntry {
  readonly role: Role;
  /** The heading has a term from each of these lists. */
  readonly needs: readonly string[];
  /** It has none of these. */
  readonly never?: string;
  /** It has no word but these, those that it needs, and filler. */
  readonly only?: string;
  /** The likeliest of several meanings. What it lowers stays in doubt, and a surer column takes its place. */
  readonly loose?: true;
  /** Each is a test. */
  readonly examples: readonly string[];
}

const POWER = 'power :power';
const GAIN = 'gain :dbi :dbd';
const LENGTH = 'distance separation :length';
const FREQUENCY = 'frequency :frequency';
const DENSITY_UNIT = 'mwcm uwcm mwm wm';
const REGULATOR = 'fcc ised ic rss etsi regulatory regulation rule rules legal cfr part';
const RESULT = `density pd limit threshold result verdict margin safe compliance boundary allowed required recommended
  estimated exemption exclusion hazard mped sar`;
const TUNE_UP = 'tuneup tolerance';

/** A maker's own cap on its power goes by the same words as a regulator's, and is no result. */
const CAPS: readonly MeaningEntry[] = [
  {
    role: 'tune-up-power',
    needs: ['tuneup target', 'limit allowed', ':power power'],
    never: 'eirp erp radiated',
    examples: ['Tune-up limit (dBm)'],
  },
  { role: 'doubtful-power', needs: ['tuneup', 'limit'], never: ':unit', examples: ['Tune-up limit'] },
  {
    role: 'tolerance',
    needs: [TUNE_UP, 'limit allowed margin', ':db'],
    examples: ['Tune-up margin (dB)'],
  },
  {
    role: 'doubtful-power',
    needs: ['limit allowed recommended required estimated', 'power tx output conducted tuneup setting software', POWER],
    never: `${REGULATOR} density threshold exemption exclusion sar mpe ${UNRELATED}`,
    examples: ['Maximum allowed power (dBm)', 'Firmware limit (dBm)'],
  },
  { role: 'doubtful-power', needs: ['estimated allowed', 'eirp erp'], never: REGULATOR, examples: ['Estimated EIRP'] },
  {
    role: 'doubtful-gain',
    needs: ['allowed recommended limit', GAIN],
    never: REGULATOR,
    examples: ['Maximum allowable antenna gain'],
  },
];

const RESULTS: readonly MeaningEntry[] = [
  { role: 'result', needs: ['psd spectral fieldunit'], examples: ['Power spectral density (dBm/MHz)', 'E (V/m)'] },
  {
    role: 'printed-distance',
    needs: [LENGTH, 'safe safety mpe mped calculated where hazard'],
    never: 'separation :mm evaluation',
    examples: ['Safe Distance (cm)', 'MPE distance, cm', 'Distance where Pd = limit (cm)'],
  },
  { role: 'printed-distance', needs: ['safe', 'separation'], never: ':mm', examples: ['Estimated safe separation'] },
  { role: 'doubtful-distance', needs: [LENGTH, RESULT], never: 'density', examples: ['Compliance distance (mm)'] },
  {
    role: 'printed-sum',
    needs: ['total simultaneous', ':numeric ter'],
    never: 'gain g',
    examples: ['Sum of MPE ratios', 'Total exposure ratio'],
  },
  {
    role: 'printed-ratio',
    needs: [':numeric :%'],
    never: ':power :length',
    only: 'mpe exposure density power pd s limit fcc ised ic share result mpe',
    examples: ['Ratio', 'MPE ratio', '% of limit'],
  },
  { role: 'printed-limit', needs: ['limit', DENSITY_UNIT], examples: ['MPE Limit (mW/cm2)'] },
  { role: 'printed-density-or-limit', needs: [DENSITY_UNIT, 's mpe'], only: 'density', examples: ['S (W/ m2)'] },
  {
    role: 'printed-density',
    needs: [DENSITY_UNIT],
    never: 'margin total allowed required general uncontrolled controlled occupational',
    examples: ['Power Density at 20 cm (mW/cm2)'],
  },
  {
    role: 'printed-threshold',
    needs: ['threshold exemption exclusion sar', ':mw :w'],
    never: 'tuneup measured conducted',
    examples: ['SAR Limitation (mW)', 'P_th threshold (mW)'],
  },
  {
    role: 'doubtful-power',
    needs: [RESULT, 'tuneup measured conducted', ':power'],
    never: 'limit',
    examples: ['Measured result (dBm)'],
  },
  { role: 'doubtful-power', needs: ['result', ':dbm'], examples: ['Result (dBm)'] },
  { role: 'result', needs: [GAIN, 'according'], examples: ['Gain according to EIRP (dBi)'] },
  { role: 'result', needs: [RESULT], examples: ['EIRP limit (dBm)', 'Test Result', 'Margin (dB)'] },
];

const CONDITIONS: readonly MeaningEntry[] = [
  { role: 'population', needs: ['population'], only: 'exposure type category', examples: ['population'] },
  {
    role: 'population',
    needs: ['exposure', 'category classification class type tier environment'],
    examples: ['Exposure category'],
  },
  {
    role: 'population',
    needs: ['population environment classification exposure'],
    only: '',
    loose: true,
    examples: ['Environment', 'Classification'],
  },
  { role: 'reflection', needs: ['reflection reflections'], never: 'coefficient :db', examples: ['Ground reflection'] },
  { role: 'body-part', needs: ['body', 'part'], only: '', examples: ['body_part'] },
  { role: 'markets', needs: ['markets'], only: '', examples: ['markets'] },
  {
    role: 'correlation',
    needs: ['correlation correlated'],
    never: ':unit gain',
    only: 'signal signals chain',
    examples: ['correlation'],
  },
  { role: 'unrelated', needs: ['spurious harmonic harmonics'], examples: ['Field strength (spurious)'] },
  { role: 'field-strength', needs: [':field'], examples: ['Maximum measured power (dBµV/m)'] },

  { role: 'doubtful-decibels', needs: ['duty', ':db correction'], never: POWER, examples: ['Duty cycle factor (dB)'] },
  {
    role: 'duty',
    needs: ['duty'],
    never: `${POWER} typical average`,
    only: 'cycle factor transmitter worst case dc tdma tdd',
    examples: ['Duty Cycle (%)'],
  },
  {
    role: 'duty',
    needs: ['dc duty'],
    never: POWER,
    only: 'cycle',
    loose: true,
    examples: ['DC', 'Typical duty cycle'],
  },
  {
    role: 'duty',
    needs: ['duty', 'cycle factor'],
    never: `${POWER} ${UNRELATED}`,
    loose: true,
    examples: ['Push-to-talk duty cycle (%)'],
  },
];

const DISTANCE_WORDS = `distance separation d r evaluation prediction exposure conditions condition user body person public
  low test min assessment use intended fcc ised ic mpe between radiator head worst case front rear back left right side edge high`;

const DISTANCES: readonly MeaningEntry[] = [
  { role: 'unrelated', needs: ['separation', ':frequency channel'], examples: ['Channel spacing (kHz)'] },
  {
    role: 'distance',
    needs: [LENGTH, 'user body person public'],
    only: `${DISTANCE_WORDS} mounting`,
    examples: ['Proximity to body'],
  },
  {
    role: 'doubtful-distance',
    needs: [LENGTH, 'user person skin head'],
    examples: ['Height above head (m)'],
  },
  {
    role: 'unrelated',
    needs: [LENGTH, `${NOT_A_SEPARATION} ${UNRELATED}`],
    never: 'loss',
    examples: ['Antenna length (mm)', 'Range (m)'],
  },
  { role: 'unrelated', needs: [':km'], never: 'separation', examples: ['Transmit distance (km)'] },
  {
    role: 'unrelated',
    needs: ['distance', 'max tx transmission operating'],
    never: ':mm :cm separation min',
    examples: ['Max distance (m)'],
  },
  { role: 'field-distance', needs: [LENGTH, 'field measured'], examples: ['field_distance_m'] },
  { role: 'field-distance', needs: [LENGTH, 'test'], never: 'separation :mm :cm', examples: ['Test distance (m)'] },
  // Calculated distances are given in centimetres or metres; millimetres are the mark of a portable's separation.
  {
    role: 'doubtful-distance',
    needs: [LENGTH, 'min fcc ised ic'],
    never: 'separation :mm loss use evaluation',
    examples: ['Min distance (cm)', 'fcc_min_distance_cm'],
  },
  { role: 'doubtful-distance', needs: ['d', ':length'], never: ':mm :cm', only: '', examples: ['d (m)'] },
  { role: 'doubtful-distance', needs: ['antenna', 'separation'], never: 'distance', examples: ['Antenna spacing'] },
  { role: 'distance', needs: ['distance separation r'], only: DISTANCE_WORDS, examples: ['distance_cm', 'R (cm)'] },
  { role: 'distance', needs: ['d exposure', ':length'], only: DISTANCE_WORDS, examples: ['d (cm)'] },
  { role: 'doubtful-distance', needs: ['distance separation'], never: 'loss', examples: ['Wall distance (cm)'] },
  { role: 'doubtful-distance', needs: [':length'], never: 'loss', loose: true, examples: ['Odstęp (mm)'] },
  { role: 'field-strength', needs: ['field', 'strength'], examples: ['Field strength'] },
];

const NOT_FREQUENCY = ':power gain power eirp erp';

const FREQUENCIES: readonly MeaningEntry[] = [
  {
    role: 'unrelated',
    needs: [FREQUENCY, 'tolerance width error'],
    never: NOT_FREQUENCY,
    examples: ['Frequency tolerance'],
  },
  { role: 'band', needs: ['frequency', 'band'], never: `:unit ${NOT_FREQUENCY}`, examples: ['Frequency band'] },
  { role: 'low-frequency', needs: [FREQUENCY, 'low min fmin flow'], never: NOT_FREQUENCY, examples: ['Start (MHz)'] },
  { role: 'high-frequency', needs: [FREQUENCY, 'high max fmax fhigh'], never: NOT_FREQUENCY, examples: ['Stop MHz'] },
  {
    role: 'frequency',
    needs: [FREQUENCY],
    never: NOT_FREQUENCY,
    only: 'f range channel center centre carrier prediction band mode uplink ul edge worst case test radio mid middle number',
    examples: ['frequency_mhz', 'Channel (MHz)'],
  },
  { role: 'frequency', needs: [FREQUENCY], never: NOT_FREQUENCY, loose: true, examples: ['Downlink frequency'] },
];

const ADDED_GAIN = 'beamforming array mimo amplifier amp booster pa tolerance tuneup additional extra';

const GAINS: readonly MeaningEntry[] = [
  { role: 'directional-gain', needs: [GAIN, 'directional'], never: ':numeric', examples: ['directional_gain_dbi'] },
  {
    role: 'directional-gain',
    needs: [GAIN, 'total incl', 'beamforming array mimo'],
    examples: ['Total array gain (dBi)'],
  },
  { role: 'doubtful-decibels', needs: [GAIN, ADDED_GAIN], never: 'incl :dbi', examples: ['Beamforming gain (dB)'] },
  { role: 'doubtful-decibels', needs: [GAIN, ADDED_GAIN], never: 'incl antenna', examples: ['Array gain (dBi)'] },
  { role: 'net-gain', needs: [GAIN, 'effective minus'], examples: ['Antenna minus cable (dBi)'] },
  { role: 'net-gain', needs: [GAIN, 'incl', 'loss cable'], examples: ['Gain incl. cable (dBi)'] },
  { role: 'gain', needs: [GAIN, 'antenna :dbi :dbd'], examples: ['ANT Gain (dBi)'] },
  {
    role: 'gain',
    needs: ['gain g'],
    never: ':power',
    only: 'gr directional calculated mpe power ration ges',
    examples: ['G (dB)'],
  },
  { role: 'doubtful-decibels', needs: ['gain'], never: ':power', examples: ['System gain (dB)'] },
];

const DECIBELS: readonly MeaningEntry[] = [
  { role: 'unrelated', needs: ['perunit'], examples: ['Cable loss (dB/m)'] },
  {
    role: 'loss',
    needs: ['loss'],
    never: POWER,
    only: 'cable feed line insertion il cl min connector',
    examples: ['cable_loss_db'],
  },
  {
    role: 'loss',
    needs: ['loss'],
    never: POWER,
    only: 'cable feed line insertion il cl min connector path omt',
    loose: true,
    examples: ['Path loss (dB)'],
  },
  {
    role: 'loss',
    needs: ['attenuation', 'cable'],
    never: POWER,
    only: 'feed line',
    examples: ['Cable attenuation (dB)'],
  },
  // On a test bench it stands before the meter, and has been allowed for.
  { role: 'loss', needs: ['attenuation'], never: POWER, only: '', loose: true, examples: ['Attenuation (dB)'] },
  { role: 'unrelated', needs: ['loss attenuation reduction backoff'], never: ':power', examples: ['Wall loss (dB)'] },
  { role: 'extra', needs: ['extra', ':db'], only: '', examples: ['extra_db'] },
  { role: 'tolerance', needs: [TUNE_UP], never: POWER, examples: ['tune_up_db'] },
  { role: 'tolerance', needs: [TUNE_UP, ':decibels'], never: ':power', examples: ['Power tolerance (dB)'] },
];

const POWER_WORDS = `power p po pavg pmax output out conducted radio transmitter measured target adjusted setting burst input terminal
  port flange rules tuneup tolerance incl available produce production nominal chain tx rf max peak average`;

const POWERS: readonly MeaningEntry[] = [
  { role: 'nominal-power', needs: [TUNE_UP, 'excl'], examples: ['Max power without tune-up (dBm)'] },
  { role: 'tune-up-power', needs: [TUNE_UP, 'max', 'power :mw :w'], examples: ['Max tune-up power (dBm)'] },
  { role: 'tolerance', needs: ['tolerance'], never: 'incl :mw :w', examples: ['Tune up tolerance (dBm)'] },
  { role: 'tune-up-power', needs: [TUNE_UP, 'max incl high'], examples: ['Power incl. tune-up (dBm)'] },
  { role: 'nominal-power', needs: [TUNE_UP], examples: ['Tune-up power (dBm)'] },
  { role: 'tune-up-power', needs: [POWER, 'max', 'target'], examples: ['Max Target Power (dBm)'] },
  { role: 'nominal-power', needs: [POWER, 'target nominal'], only: POWER_WORDS, examples: ['Target power (dBm)'] },
  { role: 'measured-power', needs: [POWER, 'measured'], examples: ['Measured power (dBm)'] },
  // In an export, watts with no word of the radio are as likely to be what the product draws.
  {
    role: 'power',
    needs: ['power', ':w :kw'],
    never: 'tx rf peak',
    only: 'input',
    loose: true,
    examples: ['Power (W)'],
  },
  {
    role: 'power',
    needs: ['output', ':w :kw'],
    never: 'power tx rf peak',
    only: '',
    loose: true,
    examples: ['Output (kW)'],
  },
  { role: 'power', needs: [':power', 'conducted tx rf'], examples: ['Wi-Fi TX (mW)'] },
  { role: 'power', needs: [':dbm :dbw', 'power output'], examples: ['power_dbm'] },
  { role: 'power', needs: [POWER, POWER_WORDS], only: '', examples: ['Power', 'P (W)'] },
  { role: 'power', needs: [':power'], loose: true, examples: ['Moc (dBm)'] },
  { role: 'doubtful-decibels', needs: [':db'], examples: ['Contribution due to multiple antennas (dB)'] },
  { role: 'doubtful-power', needs: ['power'], examples: ['Power mode'] },
];

const COUNTS: readonly MeaningEntry[] = [
  { role: 'streams', needs: ['stream'], only: 'spatial number mimo', examples: ['spatial_streams'] },
  { role: 'chains', needs: ['chains', 'number tx'], only: 'mimo active', examples: ['TX chains', 'Number of chains'] },
  {
    role: 'chains',
    needs: ['mimo ntx chains'],
    only: 'number antennas configuration config order mode',
    examples: ['chains', 'Number of Antennas (MIMO)', 'MIMO'],
  },
  { role: 'chains', needs: ['antennas', 'tx'], only: 'number', examples: ['Number of TX antennas'] },
  {
    role: 'doubtful-count',
    needs: ['mimo beamforming array stream multiple elements antennas radios transmitters sectors carriers modules'],
    examples: ['Antennas', 'Number of radios'],
  },
  {
    role: 'doubtful-count',
    needs: ['antenna tx rf radio transmitter', 'number ports paths'],
    never: 'part model serial',
    examples: ['Antenna count'],
  },
];

export const MEANINGS: readonly MeaningEntry[] = [
  ...CAPS,
  ...RESULTS,
  ...CONDITIONS,
  ...DISTANCES,
  // "TX power on battery (dBm)" is still the radio's.
  {
    role: 'doubtful-power',
    needs: [UNRELATED, 'tx eirp erp conducted boost', ':dbm'],
    never: 'rx spurious harmonic',
    loose: true,
    examples: ['TX power on PoE (dBm)'],
  },
  {
    role: 'doubtful-decibels',
    needs: ['offset step', 'power tx gain cable path', ':db'],
    examples: ['Power offset (dB)'],
  },
  { role: 'doubtful-decibels', needs: ['offset correction'], never: ':unit', only: 'factor', examples: ['Offset'] },
  { role: 'unrelated', needs: ['power', 'source'], never: 'based average :dbm', examples: ['Power source'] },
  { role: 'unrelated', needs: [UNRELATED], examples: ['Rx frequency (MHz)', 'DC power (W)', 'Return loss (dB)'] },
  { role: 'doubtful-power', needs: ['greater higher', 'erp eirp'], examples: ['Greater of power and ERP (mW)'] },
  { role: 'erp', needs: ['erp'], never: 'eirp code id number system item', examples: ['Effective radiated power (W)'] },
  { role: 'eirp', needs: ['eirp'], examples: ['Maximum E.I.R.P. (dBm)'] },
  { role: 'eirp', needs: ['p pmax power', 'x', 'g gmax gain', ':power'], only: '', examples: ['Pmax x G (mW)'] },
  { role: 'eirp', needs: ['pg'], only: '', examples: ['PG (W)'] },
  { role: 'eirp', needs: ['radiated trp'], loose: true, examples: ['Radiated power (dBm)'] },
  ...FREQUENCIES,
  ...GAINS,
  ...DECIBELS,
  ...POWERS,
  ...COUNTS,
];
