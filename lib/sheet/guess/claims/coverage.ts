/** The one check that no filled cell has gone unseen. A table covers its rows, and a rule the rows that it sets aside. */
import { isBlank, isUnitOnly, unitIn } from '../../lexicon/index.ts';
import { addressOf, positionOf, type Reading, trimmedCells } from '../../reading/index.ts';
import type { RowSetAside, Tab } from '../layout/index.ts';
import { statementsIn } from '../prose/index.ts';
import type { Note } from './of-notes.ts';

type Cell = Reading['notUnderstood'][number];

/** The cells of a note or a list that no text with a meaning takes in. A label is part of the text of its figure. */
function uncoveredIn({ row, as, asides, declared }: RowSetAside, { name, declarations }: Tab): Cell[] {
  if (declared || !asides || (as !== 'note' && as !== 'list')) return [];
  const understood = asides.filter(({ statements, text }) => statements.length > 0 || declarations.ignores(text));
  const covers = (index: number, text: string): boolean =>
    understood.some((aside) => {
      const [first, last] = [positionOf(aside.cell, name).index, positionOf(aside.lastCell ?? aside.cell, name).index];
      return (
        (index >= first && index <= last) || (unitIn(text) === undefined && aside.text.includes(text.replace(/:$/, '')))
      );
    });
  return trimmedCells(row).flatMap((text, index, cells) =>
    isBlank(text) || isUnitOnly(text) || text === cells[index - 1] || covers(index, text)
      ? []
      : [{ tab: name, cell: addressOf(row, index), text }],
  );
}

export interface Uncovered {
  /** Figures with a unit of ours, which are searched on their own. They can only raise a doubt. */
  readonly notes: Note[];
  readonly notUnderstood: Cell[];
}

export function uncoveredOn(tab: Tab): Uncovered {
  const cells = tab.setAside
    .flatMap((row) => uncoveredIn(row, tab))
    .filter(({ text }) => !tab.declarations.ignores(text));
  const said = ({ text }: Cell): ReturnType<typeof statementsIn> => (unitIn(text) ? statementsIn(text) : []);
  return {
    notes: cells.flatMap((cell) =>
      said(cell).map((statement) => ({ ...cell, statement, owner: undefined, supplies: false })),
    ),
    notUnderstood: cells.filter((cell) => said(cell).length === 0),
  };
}
