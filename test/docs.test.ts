import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { REFERENCE_PAGES } from '../scripts/reference/pages.ts';
import { evaluateText } from './support/evaluate.ts';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

it.each(Object.entries(REFERENCE_PAGES))('%s is as the source has it', (path, page) => {
  expect(readFileSync(path, 'utf8')).toBe(page());
});

it('documents every output column', async () => {
  const { results, products, problems } = await evaluateText(
    'frequency_mhz,eirp_dbm,measured_sar_w_kg\n915,20,\n915,2o,\n',
    { markets: ['EU'] },
  );
  const names = [results, products, problems].flatMap(([record]) => Object.keys(record));
  const page = readFileSync('docs/output.md', 'utf8');
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

it.each(PAGES)('%s links only to files that exist', (page) => {
  const targets = readFileSync(page, 'utf8').match(/(?<=\]\()[\w./-]+(?=[#)])/g) ?? [];
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
