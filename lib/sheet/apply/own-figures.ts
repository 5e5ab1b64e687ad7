/** The cells that a row's power and gain were read from, in their own units. */
import { memoisedByIdentity } from '../../memo.ts';
import { fromDb } from '../../rules/physics.ts';
import { type Figure, Refusal } from '../lexicon/index.ts';
import { GAIN_ROLES, LEVEL_ROLES, has } from '../reading/index.ts';
import type { OwnFigure, OwnFigures } from '../sheet-row.ts';
import type { PartContext } from './context.ts';
import { type Measure, measuresOf, type RowCells } from './cursor.ts';

const writtenIn = ({ value, unit }: Figure): number =>
  unit.linear ? fromDb(value - unit.convert(1)) : value - unit.convert(0);

function kindOf({ role, quantity }: Measure, { radiated }: Figure): OwnFigure['kind'] {
  if (quantity === 'gain') return 'gain';
  if ((radiated ?? role) === 'erp') return 'ERP';
  return (radiated ?? role) === 'eirp' ? 'EIRP' : 'power';
}

const levelsAndGainsOf = memoisedByIdentity((context: PartContext) => ({
  levels: measuresOf(context, LEVEL_ROLES),
  gains: measuresOf(context, GAIN_ROLES),
}));

export function ownFiguresOf(row: RowCells, context: PartContext): OwnFigures {
  const figuresIn = (columns: readonly Measure[]): OwnFigure[] =>
    columns.flatMap((column) => {
      const reading = row.tryRead(column);
      if (!reading || reading instanceof Refusal) return [];
      const isOneLevel = !reading.list && (column.quantity === 'power' || column.quantity === 'gain');
      return {
        cell: row.placeOf(column).cell,
        written: isOneLevel ? writtenIn(reading) : undefined,
        unit: reading.unit.symbol,
        linear: reading.unit.linear,
        kind: kindOf(column, reading),
        forEachChain: has(column, 'each-chain'),
      };
    });
  const { levels, gains } = levelsAndGainsOf(context);
  return { powers: figuresIn(levels), gains: figuresIn(gains) };
}
