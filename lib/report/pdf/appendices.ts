/** Each regime's formulas and tables, printed from the data that the verdicts come from, as far as a product uses them. */
import type { Content } from 'pdfmake';
import type { AssessedRow } from '../../evaluation/outcomes.ts';
import {
  FCC_ERP_THRESHOLD_AT_1_M,
  FCC_LIMITS,
  FCC_LIMITS_CLAUSE,
  FCC_SAR_THRESHOLD_AT_20_CM,
  V06_NUMERIC_THRESHOLDS,
} from '../../rules/fcc/tables.ts';
import { type IsedEdition, unconfirmedIn } from '../../rules/ised/editions.ts';
import type { SarTable } from '../../rules/ised/sar-lookup.ts';
import { DIPOLE_GAIN_DBI, FREE_SPACE_OHMS, REFLECTION_FACTORS } from '../../rules/physics.ts';
import type { Law, LimitRow, Span, ThresholdRow } from '../../rules/table.ts';
import { POPULATIONS, type Population } from '../../rules/transmitter.ts';
import type { Regime } from '../../rules/verdict.ts';
import { exemptionTitle } from '../exemptions.ts';
import { type Formula, lawText } from '../typeset.ts';
import { POPULATION_NAMES } from '../wording.ts';
import { aside, type Cell, heading, paragraph, sectionHeading, table, together } from './blocks.ts';
import { shownExemption } from './results.ts';

const lawCell = (law: Law | undefined): Cell => (law ? { formula: lawText(law) } : '');

const spanText = ({ fromMhz, toMhz }: Span): string => `${fromMhz} – ${toMhz}`;

/** Those of the populations that the product's mobile rows are for. */
function limitTables(
  regime: Regime,
  levels: Record<Population, readonly LimitRow[]>,
  unit: string,
  rows: readonly AssessedRow[],
): Content[] {
  const used = POPULATIONS.filter((population) =>
    rows.some(({ assessment }) => !assessment.portable && assessment[regime].population === population),
  );
  const headings = ['Frequency f (MHz)', 'E (V/m)', 'H (A/m)', `S (${unit})`, 'Averaging (minutes)'];
  return used.map((population) =>
    together([
      heading(POPULATION_NAMES[population], 9),
      table(
        headings.map((text) => [text, 1]),
        levels[population].map((row) => [
          spanText(row),
          lawCell(row.e),
          lawCell(row.h),
          lawCell(row.s),
          lawCell(row.minutes) || 'Instantaneous',
        ]),
      ),
    ]),
  );
}

const thresholdTable = (name: string, rows: readonly ThresholdRow[]): Content =>
  table(
    [
      ['Frequency f (MHz)', 1],
      [name, 4],
    ],
    rows.map((row) => [spanText(row), lawCell(row.watts)]),
  );

const sarTable = (columns: SarTable): Content =>
  table(
    [['MHz', 1], ...columns.map(({ distanceMm }) => [`${distanceMm} mm`, 1] as const)],
    (columns[0]?.cells ?? []).map(({ frequencyMhz }, index) => [
      String(frequencyMhz),
      ...columns
        .flatMap(({ cells }) => cells.slice(index, index + 1))
        .map(({ thresholdMw, confirmed }) => `${thresholdMw}${confirmed ? '' : ' ?'}`),
    ]),
  );

const formula = (text: string): Content => paragraph({ formula: text } satisfies Formula);

function fccExemption(name: string): Content[] {
  switch (name) {
    case 'sar-based':
      return [
        formula(
          `The greater of conducted power and ERP (EIRP − ${DIPOLE_GAIN_DBI} dB) is at most ERP₂₀ × (R / 20 cm)^{x} from 0.5 to 20 cm, and ERP₂₀ from there to 40 cm, where x = −log₁₀(60 / (ERP₂₀ in mW × √(f in GHz))).`,
        ),
        thresholdTable('ERP₂₀ (W)', FCC_SAR_THRESHOLD_AT_20_CM),
      ];
    case 'mpe-based':
      return [
        paragraph('R ≥ λ/2π, and the ERP is at most this threshold × (R in m)².'),
        thresholdTable('ERP at 1 m (W)', FCC_ERP_THRESHOLD_AT_1_M),
      ];
    case '1mw':
      return [paragraph('The conducted power is at most 1 mW, at any distance.')];
    default:
      return [];
  }
}

function isedExemption(name: string, edition: IsedEdition): Content[] {
  if (name === 'eirp') {
    return [
      paragraph('From 20 cm out, the EIRP is at most this threshold.'),
      thresholdTable('EIRP (W)', edition.eirpThresholds),
    ];
  }
  const oneMw = paragraph(
    'From 6 to 30 GHz, or in an implant, the greater of conducted power and EIRP is at most 1 mW.',
  );
  if (name === '1mw') return [oneMw];
  const marks = edition.sarTable.some(({ cells }) => cells.some(({ confirmed }) => !confirmed));
  return [
    paragraph(
      `Under 20 cm and from 10 MHz to 6 GHz, the greater of conducted power and EIRP is at most this threshold, in mW.${marks ? ' A cell marked ? is unconfirmed.' : ''}`,
    ),
    sarTable(edition.sarTable),
    ...(name === 'sar+1mw' ? [oneMw] : []),
  ];
}

/** Those that the table of exemptions shows. */
function exemptionsUsed(regime: Regime, rows: readonly AssessedRow[], edition: IsedEdition): Content[] {
  const used = new Map(rows.flatMap((row) => shownExemption(regime, row) ?? []).map((one) => [one.name, one]));
  return [...used.values()].flatMap((exemption) => {
    const parts = regime === 'fcc' ? fccExemption(exemption.name) : isedExemption(exemption.name, edition);
    return parts.length > 0 ? [together([heading(exemptionTitle(regime, exemption, edition), 9), ...parts])] : [];
  });
}

const anyMobile = (rows: readonly AssessedRow[]): boolean => rows.some(({ assessment }) => !assessment.portable);

function fccAppendix(name: string, rows: readonly AssessedRow[], edition: IsedEdition): Content[] {
  const farField = [
    paragraph(
      `Far-field density: S = k × EIRP × duty cycle / (4πR²). A row passes if S is at most the limit of ${FCC_LIMITS_CLAUSE}. Its minimum distance is R × √(S / limit). k is 1 in free space, ${REFLECTION_FACTORS.ground} with ground reflection and ${REFLECTION_FACTORS.full} with full reflection.`,
    ),
  ];
  return [
    sectionHeading('Appendix A. FCC limits and formulas'),
    paragraph(`${name}.`),
    paragraph(
      'EIRP (dBm) = conducted power + tune-up tolerance − loss + gain, unless a radiated power is declared. With several chains, the power is their total and the gain is the directional gain of KDB 662911.',
    ),
    ...(anyMobile(rows) ? farField : []),
    aside(
      'Over a range of frequencies each limit and threshold is taken at its lowest. Verdicts come from unrounded values; in print, exposure is rounded up and limits down.',
    ),
    ...limitTables('fcc', FCC_LIMITS, 'mW/cm²', rows),
    ...exemptionsUsed('fcc', rows, edition),
  ];
}

function isedAppendix(rows: readonly AssessedRow[], edition: IsedEdition): Content[] {
  const farField = paragraph(
    `${edition.name}, ${edition.clauses.levels}. S is computed as in Appendix A; 1 mW/cm² is 10 W/m². Below 10 MHz there is no density limit, and the ratio is the largest of (E / limit)² and (H / limit)² for a plane wave, with E² = ${FREE_SPACE_OHMS} Ω × S and H² = S / ${FREE_SPACE_OHMS} Ω. The instantaneous limits get no duty cycle.`,
  );
  return [
    sectionHeading('Appendix B. ISED limits and formulas'),
    anyMobile(rows) ? farField : paragraph(`${edition.name}.`),
    aside(`Not checked against the standard: ${unconfirmedIn(edition).join(' ')}`),
    ...limitTables('ised', edition.levels, 'W/m²', rows),
    ...exemptionsUsed('ised', rows, edition),
  ];
}

const v06Appendix = (): Content[] => [
  sectionHeading('Appendix C. SAR test exclusion, KDB 447498 D01 v06, section 4.3.1'),
  paragraph(
    `P is the time-averaged conducted power with tune-up tolerance, in mW, and d the separation in mm, taken as at least 5. The numeric threshold T is ${V06_NUMERIC_THRESHOLDS.body.toFixed(1)} for the head and trunk (1-g SAR) and ${V06_NUMERIC_THRESHOLDS.extremity} for an extremity (10-g SAR).`,
  ),
  table(
    [
      ['Case', 1],
      ['Applies', 4],
      ['Excluded if', 9],
    ],
    [
      [
        'a',
        '100 MHz to 6 GHz, d ≤ 50 mm',
        '(P / d) × √(f in GHz) ≤ T. P and d are first rounded to whole numbers, and the result to one decimal.',
      ],
      [
        'b',
        '100 MHz to 6 GHz, d > 50 mm',
        'P ≤ T × 50 / √(f in GHz) + (d − 50) × k, where k is (f in MHz) / 150 up to 1500 MHz, and 10 above.',
      ],
      [
        'c',
        'Above 10 and below 100 MHz, d < 200 mm',
        'P ≤ the threshold of case b at 100 MHz × (1 + log₁₀(100 / f in MHz)). Up to 50 mm, half of that threshold at 50 mm.',
      ],
    ],
  ),
  aside(
    'In a sum over radios, an excluded row adds its estimated SAR over the limit: in case a, a quarter of its unrounded share of the threshold; in cases b and c its whole share, and at least a quarter beyond 50 mm. This estimate is unconfirmed: it was checked against one filing only.',
  ),
];

export function appendices(fccEdition: string, rows: readonly AssessedRow[], edition: IsedEdition): Content[] {
  if (rows.length === 0) return [];
  const usesV06 = rows.some(({ assessment }) => assessment.fcc.exemptions.some(({ name }) => name === 'v06'));
  return [...fccAppendix(fccEdition, rows, edition), ...isedAppendix(rows, edition), ...(usesV06 ? v06Appendix() : [])];
}
