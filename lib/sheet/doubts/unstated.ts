/** What a doubt takes where the sheet speaks of something and gives no figure for it. Each is high for its kind. */
import type { FrequencyRange } from '../../rules/transmitter.ts';

export const UNSTATED = {
  toleranceDb: 3,
  /** From a power that is the least, or was turned down, to the most. */
  fullPowerDb: 6,
  /** From an antenna's average gain, or a stand-in, to its peak. */
  peakGainDb: 6,
  amplifierDb: 10,
  /** The 1 W that 47 CFR 15.247 allows, which is what most front-end modules give. */
  amplifiedDbm: 30,
} as const;

export interface UsualRadio {
  readonly eirpDbm: number;
  readonly range: FrequencyRange;
}

const ISM_2400 = { lowMhz: 2400, highMhz: 2483.5 };
const ISM_900 = { lowMhz: 902, highMhz: 928 };

/** By kind. The kinds that are missing, such as NFC and UWB, add too little to matter. */
export const USUAL_RADIOS: Readonly<Partial<Record<string, UsualRadio>>> = {
  cellular: { eirpDbm: 28, range: { lowMhz: 699, highMhz: 716 } },
  'Wi-Fi': { eirpDbm: 26, range: ISM_2400 },
  Bluetooth: { eirpDbm: 13, range: ISM_2400 },
  'Zigbee or Thread': { eirpDbm: 22, range: ISM_2400 },
  LoRa: { eirpDbm: 25, range: ISM_900 },
  RFID: { eirpDbm: 36, range: ISM_900 },
  satellite: { eirpDbm: 33, range: { lowMhz: 1610, highMhz: 1626.5 } },
};
