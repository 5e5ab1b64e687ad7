/** The first screen: four ways to begin. */
import type { JSX } from 'preact';
import catalog from '../../../examples/catalog.csv';
import gateway from '../../../examples/gateway.csv';
import teamSheet from '../../../examples/team-sheet.csv';
import { DISCLAIMER, grouped } from '../../report/wording.ts';
import { MOST_BYTES, MOST_ROWS } from '../protocol.ts';
import { submitting } from './parts.tsx';

const EXAMPLES = [
  { name: 'team-sheet.csv', text: teamSheet, label: "A team's own sheet" },
  { name: 'gateway.csv', text: gateway, label: 'Two products that comply' },
  { name: 'catalog.csv', text: catalog, label: 'A small catalog' },
];

export interface Starts {
  readonly openFiles: (files: readonly File[]) => void;
  readonly openText: (name: string, text: string) => void;
  readonly openPasted: (text: string) => void;
  readonly openCalculator: () => void;
}

export const FileChooser = ({ openFiles, children }: Pick<Starts, 'openFiles'> & { children: string }): JSX.Element => (
  <label class="button">
    {children}
    <input
      type="file"
      multiple
      class="unseen"
      onChange={({ currentTarget }) => {
        openFiles([...(currentTarget.files ?? [])]);
        currentTarget.value = '';
      }}
    />
  </label>
);

export const Start = ({ openFiles, openText, openPasted, openCalculator }: Starts): JSX.Element => (
  <main class="start">
    <h2>Does your radio product meet the RF exposure rules of its markets?</h2>
    <p>
      Give it the sheet that you have. It stays on this machine: this page works offline, and sends nothing anywhere.
    </p>
    <section class="drop" aria-label="Open a file">
      <strong>Drop a spreadsheet here</strong>
      <span class="hint">CSV, .xlsx, .xls or .ods, with its settings file if you kept one</span>
      <FileChooser openFiles={openFiles}>Choose a file</FileChooser>
    </section>
    <div class="ways">
      <form
        class="panel"
        onSubmit={submitting((field) => {
          openPasted(field('table'));
        })}
      >
        <h3>
          <label for="table">Paste a table</label>
        </h3>
        <textarea
          id="table"
          name="table"
          rows={4}
          required
          placeholder="Copied from Excel, Word or a PDF, with its headings"
        />
        <button type="submit">Read it</button>
      </form>
      <section class="panel" aria-labelledby="examples">
        <h3 id="examples">Try an example</h3>
        {EXAMPLES.map(({ name, text, label }) => (
          <button
            key={name}
            type="button"
            onClick={() => {
              openText(name, text);
            }}
          >
            {label}
          </button>
        ))}
      </section>
      <section class="panel" aria-labelledby="one-radio">
        <h3 id="one-radio">Work out one radio</h3>
        <p class="hint">Type a frequency, a power, a gain and a distance, and see the verdict and the margin.</p>
        <button type="button" onClick={openCalculator}>
          Open the calculator
        </button>
      </section>
    </div>
    <p class="hint">
      For up to {grouped(MOST_ROWS)} rows and {MOST_BYTES / 2 ** 20} MiB. {DISCLAIMER}
    </p>
  </main>
);
