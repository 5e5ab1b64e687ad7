/** What `workbench` does and prints. */
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Terminal } from './commands.ts';
import { EXIT } from './exit-status.ts';
import { oneLine } from '../report/wording.ts';

/** Defined by the build: the page's path from this code. Run from source, the page is built, so it is never stale. */
declare const BUNDLED_WORKBENCH: string | undefined;

/** The bundler drops the branch that is not taken, and esbuild with it. */
const page = async (): Promise<string> =>
  typeof BUNDLED_WORKBENCH === 'undefined'
    ? (await import('../workbench/build.ts')).buildWorkbench()
    : readFile(join(import.meta.dirname, BUNDLED_WORKBENCH), 'utf8');

export async function workbenchCommand(terminal: Terminal, file: string): Promise<number> {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, await page());
  terminal.stdout.write(`The workbench is in ${oneLine(file)}. Open it in a browser. It needs no network.\n`);
  return EXIT.complies;
}
