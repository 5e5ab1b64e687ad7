/** Our column names, in the words of someone who has not read the manual. */

export type ChoiceGroups = readonly (readonly [group: string, names: Readonly<Record<string, string>>])[];

export const VALUE_CHOICES: ChoiceGroups = [
  [
    'Frequency',
    {
      frequency_mhz: 'Frequency, MHz',
      frequency_ghz: 'Frequency, GHz',
      frequency_khz: 'Frequency, kHz',
      band: 'Band name',
    },
  ],
  [
    'Power into the antenna',
    {
      power_dbm: 'Power, dBm',
      power_mw: 'Power, mW',
      power_w: 'Power, W',
      max_tune_up_power_dbm: 'Power with its tolerance, dBm',
      power_per_chain_dbm: 'Power of each chain, dBm',
      tune_up_db: 'Tolerance to add, dB',
      extra_db: 'Other amount to add, dB',
    },
  ],
  [
    'Radiated power',
    {
      eirp_dbm: 'EIRP, dBm',
      eirp_mw: 'EIRP, mW',
      eirp_w: 'EIRP, W',
      erp_dbm: 'ERP, dBm',
      erp_mw: 'ERP, mW',
      erp_w: 'ERP, W',
    },
  ],
  [
    'Antenna',
    {
      gain_dbi: 'Gain, dBi',
      gain_dbd: 'Gain, dBd',
      gain_numeric: 'Gain, as a ratio',
      directional_gain_dbi: 'Directional gain, dBi',
      cable_loss_db: 'Cable loss, dB',
      chains: 'Number of chains',
    },
  ],
  [
    'Use',
    {
      distance_cm: 'Distance from people, cm',
      distance_mm: 'Distance from people, mm',
      distance_m: 'Distance from people, m',
      distance_in: 'Distance from people, inches',
      duty_cycle_percent: 'Duty cycle, %',
      on_time_s: 'On-time in each period, seconds',
      period_s: 'Period, seconds',
      population: 'Population',
      body_part: 'Part of the body',
      markets: 'Markets',
    },
  ],
  [
    "A lab's reported value",
    {
      measured_sar_w_kg: 'Measured SAR, W/kg',
      measured_density_mw_cm2: 'Measured power density, mW/cm²',
      measured_at_power_dbm: 'Power during the measurement, dBm',
    },
  ],
  [
    'Names',
    {
      product: 'Product',
      variant: 'Variant',
      radio: 'Radio',
      technology: 'Technology or mode',
      simultaneous: 'Sets that transmit together',
    },
  ],
];

export const COLUMN_CHOICES: ChoiceGroups = [
  ...VALUE_CHOICES,
  [
    'Other',
    {
      low_frequency_mhz: 'Lowest frequency, MHz',
      high_frequency_mhz: 'Highest frequency, MHz',
      ignore: 'No bearing: leave it out',
    },
  ],
];
