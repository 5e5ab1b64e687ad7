/** A table's parts with their columns settled: the last step at which a column's meaning can change. */
import { memoisedForCells } from '../../memo.ts';
import { type Convention, decimalMarksIn, hasTwoReadings, sameHeading, unitWithSymbol } from '../lexicon/index.ts';
import {
  type ColumnReading,
  type ConfirmedColumn,
  isDeclared,
  isDoubtful,
  isMeasure,
  isRead,
  isResult,
  quantityOf,
  type TableRecord,
} from '../reading/index.ts';
import { type Column, says, settled, traitsOf } from './columns/index.ts';
import type { Part, Table } from './layout/index.ts';
import { statementsIn } from './prose/index.ts';

/** What was confirmed stands, unless new values now show that a column that was passed over could be an input. */
function asConfirmed(column: Column, confirmed: readonly ConfirmedColumn[], position: number): Column {
  const namesakes = confirmed.filter(({ heading }) => sameHeading(heading, column.heading));
  const kept = namesakes[position];
  const counts = ({ role }: ConfirmedColumn | Column): boolean => isRead(role) || isDoubtful(role);
  if (!kept || isDeclared(column) || isDeclared(kept) || column.heading === '' || (counts(column) && !counts(kept)))
    return column;
  if (isMeasure(column.role) && !isMeasure(kept.role)) return column;
  // To confirm a doubt settles nothing, so it must not stand in the way of another.
  if (isDoubtful(column.role) && isDoubtful(kept.role) && column.role !== kept.role) return column;
  const quantity = quantityOf(kept.role);
  const units = kept.units.flatMap(
    (symbol) => (quantity && (unitWithSymbol(quantity, symbol) ?? unitWithSymbol('power', symbol))) ?? [],
  );
  // Later steps go by the rule, so it stays where the confirmation only agrees with it.
  const rule = kept.role === column.role ? column.rule : 'confirmed';
  return { ...column, role: kept.role, units, confidence: kept.confidence, traits: kept.traits, rule };
}

export function settledParts({ parts, evidence }: Table, confirmed: readonly ConfirmedColumn[] | undefined): Part[] {
  return parts.map((part) => {
    const columns = settled(part.columns, evidence);
    if (!confirmed || parts.length > 1) return { ...part, columns };
    const positionOf = (column: Column): number =>
      columns.filter(({ heading }) => heading === column.heading).indexOf(column);
    return { ...part, columns: columns.map((column) => asConfirmed(column, confirmed, positionOf(column))) };
  });
}

/** The units of results, which no input has, by their terms. */
const UNITS_OF_RESULTS = { mwcm: 'mW/cm²', wm: 'W/m²', uwcm: 'µW/cm²', mwm: 'mW/m²', ':%': '%' };

function symbolsOf(column: Column): string[] {
  if (!isResult(column.role) || quantityOf(column.role)) return column.units.map(({ symbol }) => symbol);
  return Object.entries(UNITS_OF_RESULTS).flatMap(([term, symbol]) => (says(column, term) ? symbol : []));
}

export function readingOfColumns(columns: readonly Column[], { evidence, headingCells }: Table): ColumnReading[] {
  return columns.map((column) => {
    const { index, heading, role, confidence, rule } = column;
    const atCm = role.startsWith('printed-')
      ? statementsIn(heading).flatMap(({ meaning }) => (meaning.is === 'separation' ? meaning.cm : []))[0]
      : undefined;
    const traits = traitsOf(column, { columns, evidence });
    return {
      index,
      cell: headingCells[index] ?? '',
      heading,
      role,
      units: symbolsOf(column),
      confidence,
      traits,
      atCm,
      rule,
    };
  });
}

/** It matters only where some number could be read in two ways. */
export function decimalMarkOf({ evidence }: Table, parts: readonly Part[], separator: string | undefined): Convention {
  const columns = parts.flatMap((part) => part.columns);
  const anyCell = (among: readonly Column[], holds: (text: string, column: Column) => boolean): boolean =>
    evidence.anyRow(({ cells, numeric }: TableRecord) =>
      among.some((column) => !numeric?.[column.index] && holds(cells[column.index] ?? '', column)),
    );
  const isLarge = (text: string, { units }: Column): boolean => units[0]?.large ?? !/db|ghz/i.test(text);

  const ofFigures = columns.filter(
    ({ role, units }) => (isMeasure(role) || isDoubtful(role) || isResult(role)) && units[0]?.large !== false,
  );
  const isAmbiguous = memoisedForCells(hasTwoReadings);
  if (!anyCell(ofFigures, (text) => text.length > 4 && isAmbiguous(text))) return 'unknown';
  const measures = columns.filter(({ role }) => isMeasure(role));
  const [point, comma] = ['.', ','].map((mark) =>
    anyCell(
      measures,
      (text, column) => text.includes(mark) && decimalMarksIn(text, isLarge(text, column)).includes(mark),
    ),
  );
  if (point !== comma) return point ? 'point' : 'comma';
  // Semicolons are a sign of decimal commas, so there a lone 2.412 is not taken on trust.
  return point || separator === ';' ? 'mixed' : 'unknown';
}
