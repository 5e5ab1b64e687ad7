/** Each regime's tables, printed from the data that the verdicts come from, and its formulas. */
import type { Content } from 'pdfmake';
import { FCC_ERP_THRESHOLD_AT_1_M, FCC_LIMITS, FCC_SAR_THRESHOLD_AT_20_CM } from '../../rules/fcc/tables.ts';
import { type IsedEdition, unconfirmedIn } from '../../rules/ised/editions.ts';
import { DIPOLE_GAIN_DBI, FREE_SPACE_OHMS, REFLECTION_FACTORS } from '../../rules/physics.ts';
import type { SarTable } from '../../rules/ised/sar-lookup.ts';
import type { Law, LimitRow, Span, ThresholdRow } from '../../rules/table.ts';
import { POPULATIONS, type Population } from '../../rules/transmitter.ts';
import { aside, heading, paragraph, table, together } from './blocks.ts';

const POPULATION_NAMES: Record<Population, string> = {
  general: 'General population (uncontrolled)',
  occupational: 'Occupational (controlled)',
};
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function lawText(law: Law | undefined): string {
  if (!law) return '';
  const [coefficient, exponent] = law;
  if (exponent === 0) return String(coefficient);
  const size = Math.abs(exponent);
  const power = size === 1 ? 'f' : Number.isInteger(size) ? `f${SUPERSCRIPTS.charAt(size)}` : `f^${size}`;
  if (exponent < 0) return `${coefficient} / ${power}`;
  // A coefficient such as 1/1500 has no short decimal form.
  return Number(coefficient.toPrecision(8)) === coefficient
    ? `${coefficient} × ${power}`
    : `${power} / ${Number((1 / coefficient).toPrecision(8))}`;
}

const spanText = ({ fromMhz, toMhz }: Span): string => `${fromMhz} – ${toMhz}`;

const limitTables = (levels: Record<Population, readonly LimitRow[]>, unit: string): Content[] =>
  POPULATIONS.map((population) =>
    together([
      heading(POPULATION_NAMES[population], 9),
      table(
        [
          ['Frequency f (MHz)', 1],
          ['E (V/m)', 1],
          ['H (A/m)', 1],
          [`S (${unit})`, 1],
          ['Averaging (minutes)', 1],
        ],
        levels[population].map((row) => [
          spanText(row),
          lawText(row.e),
          lawText(row.h),
          lawText(row.s),
          lawText(row.minutes) || 'Instantaneous',
        ]),
      ),
    ]),
  );

const thresholdTable = (text: string, name: string, rows: readonly ThresholdRow[]): Content =>
  together([
    paragraph(text),
    table(
      [
        ['Frequency f (MHz)', 1],
        [name, 4],
      ],
      rows.map((row) => [spanText(row), lawText(row.watts)]),
    ),
  ]);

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

export const fccAppendix = (edition: string): Content[] => [
  { stack: [heading('Appendix A. FCC limits and formulas')], pageBreak: 'before' },
  paragraph(`${edition}.`),
  paragraph('EIRP (dBm) = conducted power + tune-up tolerance − loss + gain, unless a radiated power is declared.'),
  paragraph(
    'Far-field density: S = k × EIRP × duty cycle / (4πR²). A row passes if S ≤ the limit. Its minimum distance is R × √(S / limit).',
  ),
  aside(
    `k is 1 in free space, ${REFLECTION_FACTORS.ground} with ground reflection and ${REFLECTION_FACTORS.full} with full reflection. Over a range of frequencies each limit and threshold is taken at its lowest. Verdicts come from unrounded values; in print, exposure is rounded up and limits down.`,
  ),
  ...limitTables(FCC_LIMITS, 'mW/cm²'),
  heading('Exemptions, 47 CFR 1.1307(b)(3)(i)', 9),
  paragraph('1mw: the conducted power is at most 1 mW, at any distance.'),
  thresholdTable(
    `sar-based: the greater of conducted power and ERP (EIRP − ${DIPOLE_GAIN_DBI} dB) is at most ERP₂₀ × (R / 20 cm)^x from 0.5 to 20 cm, and ERP₂₀ from there to 40 cm, where x = −log₁₀(60 / (ERP₂₀ in mW × √(f in GHz))).`,
    'ERP₂₀ (W)',
    FCC_SAR_THRESHOLD_AT_20_CM,
  ),
  thresholdTable(
    'mpe-based: R ≥ λ/2π, and the ERP is at most this threshold × (R in m)².',
    'ERP at 1 m (W)',
    FCC_ERP_THRESHOLD_AT_1_M,
  ),
];

export const isedAppendix = (edition: IsedEdition): Content[] => [
  { stack: [heading('Appendix B. ISED limits and formulas')], pageBreak: 'before' },
  paragraph(
    `${edition.name}, ${edition.clauses.levels}. S is computed as in Appendix A; 1 mW/cm² is 10 W/m². Below 10 MHz there is no density limit, and the ratio is the largest of (E / limit)² and (H / limit)² for a plane wave, with E² = ${FREE_SPACE_OHMS} Ω × S and H² = S / ${FREE_SPACE_OHMS} Ω. The instantaneous limits get no duty cycle.`,
  ),
  ...unconfirmedIn(edition).map((text) => aside(`Not checked against the standard: ${text}`)),
  ...limitTables(edition.levels, 'W/m²'),
  together([
    heading('Exemptions', 9),
    thresholdTable(
      `eirp, ${edition.clauses.eirp}: from 20 cm out, the EIRP is at most this threshold.`,
      'EIRP (W)',
      edition.eirpThresholds,
    ),
  ]),
  together([
    paragraph(
      `sar, ${edition.clauses.sar}: under 20 cm and from 10 MHz to 6 GHz, the greater of conducted power and EIRP is at most this threshold, in mW. A cell marked ? is unconfirmed.`,
    ),
    sarTable(edition.sarTable),
  ]),
  paragraph(`1mw, ${edition.clauses.oneMw}: under 20 cm and from 6 to 30 GHz, the same power is at most 1 mW.`),
];
