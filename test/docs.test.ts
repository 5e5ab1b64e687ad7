import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { NOTE_CODES } from '../lib/rules/notes.ts';
import { evaluateText } from './support/evaluate.ts';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

it('documents every output column and note', async () => {
  const { results, products, problems } = await evaluateText('frequency_mhz,eirp_dbm\n915,20\n915,2o\n');
  const names = [...NOTE_CODES, ...[results, products, problems].flatMap(([record]) => Object.keys(record))];
  const page = readFileSync('docs/output.md', 'utf8');
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

it.each(PAGES)('%s links only to files that exist', (page) => {
  const targets = readFileSync(page, 'utf8').match(/(?<=\]\()[\w./-]+(?=[#)])/g) ?? [];
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
