/** A reading is plain data, and applying goes by nothing else. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Application } from '../../../lib/sheet/apply/index.ts';
import { columnsIn, ReadingSchema, SheetRejectedError } from '../../../lib/sheet/index.ts';
import { readText } from '../../support/reading.ts';

const FOLDER = 'test/corpus/sheets';
const SHEETS = readdirSync(FOLDER, { recursive: true }).filter(
  (name) => /\.(?:csv|xlsx)$/.test(name) && !name.startsWith('size'),
);

const plain = (value) => JSON.parse(JSON.stringify(value));

async function applied(reading, grids, separator) {
  const application = new Application(reading, grids, { name: 'sheet.csv', separator, options: {} });
  const products = { survey: () => application.surveyAtHand(), shareClaims: true };
  return (await Array.fromAsync(application.rows(products))).flat();
}

/** Each distinct text becomes a code that says nothing. */
function withoutWords(reading) {
  const codes = new Map([['', '']]);
  const coded = (text) => codes.get(text) ?? codes.set(text, `§${codes.size}`).get(text);
  const copy = plain(reading);
  for (const { parts } of copy.tables)
    for (const column of parts.flatMap(({ columns }) => columns)) column.heading = coded(column.heading);
  for (const claim of copy.claims) {
    if (!claim.unlessComputed) claim.text = coded(claim.text);
    if (claim.column) claim.column.heading = coded(claim.column.heading);
    delete claim.span;
  }
  return copy;
}

const figuresOf = (rows) =>
  plain(
    rows.map(({ product, family, transmitter, doubts, problems }) => [
      product,
      family,
      transmitter,
      doubts.map(({ worsening }) => worsening),
      problems.map(({ code }) => code),
    ]),
  );

it.each(SHEETS)(
  'the reading of %s gives the same from its JSON, even with its headings and notes blotted out',
  async (name) => {
    const found = await readText(readFileSync(`${FOLDER}/${name}`)).catch((error) => {
      expect(error).toBeInstanceOf(SheetRejectedError);
    });
    if (!found) return;
    const { reading, grids, rows, account } = found;
    const stored = ReadingSchema.parse(plain(reading));
    expect(plain(await applied(stored, grids, account.input.separator))).toEqual(plain(rows));
    expect(figuresOf(await applied(withoutWords(stored), grids, account.input.separator))).toEqual(figuresOf(rows));
  },
);

it('applies a changed reading as changed', async () => {
  const { reading, grids } = await readText('Frequency (MHz),Power (dBm),Gain (dBi)\n915,20,3');
  const changed = plain(reading);
  columnsIn(changed.tables[0])[1].role = 'eirp';
  expect((await applied(changed, grids, ','))[0].transmitter.eirpDbm).toBe(20);
});
