/** A band's name to the range it stands for. A name that could mean several ranges means none. */
import { type BandPlan, bandRange } from '../../rules/bands.ts';
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { familiesIn } from './families.ts';
import { readFrequencies } from './frequency.ts';
import { Refusal } from './numbers.ts';
import { normalise } from './text.ts';

/** `5g` is NR, or what a lab calls 5 GHz Wi-Fi. */
type System = 'gsm' | 'wcdma' | 'lte' | 'nr' | '5g';

/** A name taken apart: `LTE B28` is `lte`, `b` and `28`. */
interface CellularName {
  readonly system: System | undefined;
  readonly prefix: 'b' | 'n' | undefined;
  /** Digits, a Roman numeral, `dcs` or `pcs`. */
  readonly band: string;
}

/** What stands around a name, and may show that it is cellular. */
interface Setting {
  /** The systems that the row's technology names. */
  readonly systems: readonly System[];
  readonly technology: 'blank' | 'licence-exempt' | 'other';
  /** The numbers of every band in the cell. */
  readonly numbers: readonly number[];
}

const SYSTEM_WORDS: readonly (readonly [System, words: string])[] = [
  ['lte', 'lte|eutra|4g'],
  ['wcdma', 'wcdma|umts|utra|hs[du]?pa|3g'],
  ['nr', '5gnr|nr5g|nr'],
  ['5g', '5g'],
  ['gsm', 'e?gsm|e?gprs|2g'],
];

const SYSTEM_PATTERNS = SYSTEM_WORDS.map(([system, words]) => ({
  system,
  asName: new RegExp(`^(?:${words})$`),
  inText: new RegExp(`(?<![a-z\\d]|\\d[.,])(?:fdd|tdd?)?(?:${words})(?:fdd|tdd|n?sa)?(?![a-z])`),
}));

const ANY_SYSTEM = `${SYSTEM_WORDS.map(([, words]) => words).join('|')}|edge`;
const CELLULAR_NAME = new RegExp(
  `^(?:fdd|tdd?)?(${ANY_SYSTEM})?(?:lte)*(?:fdd|tdd)?(band|b)?(n)?(\\d{1,4}|[ivx]+|dcs|pcs)(mhz)?$`,
);

/** Kinds of LTE. The digit of `Cat-M1` is no band. */
const LTE_CATEGORIES = /(?:cat|lte)[ ._-]?(?:m|nb(?![ _-]?iot))[12]?(?![\dac-z])|nb[ _-]?iot/g;

const LICENCE_EXEMPT = /wi-?fi|wlan|802\.?11|u-?nii|uwb|zigbee|blue ?tooth|\b(?:2[.,]4|5[.,]\d) ?g|\b[56] ?ghz/;

const UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];
const ROMAN = ['', 'x', 'xx'].flatMap((tens) => UNITS.map((units) => tens + units));

/** `UMTS 800` and `UMTS 1700` each stand for several bands. */
const WCDMA_BY_MHZ: Readonly<Record<string, string>> = { 850: '5', 900: '8', 1800: '3', 1900: '2', 2100: '1' };
const GSM_BY_NAME: Readonly<Record<string, string>> = { dcs: '1800', pcs: '1900' };

/** The bands that are usual in North American filings. Only these are taken for cellular on little evidence. */
const USUAL = {
  lte: [2, 4, 5, 7, 12, 13, 14, 17, 25, 26, 30, 38, 40, 41, 42, 43, 48, 66, 71, 85],
  nr: [2, 5, 7, 12, 14, 25, 26, 30, 38, 41, 48, 66, 70, 71, 77, 78, 258, 260, 261],
};

const LAST_5_GHZ_BAND = 4;
const LAST_6_GHZ_BAND = 8;

/** Wi-Fi reports number the U-NII bands as 3GPP numbers its own. */
const mayBeUnii = (numbers: readonly number[]): boolean =>
  numbers.every((number) => number <= LAST_5_GHZ_BAND) ||
  numbers.every((number) => number > LAST_5_GHZ_BAND && number <= LAST_6_GHZ_BAND);

/** `n20` and `n40` are also 802.11n at those widths. */
const mayBeWidths = (numbers: readonly number[]): boolean => numbers.every((number) => number === 20 || number === 40);

function cellularName(name: string): CellularName | undefined {
  const [, word, b, n, band, mhz] = CELLULAR_NAME.exec(name) ?? [];
  if (!band || (mhz && Number(band) < 850)) return undefined;

  const system = word === 'edge' ? 'gsm' : SYSTEM_PATTERNS.find(({ asName }) => asName.test(word ?? ''))?.system;
  if (n) return { system, prefix: 'n', band };
  return { system, prefix: b ? 'b' : undefined, band };
}

function bandOfSystem(system: Exclude<System, '5g'>, band: string): FrequencyRange | undefined {
  if (system === 'gsm') return bandRange('gsm', GSM_BY_NAME[band] ?? band);
  if (system !== 'wcdma') return bandRange(system, band);
  return bandRange('wcdma', ROMAN.includes(band) ? String(ROMAN.indexOf(band)) : (WCDMA_BY_MHZ[band] ?? band));
}

/** `n79`, or a number beside `5G`. */
function nrBand({ system, prefix, band }: CellularName, setting: Setting): FrequencyRange | undefined {
  const systems = [system, ...setting.systems];
  const isUsual = USUAL.nr.includes(Number(band));
  if (system === 'nr' || (isUsual && prefix === 'n')) return bandRange('nr', band);
  if (setting.technology === 'licence-exempt') return undefined;
  if (isUsual || systems.includes('nr') || systems.includes('lte')) return bandRange('nr', band);

  const isOtherRadio = setting.technology === 'other' && !systems.includes('5g');
  const mayBeWiFi = prefix === 'n' ? mayBeWidths(setting.numbers) : mayBeUnii(setting.numbers);
  return prefix && !isOtherRadio && !mayBeWiFi ? bandRange('nr', band) : undefined;
}

/** `Band 20` or `66`, where nothing names a system. */
function bandOfNoSystem({ prefix, band }: CellularName, setting: Setting): FrequencyRange | undefined {
  // A bare 2 or 5 is as likely to be gigahertz.
  const isUsual = USUAL.lte.includes(Number(band)) && (prefix !== undefined || Number(band) > 7);
  const isPlain = prefix !== undefined && setting.technology === 'blank' && !mayBeUnii(setting.numbers);
  return isUsual || isPlain ? bandRange('lte', band) : undefined;
}

function cellularBand(name: CellularName, setting: Setting): FrequencyRange | undefined {
  if (name.prefix === 'n' || name.system === '5g') return nrBand(name, setting);
  if (name.system) return bandOfSystem(name.system, name.band);
  if (setting.technology === 'licence-exempt') return undefined;

  const range = setting.systems
    .map((system) => (system === '5g' ? nrBand(name, setting) : bandOfSystem(system, name.band)))
    .find((found) => found !== undefined);
  // GSM has no band numbers of its own, and borrows those of LTE.
  return range ?? (setting.systems.every((system) => system === 'gsm') ? bandOfNoSystem(name, setting) : undefined);
}

/** Names that need nothing beside them. */
function namedBand(name: string): FrequencyRange | undefined {
  const unii = /^(?:wifi|wlan)?unii(?:band)?(\d[ac]?)$/.exec(name)?.[1];
  if (unii) return bandRange('unii', unii);
  const gsm = /^(?:gsm)?(?:(?:pcs|cdma)(850|1900)|dcs(1800)|[ep]gsm(900))(?:mhz)?$/.exec(name);
  if (gsm) return bandRange('gsm', gsm.slice(1).join(''));
  if (/^[ep]gsm$/.test(name)) return bandRange('gsm', '900');
  if (/^(?:ble|bt|bluetooth(?:le)?)$/.test(name)) return bandRange('other', 'ble');
  if (/^(?:ism|wifi|wlan)?2\.4g(?:hz)?(?:ism|wifi|wlan)?$|^802\.11[bg]$/.test(name))
    return bandRange('other', 'ism2400');
  return bandRange('other', name.replace(/^lora(?:wan)?|mhz$/g, ''));
}

const LONGEST_NAME = 100;

const tidied = (text: string): string =>
  normalise(text.slice(0, LONGEST_NAME))
    .replace(LTE_CATEGORIES, 'lte ')
    .replace(/\be-utra/g, 'eutra');

function settingOf(technology: string, names: readonly (CellularName | undefined)[]): Setting {
  const text = tidied(technology).replace(/\bcellular\b|\bwwan\b/, 'lte umts');
  const systems = SYSTEM_PATTERNS.filter(({ inText }) => inText.test(text)).map(({ system }) => system);
  const numbers = names.flatMap((name) => Number(name?.band) || []);

  if (LICENCE_EXEMPT.test(text.replace(/[ _]/g, '')) || LICENCE_EXEMPT.test(text))
    return { systems, technology: 'licence-exempt', numbers };
  return { systems, technology: text === '' ? 'blank' : 'other', numbers };
}

/** `1-3` and `1 3` must not become band 13. */
const NUMBERS_APART = /\d[ _-]+\d/;

/** `LTE 2,6` is in gigahertz, and `B2,6` is a list. */
const DECIMAL_COMMA = /^(?:\D*[^\dbn])?\d,\d$/;

/** The names in a cell, without their spaces. */
function namesIn(band: string): string[] | undefined {
  const text = tidied(band).replace(/eu ?863 ?- ?870/, 'eu868');
  if (band.length > LONGEST_NAME || NUMBERS_APART.test(text) || DECIMAL_COMMA.test(text)) return undefined;

  return text
    .replace(/[ _-]/g, '')
    .replace(/\(\d+(?:mhz)?\)$/, '')
    .replace(/^2,4g/, '2.4g')
    .split(/[/,;&+]/);
}

/** In `GSM900/1800` or `n1/3/78`, a band takes from the one before it what it does not say itself. */
function continuing(before: CellularName | undefined, name: CellularName, { numbers }: Setting): CellularName {
  if (!before || name.system) return name;
  const prefix = before.prefix === 'b' && mayBeUnii(numbers) ? undefined : before.prefix;
  return { system: before.system, prefix: name.prefix ?? prefix, band: name.band };
}

export function rangesOfBand(band: string, technology: string): FrequencyRange[] | undefined {
  const names = band === '' ? undefined : namesIn(band);
  if (!names) return undefined;

  const cellular = names.map(cellularName);
  const setting = settingOf(technology, cellular);
  const ranges: FrequencyRange[] = [];
  let continued: CellularName | undefined;

  for (const [index, name] of names.entries()) {
    const alone = cellular[index];
    continued = alone && continuing(continued, alone, setting);
    const range =
      namedBand(name) ?? (continued && cellularBand(continued, setting)) ?? (alone && cellularBand(alone, setting));
    if (!range) return undefined;
    ranges.push(range);
  }
  return ranges;
}

/** A band cell may hold the frequency itself, with its unit. `5 GHz` or `60 GHz` is only a region. */
export function frequencyInBand(band: string): readonly FrequencyRange[] | undefined {
  // After a name, as in `VHF (136-174 MHz)`.
  const named = /^\D+[(:] ?([\d.,]+ ?[-~–] ?[\d.,]+ ?[kmg]hz)\)?$/i.exec(band.trim())?.[1];
  const written = readFrequencies(named ?? band, undefined, 'unknown');
  if (written instanceof Refusal) return undefined;
  const vague = ({ lowMhz, highMhz }: FrequencyRange) =>
    lowMhz === highMhz && (lowMhz % 1000 === 0 || written.notes.includes('assumed-mhz'));
  return written.ranges.some(vague) ? undefined : written.ranges;
}

const WI_FI_5_GHZ = String.raw`(?:\b5 ?g(?:hz)? ?(?:wi-?fi|wlan)|(?:wi-?fi|wlan) ?5 ?g(?:hz)?)\b`;

/** What labs call the licence-exempt bands within a longer label. They differ on which is band 3, so that is both. */
const NICKNAMES: readonly (readonly [RegExp, BandPlan, ...bands: string[]])[] = [
  [/\b5[.,][12] ?g|u-?nii[ -]?1\b/, 'unii', '1'],
  [/\b5[.,]3 ?g|u-?nii[ -]?2a?\b/, 'unii', '2a'],
  [/\b5[.,][56] ?g|u-?nii[ -]?2[ce]?\b/, 'unii', '2c'],
  [/\b5[.,][78] ?g|u-?nii[ -]?3\b/, 'unii', '3'],
  [new RegExp(`${WI_FI_5_GHZ} \\(?b(?:and)? ?1\\)?$`), 'unii', '1'],
  [new RegExp(`${WI_FI_5_GHZ} \\(?b(?:and)? ?2\\)?$`), 'unii', '2a', '2c'],
  [new RegExp(`${WI_FI_5_GHZ} \\(?b(?:and)? ?3\\)?$`), 'unii', '2c', '3'],
  [new RegExp(`${WI_FI_5_GHZ} \\(?b(?:and)? ?4\\)?$`), 'unii', '3', '4'],
  [new RegExp(`^${WI_FI_5_GHZ}$`), 'unii', '1', '2a', '2c', '3', '4'],
  [/\b2[.,]4 ?g|\b(?:ble|bt|bluetooth)\b/, 'other', 'ism2400'],
];

/** The last resort for a row with no frequency: `5.2G;D1D`, `2.4G WIFI`, `BLE GFSK`. A label must name one band only. */
export function bandNamedIn(label: string): FrequencyRange[] | undefined {
  const text = normalise(label.slice(0, 100));
  const found = NICKNAMES.filter(([pattern]) => pattern.test(text));
  const isList = /[/+&]|, |\band\b/.test(text.replace(/802\.11[a-z/]+|π\/4|pi\/4/, '')) || familiesIn(text).length > 1;
  if (found.length === 0 || isList) return undefined;
  return found.flatMap(([, plan, ...bands]) => bands.flatMap((band) => bandRange(plan, band) ?? []));
}
