/** One blank row to fill in. It becomes a sheet in our own columns, and is then like any other. */
import type { JSX } from 'preact';
import type { Change, Step } from './history.ts';

const FIELDS = {
  frequency_mhz: ['Frequency, MHz', '2412-2462'],
  power_dbm: ['Power, dBm', '20, or 100 mW'],
  gain_dbi: ['Antenna gain, dBi', '3'],
  distance_cm: ['Distance, cm', '20, or 5 mm'],
  duty_cycle_percent: ['Duty cycle, %', '100'],
} as const;
const NAMES = Object.keys(FIELDS) as (keyof typeof FIELDS)[];

export type Typed = Readonly<Partial<Record<keyof typeof FIELDS, string>>>;

export const isFilledIn = (typed: Typed): boolean =>
  NAMES.every((name) => name === 'duty_cycle_percent' || typed[name]?.trim());

export function calculation(typed: Typed): Pick<Step, 'sheet' | 'typed'> {
  const cells = NAMES.map((name) => `"${(typed[name] ?? '').replaceAll('"', '""')}"`);
  const csv = `product,${NAMES.join()}\nMy transmitter,${cells.join()}\n`;
  return { typed, sheet: { name: 'calculation.csv', bytes: new TextEncoder().encode(csv) } };
}

export const Calculator = ({ typed, change }: { typed: Typed; change: Change }): JSX.Element => (
  <section class="panel fields" aria-label="Calculator">
    {NAMES.map((name) => (
      <label key={name}>
        {FIELDS[name][0]}
        <input
          value={typed[name] ?? ''}
          placeholder={FIELDS[name][1]}
          onInput={({ currentTarget: { value } }) => {
            change((now) => ({ ...calculation({ ...now.typed, [name]: value }), whatIf: {} }), name);
          }}
        />
      </label>
    ))}
  </section>
);
