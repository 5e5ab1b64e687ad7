/** Each regime's formulas and tables, printed from the data that the verdicts come from, as far as a product uses them. */
import type { Content } from 'pdfmake';
import type { AssessedRow } from '../../evaluation/outcomes.ts';
import type { Passage } from '../../rules/citation.ts';
import { REFLECTION_FACTORS } from '../../rules/physics.ts';
import { DEFINITIONS, under } from '../../rules/regimes.ts';
import type { RuleSet, RulesUnder } from '../../rules/rule-set.ts';
import { type Law, type LimitRow, lawText, spanText } from '../../rules/table.ts';
import { POPULATIONS } from '../../rules/transmitter.ts';
import { POPULATION_NAMES } from '../wording.ts';
import { aside, type Cell, heading, paragraph, sectionHeading, table, together } from './blocks.ts';
import { shownExemption } from './results.ts';

const cellOf = (text: string): Cell => (text.includes('^{') ? { formula: text } : text);

function printed(passage: Passage): Content {
  if (typeof passage === 'string') return paragraph({ formula: passage });
  if ('aside' in passage) return aside(passage.aside);
  return table(
    passage.columns,
    passage.rows.map((row) => row.map(cellOf)),
  );
}

const textOf = (law: Law | undefined): string => (law ? lawText(law) : '');

/** It has only the columns that some row fills. */
function levelsTable(rows: readonly LimitRow[], densityUnit: string): Passage {
  const quantities = (
    [
      ['e', 'E (V/m)'],
      ['h', 'H (A/m)'],
      ['b', 'B (µT)'],
      ['s', `S (${densityUnit})`],
    ] as const
  ).filter(([key]) => rows.some((row) => row[key]));
  const headings = ['Frequency f (MHz)', ...quantities.map(([, name]) => name), 'Averaging (minutes)'];
  return {
    columns: headings.map((text) => [text, 1]),
    rows: rows.map((row) => [
      spanText(row),
      ...quantities.map(([key]) => textOf(row[key])),
      textOf(row.minutes) || 'Instantaneous',
    ]),
  };
}

/** Those of the populations that the product's mobile rows are for. */
function levelsUsed({ regime, levels, levelClauses }: RulesUnder, mobile: readonly AssessedRow[]): Content[] {
  const used = POPULATIONS.filter((population) =>
    mobile.some(({ assessment }) => under(regime, assessment.byRegime).population === population),
  );
  return used.map((population) =>
    together([
      heading(`${POPULATION_NAMES[population]}: ${levelClauses[population]}`, 9),
      printed(levelsTable(levels[population], DEFINITIONS[regime].densityUnit.name)),
    ]),
  );
}

/** Those that the table of exemptions shows. */
function exemptionsUsed(rules: RulesUnder, rows: readonly AssessedRow[]): Content[] {
  const shown = rows.flatMap(
    ({ assessment }) => shownExemption(under(rules.regime, assessment.byRegime), assessment) ?? [],
  );
  return [...new Map(shown.map((one) => [one.name, one])).values()].map((exemption) => {
    const { title, passages } = rules.cite(exemption);
    return together([heading(title, 9), ...passages.map(printed)]);
  });
}

const FAR_FIELD = `Far-field density: S = k × EIRP × duty cycle / (4πR²). A row's minimum distance is R × √(its share of the limit). k is 1 in free space, ${REFLECTION_FACTORS.ground} with ground reflection and ${REFLECTION_FACTORS.full} with full reflection.`;

const methodAppendix = (anyMobile: boolean): Content[] => [
  sectionHeading('Appendix A. Method'),
  paragraph(
    'EIRP (dBm) = conducted power + tune-up tolerance − loss + gain, unless a radiated power is declared. With several chains, the power is their total and the gain is the directional gain of KDB 662911.',
  ),
  ...(anyMobile ? [paragraph(FAR_FIELD)] : []),
  aside(
    'Over a range of frequencies each limit and threshold is taken at its lowest. Verdicts come from unrounded values; in print, exposure is rounded up and limits down.',
  ),
];

const LETTERS = 'BCDEFGHIJKLMNOPQRSTUVWXYZ';

/** `counted` are the rules of the product's own markets. */
export function appendices(counted: RuleSet, rows: readonly AssessedRow[]): Content[] {
  if (rows.length === 0) return [];
  const mobile = rows.filter(({ assessment }) => !assessment.portable);
  const ofRegimes = counted.flatMap((rules, at) => [
    sectionHeading(`Appendix ${LETTERS.charAt(at)}. ${DEFINITIONS[rules.regime].name} limits and formulas`),
    paragraph(`${rules.edition}.`),
    ...(mobile.length > 0 ? rules.method.map(printed) : []),
    ...(rules.unconfirmed.length > 0
      ? [aside(`Not checked against the standard: ${rules.unconfirmed.join(' ')}`)]
      : []),
    ...levelsUsed(rules, mobile),
    ...exemptionsUsed(rules, rows),
  ]);
  return [...methodAppendix(mobile.length > 0), ...ofRegimes];
}
