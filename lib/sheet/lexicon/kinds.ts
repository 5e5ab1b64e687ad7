/** What sort of thing a cell holds, before it is read. All take trimmed text. */
import { isBlank, normalise } from './text.ts';
import { unitName, withOneSpelling } from './units.ts';
import { tokenise } from './tokens.ts';

const STARTS_WITH_NUMBER = /^[-+−~<>≤≥±]?=?\s*[.,]?\d/;
/** `802.11n`, `2TX`, `1-g SAR`, `6 dB bandwidth`, `2.4 GHz power`, `5G NR`, `2x2`: names that begin with a figure. */
const NUMBERED_NAME =
  /^(?:802\.1|11(?:a[cx]?|be?|g|n)\b|\d ?(?:tx|t\dr|x\d)|\d+[ -]?g (?:sar|limit|threshold|extremity)|\d+ ?(?:db|%) (?:o?bw|bandwidth|occupied)|1-mw|[\d.,]+ ?(?:[gm]hz|g)\b[^\d]*(?:power|gain|eirp|erp|freq|tx|wi-?fi|wlan|mode|radio|nr|lte|antenna))/i;

export const holdsValue = (text: string): boolean => STARTS_WITH_NUMBER.test(text) && !NUMBERED_NAME.test(text);

/** The unit that a cell's own value carries, as a heading would spell it. */
export function unitIn(text: string): string | undefined {
  const tokens = holdsValue(text) && /[a-z㎐-㏟]/i.test(text) ? tokenise(text) : undefined;
  const unit = tokens && tokens.words.length <= 2 ? tokens.amounts.find((amount) => amount.unit)?.unit : undefined;
  return unit?.replace(/uvm$/, 'uv/m');
}

/** `dBm`, `(mW/cm²)` or `[MHz]`: the third cell of a form. */
export function isUnitOnly(text: string): boolean {
  const bare = withOneSpelling(normalise(text.slice(0, 30)))
    .replace(/[()[\]]|=$/g, '')
    .trim();
  return unitName(bare) !== undefined || /^[mu]?w ?\/ ?c?m ?(?:\^?2|sq)?$/.test(bare);
}

export const isFormulaError = (text: string): boolean =>
  text.startsWith('#') && /^#(?:n\/a|no value|[a-z/0]+[!?])$/i.test(text);

const MONTH = '(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\\.?';
const DATE = new RegExp(
  `^(?:\\d{4}-\\d\\d-\\d\\d|\\d\\d?([./-])\\d\\d?\\1(?:19|20)\\d\\d|\\d\\d?[-. /]+${MONTH}(?:[- ]\\d+)?|${MONTH}[- ]\\d+)$`,
  'i',
);

/** What a spreadsheet makes of `1/8` or `2.4`. */
export const isDate = (text: string): boolean => DATE.test(text);

/** `2.4GHz`, `5G` or `5150-5250 MHz`: a band, as one heads a column of gains or powers. */
export const isBandHeading = (text: string): boolean =>
  /^\d[\d.,]*(?: ?[-~–] ?\d[\d.,]*)? ?(?:[mg]hz|g)(?: band)?$/i.test(text);

/** What stands where a figure is still to come. */
export const isPlaceholder = (text: string): boolean => /^(?:tb[dca]\b|#|\?)/i.test(text);

/** A cell that says nothing, or only that its value is elsewhere or still to come. */
export const isLeftOpen = (text: string): boolean =>
  isBlank(text) || isPlaceholder(text) || /^(?:\*+$|(?:see|cf|ref|note)\b)/i.test(text);
