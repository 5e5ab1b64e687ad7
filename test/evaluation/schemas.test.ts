import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { SCHEMAS } from '../../scripts/schemas.ts';
import { evaluateText } from '../support/evaluate.ts';

it.each(Object.entries(SCHEMAS))('%s is current (if not, run `npm run schemas`)', (path, text) => {
  expect(readFileSync(path, 'utf8')).toBe(text);
});

it.each([
  ['evaluated', `${readFileSync('examples/catalog.csv', 'utf8')}Typo,,,,,915,2o,0,2,0,100,20,general\n`],
  ['rejected', ''],
])('the published schema describes a summary that is %s', async (status, csv) => {
  const summary = JSON.parse((await evaluateText(csv)).files['summary.json']);
  const schema = z.fromJSONSchema(JSON.parse(SCHEMAS['docs/summary.schema.json']));
  expect(schema.parse(summary)).toMatchObject({ status });
  expect(schema.safeParse({ ...summary, verdict: 'fine' }).success).toBe(false);
});
