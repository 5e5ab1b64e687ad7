/** One row of cells to a transmitter, or to the problems that keep it from being one. */
import type { Transmitter } from '../../rules/transmitter.ts';
import { holdsValue, Refusal } from '../cells/index.ts';
import { LEVEL_ROLES, says } from '../columns/index.ts';
import { COLUMN_DOUBTS, worstReading } from '../doubts/index.ts';
import { addressOf, type TableRecord } from '../layout/index.ts';
import type { SheetRow } from '../sheet-row.ts';
import { cellRemarksReader } from './cell-remarks.ts';
import { conditionsReader } from './conditions.ts';
import type { PartContext } from './context.ts';
import { NONE, RowCells } from './cursor.ts';
import { familyReader, NAMED_RADIO } from './family.ts';
import { frequencyReader } from './frequency.ts';
import { type DeviceAbove, type Labels, labelsReader } from './labels.ts';
import { mergedCellsFiller } from './merged-cells.ts';
import { mergedFiguresFinder, type WithMergedFigures } from './merged-figures.ts';
import { modulesTest } from './modules.ts';
import { remarksFor, withOwnGains } from './own-remarks.ts';
import { isPlausible, objectionsTo } from './plausibility.ts';
import { powerReader } from './power.ts';
import { powerChecks } from './power-doubts.ts';
import { printedResultsChecker } from './printed-results.ts';
import { doubtRemarks } from './remark-doubts.ts';
import { checkShape } from './shape.ts';

/** `carried`: for each column that the results carry through, its index in this table, or -1. */
export function rowReader(
  context: PartContext,
  above: DeviceAbove,
  carried: readonly number[],
): (record: TableRecord) => SheetRow {
  const { tab, columns, table } = context;
  const fillMerged = mergedCellsFiller(context);
  const findMergedFigures = mergedFiguresFinder(context);
  const readLabels = labelsReader(context, above);
  const readCellRemarks = cellRemarksReader(context);
  const readFrequency = frequencyReader(context, context.contents);
  const readPowers = powerReader(context);
  const readConditions = conditionsReader(context);
  const checksOfPower = powerChecks(context);
  const checkPrinted = printedResultsChecker(context);
  const families = familyReader(context);
  const mayBeModules = modulesTest(context);
  const isOverDipole = columns.some((column) => says(column, ':dbd', 'erp'));
  const level = columns.find(({ role }) => LEVEL_ROLES.includes(role));
  const pointsAtCell = table.layout === 'form' || table.layout === 'transposed' || table.parts.length > 1;

  function readTransmitter(row: RowCells, labels: Labels): Transmitter | undefined {
    if (row.remarks.length > 0) row.remarks = remarksFor(row.remarks, row.record.number, labels);
    readCellRemarks(row);
    const ranges = readFrequency(row, labels);
    if (ranges && row.remarks.length > 0) row.remarks = withOwnGains(row.remarks, labels, ranges);
    const powers = readPowers(row);
    const { dutyCyclePercent, distanceCm, population, reflection, bodyPart, regimes } = readConditions(row);
    const transmitter: Transmitter = {
      ranges: ranges ?? NONE,
      powerDbm: powers?.powerDbm,
      gainDbi: powers?.gainDbi,
      lossDb: powers?.lossDb ?? 0,
      eirpDbm: powers?.eirpDbm,
      dutyCyclePercent,
      distanceCm,
      population,
      reflection,
      bodyPart,
      regimes,
    };
    for (const { roles, message } of isPlausible(transmitter) ? NONE : objectionsTo(transmitter)) {
      const atFault = columns.find((column) => roles.includes(column.role) && row.text(column));
      row.refuse(atFault, new Refusal('out-of-range', message));
    }
    if (!ranges || !powers || row.problems.length > 0) return undefined;

    for (const check of checksOfPower) check(row, powers, dutyCyclePercent);
    if (row.remarks.length > 0) {
      const kind = (): string => families.kindOf(row, labels, ranges);
      doubtRemarks(row, {
        transmitter,
        powers,
        kind,
        kindsInTable: () => families.kindsInTable(),
        contents: context.contents,
        isOverDipole,
      });
    }
    checkPrinted?.(row, transmitter, powers);
    return transmitter;
  }

  /** Reads the row once more, with the figures that may have been merged into its blanks. */
  function doubtBlanks(row: RowCells, labels: Labels, merged: WithMergedFigures): void {
    const cells = merged.record.cells.map((cell, index) => row.record.cells[index] || cell);
    const filled = new RowCells({ ...row.record, cells }, context);
    const own = readTransmitter(filled, labels);
    const [column] = merged.columns;
    if (!own || !column) return;
    const known = new Set(row.doubts.map(({ doubt }) => doubt));
    const further = filled.doubts.filter(({ doubt }) => !known.has(doubt)).map(({ worsening }) => worsening);
    const { powerDbm, eirpDbm, distanceCm, reflection } = worstReading(own, further) ?? own;
    const worsening = { powerDbm, eirpDbm, distanceCm, reflection: reflection === 'none' ? undefined : reflection };
    row.doubt(COLUMN_DOUBTS.blank(column.heading), row.placeOf(column), worsening);
  }

  return (source) => {
    const merged = findMergedFigures?.(source);
    const filled = fillMerged(source);
    const record = filled?.record ?? source;
    const row = new RowCells(record, context);
    if (filled?.continuesFrequency) row.notes.push('continued-from-above');
    if (record.mark) row.notes.push(record.mark === 'hidden' ? 'hidden-row' : 'struck-out-row');
    checkShape(row, context);
    const misshapen = row.problems.length > 0;
    let labels = readLabels(row);
    const transmitter = misshapen ? undefined : readTransmitter(row, labels);
    if (transmitter && merged) doubtBlanks(row, labels, merged);
    if (!labels.host && mayBeModules(row, labels)) labels = { ...labels, host: context.defaultProduct };
    const membership = transmitter ? families.membershipOf(row, labels, transmitter.ranges) : NAMED_RADIO;
    // A stray row has no headings, but its first words are most likely the name of its product.
    const strayName =
      table.layout === 'stray' ? record.cells.find((cell) => cell.trim() && !holdsValue(cell.trim())) : undefined;

    return {
      tab,
      number: record.number,
      cell: pointsAtCell && level ? addressOf(record, level.index) : '',
      product: strayName?.trim() ?? labels.product,
      variant: labels.variant,
      host: labels.host,
      radio: labels.radio,
      sets: labels.sets,
      family: membership.family,
      together: membership.together,
      carrierMhz: membership.carrierMhz,
      setsInDoubt: membership.setsInDoubt,
      technology: labels.technology,
      band: labels.band,
      identification: labels.identification,
      transmitter,
      doubts: row.doubts,
      mismatches: row.mismatches,
      problems: row.problems,
      notes: row.notes.length > 1 ? [...new Set(row.notes)] : row.notes,
      carried: carried.length === 0 ? NONE : carried.map((index) => source.cells[index] ?? ''),
      origin: row,
    };
  };
}
