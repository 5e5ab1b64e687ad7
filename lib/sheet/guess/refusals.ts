/** Why a file holds nothing that can be evaluated: what was found, what is lacking, and what to add. */
import { clip, holdsValue, isUnitOnly } from '../lexicon/index.ts';
import { lackedBy, type Need } from '../reading/index.ts';
import { SheetRejectedError } from '../rejection.ts';
import { type Column, meaningOf } from './columns/index.ts';
import { nearestTable, type Tab } from './layout/index.ts';

const NEEDED: Partial<Record<Need, string>> = {
  frequency: 'frequency (frequency_mhz, or band)',
  power: 'power (power_dbm, or eirp_dbm)',
};

const lackOf = (columns: readonly Pick<Column, 'role'>[]): string =>
  `no column for ${lackedBy(columns)
    .flatMap((need) => NEEDED[need] ?? [])
    .join(' or ')}`;

const LAYOUT_NAMES = { form: 'a form', transposed: 'a transposed table' } as Partial<Record<string, string>>;

/** With no table at all, whatever names a quantity is the best that can be said to have been found. */
function labelsIn(tabs: readonly Tab[]): string[] {
  const cells = tabs.flatMap(({ grid }) => grid.head.slice(0, 100).flatMap((row) => row.cells));
  return [...new Set(cells.map((cell) => cell.trim()))].filter(
    (cell) => cell.length <= 60 && !holdsValue(cell) && !isUnitOnly(cell) && lackedBy([meaningOf(cell)]).length < 3,
  );
}

export function noTransmitters(tabs: readonly Tab[]): SheetRejectedError {
  if (tabs.every(({ grid }) => grid.head.length === 0)) {
    return new SheetRejectedError(
      'empty',
      'The sheet is empty. It needs a header row, and a row for each transmitter.',
    );
  }
  const table = nearestTable(tabs);
  const headings = table ? table.columns.map(({ heading }) => heading).filter(Boolean) : labelsIn(tabs);
  const columns = table?.columns ?? headings.map(meaningOf);
  if (lackedBy(columns).every((need) => need === 'gain')) {
    return table
      ? new SheetRejectedError('no-rows', 'The sheet has a header but no data rows. Add a row for each transmitter.')
      : new SheetRejectedError(
          'no-table',
          `The sheet speaks of ${clip(headings.join(', '), 300)}, but not as a table or a form with values. Put the headings in one row, with a row for each transmitter under them, or point at the values under "corrections" in rf-exposure.json.`,
        );
  }

  const where = table
    ? `Row ${table.source[0]?.number ?? 0} starts ${LAYOUT_NAMES[table.layout] ?? 'a table'} with`
    : 'It has only';
  const found =
    headings.length > 0
      ? ` ${where}: ${clip(headings.join(', '), 400)}.`
      : ' No table of transmitters was found in it.';
  return new SheetRejectedError(
    'missing-column',
    `The sheet has ${lackOf(columns)}.${found} Add the column. If it is there under another heading, rename it, or name it under "map" in rf-exposure.json.`,
  );
}
