/** What a row says outside the columns that are read: in its labels, its banner and every other cell. */
import { memoised, memoisedForCells } from '../../memo.ts';
import { holdsValue, isBlank } from '../lexicon/index.ts';
import { type Column, FREQUENCY_ROLES, hasRole, isDoubtful, type Role, says } from '../guess/columns/index.ts';
import { type Facts, factsIn, isIgnored, isOfNotes, type Remark } from '../guess/prose/index.ts';
import { cellFacts, SEARCHED_LABELS } from './cell-facts.ts';
import type { PartContext } from './context.ts';
import { NONE, type RowCells } from './cursor.ts';

const SEARCHED_COLUMNS: readonly Role[] = ['unknown', 'unrelated', 'population', 'chains', 'streams', 'result'];

const CHAIN_NAME =
  /^(?:(?:ant(?:enna)?|chain|port|path|tx|core|sector|j)[ ._#-]*)?(?:\d|[a-dhv]|main|aux|horizontal|vertical)$|\b(?:ant(?:enna)?|chain)[ ._#-]*\d\b/i;

/** How many rows of one transmitter differ only in the antenna or chain that this column names. */
function chainsNamedIn(column: Column, { columns, table }: PartContext): number {
  const headsChains = says(
    column,
    'antenna',
    'chain',
    'port',
    'connector',
    'path',
    'tx',
    'core',
    'sector',
    'pol',
    'polarization',
    'polarisation',
  );
  // Beside a field strength, these name the antenna that measured it.
  if (hasRole(columns, ['field-strength'])) return 1;
  const keys = columns.filter(
    ({ role }) => ['product', 'variant', 'radio', 'band', ...FREQUENCY_ROLES].includes(role) && role !== column.role,
  );
  const names = new Map<string, Set<string>>();
  const above: string[] = [];
  for (const { cells } of table.records.slice(0, 200)) {
    const text = cells[column.index]?.trim() ?? '';
    for (const [at, { index }] of keys.entries()) above[at] = cells[index] || (above[at] ?? '');
    const name = CHAIN_NAME.exec(text)?.[0].toLowerCase();
    if (name === undefined || !(headsChains || /^(?:ant|chain|tx|sector)/.test(name))) continue;
    names.set(above.join(), (names.get(above.join()) ?? new Set<string>()).add(name));
  }
  return Math.max(1, ...[...names.values()].map(({ size }) => size));
}

interface Search {
  readonly column: Column;
  readonly factsOf: (text: string) => Facts | undefined;
  /** Its plain figures say nothing. */
  readonly skipsFigures: boolean;
  /** A question is about the one text, since an answer for the whole column would silence the next note too. */
  readonly speaksForItself: boolean;
}

function searchOf(column: Column, context: PartContext): Search {
  const ofText = cellFacts(column, context);
  const speaksForItself =
    SEARCHED_LABELS.includes(column.role) || (column.role === 'unknown' && isOfNotes([...column.terms]));
  const chains = column.role === 'unknown' || column.role === 'technology' ? chainsNamedIn(column, context) : 1;
  function factsOf(text: string): Facts | undefined {
    if (isBlank(text) || (speaksForItself && isIgnored(text, context.options.ignore))) return undefined;
    return chains > 1 && CHAIN_NAME.test(text) ? { ...ofText(text), chains, perChain: true } : ofText(text);
  }
  return { column, factsOf: memoisedForCells(factsOf), skipsFigures: column.role === 'unrelated', speaksForItself };
}

/** Adds them to `row.remarks`. */
export function cellRemarksReader(context: PartContext): (row: RowCells) => void {
  const { tab, options } = context;
  const searches = context.columns
    .filter(({ role }) => isDoubtful(role) || SEARCHED_LABELS.includes(role) || SEARCHED_COLUMNS.includes(role))
    .map((column) => searchOf(column, context));
  const bannerFacts = memoised((text: string) => (isIgnored(text, options.ignore) ? undefined : factsIn(text)));

  return (row) => {
    let found: Remark[] | undefined;
    for (const { column, factsOf, skipsFigures, speaksForItself } of searches) {
      const text = row.raw(column);
      const facts = text && !(skipsFigures && holdsValue(text)) && factsOf(text);
      if (!facts) continue;
      const supplies = !isDoubtful(column.role) && column.role !== 'product' && column.role !== 'unrelated';
      (found ??= [...row.remarks]).push({
        facts,
        place: row.placeOf(column),
        heading: speaksForItself ? undefined : column.heading,
        mappable: isDoubtful(column.role) && holdsValue(text) && !/^[<≤]/.test(text),
        supplies,
      });
    }
    const { banner, section } = row.record;
    for (const aside of banner ? new Set([banner, section ?? banner]) : NONE) {
      const facts = bannerFacts(aside.text);
      const place = { tab, cell: aside.cell, value: aside.text };
      if (facts) (found ??= [...row.remarks]).push({ facts, place, supplies: true });
    }
    if (found) row.remarks = found;
  };
}
