/** The whole page: opening a sheet in any of its ways, and undoing. */
import type { JSX } from 'preact';
import { useEffect, useReducer, useState } from 'preact/hooks';
import type { OwnSettings } from '../../evaluation/settings.ts';
import { MOST_BYTES, type NamedBytes } from '../protocol.ts';
import { Bench } from './bench.tsx';
import { calculation } from './calculator.tsx';
import { type Engine, messageOf } from './engine.ts';
import { type Change, NO_HISTORY, nextHistory, type Step } from './history.ts';
import { Keep } from './keep.tsx';
import { delimited } from './pasted.ts';
import { FileChooser, Start, type Starts } from './start.tsx';
import { isHosted, Save, storedStep } from './stored.tsx';

async function bytesOf(file: File): Promise<NamedBytes> {
  if (file.size > MOST_BYTES) {
    throw new Error(
      `${file.name} is over ${MOST_BYTES / 2 ** 20} MiB, which is too large for this page. Use the command line: rf-exposure evaluate`,
    );
  }
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

const isSettings = ({ name }: File): boolean => /\.json$/i.test(name);
const isTyping = ({ target }: Event): boolean =>
  target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;

export function App({ engine }: { engine: Engine }): JSX.Element {
  const [{ past, now, future }, act] = useReducer(nextHistory, NO_HISTORY);
  const [notice, setNotice] = useState('');
  /** Settings that were dropped before their sheet. */
  const [waiting, setWaiting] = useState<OwnSettings>();

  const change: Change = (how, field) => {
    act({ type: 'change', change: how, field });
  };
  function open(step: Pick<Step, 'sheet' | 'typed'>, settings = waiting ?? {}): void {
    act({ type: 'open', step: { ...step, settings, whatIf: {} } });
    setWaiting(undefined);
    setNotice('');
  }

  async function openFiles(files: readonly File[]): Promise<void> {
    const [sheets, settingsFiles] = [files.filter((file) => !isSettings(file)), files.filter(isSettings)];
    if (sheets.length > 1 || settingsFiles.length > 1)
      throw new Error('Open one sheet at a time, with its settings file if it has one.');
    const settings = settingsFiles[0] && (await engine.run('readSettings', await bytesOf(settingsFiles[0])));
    if (sheets[0]) open({ sheet: await bytesOf(sheets[0]) }, settings);
    else if (settings && now) change(() => ({ settings }));
    else if (settings) {
      setWaiting(settings);
      setNotice('Those settings are ready. Now open their sheet.');
    }
  }

  const starts: Starts = {
    openFiles(files) {
      openFiles(files).catch((error: unknown) => {
        setNotice(messageOf(error));
      });
    },
    openText(name, text) {
      open({ sheet: { name, bytes: new TextEncoder().encode(text) } });
    },
    openPasted(text) {
      starts.openText('pasted.csv', delimited(text));
    },
    openCalculator() {
      open(calculation({}));
    },
  };

  useEffect(() => {
    if (!isHosted()) return;
    storedStep().then(
      (step) => {
        act({ type: 'open', step });
      },
      (error: unknown) => {
        setNotice(messageOf(error));
      },
    );
  }, []);

  useEffect(() => {
    document.ondragover = (event) => {
      event.preventDefault();
    };
    document.ondrop = (event) => {
      event.preventDefault();
      starts.openFiles([...(event.dataTransfer?.files ?? [])]);
    };
    document.onpaste = (event) => {
      const text = event.clipboardData?.getData('text/plain');
      if (text && !now && !isTyping(event)) starts.openPasted(text);
    };
    document.onkeydown = (event) => {
      if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z' || isTyping(event)) return;
      event.preventDefault();
      act({ type: event.shiftKey ? 'redo' : 'undo' });
    };
  });

  const stepping = (type: 'undo' | 'redo', label: string, steps: readonly Step[]): JSX.Element => (
    <button
      type="button"
      disabled={steps.length === 0}
      onClick={() => {
        act({ type });
      }}
    >
      {label}
    </button>
  );

  return (
    <>
      <header>
        <h1>RF exposure workbench</h1>
        <span class="grow name">{now?.sheet.name}</span>
        {(now ?? past.length > 0) && stepping('undo', 'Undo', past)}
        {now && (
          <>
            {stepping('redo', 'Redo', future)}
            <FileChooser openFiles={starts.openFiles}>Open</FileChooser>
            <button
              type="button"
              onClick={() => {
                act({ type: 'open', step: undefined });
              }}
            >
              Start again
            </button>
            <Keep engine={engine} work={now} />
            {now.stored && <Save step={now} stored={now.stored} change={change} onNotice={setNotice} />}
          </>
        )}
        {notice && (
          <p class="notice warning" role="alert">
            {notice}
          </p>
        )}
      </header>
      {now ? <Bench key={now.sheet.name} engine={engine} step={now} change={change} /> : <Start {...starts} />}
    </>
  );
}
