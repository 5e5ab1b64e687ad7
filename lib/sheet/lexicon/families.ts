/** The kind of radio that a label names. One family's rows are taken to be modes of one radio. */
import { type FrequencyRange, lowestMhz } from '../../rules/transmitter.ts';
import { normalise } from './text.ts';

interface Family {
  readonly name: string;
  /** What a sentence calls it, where that is not its name. */
  readonly kind?: string;
  readonly pattern: RegExp;
  /** Where it is found. A label at any other frequency has slipped, or means something else. */
  readonly mhz: readonly [from: number, to: number];
}

const WI_FI = /wi-?fi|wlan|無線 ?lan|802\.?11|\b11(?:a[cx]?|be?|g|n)|\b(?:v?ht|he|eht) ?\d{2,3}|u-?nii/;

const FAMILIES: readonly Family[] = [
  { name: 'Wi-Fi 2.4 GHz', kind: 'Wi-Fi', pattern: WI_FI, mhz: [2400, 2500] },
  { name: 'Wi-Fi 5 and 6 GHz', kind: 'Wi-Fi', pattern: WI_FI, mhz: [4900, 7125] },
  { name: 'Bluetooth', pattern: /blue ?tooth|\bb(?:t|le|tle)(?![a-z])|\bedr\b|蓝牙/, mhz: [2400, 2500] },
  { name: 'Zigbee or Thread', pattern: /zigbee|\bthread\b|802\.15\.4|\bmatter\b/, mhz: [860, 2500] },
  { name: 'LoRa', pattern: /lora|us915|eu868/, mhz: [130, 2500] },
  { name: 'Z-Wave', pattern: /z-?wave/, mhz: [860, 930] },
  { name: 'Sigfox', pattern: /sigfox/, mhz: [860, 930] },
  { name: 'UWB', pattern: /\buwb\b|ultra-? ?wide/, mhz: [3000, 10_600] },
  { name: 'NFC', pattern: /\bnfc\b/, mhz: [0, 30] },
  { name: 'RFID', pattern: /rfid/, mhz: [0, 2500] },
  { name: 'DECT', pattern: /\bdect\b/, mhz: [1780, 1935] },
  { name: 'radar', pattern: /radar|fmcw/, mhz: [2400, 300_000] },
  { name: 'satellite', pattern: /satellite|iridium|globalstar|inmarsat|satcom/, mhz: [130, 50_000] },
  {
    name: 'cellular',
    pattern:
      /\b(?:lte|e-?utra|nr|gsm|e?gprs|w?cdma|umts|hs[du]?pa|wwan)(?![a-z])|cellular|nb-?iot|\bcat[ .-]?(?:m|nb)|(?<![\d.,])\b[2345]g\b(?! ?(?:wi|wl))/,
    mhz: [400, 50_000],
  },
];

/** For a label that names no family, such as `GFSK` or `Band 4`: what is usually found at its frequency. */
const BY_FREQUENCY: readonly (readonly [belowMhz: number, family: string])[] = [
  [30, 'HF or below'],
  [300, 'VHF'],
  [600, 'UHF'],
  [860, 'cellular'],
  [930, 'sub-GHz'],
  [2400, 'cellular'],
  [2490, '2.4 GHz'],
  [4900, 'cellular'],
  [7126, 'Wi-Fi 5 and 6 GHz'],
  [Infinity, 'microwave'],
];

const kindOf = ({ name, kind }: Family): string => kind ?? name;

const isFoundAt = ({ mhz: [from, to] }: Family, mhz: number): boolean => mhz >= from && mhz <= to;

const named = (text: string): Family[] => {
  const folded = normalise(text.slice(0, 500)).replace(/_/g, ' ');
  return FAMILIES.filter(({ pattern }) => pattern.test(folded));
};

/** The kinds of radio that a text speaks of. Wi-Fi is one kind, whatever its band. */
export const familiesIn = (text: string): string[] => [...new Set(named(text).map(kindOf))];

export const kindOfFamily = (family: string): string => FAMILIES.find(({ name }) => name === family)?.kind ?? family;

/** Takes a label that is not blank. */
export function familyOf(label: string, ranges: readonly FrequencyRange[]): string {
  const lowest = lowestMhz(ranges);
  const usual = BY_FREQUENCY.find(([belowMhz]) => lowest < belowMhz)?.[1] ?? '';
  // Labs write "5G" for 5 GHz Wi-Fi, and no cellular band lies in the licence-exempt ones.
  const licenceExempt = usual === '2.4 GHz' || usual === 'Wi-Fi 5 and 6 GHz';
  const fitting = named(label).find(
    (family) =>
      isFoundAt(family, lowest) && !(family.name === 'cellular' && licenceExempt && !/lte|nr|laa/i.test(label)),
  );
  if (fitting) return fitting.name;
  return usual === 'sub-GHz' && /^\W*(?:band|b|n) ?\d+\W*$/i.test(label) ? 'cellular' : usual;
}

/** Whether a row could be a radio of this kind: by its label or, where that names none, by its frequency. */
export function mayBeKind(kind: string, label: string, ranges: readonly FrequencyRange[]): boolean {
  const families = named(label);
  if (families.some((family) => kindOf(family) === kind)) return true;
  const lowest = lowestMhz(ranges);
  if (families.some((family) => family.name !== 'cellular' && isFoundAt(family, lowest))) return false;
  if (kind === 'cellular') return familyOf(label, ranges) === kind;
  return FAMILIES.some((family) => kindOf(family) === kind && isFoundAt(family, lowest));
}

/** `Radio 2` or `Module B`: a radio of its own, whatever its kind. Undefined for any other name. */
export const numberedRadioIn = (text: string): string | undefined =>
  /\b(?:radio|module|transmitter|modem|card|concentrator) ?#?[\da-d]\b|\b5g-[12]\b|^tx ?\d\b|#\d$/i
    .exec(text)?.[0]
    .toLowerCase();

/** A name that is only a kind of radio, such as `Wi-Fi module`, is no product's. */
export const namesPart = (text: string): boolean =>
  /^(?:wi-?fi|wlan|bluetooth|ble?|bt|lora|zigbee|cellular|lte|wwan|nfc|uwb|rfid) (?:module|modem|radio|chip|card|reader)$/i.test(
    text,
  );
