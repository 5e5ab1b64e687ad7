/** What a heading means, by a grammar of words and units. */
import { FILLER, type HeadingWords, headingWords, wordSet } from './words.ts';
import { isMeasure, type LabelRole, type Meaning, QUANTITY_OF, type Role } from './roles.ts';
import { type Quantity, unitOf } from '../units.ts';

/** Labels are whole phrases, best first: of `Product` and `Model`, the first names the device. */
const LABELS: Record<LabelRole, string> = {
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

const RESULT = wordSet(`density pd limit threshold result verdict margin safe compliance boundary allowed required
  recommended estimated exemption exclusion hazard mped`);
/** Beside "distance", these make it the outcome of a calculation. */
const RESULT_DISTANCE = wordSet('mpe fcc ised calculated where safety');
const RAISES = wordSet('mimo beamforming array chain stream ntx nss multiple amplifier booster elements');
/** A power, gain or frequency, but not the transmitter's. */
const FOREIGN = wordSet(`supply battery consumption dc ac class rx receive receiver received sensitivity lna noise
  bandwidth bw clock crystal offset deviation stability error step spacing separation return downlink dl spurious
  harmonic psd spectral standby sleep reduction backoff coding processing`);
const DIMENSION = wordSet('length height width depth diameter size wavelength altitude thickness radius far near rff');

const FREQUENCY_WORDS = wordSet(
  'frequency f range channel ch center centre carrier prediction band mode low high min uplink ul edge',
);
const POWER_WORDS =
  wordSet(`power p po output out conducted radio transmitter measured target adjusted setting burst input
  terminal port flange rules tuneup tolerance incl produce production`);
const GAIN_WORDS = wordSet('gain g gr directional effective minus cable loss incl calculated mpe power ration ges');
const LOSS_WORDS = wordSet('loss cable feeder feed feedline line insertion path omt il cl min connector coax');
const DUTY_WORDS = wordSet('duty cycle factor transmitter dc');
const DISTANCE_WORDS =
  wordSet(`distance separation d r evaluation prediction exposure conditions condition user body person
  human people bystander low test min assessment use intended`);

function roleOf({ words, units }: HeadingWords): { role: Role; sure?: boolean } {
  const has = (...any: string[]) => any.some((word) => words.includes(word));
  const within = (set: ReadonlySet<string>) => words.some((word) => set.has(word));
  const only = (set: ReadonlySet<string>) => words.every((word) => set.has(word) || FILLER.has(word));
  const inUnitsOf = (quantity: Quantity) => units.some((unit) => unitOf(quantity, unit));
  const is = (...symbols: string[]) => words.length === 1 && has(...symbols);

  // Calculated distances are given in centimetres or metres; millimetres are the mark of a portable's separation.
  if (within(RESULT)) return { role: units.includes('mm') ? 'doubtful-distance' : 'result' };
  if (
    has('population', 'environment') ||
    is('classification', 'exposure') ||
    (has('exposure') && has('category', 'classification', 'class', 'type', 'tier'))
  ) {
    return { role: 'population' };
  }
  if (has('reflection', 'reflections')) return { role: 'reflection' };
  if (inUnitsOf('field')) return { role: 'field-strength' };
  if (has('duty') || (is('dc') && !inUnitsOf('power')))
    return { role: only(DUTY_WORDS) && !units.includes('db') ? 'duty' : 'unused' };

  const isLength =
    has('distance') ||
    (has('separation') && !inUnitsOf('frequency')) ||
    inUnitsOf('length') ||
    is('r') ||
    (has('exposure') && has('conditions'));
  if (isLength && !has('loss')) {
    if (within(RESULT_DISTANCE) || (has('min') && has('antenna') && !has('separation'))) return { role: 'result' };
    if (within(DIMENSION)) return { role: 'unused' };
    const small = units.includes('mm') || units.includes('cm');
    if (has('field', 'measurement', 'measuring', 'measured') || (has('test') && !has('separation') && !small))
      return { role: 'field-distance' };
    // `Minimum distance (cm)` and `d (m)` are results in most tables; `Min. distance (mm)` and `R (cm)` are inputs.
    const computed =
      (has('min') && !has('separation') && !units.includes('mm')) || (is('r', 'd') && units.length > 0 && !small);
    const named = has('distance', 'separation', 'exposure', 'r', 'd') && !(has('antenna') && !has('distance'));
    return { role: named && only(DISTANCE_WORDS) && !computed ? 'distance' : 'doubtful-distance' };
  }
  if (has('field') && has('strength')) return { role: 'field-strength' };

  const saysFrequency = has('frequency') || inUnitsOf('frequency');
  if (saysFrequency && !inUnitsOf('power') && !has('gain')) {
    if (within(FOREIGN) || has('tolerance', 'width')) return { role: 'unused' };
    if (has('band') && units.length === 0) return { role: 'band' };
    const role = has('low', 'min', 'fmin', 'flow')
      ? 'low-frequency'
      : has('high', 'max', 'fmax', 'fhigh')
        ? 'high-frequency'
        : 'frequency';
    return { role, sure: only(FREQUENCY_WORDS) || role !== 'frequency' };
  }
  if (within(FOREIGN)) return { role: 'unused' };
  if (has('eirp', 'erp', 'radiated') || is('pg')) return { role: has('erp') && !has('eirp') ? 'erp' : 'eirp' };

  const inGainUnits = units.includes('dbi') || units.includes('dbd');
  if (has('gain') || is('g') || inGainUnits) {
    if (has('beamforming', 'array', 'mimo', 'amplifier', 'booster', 'pa') && !has('directional', 'total', 'incl'))
      return { role: 'raises-exposure' };
    if (has('tolerance') && !has('incl')) return { role: 'raises-exposure' };
    const net = has('effective', 'minus') || (has('incl') && has('loss', 'cable'));
    return {
      role: only(GAIN_WORDS) || inGainUnits || has('antenna') ? (net ? 'net-gain' : 'gain') : 'raises-exposure',
    };
  }
  const saysPower = has('power') || inUnitsOf('power');
  if (has('loss') && !saysPower) return { role: only(LOSS_WORDS) ? 'loss' : 'unused' };
  if (has('tuneup', 'tolerance')) {
    const inLinearPower = units.some((unit) => unitOf('power', unit)?.linear);
    const excludes = has('without', 'excl', 'excluding', 'before');
    if (!saysPower || (!inUnitsOf('power') && inUnitsOf('decibels'))) return { role: 'tolerance' };
    if (has('tolerance') && !has('incl') && !excludes && !inLinearPower && !(has('power') && has('max')))
      return { role: 'tolerance' };
    return { role: !excludes && has('max', 'incl', 'high') ? 'tune-up-power' : 'nominal-power' };
  }
  if (saysPower && words.length > 0) {
    if (!only(POWER_WORDS) && !(inUnitsOf('power') && has('power', 'output', 'conducted')))
      return { role: 'raises-exposure' };
    if (has('target', 'nominal')) return { role: has('max') && has('target') ? 'tune-up-power' : 'nominal-power' };
    return { role: has('measured') ? 'measured-power' : 'power' };
  }
  const counts =
    (has('antenna', 'tx', 'transmitters', 'ports') && has('number')) ||
    (has('tx') && words.some((word) => /^\d$/.test(word)));
  return { role: within(RAISES) || counts || has('simultaneous') ? 'raises-exposure' : 'unused' };
}

const PHRASES = new Map(
  Object.entries(LABELS).flatMap(([role, phrases]) =>
    phrases.split('|').map((phrase, rank) => [phrase, { role: role as LabelRole, units: [], rank }] as const),
  ),
);

export function meaningOf(heading: string): Meaning {
  const parsed = headingWords(heading);
  if (/^\s*antennas\s*$/i.test(heading)) return { role: 'raises-exposure', units: [], rank: 0 };
  const phrase = parsed.words.filter((word) => word !== 'name' && word !== 'number').join(' ');
  const label = parsed.units.length === 0 && !parsed.words.includes('of') ? PHRASES.get(phrase) : undefined;
  if (label) return { ...label, rank: 2 * label.rank + (phrase === parsed.words.join(' ') ? 0 : 1) };

  const { role, sure = true } = roleOf(parsed);
  const quantity = isMeasure(role) ? QUANTITY_OF[role] : undefined;
  // A tolerance in dBm may turn out to be a level, so it keeps that unit.
  const units = parsed.units.flatMap(
    (name) => (quantity && unitOf(role === 'tolerance' && name === 'dbm' ? 'power' : quantity, name)) ?? [],
  );
  // "Gain ratio (dB)" is in decibels.
  const inDb = quantity === 'gain' && /\bratio\b/i.test(heading) ? units.filter((unit) => !unit.linear) : [];
  return {
    role,
    units: inDb.length > 0 ? inDb : units,
    rank: role === 'band' ? 100 : Number(!sure),
    length: parsed.length,
  };
}

/** A power for one antenna or chain is not the transmitter's whole power. */
export const isPerChain = (heading: string): boolean =>
  /(?:per|each)[ _]*(?:antenna|chain|port)|(?:chain|ant|antenna|port)[ _]*[0-9]/i.test(heading);
