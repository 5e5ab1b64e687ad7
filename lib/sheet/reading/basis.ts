/** What a reading rests on: the user's declarations, their confirmation, or guesses. */
import { clip } from '../lexicon/index.ts';
import type { Claim } from './claim.ts';
import { type ColumnReading, has, isDeclared } from './column.ts';
import { type Confirmation, changesSince } from './confirmation.ts';
import { describeMeaning, readAs } from './describe.ts';
import { columnsIn, type Reading, type SetAside, type TableReading } from './reading.ts';
import { GAIN_ROLES, hasRole, isDoubtful, isRead, isResult, LEVEL_ROLES, lackedBy, type Role } from './roles.ts';

export const BASES = ['declared', 'confirmed', 'guessed'] as const;
export type Basis = (typeof BASES)[number];

export interface Guess {
  readonly tab: string;
  readonly cell: string;
  readonly text: string;
  readonly takenAs: string;
  readonly rule: string;
  /** It lowers the exposure, or removes a doubt. Were it wrong, a pass could be. */
  readonly lowers: boolean;
}

/** How much harm a wrong guess of each kind would do, most first. All before `input` lower the exposure. */
const WEIGHTS = ['dropped-row', 'products', 'lowering-text', 'lowering-column', 'excused', 'input', 'other'] as const;
type Weight = (typeof WEIGHTS)[number];
type Weighed = Omit<Guess, 'lowers'> & { readonly weight: Weight };

const LOWERING_ROLES: readonly Role[] = [
  'distance',
  'duty',
  'loss',
  'population',
  'streams',
  'correlation',
  'simultaneous',
  'radio',
  'tune-up-power',
];

function weightOfColumn(column: ColumnReading): Weight {
  const { role } = column;
  if (role === 'product' || role === 'variant') return 'products';
  if (LOWERING_ROLES.includes(role)) return 'lowering-column';
  // A column with one of our units that is not read would otherwise have been a doubt.
  if ((role === 'unrelated' || isResult(role)) && has(column, 'in-our-units')) return 'excused';
  return LEVEL_ROLES.includes(role) || GAIN_ROLES.includes(role) ? 'input' : 'other';
}

function* guessesOfTable(table: TableReading): Generator<Weighed> {
  const { tab, firstRow, product, lookups, layout, rules, declared } = table;
  const cell = `A${firstRow}`;
  if (product)
    yield {
      tab,
      cell,
      text: product.name,
      takenAs: 'the name of one product',
      rule: 'tab-names-product',
      weight: 'products',
    };
  if (layout !== 'rows' && !declared) {
    yield { tab, cell, text: '', takenAs: `a table laid out as: ${layout}`, rule: rules.at(-1) ?? '', weight: 'input' };
  }
  for (const { tab: listTab, headerRow, rule } of lookups) {
    const takenAs = 'a list from which each row takes only the line with its key';
    yield { tab: listTab, cell: `A${headerRow}`, text: '', takenAs, rule, weight: 'lowering-text' };
  }
  for (const column of columnsIn(table)) {
    const { role, heading, rule } = column;
    if (isDeclared(column) || (heading === '' && !isRead(role) && !isDoubtful(role))) continue;
    yield { tab, cell: column.cell, text: heading, takenAs: readAs(column), rule, weight: weightOfColumn(column) };
  }
}

function weightOfClaim({ meaning, supplies }: Claim): Weight {
  if (meaning.is === 'apart' || (meaning.is === 'separation' && supplies)) return 'lowering-text';
  if (meaning.is === 'harmless' || meaning.is === 'value') return 'excused';
  return supplies && (meaning.is === 'gain' || meaning.is === 'frequency') ? 'input' : 'other';
}

const SET_ASIDE_NAMES: Record<SetAside['as'], string> = {
  note: 'a title or note, and no transmitter',
  banner: 'a banner over the rows below',
  headings: 'headings, and no transmitter',
  list: 'a line of some other list',
  nothing: 'a row that is no transmitter',
};

function guessOfRow({ tab, row, text, as, rule, likeTransmitter }: SetAside): Weighed {
  const weight = likeTransmitter ? 'dropped-row' : 'other';
  return { tab, cell: `A${row}`, text, takenAs: SET_ASIDE_NAMES[as], rule, weight };
}

/** Most weighty first. Like guesses about many cells are one. */
export function guessesIn({ tabs, tables, claims, setAside }: Reading): Guess[] {
  const all: Weighed[] = [
    ...tables.flatMap((table) => [...guessesOfTable(table)]),
    ...setAside.filter(({ declared }) => !declared).map(guessOfRow),
    ...claims
      .filter(({ declared }) => !declared)
      .map((claim) => ({ ...claim, takenAs: describeMeaning(claim.meaning), weight: weightOfClaim(claim) })),
    ...tabs
      .filter(({ tickedOnly }) => tickedOnly)
      .map(
        ({ name: tab }): Weighed => ({
          tab,
          cell: 'A1',
          text: '☐',
          takenAs: 'options that do not apply',
          rule: 'tick-boxes',
          weight: 'excused',
        }),
      ),
  ];
  const distinct = new Map<string, Weighed>();
  for (const guess of all) {
    const key = [guess.tab, guess.text, guess.takenAs].join('\n');
    if (!distinct.has(key)) distinct.set(key, guess);
  }
  const rank = ({ weight }: Weighed): number => WEIGHTS.indexOf(weight);
  return [...distinct.values()]
    .sort((a, b) => rank(a) - rank(b))
    .map((guess) => {
      const { tab, cell, text, takenAs, rule } = guess;
      return { tab, cell, text: clip(text), takenAs, rule, lowers: rank(guess) < WEIGHTS.indexOf('input') };
    });
}

function isDeclaredTable(table: TableReading): boolean {
  const columns = columnsIn(table);
  return (
    (table.layout === 'rows' || table.layout === 'given') &&
    !table.product &&
    table.lookups.length === 0 &&
    !lackedBy(columns).includes('frequency') &&
    columns.every((column) => isDeclared(column) || has(column, 'empty'))
  );
}

/** A declared column of text is still searched, but what is found there can only hold a verdict back. */
function isAllDeclared({ tabs, tables, claims, setAside, notUnderstood }: Reading): boolean {
  const isInTable = ({ scope }: Claim): boolean => scope.to === 'own-row' || scope.to === 'own-product';
  return (
    tables.every(isDeclaredTable) &&
    setAside.every(({ declared }) => declared) &&
    claims.every((claim) => claim.declared ?? isInTable(claim)) &&
    notUnderstood.length === 0 &&
    !tabs.some(({ tickedOnly }) => tickedOnly)
  );
}

export interface Standing {
  readonly basis: Basis;
  /** Why a confirmation no longer covers the sheet. */
  readonly changes: readonly string[];
}

export function standingOf(reading: Reading, confirmation: Confirmation | undefined): Standing {
  if (isAllDeclared(reading)) return { basis: 'declared', changes: [] };
  const changes = confirmation ? changesSince(confirmation, reading) : [];
  return { basis: confirmation && changes.length === 0 ? 'confirmed' : 'guessed', changes };
}

/** Its rows are all one product, which is named after the file. */
export const namesNoProduct = (table: TableReading): boolean =>
  !table.product && !hasRole(columnsIn(table), ['product']);
