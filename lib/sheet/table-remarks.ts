/** Which of a file's titles, notes and headings bear on a table, and what they say. */
import { familiesIn, readCell, Refusal } from './lexicon/index.ts';
import { type Column, GAIN_ROLES, hasRole, isLabel, isResult } from './guess/columns/index.ts';
import { addressOf, type PlacedAside, type Tab, type Table } from './guess/layout/index.ts';
import { NUMBERED_RADIO } from './apply/index.ts';
import type { ReadOptions } from './options.ts';
import { type Facts, factsIn, isIgnored, isPassingWord, type Remark, saysAnything } from './guess/prose/index.ts';
import { wideRemarks } from './wide-remarks.ts';
import { MOBILE_DISTANCE_CM } from '../rules/transmitter.ts';

const SAMPLE_RECORDS = 2000;

interface OwnedRemark extends Remark {
  readonly owner: Table | undefined;
}

function remarksOn({ grid: { tab }, asides }: Tab, { ignore }: ReadOptions): OwnedRemark[] {
  const name: PlacedAside = { row: 1, cell: 'A1', text: tab, owner: undefined };
  const seen = new Map<Table | undefined, Set<string>>();
  return [name, ...asides].flatMap(({ cell, text, explained = text, owner, inList }) => {
    const found = isIgnored(text, ignore) ? undefined : factsIn(explained);
    // A parts list is full of small lengths and of things that could be worn.
    const facts = inList && isPassingWord(found?.nearBody) ? { ...found, nearBody: undefined } : found;
    // A long list says the same many times, and each remark is held against every row.
    const key = JSON.stringify(facts);
    if (!facts || seen.get(owner)?.has(key)) return [];
    seen.set(owner, (seen.get(owner) ?? new Set<string>()).add(key));
    return [{ facts, place: { tab, cell, value: text }, supplies: !(inList && facts.toleranceDb), owner }];
  });
}

/** A heading's own words are its meaning. Only its figures, and a word of SAR over a result, say more. */
function headingRemarks(tab: string, table: Table, columns: readonly Column[], { ignore }: ReadOptions): Remark[] {
  return columns.flatMap(({ role, heading, index, terms }) => {
    const searched =
      !['unrelated', 'unknown', 'ignored'].includes(role) && !isLabel(role) && !isIgnored(heading, ignore);
    const found = searched ? factsIn(heading, role === 'field-strength' ? ['field'] : []) : undefined;
    if (!found) return [];
    const { ranges, gainDbi, toleranceDb, addedDb, separationCm, lengthCm, measuredAtCm, nearBody, chains, together } =
      found;
    const figures = { ranges, gainDbi, toleranceDb, addedDb, separationCm, lengthCm, measuredAtCm };
    const counted =
      /\d ?(?:x|×|t)/i.test(heading) || (terms.has('mimo') && !role.includes('chains') && role !== 'doubtful-count');
    const facts: Facts = isResult(role)
      ? { separationCm, lengthCm, nearBody, together }
      : { ...figures, chains: counted ? chains : undefined, nearBody: role === 'distance' ? undefined : nearBody };
    const place = { tab, cell: table.headingCells[index] ?? '', value: heading };
    return saysAnything(facts) ? [{ facts, place, supplies: true }] : [];
  });
}

/** Another table's remark casts doubt only on what this table does not say for itself. */
function fromNeighbour(remark: Remark, own: readonly Remark[], columns: readonly Column[]): Remark {
  const says = (...keys: (keyof Facts)[]): boolean =>
    own.some(({ facts }) => keys.some((key) => facts[key] !== undefined));
  const { toleranceDb, separationCm, lengthCm, nearBody, implant, radiated, together, gainDbi } = remark.facts;
  const hasDistance = hasRole(columns, ['distance']) || says('separationCm', 'nearBody');
  const facts: Facts = {
    radiated,
    together,
    ...(!hasDistance && { separationCm, lengthCm, nearBody, implant }),
    ...(!hasRole(columns, ['tolerance']) && !says('toleranceDb') && { toleranceDb }),
    ...(!hasRole(columns, GAIN_ROLES) && !says('gainDbi') && { gainDbi }),
  };
  return { ...remark, facts, supplies: false };
}

/** The shortest distance in a table's own column, if that is a portable's. */
function portableDistanceIn({ tab }: Tab['grid'], { columns, records }: Table): Remark[] {
  const column = columns.find(({ role }) => role === 'distance');
  const found = (column ? records.slice(0, SAMPLE_RECORDS) : []).flatMap((record) => {
    const value = record.cells[column?.index ?? -1]?.trim() ?? '';
    const reading = readCell(value, { quantity: 'length', units: column?.units ?? [], convention: 'unknown' }, []);
    if (reading instanceof Refusal || reading.value >= MOBILE_DISTANCE_CM) return [];
    const place = { tab, cell: addressOf(record, column?.index ?? 0), value: `${column?.heading ?? ''}: ${value}` };
    return [{ facts: { lengthCm: reading.value }, place, supplies: false }];
  });
  return found.sort((a, b) => a.facts.lengthCm - b.facts.lengthCm).slice(0, 1);
}

const CHAIN_NAME = /\b(?:chain|ant(?:enna)?|port|tx)[ ._#-]*(\d)\b/i;

/** Tabs, captions or banners such as `Chain 0` and `Chain 1`, each over its own rows of one radio. */
function chainsNamed(tabs: readonly Tab[], { ignore }: ReadOptions): Map<Table, Remark> {
  const named = tabs.flatMap(({ grid: { tab }, tables, asides }) =>
    tables.flatMap((table) => {
      const captions = asides.filter(({ owner, row }) => owner === table && row < (table.source[0]?.number ?? 0));
      const banners = new Set(table.records.slice(0, SAMPLE_RECORDS).flatMap(({ banner }) => banner ?? []));
      return [{ cell: 'A1', text: tab }, ...captions, ...banners].flatMap(({ cell, text }) => {
        const number = isIgnored(text, ignore) ? undefined : CHAIN_NAME.exec(text)?.[1];
        return number === undefined ? [] : [{ table, number, place: { tab, cell, value: text } }];
      });
    }),
  );
  const chains = new Set(named.map(({ number }) => number)).size;
  return new Map(
    chains > 1
      ? named.map(({ table, place }) => [table, { facts: { chains, perChain: true }, place, supplies: false }])
      : [],
  );
}

export interface TableRemarks {
  readonly remarks: Remark[];
  readonly radioHint: string;
}

export function remarksFinder(
  tabs: readonly Tab[],
  options: ReadOptions,
): (tab: Tab, table: Table, columns: readonly Column[]) => TableRemarks {
  const onTabs = new Map(tabs.map((tab) => [tab, remarksOn(tab, options)]));
  // A tab with no table of its own, such as a cover, is about all the others. Its own name says nothing of them.
  const ofTheFile = tabs
    .filter(({ tables }) => tables.length === 0)
    .flatMap((tab) => onTabs.get(tab)?.filter(({ place }) => place.value !== tab.grid.tab) ?? []);
  const chains = chainsNamed(tabs, options);
  let portables: Remark[] | undefined;

  return (tab, table, columns) => {
    const onTab = onTabs.get(tab) ?? [];
    const own = [
      ...headingRemarks(tab.grid.tab, table, columns, options),
      ...onTab.filter(({ owner }) => owner === table),
    ];
    const general = [...onTab.filter(({ owner }) => !owner), ...ofTheFile];
    const neighbours = onTab.filter(({ owner }) => owner && owner !== table);
    if (!hasRole(columns, ['distance']))
      portables ??= tabs.flatMap(({ grid, tables }) => tables.flatMap((other) => portableDistanceIn(grid, other)));
    const others = [...neighbours, ...(portables ?? []).filter(({ place }) => !isIgnored(place.value, options.ignore))];

    const hasOwnFrequency = own.some(({ facts }) => facts.ranges);
    const remarks = [
      ...own,
      ...[chains.get(table) ?? []].flat(),
      ...wideRemarks(tab.grid.tab, table, columns, options),
      ...general.map((remark) =>
        hasOwnFrequency ? { ...remark, facts: { ...remark.facts, ranges: undefined } } : remark,
      ),
      ...others.map((remark) => fromNeighbour(remark, own, columns)),
    ];
    const captions = tab.asides.filter(({ owner, row }) => owner === table && row < (table.source[0]?.number ?? 0));
    const names = [...captions.map(({ text }) => text).toReversed(), tab.grid.tab];
    return {
      remarks: remarks.filter(({ facts }) => saysAnything(facts)),
      radioHint:
        names.find((text) => familiesIn(text).length === 1 || NUMBERED_RADIO.test(text))?.replace(/:$/, '') ?? '',
    };
  };
}
