/** What a table's headings, banners and names say of all its rows, and what other tables do. */
import { MOBILE_DISTANCE_CM } from '../../../rules/transmitter.ts';
import {
  addressOf,
  type Banner,
  type Claim,
  hasRole,
  isDeclared,
  isLabel,
  isResult,
  type Meaning,
  type TableRecord,
  textIn,
} from '../../reading/index.ts';
import { type Column, says } from '../columns/index.ts';
import { meaningOfFigure } from '../figures.ts';
import { firstRowOf, type Tab, type Table } from '../layout/index.ts';
import { statementsIn } from '../prose/index.ts';
import { asidesOn, ownerFinder } from './of-notes.ts';
import { claimOf, isOneOf, OF_DISTANCE, type Place, type Subject } from './placed.ts';

const FIGURES: readonly Meaning['is'][] = [
  'frequency',
  'gain',
  'tolerance',
  'amount',
  'separation',
  'length',
  'measured-at',
];

/** A heading's own words are its meaning. Only its figures, and a word of SAR over a result, say more. */
function furtherMeanings(column: Column): Meaning['is'][] {
  const { role, heading } = column;
  if (isDeclared(column) && column.rule !== 'mapping') return [];
  if (role === 'unrelated' || role === 'unknown' || role === 'ignored' || isLabel(role)) return [];
  if (isResult(role)) return [...OF_DISTANCE, 'together'];
  const isCounted =
    /\d ?(?:x|×|t)/i.test(heading) || (says(column, 'mimo') && role !== 'chains' && role !== 'doubtful-count');
  return [
    ...FIGURES,
    ...(isCounted ? ['chains' as const] : []),
    ...(role === 'distance' ? [] : ['near-body' as const]),
  ];
}

export function claimsOfHeadings({ tab, table, columns, about }: Subject): Claim[] {
  return columns.flatMap((column) => {
    const wanted = furtherMeanings(column);
    if (wanted.length === 0 || tab.declarations.ignores(column.heading)) return [];
    const place = { tab: tab.name, cell: table.headingCells[column.index] ?? '', text: column.heading };
    return statementsIn(column.heading, { heading: column.role === 'field-strength' ? ['field'] : [] })
      .filter((statement) => isOneOf(statement, ...wanted))
      .map((statement) => claimOf(statement, place, { ...about, scope: { to: 'table' }, supplies: true }));
  });
}

const CHAIN_NAME = /\b(?:chain|ant(?:enna)?|port|tx)[ ._#-]*(\d)\b/i;

export function claimsOfBanners({ tab, about }: Subject, banners: readonly Banner[]): Claim[] {
  return banners
    .filter(({ text }) => !tab.declarations.ignores(text))
    .flatMap(({ cell, text }) => {
      const name = CHAIN_NAME.exec(text)?.[1];
      const ofChain =
        name === undefined ? [] : [{ meaning: { is: 'chain-name', name } as const, rule: 'name-of-a-chain' }];
      return [...statementsIn(text), ...ofChain].map((statement) =>
        claimOf(statement, { tab: tab.name, cell, text }, { ...about, scope: { to: 'banner' }, supplies: true }),
      );
    });
}

/** The texts that name a table, nearest first: its captions, and its tab. */
export function namesFinder(tab: Tab): (table: Table) => Place[] {
  const ownerOf = ownerFinder(tab);
  const lastStart = Math.max(0, ...tab.tables.map(firstRowOf));
  const owned = asidesOn(tab)
    .filter(({ row }) => row < lastStart)
    .map((aside) => ({ aside, owner: ownerOf(aside) }));
  return (table) => {
    const captions = owned
      .filter(({ aside, owner }) => owner === table && aside.row < firstRowOf(table))
      .map(({ aside }) => aside);
    return [...captions.toReversed(), { cell: 'A1', text: tab.name }].map(({ cell, text }) => ({
      tab: tab.name,
      cell,
      text,
    }));
  };
}

/** Tabs or captions such as `Chain 0` and `Chain 1`, each over its own rows of one radio. */
export function claimsOfChainTables(
  subjects: readonly Subject[],
  namesOf: (subject: Subject) => readonly Place[],
): Claim[] {
  const named = subjects.flatMap((subject) => {
    const place = namesOf(subject).find(({ text }) => CHAIN_NAME.test(text) && !subject.tab.declarations.ignores(text));
    return place ? [{ subject, place, number: CHAIN_NAME.exec(place.text)?.[1] }] : [];
  });
  const count = new Set(named.map(({ number }) => number)).size;
  const statement = { meaning: { is: 'chains', count, eachHasPower: true } as const, rule: 'table-for-each-chain' };
  return count < 2
    ? []
    : named.map(({ subject, place }) =>
        claimOf(statement, place, { ...subject.about, scope: { to: 'table' }, supplies: false }),
      );
}

/** The shortest distance in a table's own column, if that is a portable's. A table with no distance may be as close. */
export function portableDistanceIn({ tab, table, columns }: Subject): (Place & { readonly cm: number })[] {
  const column = columns.find(({ role, index }) => role === 'distance' && table.headingCells[index] !== '');
  if (!column) return [];
  const cmIn = (record: TableRecord): number => {
    const figure = meaningOfFigure(column, textIn(record, column));
    return figure?.is === 'separation' ? figure.cm : Infinity;
  };
  if (!table.evidence.anyRow((record) => cmIn(record) < MOBILE_DISTANCE_CM)) return [];
  const nearest = table.evidence.records.reduce((a, b) => (cmIn(b) < cmIn(a) ? b : a));
  const text = `${column.heading}: ${textIn(nearest, column)}`;
  return tab.declarations.ignores(text)
    ? []
    : [{ tab: tab.name, cell: addressOf(nearest, column.index), text, cm: cmIn(nearest) }];
}

export const lacksDistance = ({ columns, table }: Subject): boolean =>
  table.layout !== 'stray' && !hasRole(columns, ['distance']);

/** It is about many products. Any other title may name the one product of which the rows are parts. */
const NAMES_MANY =
  /\b(?:catalog(?:ue)?|portfolio|products|models|devices|items|skus|range|line-?up|family|export|fleet)\b/i;

/** Where it is only a guess that a column names products, whatever speaks of a whole puts that in doubt. */
export function claimsOfOneProduct({ tab, table, columns, about }: Subject): Claim[] {
  if (!columns.some(({ role, confidence }) => role === 'product' && confidence === 'loose')) return [];
  const titles = tab.setAside
    .filter(({ row, as }) => as === 'note' && row.number < firstRowOf(table))
    .flatMap(({ asides = [] }) => asides);
  const ofWholes = columns
    .filter((column) => column.role === 'unknown' && says(column, 'parent', 'assembly', 'bom'))
    .map(({ index, heading }) => ({ cell: table.headingCells[index] ?? '', text: heading }));
  const statement = { meaning: { is: 'one-product' } as const, rule: 'speaks-of-a-whole' };
  return [...(titles.some(({ text }) => NAMES_MANY.test(text)) ? [] : titles), ...ofWholes]
    .filter(({ text }) => !tab.declarations.ignores(text))
    .slice(0, 1)
    .map(({ cell, text }) =>
      claimOf(statement, { tab: tab.name, cell, text }, { ...about, scope: { to: 'table' }, supplies: false }),
    );
}
