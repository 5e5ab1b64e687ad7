/** What needs attention: what is wrong, under which regime, by how much, and what would cure it. */
import { decibels } from '../evaluation/figures.ts';
import { deviceKey } from '../evaluation/device-key.ts';
import {
  type AssessedRow,
  countedFor,
  type Highlights,
  isAssessed,
  type ProductOutcome,
  type ProductRegime,
} from '../evaluation/outcomes.ts';
import type { RegimeAssessment } from '../rules/assessment.ts';
import { firstThatHolds } from '../rules/exemption.ts';
import { NOTES, type NoteCode, notesUnder, ownNotesOf, verdictNotesOf } from '../rules/notes.ts';
import { ratioAt20Cm } from '../rules/portable.ts';
import { among, furtherOf, nameOf, REGIMES, under } from '../rules/regimes.ts';
import { complies, rankOf, type Verdict, worstVerdictOf } from '../rules/verdict.ts';
import { curesOf, missingGainAdvice } from './cures.ts';
import { deviceName, percent, rowName, transmitterName } from './wording.ts';

export interface Finding {
  readonly verdict: Verdict;
  readonly device: string;
  /** A row, or the radios together. */
  readonly subject: string;
  readonly cause: string;
  readonly cure: string;
}

const MOST_CELLS = 4;
const SUM_NOTES: readonly NoteCode[] = ['sum-over-limit', 'sum-not-exempt', 'sum-incomplete'];
const ADVICE_NOTES: readonly NoteCode[] = [
  ...REGIMES.map((regime) => verdictNotesOf(regime).outsideTable),
  ...furtherOf(REGIMES).flatMap(ownNotesOf),
  'near-field',
  'measured-over-limit',
  'measured-not-used',
  'general-limits-apply',
  'over-limit-at-20cm',
  'nerve-stimulation',
  'conducted-power-unknown',
  'implant',
  'v06-would-exclude',
];

function causeUnder(found: RegimeAssessment, { assessment, worst }: AssessedRow): string {
  const { verdict, ratio, covered, share, powerExcess, gainExcess, exemptions } = found;
  if (verdict === 'fail') return `${percent(ratio)} of the limit${found.measured ? ', by the measured value' : ''}`;
  if (worst && powerExcess <= 1)
    return `${percent(under(found.regime, worst.assessment.byRegime).share) || 'not met'} under the worst reading`;
  if (assessment.eirpMw === undefined && gainExcess < Infinity) return 'the antenna gain is not given';
  if (!assessment.portable) return covered ? 'in the near field' : 'outside the table';

  if (firstThatHolds(exemptions, assessment.average)) return `${percent(ratioAt20Cm(found))} of the limit at 20 cm`;

  const [{ numeric } = {}] = exemptions;
  const { conductedMw } = assessment.average;
  if (numeric && conductedMw !== undefined) {
    return `a value of ${numeric.valueAt(conductedMw).toFixed(1)} against ${numeric.threshold.toFixed(1)}`;
  }
  const unconfirmed = exemptions.some((exemption) => exemption.notes.includes('unverified-table'));
  const threshold = `the exemption threshold${unconfirmed ? ' (unconfirmed)' : ''}`;
  // With no gain only the 1 mW rule can hold, but the threshold to aim for is the one that a gain would open. A gain
  // can only raise the share, so this is a least figure, and is rounded down.
  if (assessment.eirpMw === undefined && share !== undefined && share >= 1.01) {
    return `at least ${Math.floor(100 * share)}% of ${threshold}, whatever the gain`;
  }
  const excess = assessment.eirpMw === undefined ? (share ?? powerExcess) : powerExcess;
  return excess === Infinity ? 'no exemption applies' : `${percent(excess)} of ${threshold}`;
}

const HAVE_IT_MEASURED =
  'Failing that, have a lab evaluate it, and give its value as measured_sar_w_kg or measured_density_mw_cm2.';

function rowCure(outcome: AssessedRow): string {
  const cures = curesOf(outcome);
  const ofMissingGain = missingGainAdvice(outcome);
  const advice = notesUnder(outcome.row.transmitter.markets.regimes, outcome.notes)
    .filter((code) => ADVICE_NOTES.includes(code))
    .map((code) => (code === 'conducted-power-unknown' && ofMissingGain) || NOTES[code]);
  if (outcome.notes.includes('gain-unknown')) advice.push('Add a gain_dbi column.');
  if (outcome.assessment.portable && !outcome.row.transmitter.measurement) advice.push(HAVE_IT_MEASURED);

  const inDoubt = outcome.worst && [...new Set(outcome.row.doubts.map(({ place }) => place.cell))].slice(0, MOST_CELLS);
  const scope = inDoubt
    ? `For this row alone, and under the worst reading of ${inDoubt.join(', ')}`
    : 'For this row alone';
  return [...(cures.length > 0 ? [`${scope}: ${cures.join(', or ')}.`] : []), ...advice].join(' ');
}

/** `unmet` are the regimes that count, and in which the row does not comply. */
function rowFinding(outcome: AssessedRow, unmet: readonly RegimeAssessment[], cure: string): Finding {
  const { row } = outcome;
  const place = row.cell ? `Cell ${rowName(row.tab, row.cell)}` : `Row ${rowName(row.tab, row.number)}`;
  return {
    verdict: worstVerdictOf(unmet),
    device: deviceName(row),
    subject: [row.number === 0 ? 'Added in the settings' : place, transmitterName(row)].filter(Boolean).join(': '),
    cause: unmet.map((found) => `${nameOf(found.regime)}: ${causeUnder(found, outcome)}`).join('; '),
    cure,
  };
}

const SOLD_BY_ANOTHER_ROW =
  'Another row of the product names that market, so it counts for this row too. Name it here as well, to get the cures.';

/** A row that complies in its own markets may still hold its product back in those that other rows name. */
function rowFindings(outcome: AssessedRow, product: ProductOutcome | undefined): Finding[] {
  const { row, verdict, assessment, questions } = outcome;
  const { regimes } = complies(verdict) && product ? product.markets : row.transmitter.markets;
  const unmet = among(regimes, assessment.byRegime).filter((found) => !complies(found.verdict));
  if (unmet.length === 0 || questions.length > 0) return [];
  return [rowFinding(outcome, unmet, complies(verdict) ? SOLD_BY_ANOTHER_ROW : rowCure(outcome))];
}

function productCure({ marginDb, separationCm }: ProductOutcome, note: NoteCode): string {
  const cures = [
    marginDb !== undefined && `every radio ${decibels(-marginDb, 'up')} dB lower`,
    separationCm !== undefined && `distance ≥ ${separationCm} cm`,
  ].filter(Boolean);
  return cures.length > 0 ? `For the whole product: ${cures.join(', or ')}.` : NOTES[note];
}

function sumFindings(product: ProductOutcome): Finding[] {
  const note = SUM_NOTES.find((code) => product.notes.includes(code));
  if (!note || complies(product.verdict)) return [];
  const over = countedFor(product).filter(({ verdict, totalRatio = 0 }) => !complies(verdict) && totalRatio > 1);
  // A sum that only lacks a gain has that for its finding, in the rows.
  if (over.length === 0 && (note !== 'sum-incomplete' || product.notes.includes('gain-unknown'))) return [];
  const sumUnder = ({ regime, totalRatio }: ProductRegime): string => {
    const isUnconfirmed = notesUnder([regime], product.notes).includes('unverified-table');
    return `${nameOf(regime)}: ${percent(totalRatio)} in sum${isUnconfirmed ? ' (unconfirmed)' : ''}`;
  };
  return [
    {
      verdict: note === 'sum-over-limit' && product.verdict === 'fail' ? 'fail' : 'needs-evaluation',
      device: deviceName(product),
      subject: 'Radios together',
      cause: over.map(sumUnder).join('; ') || 'The sum cannot be completed',
      cure: productCure(product, note),
    },
  ];
}

/** Worst verdict first, and sums before rows. Invalid rows and open questions have lists of their own. */
export function findingsIn({ rows, products }: Highlights, most = Infinity): Finding[] {
  const byKey = new Map(products.map((product) => [deviceKey(product.product, product.variant), product]));
  const ofRows: Finding[] = [];
  for (const outcome of rows.filter(isAssessed)) {
    // Highlights have their worst rows first, and a cure is costly to work out.
    if (ofRows.length >= most) break;
    ofRows.push(...rowFindings(outcome, byKey.get(deviceKey(outcome.row.product, outcome.row.variant))));
  }
  const all = [...products.flatMap(sumFindings), ...ofRows];
  return all.sort((a, b) => rankOf(a.verdict) - rankOf(b.verdict)).slice(0, most);
}
