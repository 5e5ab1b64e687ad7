/** What needs attention: what is wrong, under which regime, by how much, and what would cure it. */
import { NOTES, type NoteCode } from '../rules/notes.ts';
import { MOBILE_DISTANCE_CM } from '../rules/transmitter.ts';
import { complies, REGIMES, type Regime, rankOf, type Verdict } from '../rules/verdict.ts';
import { decibels, figure } from '../evaluation/figures.ts';
import { type AssessedRow, type Highlights, isAssessed, type ProductOutcome } from '../evaluation/outcomes.ts';
import { deviceName, percent, REGIME_NAMES, rowName, transmitterName } from './wording.ts';

export interface Finding {
  readonly verdict: Verdict;
  readonly device: string;
  /** A row, or the radios together. */
  readonly subject: string;
  readonly cause: string;
  readonly cure: string;
}

const SUM_NOTES: readonly NoteCode[] = ['sum-over-limit', 'sum-not-exempt', 'sum-incomplete'];
const OUT_OF_SCOPE_NOTES: readonly NoteCode[] = [
  'outside-fcc-table',
  'outside-ised-table',
  'near-field',
  'nerve-stimulation',
  'conducted-power-unknown',
];

function causeUnder(regime: Regime, { assessment }: AssessedRow): string {
  const { verdict, ratio, covered, powerExcess, exemptions } = assessment[regime];
  if (verdict === 'fail') return `${percent(ratio)} of the limit`;
  if (!assessment.portable) return covered ? 'in the near field' : 'outside the table';
  if (powerExcess === Infinity) return 'no exemption applies';
  const unconfirmed = exemptions.some((exemption) => exemption.notes.includes('unverified-table'))
    ? ' (unconfirmed)'
    : '';
  return `${percent(powerExcess)} of the exemption threshold${unconfirmed}`;
}

function rowCure({ row, assessment, notes }: AssessedRow): string {
  const { marginDb, maxPowerDbm, maxGainDbi, fcc, ised, portable, nearestValidCm } = assessment;
  const cures: string[] = [];
  if (maxPowerDbm !== undefined) cures.push(`power ≤ ${decibels(maxPowerDbm, 'down')} dBm with tune-up`);
  else if (marginDb !== undefined) cures.push(`EIRP ≤ ${decibels(row.transmitter.eirpDbm + marginDb, 'down')} dBm`);
  if (Number.isFinite(maxGainDbi)) cures.push(`gain ≤ ${decibels(maxGainDbi, 'down')} dBi`);
  if (!portable && fcc.covered && ised.covered) {
    const distanceCm = Math.max(fcc.minDistanceCm ?? 0, ised.minDistanceCm ?? 0, nearestValidCm, MOBILE_DISTANCE_CM);
    cures.push(`distance ≥ ${figure(distanceCm, 'up', 4)} cm`);
  }
  const advice: string[] = notes.filter((code) => OUT_OF_SCOPE_NOTES.includes(code)).map((code) => NOTES[code]);
  if (portable) advice.push('Failing that, have a lab evaluate it.');
  return [...(cures.length > 0 ? [`For this row alone: ${cures.join(', or ')}.`] : []), ...advice].join(' ');
}

function rowFinding(outcome: AssessedRow): Finding {
  const { row, assessment } = outcome;
  return {
    verdict: outcome.verdict,
    device: deviceName(row),
    subject: [`Row ${rowName(row.tab, row.number)}`, transmitterName(row)].filter(Boolean).join(': '),
    cause: REGIMES.filter((regime) => !complies(assessment[regime].verdict))
      .map((regime) => `${REGIME_NAMES[regime]}: ${causeUnder(regime, outcome)}`)
      .join('; '),
    cure: rowCure(outcome),
  };
}

function sumFindings(product: ProductOutcome): Finding[] {
  const note = SUM_NOTES.find((code) => product.notes.includes(code));
  if (!note) return [];
  const over = REGIMES.filter((regime) => !complies(product[regime].verdict) && (product[regime].totalRatio ?? 0) > 1);
  const unconfirmed = product.notes.includes('unverified-table');
  const sumUnder = (regime: Regime): string =>
    `${REGIME_NAMES[regime]}: ${percent(product[regime].totalRatio)} in sum${regime === 'ised' && unconfirmed ? ' (unconfirmed)' : ''}`;
  return [
    {
      verdict: note === 'sum-over-limit' ? 'fail' : 'needs-evaluation',
      device: deviceName(product),
      subject: 'Radios together',
      cause: over.map(sumUnder).join('; ') || 'The sum cannot be completed',
      cure:
        product.separationCm === undefined
          ? NOTES[note]
          : `For the whole product: distance ≥ ${product.separationCm} cm, or less power from the largest shares.`,
    },
  ];
}

/** Worst verdict first, and sums before rows. Invalid rows are left to the list of problems. */
export function findingsIn({ rows, products }: Highlights): Finding[] {
  const open = rows.filter(isAssessed).filter((outcome) => !complies(outcome.verdict));
  return [...products.flatMap(sumFindings), ...open.map(rowFinding)].sort(
    (a, b) => rankOf(a.verdict) - rankOf(b.verdict),
  );
}
