/** The tables of declared data and of results. Each function gives nothing where it does not apply. */
import type { Content } from 'pdfmake';
import type { Assessment, RegimeAssessment } from '../../rules/assessment.ts';
import { comparedPowerMw, type Exemption, exemptionRatio } from '../../rules/exemption.ts';
import { among, nameOf, type Regime } from '../../rules/regimes.ts';
import { decibels, figure, rangesText } from '../../evaluation/figures.ts';
import { type AssessedRow, countedFor, type ProductOutcome, type RowOutcome } from '../../evaluation/outcomes.ts';
import { comparablePowers, decidingExemption, exemptionTitle } from '../exemptions.ts';
import { measuredWords } from '../measured.ts';
import { clip, percent, rowName, transmitterName } from '../wording.ts';
import { aside, type Cell, paragraph, table } from './blocks.ts';

export const numberOf = ({ row }: RowOutcome): string => rowName(row.tab, row.number);

export function equipmentTable(rows: readonly RowOutcome[]): Content[] {
  const lines = rows.map((outcome) => {
    const { transmitter } = outcome.row;
    return [
      numberOf(outcome),
      transmitterName(outcome.row),
      transmitter ? clip(rangesText(transmitter.ranges), 200) : 'Not read',
      decibels(transmitter?.powerDbm, 'up'),
      decibels(transmitter?.gainDbi, 'up'),
      decibels(transmitter?.lossDb, 'down'),
      decibels(transmitter?.eirpDbm, 'up'),
      figure(outcome.assessment?.eirpMw, 'up'),
      figure(transmitter?.dutyCyclePercent, 'up'),
    ];
  });
  return [
    table(
      [
        ['Row', 7],
        ['Radio, technology, band', 25],
        ['Frequency (MHz)', 14],
        ['Conducted (dBm)', 11],
        ['Gain (dBi)', 8],
        ['Loss (dB)', 7],
        ['EIRP (dBm)', 8],
        ['EIRP (mW)', 10],
        ['Duty (%)', 8],
      ],
      lines,
    ),
    aside(
      'Conducted power and EIRP include the tune-up tolerance and come before the duty cycle. Rows are numbered as in the source sheet.',
    ),
  ];
}

const hasExemptionLine = ({ exemption, measured }: RegimeAssessment, { portable }: Assessment): boolean =>
  !measured && (portable || exemption !== undefined);

/** For a portable, the exemption that decides. From 20 cm out, only one that holds. */
export const shownExemption = (found: RegimeAssessment, assessment: Assessment): Exemption | undefined =>
  hasExemptionLine(found, assessment) ? decidingExemption(found, assessment) : undefined;

function exemptionLine(found: RegimeAssessment, outcome: AssessedRow): Cell[] {
  const { portable } = outcome.assessment;
  const average = comparablePowers(found, outcome.assessment);
  const shown = shownExemption(found, outcome.assessment);
  const powerMw = shown && comparedPowerMw(shown, average);
  const [power, threshold] =
    shown?.numeric && powerMw !== undefined && powerMw < Infinity
      ? [
          `${figure(powerMw, 'up', 4)}, a value of ${shown.numeric.valueAt(powerMw).toFixed(1)}`,
          `A value of ${shown.numeric.threshold.toFixed(1)}`,
        ]
      : [powerMw === Infinity ? 'Unknown' : figure(powerMw, 'up', 4), figure(shown?.thresholdMw, 'down', 4)];
  return [
    numberOf(outcome),
    figure(outcome.row.transmitter.distanceCm, 'down'),
    shown ? exemptionTitle(found, shown) : `${nameOf(found.regime)}: none in scope`,
    power,
    `${threshold}${shown?.notes.includes('unverified-table') ? ' (unconfirmed)' : ''}`,
    percent(shown?.numeric ? found.share : shown && exemptionRatio(shown, average)),
    portable ? { verdict: found.verdict } : 'Holds',
  ];
}

export function exemptionTable(regimes: readonly Regime[], rows: readonly AssessedRow[]): Content[] {
  const lines = rows.flatMap((outcome) =>
    among(regimes, outcome.assessment.byRegime)
      .filter((found) => hasExemptionLine(found, outcome.assessment))
      .map((found) => exemptionLine(found, outcome)),
  );
  if (lines.length === 0) return [];
  return [
    table(
      [
        ['Row', 7],
        ['Distance (cm)', 10],
        ['Exemption', 34],
        ['Power compared (mW)', 13],
        ['Threshold (mW)', 14],
        ['Share', 9],
        ['Result', 13],
      ],
      lines,
    ),
    aside(
      'Each row is taken alone, with its time-averaged power; the appendices say which power each exemption compares. From 20 cm out, an exemption changes no verdict that the far-field formula can decide.',
    ),
  ];
}

export function measuredTable(regimes: readonly Regime[], rows: readonly AssessedRow[]): Content[] {
  const lines = rows.flatMap((outcome) =>
    among(regimes, outcome.assessment.byRegime).flatMap((found): Cell[][] => {
      const words = measuredWords(found);
      if (!words) return [];
      const { quantity, reported, scale, limit, unit, clause } = words;
      const [value, most] = [`${figure(reported, 'up', 4)} ${unit}`, `${figure(limit, 'down', 4)} ${unit}`];
      const distance = figure(outcome.row.transmitter.distanceCm, 'down');
      const source = `${quantity}, ${clause}`;
      const { ratio, verdict } = found;
      return [[numberOf(outcome), distance, source, value, figure(scale, 'up', 4), most, percent(ratio), { verdict }]];
    }),
  );
  if (lines.length === 0) return [];
  const columns = [
    ['Row', 7],
    ['Distance (cm)', 11],
    ['Quantity and limit', 27],
    ['Reported', 14],
    ['Scaled by', 9],
    ['Limit', 13],
    ['Share', 9],
    ['Verdict', 13],
  ] as const;
  return [
    table(columns, lines),
    aside(
      "These values are as the sheet declares them; the lab's own report was not seen. Each is scaled up by any power above that of the measurement, and never down.",
    ),
  ];
}

export function sumTable(product: ProductOutcome, rows: readonly RowOutcome[]): Content[] {
  if (rows.length < 2) return [];
  if (!product.summed)
    return [
      paragraph(
        'The sheet names no radios, so each row was assessed alone and nothing was summed. This assessment does not cover transmitters that are on at the same time.',
      ),
    ];
  const lines = countedFor(product).flatMap(({ regime, shares, totalRatio, verdict }): Cell[][] => {
    return [
      ...shares.map(({ radio, row, share }) => [nameOf(regime), clip(radio, 80), row, percent(share), ' ']),
      [nameOf(regime), 'Total', ' ', percent(totalRatio), { verdict }],
    ];
  });
  return [
    table(
      [
        ['Regime', 10],
        ['Radio', 40],
        ['Worst row', 15],
        ['Share', 15],
        ['Verdict of the product', 20],
      ],
      lines,
    ),
    aside(
      'Of the sets of radios that can be on together, the worst is shown. Each radio adds its worst row: its share of the limit or, under 20 cm and with no measured value, of its exemption threshold, unless a note says otherwise. The total may be at most 100%.',
    ),
  ];
}
