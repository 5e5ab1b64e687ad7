/** For a transmitter that the sheet gives only in prose. */
import type { JSX } from 'preact';
import type { Choices } from '../../evaluation/settings.ts';
import { valuesOf } from './corrections.ts';
import { submitting } from './parts.tsx';

/** A figure may carry a unit of its own, which then wins over its column's. */
const FIELDS = [
  { name: 'product', label: 'Product', hint: "the sheet's name" },
  { name: 'radio', label: 'Radio', hint: 'one name for all its bands' },
  { name: 'frequency_mhz', label: 'Frequency, MHz', hint: '902-928', required: true },
  { name: 'power_dbm', label: 'Power, dBm', hint: '27, 0.5 W, =B3 W', required: true },
  { name: 'gain_dbi', label: 'Gain, dBi', hint: '2, or 4 linear', required: true },
  { name: 'distance_cm', label: 'Distance, cm', hint: '20, or 0.3 m', required: true },
];

export const AddTransmitter = ({ say, isOpen }: { say: (choices: Choices) => void; isOpen: boolean }): JSX.Element => (
  <details class="panel" open={isOpen}>
    <summary>Add a transmitter that is in no table</summary>
    <p class="hint">
      A bare figure is in the unit of its field, even if it comes from a cell. Write any other unit after it.
    </p>
    <form
      class="fields"
      onSubmit={submitting((field) => {
        say({ corrections: [{ transmitter: valuesOf(FIELDS.map(({ name }) => [name, field(name)])) }] });
      })}
    >
      {FIELDS.map(({ name, label, hint, required }) => (
        <label key={name}>
          {label}
          <input name={name} placeholder={hint} required={required} />
        </label>
      ))}
      <button type="submit">Add the transmitter</button>
    </form>
  </details>
);
