/** `--map`: a user's own word on what a column is. */
import { meaningOf } from './match.ts';
import { LABEL_ROLES, type Meaning } from './roles.ts';
import { normalise } from '../text.ts';

export const MAPPABLE_COLUMNS: string[] = [
  ...LABEL_ROLES,
  ...`frequency_mhz frequency_ghz frequency_khz low_frequency_mhz high_frequency_mhz power_dbm power_mw power_w
    max_tune_up_power_dbm tune_up_db gain_dbi gain_dbd gain_numeric cable_loss_db eirp_dbm eirp_mw eirp_w erp_dbm erp_mw erp_w
    field_strength_dbuv_m field_distance_m duty_cycle_percent distance_cm distance_mm distance_m distance_in distance_ft
    population reflection ignore`.split(/\s+/),
];

export const isMappable = (columnName: string): boolean => MAPPABLE_COLUMNS.includes(columnName);

export const sameHeading = (a: string, b: string): boolean => normalise(a) === normalise(b);

/** A mapped column outranks any other with its role. */
export function mappedMeaning(heading: string, map: Readonly<Record<string, string>>): Meaning | undefined {
  const name = Object.entries(map).find(([mapped]) => sameHeading(mapped, heading))?.[1];
  return name === undefined ? undefined : { ...meaningOf(name), rank: -1 };
}
