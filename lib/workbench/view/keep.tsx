/** Saves files. None has the name of the user's sheet, so none can replace it. */
import { zipSync } from 'fflate';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { OWN_SETTINGS_SUFFIX } from '../../names.ts';
import { EXPORTS, type Export, type NamedBytes, type Work } from '../protocol.ts';
import { type Engine, messageOf } from './engine.ts';

const PURPOSES: Record<Export, string> = {
  'report.html': 'The report, as a page',
  'results.csv': 'A line for each row',
  'products.csv': 'A line for each product',
  'problems.csv': 'The cells that could not be read',
  'summary.json': 'For programs',
  'results.xlsx': 'The results, as a workbook',
  'as-read.csv': 'Your sheet, in our own columns',
  assessments: 'A PDF for each product',
};

/** The browser needs the link for a moment after the click. */
const LINK_LIFE_MS = 60_000;

function save({ name, bytes }: NamedBytes): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, LINK_LIFE_MS);
}

/** Browsers ask before they save several files, so those go in one archive. */
function asOneFile(files: readonly NamedBytes[], what: Export): NamedBytes {
  const [only, ...others] = files;
  if (only && others.length === 0) return only;
  return {
    name: `${what.replace(/\..*/, '')}.zip`,
    bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))),
  };
}

export function Keep({ engine, work }: { engine: Engine; work: Work }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [status, setStatus] = useState('');
  const settingsFile = work.sheet.name + OWN_SETTINGS_SUFFIX;

  function saved(file: NamedBytes): void {
    const name = file.name === work.sheet.name ? `new-${file.name}` : file.name;
    save({ ...file, name });
    setStatus(`Saved ${name}.`);
  }
  async function keep(what: Export): Promise<void> {
    setStatus('Working…');
    try {
      saved(asOneFile(await engine.run('export', { work, what }), what));
    } catch (error) {
      setStatus(messageOf(error));
    }
  }

  return (
    <>
      <button type="button" class="primary" onClick={() => dialog.current?.showModal()}>
        Keep…
      </button>
      <dialog ref={dialog} aria-labelledby="keep-title">
        <h2 id="keep-title">Keep it</h2>
        <button
          type="button"
          class="file"
          onClick={() => {
            saved({
              name: settingsFile,
              bytes: new TextEncoder().encode(`${JSON.stringify(work.settings, undefined, 2)}\n`),
            });
          }}
        >
          <b>{settingsFile}</b>
          <small>
            What you have said. Drop it here with the next revision, or put it beside the sheet, on disk or in the
            bucket.
          </small>
        </button>
        {Object.keys(work.whatIf).length > 0 && (
          <p class="warning">The files below will have the figures that you are trying, and will say so.</p>
        )}
        <div class="files">
          {EXPORTS.map((what) => (
            <button key={what} type="button" class="file" onClick={() => void keep(what)}>
              <b>{what === 'assessments' ? 'PDF assessments' : what}</b>
              <small>{PURPOSES[what]}</small>
            </button>
          ))}
        </div>
        <div class="line">
          <p role="status" class="grow">
            {status}
          </p>
          <button type="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
      </dialog>
    </>
  );
}
