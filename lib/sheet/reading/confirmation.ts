/** A confirmation is of a sheet's shape, not its figures. It outlives new values, new rows and moved columns. */
import * as z from 'zod';
import { MOBILE_DISTANCE_CM } from '../../rules/transmitter.ts';
import { clip, sameHeading } from '../lexicon/index.ts';
import type { Claim } from './claim.ts';
import { type ColumnReading, ColumnSchema } from './column.ts';
import { describeMeaning, NO_BEARING } from './describe.ts';
import { columnsIn, type Reading, type TableReading } from './reading.ts';
import { GAIN_ROLES, hasRole, type Role } from './roles.ts';

/** It is stored in users' files. A later form gets a new number, and this one must still be read. */
export const CONFIRMATION_VERSION = 1;

const ConfirmedColumnSchema = ColumnSchema.pick({
  heading: true,
  role: true,
  units: true,
  confidence: true,
  traits: true,
});
export type ConfirmedColumn = z.infer<typeof ConfirmedColumnSchema>;

export const ConfirmationSchema = z.strictObject({
  version: z.literal(CONFIRMATION_VERSION),
  tabs: z.array(
    z.strictObject({
      name: z.string(),
      tables: z.array(z.strictObject({ layout: z.string(), columns: z.array(ConfirmedColumnSchema) })),
      texts: z
        .array(z.strictObject({ text: z.string(), means: z.array(z.string()) }))
        .describe('Its titles, notes and the headings of its lists.'),
    }),
  ),
});
export type Confirmation = z.infer<typeof ConfirmationSchema>;
type ConfirmedTab = Confirmation['tabs'][number];

/** What the user has declared needs no confirming, and a column with no heading and no meaning is no part of a shape. */
const shapeOf = (table: TableReading): ColumnReading[] =>
  columnsIn(table).filter(({ heading, role, cell }) => cell !== '' && (heading !== '' || role !== 'unknown'));

/** A row's own note is free to change, unless it lowers the exposure by giving what its table has no column for. */
function lowers({ meaning, supplies, scope, table }: Claim, tables: readonly TableReading[]): boolean {
  const own = tables[table ?? -1];
  if (scope.to !== 'own-row' || !own) return false;
  const lacks = (roles: readonly Role[]): boolean => supplies && !hasRole(columnsIn(own), roles);
  if (meaning.is === 'separation') return meaning.cm > MOBILE_DISTANCE_CM && lacks(['distance']);
  return meaning.is === 'apart' || (meaning.is === 'gain' && lacks(GAIN_ROLES));
}

function textsOn(name: string, { tables, setAside, claims }: Reading): ConfirmedTab['texts'] {
  const means = new Map<number, Set<string>>();
  for (const { tab, cell, meaning, scope } of claims) {
    if (tab !== name || scope.to === 'own-row' || scope.to === 'own-product') continue;
    const row = Number(/\d{1,9}$/.exec(cell)?.[0]);
    means.set(row, (means.get(row) ?? new Set<string>()).add(describeMeaning(meaning)));
  }
  const texts = setAside
    .filter(
      ({ tab, as, row, declared }) =>
        tab === name && !declared && (as === 'note' || as === 'headings' || (as === 'banner' && means.has(row))),
    )
    .map(({ text, row }) => ({ text, means: [...(means.get(row) ?? [])].sort() }));
  const ofRows = claims
    .filter((claim) => claim.tab === name && lowers(claim, tables))
    .map(({ text, meaning }) => ({ text, means: [describeMeaning(meaning)] }));
  return [...new Map([...texts, ...ofRows].map((one) => [JSON.stringify(one), one])).values()];
}

export const confirmationOf = (reading: Reading): Confirmation => ({
  version: CONFIRMATION_VERSION,
  tabs: reading.tabs
    .filter(({ ignored }) => !ignored)
    .map(({ name }) => ({
      name,
      tables: reading.tables
        .filter(({ tab, layout }) => tab === name && layout !== 'given' && layout !== 'stray')
        .map((table) => ({
          layout: table.layout,
          columns: shapeOf(table).map(({ heading, role, units, confidence, traits }) => ({
            heading,
            role,
            units,
            confidence,
            traits,
          })),
        })),
      texts: textsOn(name, reading),
    })),
});

/** The confirmed columns of the table that has all these headings, if one has. */
export function confirmedColumns(
  confirmation: Confirmation | undefined,
  tab: string,
  headings: readonly string[],
): ConfirmedColumn[] | undefined {
  const hasAll = (columns: readonly ConfirmedColumn[]): boolean =>
    headings.every((heading) => heading === '' || columns.some((column) => sameHeading(column.heading, heading)));
  return confirmation?.tabs.find(({ name }) => name === tab)?.tables.find(({ columns }) => hasAll(columns))?.columns;
}

const quoted = (text: string): string => `"${clip(text, 80)}"`;

function* changesOn(now: ConfirmedTab, then: ConfirmedTab): Generator<string> {
  const where = now.name ? ` on the tab ${quoted(now.name)}` : '';
  const known = then.tables.flatMap(({ layout, columns }) => columns.map((column) => ({ layout, ...column })));
  for (const { layout, columns } of now.tables) {
    for (const { heading, role, units, confidence } of columns) {
      const namesakes = known.filter((column) => sameHeading(column.heading, heading));
      const isAlike = (column: (typeof known)[number]): boolean =>
        column.layout === layout && column.role === role && column.units.join() === units.join();
      if (confidence === 'declared' || namesakes.some(isAlike)) continue;
      const name = heading ? `The heading ${quoted(heading)}` : 'A column with no heading';
      yield `${name}${where} ${namesakes.length === 0 ? 'is new' : 'is now read in another way'}.`;
    }
  }
  // Without its column, a distance or a product is assumed, and nobody has confirmed that.
  const headings = now.tables.flatMap(({ columns }) => columns.map(({ heading }) => heading));
  for (const { heading, role } of known) {
    const isGone = role !== 'unknown' && role !== 'unrelated' && !headings.some((other) => sameHeading(other, heading));
    if (isGone) yield `The heading ${quoted(heading)}${where} is gone.`;
  }
  for (const { text, means } of then.texts) {
    const hadBearing = means.some((said) => !said.startsWith(NO_BEARING));
    if (hadBearing && !now.texts.some((other) => sameHeading(other.text, text)))
      yield `The text ${quoted(text)}${where} is gone.`;
  }
  for (const { text, means } of now.texts) {
    const namesakes = then.texts.filter((other) => sameHeading(other.text, text));
    if (namesakes.some((other) => other.means.join() === means.join())) continue;
    yield `The text ${quoted(text)}${where} ${namesakes.length === 0 ? 'is new or changed' : 'is now read in another way'}.`;
  }
}

/** What the confirmation no longer covers, in sentences. Empty where it covers the whole sheet. */
export function changesSince(confirmation: Confirmation, reading: Reading): string[] {
  const changes = confirmationOf(reading).tabs.flatMap((now) => {
    const then = confirmation.tabs.find(({ name }) => name === now.name);
    return then ? [...changesOn(now, then)] : [`The tab ${quoted(now.name)} is new.`];
  });
  return [...new Set(changes)];
}
