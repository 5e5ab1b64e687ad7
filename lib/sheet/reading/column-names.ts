/** Our own column names. A column that has one, or is mapped to one, is declared: no rule guesses at it. */
import type { Trait } from './column.ts';
import { LABEL_ROLES, type Role } from './roles.ts';

export interface NamedColumn {
  readonly role: Role;
  /** Its symbol. Undefined for a name that has no unit, or takes it from the heading or the cells. */
  readonly unit?: string;
  readonly trait?: Trait;
}

const inUnits = (name: string, role: Role, units: Record<string, string>): [string, NamedColumn][] =>
  Object.entries(units).map(([suffix, unit]) => [`${name}_${suffix}`, { role, unit }]);

const POWER_UNITS = { dbm: 'dBm', mw: 'mW', w: 'W' };

export const OWN_COLUMNS: ReadonlyMap<string, NamedColumn> = new Map<string, NamedColumn>([
  ...LABEL_ROLES.map((role): [string, NamedColumn] => [role, { role }]),
  ...inUnits('frequency', 'frequency', { mhz: 'MHz', ghz: 'GHz', khz: 'kHz' }),
  ['low_frequency_mhz', { role: 'low-frequency', unit: 'MHz' }],
  ['high_frequency_mhz', { role: 'high-frequency', unit: 'MHz' }],
  ...inUnits('power', 'power', POWER_UNITS),
  ['max_tune_up_power_dbm', { role: 'tune-up-power', unit: 'dBm' }],
  ['power_per_chain_dbm', { role: 'power', unit: 'dBm', trait: 'each-chain' }],
  ['tune_up_db', { role: 'tolerance', unit: 'dB' }],
  ['extra_db', { role: 'extra', unit: 'dB' }],
  ...inUnits('gain', 'gain', { dbi: 'dBi', dbd: 'dBd', numeric: 'numeric' }),
  ['directional_gain_dbi', { role: 'directional-gain', unit: 'dBi' }],
  ['cable_loss_db', { role: 'loss', unit: 'dB' }],
  ...inUnits('eirp', 'eirp', POWER_UNITS),
  ...inUnits('erp', 'erp', POWER_UNITS),
  ['field_strength_dbuv_m', { role: 'field-strength', unit: 'dBµV/m' }],
  ['field_distance_m', { role: 'field-distance', unit: 'm' }],
  ['duty_cycle_percent', { role: 'duty', unit: '%' }],
  ...inUnits('distance', 'distance', { cm: 'cm', mm: 'mm', m: 'm', in: 'in', ft: 'ft' }),
  ['population', { role: 'population' }],
  ['reflection', { role: 'reflection' }],
  ['chains', { role: 'chains' }],
  ['correlation', { role: 'correlation' }],
  ['spatial_streams', { role: 'streams' }],
  ['body_part', { role: 'body-part' }],
  ['markets', { role: 'markets' }],
  ['measured_sar_w_kg', { role: 'measured-sar' }],
  ['measured_density_mw_cm2', { role: 'measured-density' }],
  ['measured_at_power_dbm', { role: 'measured-at-power' }],
  ['on_time_s', { role: 'on-time' }],
  ['period_s', { role: 'period' }],
  ['open_question', { role: 'open-question' }],
]);

/** For a mapping only: these take the unit from the heading or the cells. */
export const WITHOUT_UNIT: ReadonlyMap<string, NamedColumn> = new Map<string, NamedColumn>([
  ['frequency', { role: 'frequency' }],
  ['power', { role: 'power' }],
  ['power_per_chain', { role: 'power', trait: 'each-chain' }],
  ['eirp', { role: 'eirp' }],
  ['erp', { role: 'erp' }],
  ['gain', { role: 'gain' }],
  ['directional_gain', { role: 'directional-gain' }],
  ['duty_cycle', { role: 'duty' }],
  ['distance', { role: 'distance' }],
  ['ignore', { role: 'ignored' }],
]);

export const MAPPABLE_COLUMNS: readonly string[] = [...OWN_COLUMNS.keys(), ...WITHOUT_UNIT.keys()];
