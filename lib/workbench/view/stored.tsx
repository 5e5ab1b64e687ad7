/** Where the portal serves the page: the sheet comes from the team's folder, and what is said is saved beside it. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { OwnSettings } from '../../evaluation/settings.ts';
import { PATHS } from '../../portal/paths.ts';
import type { Saving, StoredWork } from '../../portal/protocol.ts';
import { messageOf } from './engine.ts';
import type { Change, Step } from './history.ts';

export const isHosted = (): boolean => document.getElementById('app')?.dataset.hosted !== undefined;

/** The page's own query names the sheet. */
async function askPortal<Reply>(saving?: Saving): Promise<Reply> {
  const response = await fetch(
    PATHS.work + location.search,
    saving && { method: 'POST', body: JSON.stringify(saving) },
  );
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) as Reply;
}

export async function storedStep(): Promise<Step> {
  const { name, base64, etag, inherited, own } = await askPortal<StoredWork>();
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return { sheet: { name, bytes }, inherited, settings: own, whatIf: {}, stored: { etag, own } };
}

interface Props {
  readonly step: Step;
  readonly stored: NonNullable<Step['stored']>;
  readonly change: Change;
  readonly onNotice: (notice: string) => void;
}

export function Save({ step: { settings, whatIf }, stored, change, onNotice }: Props): JSX.Element {
  // Outside the history: to undo a step does not undo what was saved.
  const [opened, setOpened] = useState(stored.own);
  const [state, setState] = useState<'open' | 'saving' | 'saved'>('open');
  const isUnsaved = JSON.stringify(settings) !== JSON.stringify(opened);

  useEffect(() => {
    if (!isUnsaved) return undefined;
    const warn = (event: Event): void => {
      event.preventDefault();
    };
    addEventListener('beforeunload', warn);
    return () => {
      removeEventListener('beforeunload', warn);
    };
  }, [isUnsaved]);

  async function save(): Promise<void> {
    setState('saving');
    try {
      const saved = await askPortal<OwnSettings>({ etag: stored.etag, opened, mine: settings });
      // It may hold a colleague's answers too, and the verdict must show them.
      change(() => ({ settings: saved }));
      setOpened(saved);
      setState('saved');
      onNotice(
        Object.keys(whatIf).length > 0 ? 'The figures that you are trying were not saved. Change the sheet.' : '',
      );
    } catch (error) {
      setState('open');
      onNotice(messageOf(error));
    }
  }

  return (
    <>
      <a href={PATHS.sheet + location.search}>Back to the portal</a>
      <button type="button" class="primary" disabled={!isUnsaved || state === 'saving'} onClick={() => void save()}>
        {state === 'saved' && !isUnsaved ? 'Saved' : 'Save answers'}
      </button>
    </>
  );
}
