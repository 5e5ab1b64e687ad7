/** The quantities in a sentence. Each is known by its unit, and excused only by the words around it. */
import { DIPOLE_GAIN_DBI, toDb } from '../../../rules/physics.ts';
import {
  type Quantity,
  rangesOfBand,
  readFrequencies,
  readNumeral,
  Refusal,
  unitName,
  unitOf,
  wordSet,
} from '../../lexicon/index.ts';
import { headingWords, NOT_A_SEPARATION, UNRELATED } from '../columns/index.ts';
import { MOBILE_DISTANCE_CM } from '../../../rules/transmitter.ts';
import { isNotKeptAway, WITHIN } from './body.ts';
import { type Facts, lower, raise } from './facts.ts';
import { EVERY_ROW, type Scope, scopeOf } from './scope.ts';

const NUMBER = String.raw`\d+(?:[.,]\d+)*|[.,]\d+`;
const UNIT = String.raw`dbm|dbw|dbic?|dbd|db|[kmg]hz|[muk]?w|(?:milli)?watts?|[mck]?m|(?:milli|centi)?met(?:er|re)s?|inch(?:es)?|in(?=[.,;)]|$| from)|"|ft|feet|foot|%`;

/** A number or range, perhaps a tolerance on it, and a unit that is not the start of a longer one such as mW/cm². */
const AMOUNT = new RegExp(
  String.raw`(?<![a-z\d.,])(?<sign>[-+±] ?)?(?<first>${NUMBER})(?: ?(?:-|~|to) ?(?<second>-?(?:${NUMBER})))?` +
    String.raw`(?: ?± ?(?<tolerance>${NUMBER}))?[ -]?(?<unit>${UNIT})(?![a-z\d]| ?\/ ?(?:c?m|k?g|[km]?hz|s|h|ft)(?![a-z]))`,
  'g',
);

/** Every amount has this in it. */
export const AMOUNT_SIGN = new RegExp(String.raw`\d[ -]?(?:${UNIT})(?![a-z\d])`);

const NOT_THE_RADIOS = wordSet(UNRELATED);
const SIZES = wordSet(`${NOT_A_SEPARATION} long wide tall x`);
const RESULTS = wordSet('limit threshold margin exemption exclusion exempt legal regulatory');
const OF_THE_RADIO = wordSet(
  'tx rf conducted eirp erp radiated amplifier amp booster pa transmitter transmits radio tuneup',
);
const SURELY_RF = wordSet('tx rf conducted eirp erp radiated');
const OF_SOUND = /audio|speaker|sound|class[ -]?(?:d|ab)\b/;
const IN_VOLTS_AND_AMPERES = /\d ?v(?:dc)?\b[ ,/]*[\d.]+ ?m?a\b/;
const KEPT_UNDER_LIMIT = /\b(?:is|are) (?:well )?(?:below|under|within) the\b.*\blimit|\bno (?:power )?reduction is/;
const TOLERANCES = wordSet('tolerance tuneup');
const LOWERING = wordSet('loss reduction reduced backoff back below less attenuator attenuators pad');
const SEPARATIONS = wordSet(`distance separation body user users person persons people human head skin away worn held
  bystander operator stands sits sar evaluated assessed density pd mpe s`);
const PEOPLE = wordSet('user users person persons people');
const FURTHER = wordSet('also version variant same');
const MEASUREMENTS = wordSet('field dbuvm measured');

interface Found {
  readonly value: (quantity: Quantity) => number;
  readonly lowest: (quantity: Quantity) => number;
  readonly text: string;
  readonly unit: string;
  readonly sign: string;
  readonly toleranceDb: number;
  /** As in "less than 20 cm". */
  readonly isUpperBound: boolean;
  /** As in "reduced from 30 dBm". */
  readonly isFormerValue: boolean;
  readonly clause: string;
  readonly scope: () => Scope;
  /** Whether the words around it include one of these. */
  readonly near: (words: ReadonlySet<string> | string) => boolean;
}

/** `1,000` is taken as a thousand, which for a power is the worse reading. */
function numberOf(digits: string, large: boolean): number {
  const numeral = readNumeral(digits.replace('-', ''), 'point', large);
  return numeral instanceof Refusal ? NaN : (digits.startsWith('-') ? -1 : 1) * numeral.value;
}

function notePower(facts: Facts, { value, unit, toleranceDb, near, clause, isFormerValue }: Found): void {
  const ofTheRadio = near(SURELY_RF) || (near(OF_THE_RADIO) && !OF_SOUND.test(clause)) || /power class/.test(clause);
  if (
    isFormerValue ||
    KEPT_UNDER_LIMIT.test(clause) ||
    (IN_VOLTS_AND_AMPERES.test(clause) && /w$/.test(unit) && !ofTheRadio)
  )
    return;
  const ownCap = near(TOLERANCES) || near('software');
  if ((near(RESULTS) && !ownCap) || (near(NOT_THE_RADIOS) && !ofTheRadio) || near('rx') || near('sensitivity')) return;
  // Watts are mostly what a product draws or a speaker plays.
  if ((unit === 'w' || unit === 'kw') && !ofTheRadio && !near('output') && !near('version')) return;
  const levelDbm = value('power') + toleranceDb;
  if (near('eirp')) raise(facts, 'eirpDbm', levelDbm);
  else if (near('erp')) raise(facts, 'eirpDbm', levelDbm + DIPOLE_GAIN_DBI);
  else raise(facts, 'powerDbm', levelDbm);
}

function noteGain(facts: Facts, dbi: number, { scope, clause }: Found): void {
  if (KEPT_UNDER_LIMIT.test(clause)) return;
  raise(facts, 'gainDbi', dbi);
  if (Number.isFinite(dbi)) facts.gains = [...(facts.gains ?? []), { dbi, scope: scope() }];
}

/** Only a repeater's gain is more. With no word of that, it is a loudness or a dynamic range. */
export const MOST_UNNAMED_DB = 70;

function noteDecibels(facts: Facts, found: Found, included: boolean): void {
  const { value, sign, unit, near } = found;
  const isOverRated = unit === '%' && near('above') && (near('output') || near('power'));
  const isTolerance = near(TOLERANCES) || sign === '±' || (unit === '%' && sign === '+') || isOverRated;
  if (included || (near(NOT_THE_RADIOS) && !near(OF_THE_RADIO))) return;
  const amountDb = Math.abs(unit === '%' ? toDb(1 + Math.abs(value('duty')) / 100) : value('decibels'));
  if (isTolerance && !near('uncertainty') && !near('frequency')) {
    if (unit !== '%' || near(TOLERANCES) || near('power') || isOverRated) raise(facts, 'toleranceDb', amountDb);
  } else if (unit === '%' || sign === '-' || near(LOWERING) || near(RESULTS)) return;
  else if (near('antenna') && near('gain') && sign !== '+' && !near('array') && !near('beamforming')) {
    noteGain(facts, amountDb, found);
  } else if (amountDb <= MOST_UNNAMED_DB || near('gain') || near(OF_THE_RADIO))
    facts.addedDb = (facts.addedDb ?? 0) + amountDb;
}

/** An unexplained length up to this is what a portable's separation looks like. */
const LONGEST_HINT_CM = 2.5;

function noteLength(facts: Facts, { lowest, unit, near, isUpperBound }: Found): void {
  const lengthCm = Math.abs(lowest('length'));
  const ofPeople = near('body') || near(PEOPLE) || near('separation');
  if (near(MEASUREMENTS) && !ofPeople && lengthCm >= 100) raise(facts, 'measuredAtCm', lengthCm);
  else if (unit === 'km' || ((near(SIZES) || near(NOT_THE_RADIOS)) && !ofPeople)) return;
  // Closer than some distance is as close as can be.
  else if (isUpperBound && lengthCm <= MOBILE_DISTANCE_CM)
    facts.nearBody ??= lengthCm < MOBILE_DISTANCE_CM ? 'stated' : undefined;
  else if (near('safe') || near('calculated') || near('boundary')) return;
  else if (
    (near('antennas') || near('radiating')) &&
    near('between') &&
    !near('body') &&
    !near('user') &&
    !near('person')
  )
    return;
  // Metres with no word of people may be the reach of the link, and must not lower the exposure.
  else if (near(SEPARATIONS) && (lengthCm < 100 || ofPeople || near('density'))) lower(facts, 'separationCm', lengthCm);
  else if (facts.nearBody && lengthCm < MOBILE_DISTANCE_CM) lower(facts, 'separationCm', lengthCm);
  else if (near('at') && lengthCm <= MOBILE_DISTANCE_CM) lower(facts, 'lengthCm', lengthCm);
  else if (lengthCm <= LONGEST_HINT_CM) facts.nearBody ??= 'hinted';
}

/** Less than this, with no word of a frequency, is more likely a bandwidth or a clock. */
const LEAST_UNNAMED_MHZ = 170;

function noteFrequency(facts: Facts, { text, near }: Found): void {
  const read = readFrequencies(text, undefined, 'point');
  if (read instanceof Refusal || near(NOT_THE_RADIOS)) return;
  // "5 GHz" names a region, and no frequency.
  const isRegion = /^\d+ ?ghz$/.test(text) && !near('frequency');
  const isNamed = near('frequency') || near('at') || near('nfc') || near('rfid');
  if (isRegion || (!isNamed && read.ranges.some(({ lowMhz }) => lowMhz < LEAST_UNNAMED_MHZ))) return;
  // "2.4 GHz" is the whole band, whose top has the lowest thresholds.
  const ranges = rangesOfBand(text, '') ?? read.ranges;
  facts.ranges = [...(facts.ranges ?? []), ...ranges];
  if (near(FURTHER) && !near(RESULTS)) facts.furtherRanges = [...(facts.furtherRanges ?? []), ...ranges];
}

const UPPER_BOUND = new RegExp(`(?<!\\b(?:not|no|never)\\b.{0,30})${WITHIN.source}$`);
const INCLUDED = /\b(?:includ|incl\b|inclusive|already|accounted|compris|enthalten)|包含|含む/;
const NOT_INCLUDED = /\bnot (?:yet |been )?(?:includ|incl\b|account)|exclu[ds]|without|n't includ|不包含/;

export const TOLERANCE_LEFT_OUT =
  /tolerances? (?:is |are |was |were )?(?:not (?:yet )?includ|excluded)|(?:not includ\w+|exclud\w+) (?:the |any )?(?:tune-? ?up|(?:\w+ )?tolerance)/;

/** How many words after an amount still describe it, as in "5 mm from the body". "Between" takes all that follow. */
const WORDS_AFTER = 4;

/** `clause` is normalised. `context` has the words of the heading that it stands under. */
export function noteAmounts(facts: Facts, clause: string, context: readonly string[]): void {
  const matches = [...clause.matchAll(AMOUNT)];
  const included = INCLUDED.test(clause) && !NOT_INCLUDED.test(clause);
  const wordsOf = (text: string): readonly string[] => headingWords(text.replace(/@/g, ' at ')).words;

  for (const [index, match] of matches.entries()) {
    const { sign: signed = '', first = '', second, tolerance = '0', unit: written = '' } = match.groups ?? {};
    const previous = matches[index - 1];
    const before = clause.slice(previous ? previous.index + previous[0].length : 0, match.index).slice(-120);
    const after = clause.slice(match.index + match[0].length, matches[index + 1]?.index).split(/[,;(]/)[0] ?? '';
    const reach = /^ between\b/.test(after) ? undefined : WORDS_AFTER;
    const words = [...context, ...wordsOf(before), ...wordsOf(after).slice(0, reach)];

    const unit = unitName(written) ?? '';
    // In "Watch - 5 mm" the dash is punctuation.
    const sign = signed === '- ' ? '' : signed.trim();
    const valuesIn = (quantity: Quantity): number[] => {
      const converter = unitOf(quantity, unit);
      const numbers = [(sign === '-' ? '-' : '') + first, second ?? []].flat();
      return numbers.map((digits) => converter?.convert(numberOf(digits, converter.large)) ?? NaN);
    };
    const found: Found = {
      value: (quantity) => Math.max(...valuesIn(quantity)),
      lowest: (quantity) => Math.min(...valuesIn(quantity)),
      text: match[0].replace(/^[-+±] ?/, ''),
      unit,
      sign,
      isUpperBound: UPPER_BOUND.test(before),
      isFormerValue: /\b(?:reduced|lowered|cut)\b(?: \w+){0,3} from $/.test(before),
      clause,
      scope: () => (clause.match(/db/g)?.length === 1 ? scopeOf(clause.replace(match[0], '')) : EVERY_ROW),
      toleranceDb: numberOf(tolerance, false),
      near: (wanted) => (typeof wanted === 'string' ? words.includes(wanted) : words.some((word) => wanted.has(word))),
    };

    const isAmountInDbm = unit === 'dbm' && (sign === '±' || (found.near('tolerance') && !found.near('power')));
    if (unit === 'db' || unit === '%' || isAmountInDbm) noteDecibels(facts, found, included);
    else if (unitOf('power', unit)) notePower(facts, found);
    else if (unitOf('length', unit)) {
      if (!isNotKeptAway(clause)) noteLength(facts, found);
    } else if (unitOf('frequency', unit)) noteFrequency(facts, found);
    else if (!found.near('rx') && !found.near('gps') && !found.near('gnss')) {
      noteGain(facts, found.value('gain') + found.toleranceDb, found);
    }
  }
  const toAdd = facts.toleranceDb !== undefined && (NOT_INCLUDED.test(clause) || /\badd\b/.test(clause));
  if (toAdd || TOLERANCE_LEFT_OUT.test(clause)) facts.toleranceExcluded = true;
}
