import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { main } from '../../lib/cli/main.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const silent = { write: () => true };
const writeTo = (file: string) => main(['workbench', '--out', file], { stdout: silent, stderr: silent, env: {} });

it('writes the workbench with its policy and its licences, in a folder that it makes', async () => {
  const file = join(temporaryFolder(), 'new', 'workbench.html');

  expect(await writeTo(file)).toBe(0);

  const page = readFileSync(file, 'utf8');
  expect(/content="(default-src[^"]*)"/.exec(page)[1]).toMatch(/^default-src 'none'; (?!.*unsafe)/);
  expect(/<template id="licences">([^<]*)/.exec(page)[1]).toMatch(/preact [\d.]+ \(MIT\)/);
});

it("refuses a file that is not named as a page, since it may be somebody's sheet", async () => {
  const file = join(temporaryFolder(), 'catalog.csv');

  expect(await writeTo(file)).toBe(2);
  expect(existsSync(file)).toBe(false);
});
