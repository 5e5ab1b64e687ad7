/** Joins what a member has said about a sheet with what a colleague saved meanwhile. Pure. */
import { isDeepStrictEqual } from 'node:util';
import type { OwnSettings } from '../evaluation/settings.ts';

export interface Versions<Value> {
  /** As the member found it. */
  readonly opened: Value;
  readonly mine: Value;
  /** As it is stored now. */
  readonly theirs: Value;
}

type Fields = Readonly<Record<string, unknown>>;
type Correction = NonNullable<OwnSettings['corrections']>[number];

const versionsOf = <Whole, Part>(
  { opened, mine, theirs }: Versions<Whole>,
  part: (whole: Whole) => Part,
): Versions<Part> => ({
  opened: part(opened),
  mine: part(mine),
  theirs: part(theirs),
});

const without = <Item>(items: readonly Item[], others: readonly Item[]): Item[] =>
  items.filter((item) => !others.some((other) => isDeepStrictEqual(item, other)));

const mergedList = <Item>({ opened, mine, theirs }: Versions<readonly Item[]>): Item[] => [
  ...without(theirs, without(opened, mine)),
  ...without(without(mine, opened), theirs),
];

/** The name of each field that both changed, and differently, is added to `clashes`. */
function mergedFields(versions: Versions<Fields>, clashes: string[]): Fields {
  const names = new Set([...Object.keys(versions.theirs), ...Object.keys(versions.mine)]);
  const entries = [...names].map((name): [string, unknown] => {
    const { opened, mine, theirs } = versionsOf(versions, (fields) => fields[name]);
    if (isDeepStrictEqual(mine, opened)) return [name, theirs];
    if (!isDeepStrictEqual(theirs, opened) && !isDeepStrictEqual(theirs, mine)) clashes.push(name);
    return [name, mine];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** What a correction is about. Of two about one thing the later would win, unseen. */
function subjectsOf(correction: Correction): string[] {
  if ('give' in correction) return Object.keys(correction.give);
  if ('question' in correction) return [correction.about];
  if ('column' in correction) return [`column ${correction.column}`];
  if ('row' in correction) return [correction.row];
  if ('note' in correction) return [correction.note];
  return ['table' in correction ? 'where the table is' : 'a transmitter that was typed in'];
}

function clashingCorrections({ opened, mine, theirs }: Versions<readonly Correction[]>): string[] {
  const newSubjects = (own: readonly Correction[], other: readonly Correction[]): string[] =>
    without(own, [...opened, ...other]).flatMap(subjectsOf);
  const ofTheirs = new Set(newSubjects(theirs, mine));
  return newSubjects(mine, theirs).filter((subject) => ofTheirs.has(subject));
}

/** `settings` may be saved only if there are no `clashes`. */
export function merged(versions: Versions<OwnSettings>): { settings: OwnSettings; clashes: string[] } {
  const allCorrections = versionsOf(versions, ({ corrections = [] }) => corrections);
  const clashes = clashingCorrections(allCorrections);
  const corrections = mergedList(allCorrections);
  const ignore = mergedList(versionsOf(versions, (settings) => settings.ignore ?? []));
  const map = mergedFields(
    versionsOf(versions, (settings) => settings.map ?? {}),
    clashes,
  );
  const single = versionsOf(versions, (settings) => ({
    ...settings,
    map: undefined,
    ignore: undefined,
    corrections: undefined,
  }));
  const { confirmed, ...others } = mergedFields(single, clashes);
  const settings = {
    ...others,
    ...(Object.keys(map).length > 0 && { map }),
    ...(ignore.length > 0 && { ignore }),
    ...(corrections.length > 0 && { corrections }),
    ...(confirmed !== undefined && { confirmed }),
  } as OwnSettings;
  return { settings, clashes: [...new Set(clashes)] };
}
