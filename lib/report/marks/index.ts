/** What each cell of a sheet was taken for. It has no markup and needs nothing of Node's, so any view can use it. */
import { addToGroup } from '../../grouped-by.ts';
import type { GridRow } from '../../sheet/index.ts';
import { type Claim, positionOf, type Reading } from '../../sheet/reading/index.ts';
import { type Mark, setAsideMark, withClaims } from './mark.ts';
import { type Area, covers, marksOfTable } from './table.ts';

export { MARK_KINDS, type Mark, type MarkKind } from './mark.ts';

/** `index` 0 is column A. An empty cell has no mark, unless it stands where a column's heading would. */
export type Marker = (tab: string, row: GridRow, index: number) => Mark | undefined;

const IGNORED_TAB: Mark = {
  kind: 'own-word',
  sentence: 'You said that this tab has no bearing.',
  rule: 'ignored-tab',
  routine: true,
};
const NOT_UNDERSTOOD: Mark = { kind: 'not-understood', sentence: 'Nothing was made of it.', rule: 'not-understood' };
/** Never a kind that reassures: a gap in the reading must show. */
const UNCOVERED: Mark = {
  kind: 'not-understood',
  sentence: 'It is in no column, and was not read.',
  rule: 'uncovered',
};

interface TabIndex {
  readonly cells: Map<number, Mark>;
  readonly areas: Area[];
  readonly margins: Area[];
  readonly claims: Map<number, [Claim, ...Claim[]]>;
  readonly notUnderstood: Set<number>;
  readonly setAside: Map<number, Mark>;
}

/** More than a spreadsheet has. */
const COLUMNS = 2 ** 15;

const keyOf = ({ row, index }: { row: number; index: number }): number => row * COLUMNS + index;

function indexOf({ tables, claims, setAside, notUnderstood }: Reading): (tab: string) => TabIndex {
  const tabs = new Map<string, TabIndex>();
  function on(tab: string): TabIndex {
    const found = tabs.get(tab) ?? {
      cells: new Map(),
      areas: [],
      margins: [],
      claims: new Map(),
      notUnderstood: new Set(),
      setAside: new Map(),
    };
    tabs.set(tab, found);
    return found;
  }

  for (const { cells, areas, margins } of tables.map(marksOfTable)) {
    for (const cell of cells) on(cell.tab).cells.set(keyOf(cell), cell.mark);
    for (const area of areas) on(area.tab).areas.push(area);
    for (const margin of margins) on(margin.tab).margins.push(margin);
  }
  for (const claim of claims) {
    const { tab, row, index: first } = positionOf(claim.cell, claim.tab);
    const last = positionOf(claim.lastCell ?? claim.cell, claim.tab).index;
    for (let index = first; index <= last; index++) addToGroup(on(tab).claims, keyOf({ row, index }), claim);
  }
  for (const row of setAside) on(row.tab).setAside.set(row.row, setAsideMark(row));
  for (const { tab, cell } of notUnderstood) on(tab).notUnderstood.add(keyOf(positionOf(cell, tab)));
  return on;
}

function markIn(areas: readonly Area[], row: number, index: number): Mark | undefined {
  for (const area of areas) {
    const mark = covers(area, row) ? area.markOf(index) : undefined;
    if (mark) return mark;
  }
  return undefined;
}

function markByPlace(on: TabIndex, row: number, index: number): Mark | undefined {
  const key = keyOf({ row, index });
  return (
    on.cells.get(key) ??
    markIn(on.areas, row, index) ??
    (on.notUnderstood.has(key) ? NOT_UNDERSTOOD : undefined) ??
    on.setAside.get(row) ??
    markIn(on.margins, row, index)
  );
}

/** One pass over the reading. After it, a cell costs a few look-ups. */
export function markerOf(reading: Reading): Marker {
  const indexOn = indexOf(reading);
  const ignored = new Set(reading.tabs.filter((tab) => tab.ignored).map(({ name }) => name));

  return (tab, { number: row, cells }, index) => {
    const on = indexOn(tab);
    const text = cells[index]?.trim() ?? '';
    const claims = on.claims.get(keyOf({ row, index }));
    if (text === '') {
      const heading = on.cells.get(keyOf({ row, index }));
      return heading?.routine ? undefined : heading;
    }
    const byPlace = markByPlace(on, row, index);
    if (claims) return withClaims(byPlace, claims);
    return (ignored.has(tab) ? (on.cells.get(keyOf({ row, index })) ?? IGNORED_TAB) : byPlace) ?? UNCOVERED;
  };
}
