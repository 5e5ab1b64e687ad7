/** A row's figures to a transmitter, with the doubts about them. */
import type { Transmitter } from '../../rules/transmitter.ts';
import { Refusal } from '../lexicon/index.ts';
import { says } from '../guess/columns/index.ts';
import { cellRemarksReader } from './cell-remarks.ts';
import { conditionsReader } from './conditions.ts';
import type { PartContext } from './context.ts';
import { NONE, type RowCells } from './cursor.ts';
import type { Families } from './family.ts';
import { frequencyReader } from './frequency.ts';
import type { Labels } from './labels.ts';
import { licenceReader } from './licence.ts';
import { remarksFor, withOwnGains } from './own-remarks.ts';
import { isPlausible, objectionsTo } from './plausibility.ts';
import { powerReader } from './power.ts';
import { powerChecks } from './power-doubts.ts';
import { printedResultsChecker } from './printed-results.ts';
import { doubtRemarks } from './remark-doubts.ts';

/** Undefined where the row has a problem. */
export type TransmitterReader = (row: RowCells, labels: Labels) => Transmitter | undefined;

export function transmitterReader(context: PartContext, families: Families): TransmitterReader {
  const { columns } = context;
  const readCellRemarks = cellRemarksReader(context);
  const readFrequency = frequencyReader(context, context.contents);
  const readPowers = powerReader(context);
  const readConditions = conditionsReader(context);
  const readLicence = licenceReader(context);
  const checksOfPower = powerChecks(context);
  const checkPrinted = printedResultsChecker(context);
  const isOverDipole = columns.some((column) => says(column, ':dbd', 'erp'));

  return (row, labels) => {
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
      licensed: population === 'occupational' && ranges !== undefined && readLicence(row, labels, ranges),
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
  };
}
