/** Builds the workbench from its source. No bundle includes this file, or esbuild. */
import { join } from 'node:path';
import { bundleScript, bundleStyle } from './bundle.ts';
import { licencesOf } from './licences.ts';
import { pageOf } from './page.ts';

/** Absolute paths. */
export interface Entries {
  readonly worker: string;
  readonly view: string;
  readonly style: string;
}

const ENTRIES: Entries = {
  worker: join(import.meta.dirname, 'worker/main.ts'),
  view: join(import.meta.dirname, 'view/main.tsx'),
  style: join(import.meta.dirname, 'view/style.css'),
};

interface Options {
  readonly entries?: Entries;
  readonly isHosted?: boolean;
}

export async function buildWorkbench({ entries = ENTRIES, isHosted = false }: Options = {}): Promise<string> {
  const [worker, view, style] = await Promise.all([
    bundleScript(entries.worker),
    bundleScript(entries.view),
    bundleStyle(entries.style),
  ]);
  const licences = licencesOf([...worker.sources, ...view.sources, ...style.sources]);
  return pageOf({ worker: worker.text, script: view.text, style: style.text, licences, isHosted });
}
