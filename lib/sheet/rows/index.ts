/** One row of cells to a transmitter, or to the problems that keep it from being one. */
import type { Transmitter } from '../../rules/transmitter.ts';
import type { GridRow } from '../file/grid.ts';
import { mayRaiseExposure, widthOf } from '../columns/settle.ts';
import { type Convention, Refusal } from '../cells/numbers.ts';
import type { Column } from '../columns/roles.ts';
import { FORMULA_ERROR, isFormulaError, RowCells } from './cursor.ts';
import { conditionsReader } from './conditions.ts';
import { frequencyReader } from './frequency.ts';
import { powerReader } from './power.ts';
import { IDENTIFICATION_FIELDS, type Identification, type SheetRow } from '../sheet-row.ts';
import { isBlank } from '../text.ts';
import { isPlausible, objectionsTo } from './plausibility.ts';

export interface TableContext {
  readonly tab: string;
  readonly columns: readonly Column[];
  readonly convention: Convention;
  readonly separator: string | undefined;
  readonly defaultProduct: string;
  readonly defaultDistanceCm: number | undefined;
  /** For each column that the results carry through, its index in this table, or -1. */
  readonly carried: readonly number[];
}

const TOO_MANY_CELLS = new Refusal(
  'too-many-cells',
  'The row has more cells than the header, so its values may have shifted. Put quotes around any cell that holds the separator (a decimal comma, say), or give the extra column a heading.',
);
const SWALLOWED = new Refusal(
  'swallowed-rows',
  'A stray quotation mark has joined several rows into this cell. Remove it, or double it inside a quoted cell.',
);
const NONE: readonly never[] = [];
const NO_IDENTIFICATION: Identification = {};

/** Set names match in any case. */
function setsIn(text: string): readonly string[] {
  if (!text) return NONE;
  const names = text
    .toLowerCase()
    .split(/[;,+&|/\n]/)
    .map((name) => name.trim().replace(/^(?:y|true)$/, 'yes'))
    .filter(Boolean);
  return names.includes('all') ? NONE : [...new Set(names)].sort();
}

export function rowReader(context: TableContext): (source: GridRow) => SheetRow {
  const { tab, columns, convention, separator } = context;
  const [product, variant, radio, simultaneous, technology, band] = (
    ['product', 'variant', 'radio', 'simultaneous', 'technology', 'band'] as const
  ).map((role) => columns.find((column) => column.role === role));
  const grouping = [product, variant, radio, simultaneous].filter((column) => column !== undefined);
  const identifying = IDENTIFICATION_FIELDS.flatMap((field) =>
    columns.filter(({ role }) => role === field).map((column) => ({ field, column })),
  );
  const width = widthOf(columns);
  const unusedColumn = columns.some(mayRaiseExposure);
  const readFrequency = frequencyReader(columns, convention);
  const readPowers = powerReader(columns, convention);
  const readConditions = conditionsReader(columns, convention, context.defaultDistanceCm);
  let above = { product: '', variant: '' };

  /** "NA" is North America here, so only dashes and N/A count as blank. */
  const nameIn = (row: RowCells, column: Column | undefined): string =>
    row.raw(column) === 'NA' ? 'NA' : row.text(column);

  function checkShape(row: RowCells, cells: readonly string[]): void {
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index] ?? '';
      if (index >= width && !isBlank(cell.trim())) {
        row.refuse({ role: 'unused', units: [], rank: 0, index, heading: '' }, TOO_MANY_CELLS);
        return;
      }
      if (separator && cell.length > width && /[\r\n]/.test(cell)) {
        const fields = cell.split(separator);
        if (fields.length >= width - 1 && fields.filter((field) => /^\s*-?\d/.test(field)).length > 1)
          row.refuse(columns[index], SWALLOWED);
      }
    }
  }

  function readTransmitter(
    row: RowCells,
    technologyName: string,
  ): { transmitter: Transmitter; lossDb: number } | undefined {
    for (const column of grouping) if (isFormulaError(row.raw(column))) row.refuse(column, FORMULA_ERROR);
    const ranges = readFrequency(row, technologyName);
    const powers = readPowers(row);
    const { dutyCyclePercent, distanceCm, population, reflection } = readConditions(row);
    const transmitter = {
      ranges: ranges ?? NONE,
      powerDbm: powers?.powerDbm,
      gainDbi: powers?.gainDbi,
      eirpDbm: powers?.eirpDbm ?? 0,
      dutyCyclePercent,
      distanceCm,
      population,
      reflection,
    };
    for (const { roles, message } of isPlausible(transmitter) ? NONE : objectionsTo(transmitter)) {
      row.refuse(
        columns.find((column) => roles.includes(column.role) && row.text(column)),
        new Refusal('out-of-range', message),
      );
    }
    return powers && row.problems.length === 0 ? { transmitter, lossDb: powers.lossDb } : undefined;
  }

  return (source) => {
    const row = new RowCells(source);
    const named = nameIn(row, product);
    above = { product: named || above.product, variant: nameIn(row, variant) || (named ? '' : above.variant) };
    if (product && !above.product) row.notes.push('product-from-file');
    if (unusedColumn) row.notes.push('unused-column');
    const technologyName = row.raw(technology);
    checkShape(row, source.cells);
    const read = row.problems.length === 0 ? readTransmitter(row, technologyName) : undefined;
    return {
      tab,
      number: source.number,
      product: above.product || context.defaultProduct,
      variant: above.variant,
      radio: row.text(radio),
      sets: setsIn(row.text(simultaneous)),
      technology: technologyName,
      band: row.raw(band),
      identification:
        identifying.length === 0
          ? NO_IDENTIFICATION
          : Object.fromEntries(
              identifying
                .filter(({ column }) => row.text(column))
                .map(({ field, column }) => [field, row.text(column)]),
            ),
      transmitter: read?.transmitter,
      lossDb: read?.lossDb ?? 0,
      problems: row.problems,
      notes: row.notes.length > 1 ? [...new Set(row.notes)] : row.notes,
      carried: context.carried.length === 0 ? NONE : context.carried.map((index) => source.cells[index] ?? ''),
    };
  };
}
