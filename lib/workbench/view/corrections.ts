/** What pointing at the grid comes to, as settings. */
import type { Choices } from '../../evaluation/settings.ts';
import { columnLetter, sameHeading } from '../../sheet/index.ts';
import {
  type Claim,
  columnsIn,
  type Correction,
  type CorrectionOf,
  positionOf,
  type Reading,
} from '../../sheet/reading/index.ts';
import { addressOfPoint, cornersOf, type InColumn, type Selection } from './places.ts';

/** A text file has no tabs to name. */
export const correcting = ({ tab }: Pick<Selection, 'tab'>, ...corrections: Correction[]): Choices => ({
  corrections: corrections.map((correction) => (tab ? { ...correction, tab } : correction)),
});

/** By its heading where that is enough, since such a mapping follows a column that moves. */
export function columnIs(name: string, { table, column }: InColumn, reading: Reading): Choices {
  const namesakes = reading.tables.flatMap(columnsIn).filter(({ heading }) => sameHeading(heading, column.heading));
  const isOfRows = !table.records && column.index < table.width;
  if (column.heading && (namesakes.length === 1 || !isOfRows)) return { map: { [column.heading]: name } };
  return correcting(table, { column: columnLetter(column.index), heading: column.heading || undefined, is: name });
}

/** One that reaches the sheet's last row runs on, so that it takes in the rows of a later revision. */
export function tableIs(selection: Selection, headerRows: number, lastRow: number, width: number): Choices {
  const [first, last] = cornersOf(selection);
  const end = `${columnLetter(Math.min(last.index, width - 1))}${last.row === lastRow ? '' : last.row}`;
  return correcting(selection, { table: `${addressOfPoint(first)}:${end}`, ...(headerRows !== 1 && { headerRows }) });
}

export const claimsAt = (reading: Reading | undefined, { tab, at }: Selection): Claim[] =>
  reading?.claims.filter((claim) => {
    const [first, last] = [positionOf(claim.cell, claim.tab), positionOf(claim.lastCell ?? claim.cell, claim.tab)];
    return first.tab === tab && first.row === at.row && at.index >= first.index && at.index <= last.index;
  }) ?? [];

/** The figure that a note was taken to give, as one of our columns would have it. */
export function valueOffered(claims: readonly Claim[]): readonly [name: string, value: number] | undefined {
  for (const { meaning } of claims) {
    if (meaning.is === 'gain') return ['gain_dbi', meaning.dbi];
    if (meaning.is === 'separation' || meaning.is === 'length') return ['distance_cm', meaning.cm];
    if (meaning.is === 'power') return [meaning.radiated ? 'eirp_dbm' : 'power_dbm', meaning.dbm];
    if (meaning.is === 'tolerance' && meaning.db !== undefined) return ['tune_up_db', meaning.db];
  }
  return undefined;
}

export const valuesOf = (entries: readonly (readonly [name: string, text: string])[]): CorrectionOf<'give'>['give'] =>
  Object.fromEntries(
    entries
      .filter(([, text]) => text !== '')
      .map(([name, text]) => [name, String(Number(text)) === text ? Number(text) : text]),
  );
