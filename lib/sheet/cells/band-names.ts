/** A band's name to the range it stands for. A name that could mean several ranges means none. */
import { bandRange } from '../../rules/bands.ts';
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { readFrequencies } from './frequency.ts';
import { Refusal } from './numbers.ts';
import { normalise } from '../text.ts';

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
  const written = readFrequencies(band, undefined, 'unknown');
  if (written instanceof Refusal) return undefined;
  const vague = ({ lowMhz, highMhz }: FrequencyRange) =>
    lowMhz === highMhz && (lowMhz % 1000 === 0 || written.notes.includes('assumed-mhz'));
  return written.ranges.some(vague) ? undefined : written.ranges;
}
