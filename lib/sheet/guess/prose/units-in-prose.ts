/** Puts each figure of a sentence in one form, with its unit after it. */
import { joinFieldUnits, normalise, withoutAccents } from '../../lexicon/index.ts';

const BRACKETED_UNIT = String.raw`[([] ?(db[mwid]?|[kmg]hz|m?w|[mc]?m|in|ft|%) ?[)\]]`;
const FIGURE = String.raw`[-+±]? ?\d[\d.,]*(?: ?[-~±] ?\d[\d.,]*)?`;
const UNIT_BEFORE_FIGURE = new RegExp(String.raw`${BRACKETED_UNIT}[ :=]*(${FIGURE})(?![\d.,]| ?[a-z]{1,3}\b)`, 'g');
const UNIT_AFTER_FIGURE = new RegExp(String.raw`(?<=\d) ?${BRACKETED_UNIT}`, 'g');

/** `Antenna gain: 3` or `tolerance ±2`: a quantity that is named, and a small figure that ends the phrase. */
export const BARE_FIGURE =
  /\b(gain|tolerance|tune-? ?up(?: power)?|target|(?:tx|rf|output|conducted) power|eirp)(?: ?[:=]| is| of| up to|(?= ?[+±])|(?<=gain)(?= \d))+ ?([-+±]? ?\d\d?(?:[.,]\d+)?)(?=$|[;,)]|\.(?!\d)| (?:with|for|when|in fw|in firmware)\b)/g;

/** `Adjustable up to 30` or `max 29`, with no word after it of what is counted. No product is set to over 39 dBm so. */
export const RAISED_TO =
  /(?<!: ?)\b(?:(?:raised|increased|rises|goes up|changed)(?: from [\d.]+)? to|up to|as high as|max(?:imum)?(?: of| is)?|now) ([1-3]\d(?:\.\d+)?)(?=$|[;)]|[.,](?!\d)| (?:with|for|when|at|if|after|in (?:fw|firmware|rev))\b)/;

const NUMBER_WORDS = 'one two three four five six seven eight nine ten'.split(' ');
const NUMBER_IN_WORDS = new RegExp(`\\b(${NUMBER_WORDS.join('|')})[ -](?=watt|inch|(?:centi|milli)met|[cm]m\\b)`, 'g');

/** No tune-up tolerance is larger, so a larger figure is the level itself. */
const LARGEST_TOLERANCE_DB = 6;

function withLikelyUnit(phrase: string, quantity: string, figure: string): string {
  if (quantity === 'gain') return `${phrase} dbi`;
  const isAmount =
    /^t(?:olerance|une-? ?up)$/.test(quantity) && Number.parseFloat(figure.replace(/^\D+/, '')) <= LARGEST_TOLERANCE_DB;
  return isAmount ? `${phrase} db` : `tx ${phrase.replace('tolerance', 'tuneup')} dbm`;
}

/**
 * Normalised, and with `Gain (dBi): 3`, `3 (dBi)` and `Gain: 3` all as `3 dbi`. In a note, as opposed to a cell
 * under some heading, a bare figure may be about the power.
 */
export function withUnitsInPlace(text: string, isNote: boolean): string {
  const withUnits = joinFieldUnits(withoutAccents(normalise(text.replace(/[\r\n]+/g, '; '))))
    .replace(/\+ ?\/? ?-/g, '±')
    .replace(/e\.i\.r\.p\.?/g, 'eirp')
    .replace(/e\.r\.p\.?/g, 'erp')
    .replace(/\b(min|max|incl|approx|no)\.(?!$)/g, '$1')
    .replace(NUMBER_IN_WORDS, (_, word: string) => `${NUMBER_WORDS.indexOf(word) + 1} `)
    .replace(/ ?per ?cent\b/g, '%')
    .replace(/дби/g, 'dbi')
    .replace(/дбм/g, 'dbm')
    .replace(/毫米/g, 'mm')
    .replace(/厘米/g, 'cm')
    .replace(/^units?: (db[mi]):/, '($1)')
    .replace(UNIT_AFTER_FIGURE, ' $1')
    .replace(UNIT_BEFORE_FIGURE, ' $2 $1')
    .replace(BARE_FIGURE, withLikelyUnit);
  if (!isNote) return withUnits;
  return withUnits.replace(RAISED_TO, 'tx $1 dbm').replace(/^± ?[0-3](?:\.\d+)?$/, '$& db');
}
