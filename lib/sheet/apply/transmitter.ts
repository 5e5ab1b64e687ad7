/** A row's figures to a transmitter, with the doubts about them. */
import type { Transmitter } from '../../rules/transmitter.ts';
import { Refusal } from '../lexicon/index.ts';
import { has } from '../reading/index.ts';
import { doubtClaims } from './claim-doubts.ts';
import { conditionsReader } from './conditions.ts';
import type { PartContext } from './context.ts';
import { NONE, type RowCells } from './cursor.ts';
import type { Families } from './family.ts';
import { frequencyReader } from './frequency.ts';
import type { Labels } from './labels.ts';
import { licenceReader } from './licence.ts';
import { measurementReader } from './measurement.ts';
import { doubtMeasurement } from './measurement-doubts.ts';
import { addSharedClaims, asTheyBear, ownClaimsOf } from './own-claims.ts';
import { isPlausible, objectionsTo } from './plausibility.ts';
import { powerReader } from './power.ts';
import { powerChecks } from './power-doubts.ts';
import { printedFieldsChecker } from './printed-fields.ts';
import { printedResultsChecker } from './printed-results.ts';

/** Undefined where the row has a problem. */
export type TransmitterReader = (row: RowCells, labels: Labels) => Transmitter | undefined;

export function transmitterReader(context: PartContext, families: Families): TransmitterReader {
  const { columns, products } = context;
  const readFrequency = frequencyReader(context, products);
  const readPowers = powerReader(context);
  const readConditions = conditionsReader(context);
  const readMeasurement = measurementReader(context);
  const readLicence = licenceReader(context);
  const checksOfPower = powerChecks(context);
  const checkPrinted = printedResultsChecker(context);
  const checkFields = printedFieldsChecker(context);
  const isOverDipole = columns.some((column) => has(column, 'over-dipole'));

  return (row, labels) => {
    row.claims = ownClaimsOf(row, context.claims);
    if (products.shareClaims) addSharedClaims(row, labels, context);
    const ranges = readFrequency(row, labels);
    if (ranges && row.claims.length > 0) row.claims = asTheyBear(row.claims, labels, ranges, products);
    const powers = readPowers(row);
    const { dutyCyclePercent, burst, distanceCm, population, reflection, bodyPart, markets } = readConditions(
      row,
      ranges ?? NONE,
    );
    const own: Transmitter = {
      ranges: ranges ?? NONE,
      powerDbm: powers?.powerDbm,
      gainDbi: powers?.gainDbi,
      lossDb: powers?.lossDb ?? 0,
      eirpDbm: powers?.eirpDbm,
      dutyCyclePercent,
      burst,
      distanceCm,
      population,
      licensed: population === 'occupational' && ranges !== undefined && readLicence(row, labels, ranges),
      reflection,
      bodyPart,
      markets,
      measurement: undefined,
    };
    const transmitter = readMeasurement ? { ...own, measurement: readMeasurement(row, own) } : own;
    for (const { roles, message } of isPlausible(transmitter) ? NONE : objectionsTo(transmitter)) {
      const atFault = columns.find((column) => roles.includes(column.role) && row.text(column));
      row.refuse(atFault, new Refusal('out-of-range', message));
    }
    if (!ranges || !powers || row.problems.length > 0) return undefined;

    for (const check of checksOfPower) check(row, powers, dutyCyclePercent);
    if (row.claims.length > 0) {
      const kind = (): string => families.kindOf(row, labels, ranges);
      doubtClaims(
        row,
        { transmitter, powers, kind, product: () => products.survey().of(labels.product), isOverDipole },
        context.table.decimalMark,
      );
    }
    if (transmitter.measurement) doubtMeasurement(row, context, transmitter, powers);
    checkPrinted?.(row, transmitter, powers);
    checkFields?.(row, transmitter);
    return transmitter;
  };
}
