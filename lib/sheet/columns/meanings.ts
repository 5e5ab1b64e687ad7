/** What headings mean. The first entry that fits a heading decides, so the narrower ones stand first. */
import type { LabelRole, Role } from './roles.ts';

/**
 * Every field is a list of terms. A term is a word as `words.ts` spells it, a unit (`:mm`), any unit of a quantity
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
  /** Among columns with one role, it is read only if no other is there. */
  readonly lastResort?: true;
  /** Each is a test. */
  readonly examples: readonly string[];
}

/** Labels are whole phrases, best first: of `Product` and `Model`, the first names the device. */
export const LABELS: Record<LabelRole, string> = {
  product: 'product|product id|device|model|sku|equipment|eut|dut|part|fcc part',
  variant: 'variant|product variant|model variant',
  radio: 'radio|radio id|radio module',
  simultaneous:
    'simultaneous|simultaneous set|simultaneous sets|simultaneous group|simultaneous transmission|simultaneous tx',
  technology:
    'technology|technology mode|mode technology|radio technology|mode|operating mode|tx mode|test mode|rf function or mode|radio type|transmitter|protocol|modulation',
  band: 'band|operating band|lte band|rf band|tx band',
  manufacturer: 'manufacturer|maker',
  fcc_id: 'fcc id|fccid',
  ic_id: 'ic id|icid|ic|ised id',
  hardware_version: 'hardware version|hardware|hvin',
  software_version: 'software version|software|fvin',
  description: 'description|product description',
};

const RESULT = `density pd limit threshold result verdict margin safe compliance boundary allowed required recommended
  estimated exemption exclusion hazard mped`;
/** A power, gain or frequency, but not the transmitter's. */
const FOREIGN = `supply battery consumption dc ac class rx receive receiver received sensitivity lna noise bandwidth bw
  clock crystal offset deviation stability error step spacing separation return downlink dl spurious harmonic psd
  spectral standby sleep reduction backoff coding processing`;
const LENGTH = 'distance separation :length';
const DISTANCE_WORDS = `distance separation d r evaluation prediction exposure conditions condition user body person human
  people bystander low test min assessment use intended`;
const FREQUENCY = 'frequency :frequency';
const NOT_FREQUENCY = ':power gain';
const GAIN = 'gain :dbi :dbd';
const GAIN_WORDS = 'gain g gr directional effective minus cable loss incl calculated mpe power ration ges';
const POWER = 'power :power';
const POWER_WORDS = `power p po output out conducted radio transmitter measured target adjusted setting burst input terminal
  port flange rules tuneup tolerance incl produce production nominal`;
const BEFORE = 'without excl excluding before';

export const MEANINGS: readonly MeaningEntry[] = [
  // Calculated distances are given in centimetres or metres; millimetres are the mark of a portable's separation.
  { role: 'doubtful-distance', needs: [RESULT, ':mm'], examples: ['Compliance distance (mm)'] },
  { role: 'result', needs: [RESULT], examples: ['Safe Distance (cm)', 'S (W/ m2)', 'EIRP limit (dBm)'] },

  { role: 'population', needs: ['population environment'], examples: ['population', 'Environment'] },
  { role: 'population', needs: ['classification exposure'], only: '', examples: ['Classification'] },
  { role: 'population', needs: ['exposure', 'category classification class type tier'], examples: ['Exposure tier'] },
  { role: 'reflection', needs: ['reflection reflections'], examples: ['Ground reflection'] },
  { role: 'field-strength', needs: [':field'], examples: ['Maximum measured power (dBµV/m)'] },

  { role: 'duty', needs: ['duty dc'], never: ':db :power', only: 'cycle factor transmitter', examples: ['DC'] },
  { role: 'unused', needs: ['duty'], examples: ['Duty cycle factor (dB)'] },

  { role: 'unused', needs: ['separation', ':frequency'], examples: ['Channel spacing (kHz)'] },
  { role: 'result', needs: [LENGTH, 'mpe fcc ised calculated where safety'], examples: ['MPE distance, cm'] },
  { role: 'result', needs: [LENGTH, 'min', 'antenna'], never: 'separation', examples: ['Min. distance from antenna'] },
  {
    role: 'unused',
    needs: [LENGTH, 'length height width depth diameter size wavelength altitude thickness radius far near rff'],
    examples: ['Antenna length (mm)'],
  },
  { role: 'field-distance', needs: [LENGTH, 'field measurement measuring measured'], examples: ['field_distance_m'] },
  { role: 'field-distance', needs: [LENGTH, 'test'], never: 'separation :mm :cm', examples: ['Test distance (m)'] },
  { role: 'doubtful-distance', needs: [LENGTH, 'min'], never: 'separation :mm loss', examples: ['Min distance (cm)'] },
  { role: 'doubtful-distance', needs: ['r d', ':length'], never: ':mm :cm', only: '', examples: ['d (m)'] },
  { role: 'doubtful-distance', needs: ['antenna', 'separation'], never: 'distance', examples: ['Antenna spacing'] },
  { role: 'distance', needs: ['distance separation r'], only: DISTANCE_WORDS, examples: ['distance_cm', 'R (cm)'] },
  { role: 'distance', needs: ['d exposure', ':length conditions'], only: DISTANCE_WORDS, examples: ['d (cm)'] },
  { role: 'doubtful-distance', needs: [LENGTH], never: 'loss', examples: ['Abstand (mm)'] },
  { role: 'field-strength', needs: ['field', 'strength'], examples: ['Field strength'] },

  { role: 'unused', needs: [FOREIGN], examples: ['Rx frequency (MHz)', 'DC power (W)', 'Return loss (dB)'] },
  { role: 'unused', needs: [FREQUENCY, 'tolerance width'], never: NOT_FREQUENCY, examples: ['Frequency tolerance'] },
  { role: 'band', needs: ['frequency', 'band'], never: ':unit gain', examples: ['Frequency band'] },
  { role: 'low-frequency', needs: [FREQUENCY, 'low min fmin flow'], never: NOT_FREQUENCY, examples: ['Start (MHz)'] },
  { role: 'high-frequency', needs: [FREQUENCY, 'high max fmax fhigh'], never: NOT_FREQUENCY, examples: ['Stop MHz'] },
  {
    role: 'frequency',
    needs: [FREQUENCY],
    never: NOT_FREQUENCY,
    only: 'f range channel ch center centre carrier prediction band mode uplink ul edge',
    examples: ['frequency_mhz', 'Channel (MHz)'],
  },
  { role: 'frequency', needs: [FREQUENCY], never: NOT_FREQUENCY, lastResort: true, examples: ['Main frequency'] },

  { role: 'erp', needs: ['erp'], never: 'eirp', examples: ['Calculated ERP (mw)'] },
  { role: 'eirp', needs: ['eirp radiated'], examples: ['Maximum E.I.R.P. (dBm)'] },
  { role: 'eirp', needs: ['pg'], only: '', examples: ['PG (W)'] },

  {
    role: 'raises-exposure',
    needs: [GAIN, 'beamforming array mimo amplifier booster pa tolerance'],
    never: 'directional total incl',
    examples: ['Beamforming gain (dB)'],
  },
  { role: 'net-gain', needs: [GAIN, 'effective minus'], examples: ['Antenna minus cable (dBi)'] },
  { role: 'net-gain', needs: [GAIN, 'incl', 'loss cable'], examples: ['Gain incl. cable (dBi)'] },
  { role: 'gain', needs: [GAIN, 'antenna :dbi :dbd'], examples: ['ANT Gain (dBi)'] },
  { role: 'gain', needs: ['gain g'], only: GAIN_WORDS, examples: ['G (dB)'] },
  { role: 'raises-exposure', needs: ['gain'], examples: ['System gain (dB)'] },

  {
    role: 'loss',
    needs: ['loss'],
    never: POWER,
    only: 'cable feeder feed feedline line insertion path omt il cl min connector coax',
    examples: ['cable_loss_db'],
  },
  { role: 'unused', needs: ['loss'], never: POWER, examples: ['Wall loss (dB)'] },

  { role: 'tolerance', needs: ['tuneup tolerance'], never: POWER, examples: ['tune_up_db'] },
  { role: 'tolerance', needs: ['tuneup tolerance', ':decibels'], never: ':power', examples: ['Power tolerance (dB)'] },
  { role: 'nominal-power', needs: ['tuneup tolerance', BEFORE], examples: ['Max power without tune-up (dBm)'] },
  { role: 'tune-up-power', needs: ['tuneup tolerance', 'max', 'power :mw :w'], examples: ['Max tune-up power (dBm)'] },
  { role: 'tolerance', needs: ['tolerance'], never: 'incl :mw :w', examples: ['Tune up tolerance (dBm)'] },
  { role: 'tune-up-power', needs: ['tuneup tolerance', 'max incl high'], examples: ['Power incl. tune-up (dBm)'] },
  { role: 'nominal-power', needs: ['tuneup tolerance'], examples: ['Tune-up power (dBm)'] },
  { role: 'tune-up-power', needs: [POWER, 'max', 'target'], examples: ['Max Target Power (dBm)'] },
  { role: 'nominal-power', needs: [POWER, 'target nominal'], examples: ['Target power (dBm)'] },
  { role: 'measured-power', needs: [POWER, 'measured'], examples: ['Measured power (dBm)'] },
  { role: 'power', needs: [':power', 'power output conducted'], examples: ['power_dbm'] },
  { role: 'power', needs: [POWER, `${POWER_WORDS} tx rf max peak average`], only: '', examples: ['Power', 'P (W)'] },
  { role: 'raises-exposure', needs: [POWER], examples: ['Power mode'] },

  {
    role: 'raises-exposure',
    needs: ['mimo beamforming array chain stream ntx nss multiple amplifier booster elements simultaneous'],
    examples: ['Contribution due to multiple antennas (dB)'],
  },
  { role: 'raises-exposure', needs: ['antenna tx transmitters ports', 'number'], examples: ['Antenna count'] },
  { role: 'raises-exposure', needs: ['tx', '1 2 3 4 8'], examples: ['2TX'] },
];
