/** A band's name to the range it stands for. A name that could mean several ranges means none. */
import { type BandPlan, bandRange } from '../../rules/bands.ts';
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { familiesIn } from './families.ts';
import { readFrequencies } from './frequency.ts';
import { Refusal } from './numbers.ts';
import { normalise } from './text.ts';

const ROMAN: Readonly<Record<string, string>> = { ii: '2', iv: '4', v: '5' };

/** `Band 4` is a cellular band only if nothing says otherwise: Wi-Fi reports number the U-NII bands so too. */
function numberedBand(name: string, technology: string): FrequencyRange | undefined {
  const [, system = '', prefix = '', number = ''] =
    /^(lte|eutra|4g|5gnr|5g|nr|wcdma|umts|catm1?|nbiot)?(?:fdd|tdd|catm1?|m|nbiot)?(band|b|n|bandn)?(\d{1,3}|ii|iv|v)$/.exec(
      name,
    ) ?? [];
  const context = system || technology;
  const band = ROMAN[number] ?? number;
  if (prefix.endsWith('n')) return bandRange('nr', band);
  if (/wifi|wlan|802\.?11|unii|uwb|zigbee|bluetooth/.test(context)) return undefined;
  if (/wcdma|umts|hspa|3g/.test(context)) return bandRange('wcdma', band);
  if (band !== number) return undefined;
  if (/lte|eutra|4g|catm|nbiot/.test(context)) return bandRange('lte', band);
  if (/^nr|5g/.test(context)) return bandRange('nr', band);
  // A bare 2 or 5 is as likely to be gigahertz.
  return prefix || Number(band) > 7 ? bandRange('lte', band) : undefined;
}

function namedBand(name: string, technology: string): FrequencyRange | undefined {
  const unii = /^(?:wifi|wlan)?unii(?:band)?(\d[ac]?)$/.exec(name)?.[1];
  if (unii) return bandRange('unii', unii);
  const gsm = /^(?:gsm|pcs|e?gprs|edge|w?cdma|umts)(850|1900)(?:mhz)?$/.exec(name)?.[1];
  if (gsm) return bandRange('gsm', gsm);
  if (/^(?:ble|bt|bluetooth(?:le)?)$/.test(name)) return bandRange('other', 'ble');
  if (/^(?:ism|wifi|wlan)?2\.4g(?:hz)?(?:ism|wifi|wlan)?$|^802\.11[bg]$/.test(name))
    return bandRange('other', 'ism2400');
  return bandRange('other', name.replace(/^lora(?:wan)?/, '')) ?? numberedBand(name, technology);
}

const squeezed = (text: string): string => normalise(text.slice(0, 100)).replace(/[ _-]/g, '');

export function rangesOfBand(band: string, technology: string): FrequencyRange[] | undefined {
  const ranges: FrequencyRange[] = [];
  for (const name of squeezed(band)
    .replace(/\(\d+(?:mhz)?\)$/, '')
    .replace(/^2,4g/, '2.4g')
    .split(/[/,;&+]/)) {
    // A dash between numbers makes a range, and `1-3` must not become band 13.
    const range =
      /\d ?- ?\d/.test(normalise(band.slice(0, 100))) || band.length > 100
        ? undefined
        : namedBand(name, squeezed(technology));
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
  [/\b2[.,]4 ?g|^(?:ble|bt|bluetooth)\b/, 'other', 'ism2400'],
];

/** The last resort for a row with no frequency: `5.2G;D1D`, `2.4G WIFI`, `BLE GFSK`. A label must name one band only. */
export function bandNamedIn(label: string): FrequencyRange[] | undefined {
  const text = normalise(label.slice(0, 100));
  const found = NICKNAMES.filter(([pattern]) => pattern.test(text));
  const isList = /[/+&]|, |\band\b/.test(text.replace(/802\.11[a-z/]+|π\/4|pi\/4/, '')) || familiesIn(text).length > 1;
  if (found.length === 0 || isList) return undefined;
  return found.flatMap(([, plan, ...bands]) => bands.flatMap((band) => bandRange(plan, band) ?? []));
}
