/** The statement for the user manual. Only a product that passes or is exempt gets one. */
import type { Content } from 'pdfmake';
import { figure, roundWhole } from '../../evaluation/figures.ts';
import type { AssessedRow, ProductOutcome } from '../../evaluation/outcomes.ts';
import { notesUnder } from '../../rules/notes.ts';
import { DEFINITIONS } from '../../rules/regimes.ts';
import { complies } from '../../rules/verdict.ts';
import { joined } from '../wording.ts';
import { aside, facts, paragraph, together } from './blocks.ts';
import {
  AT_ANY_DISTANCE,
  exemptWording,
  measuredWording,
  mobileWording,
  USES,
  type Wording,
} from './statement-wording.ts';

/** It names only the regimes that the verdict is for. */
function statementOf({ markets }: ProductOutcome, wording: Wording): Content {
  const definitions = markets.regimes.map((regime) => DEFINITIONS[regime]);
  const regulators = definitions.flatMap(({ statement }) => ('regulator' in statement ? [statement.regulator] : []));
  const names = [
    joined(regulators.map(([name]) => name)),
    joined(
      regulators.map(([, nom]) => nom),
      'et',
    ),
  ] as const;
  const [english, french] = regulators.length > 0 ? wording.joint(names) : [];
  const own = definitions.flatMap(({ name, statement }) =>
    'regulator' in statement ? [] : [[name, wording.own(statement)] as const],
  );
  const cautions = definitions.flatMap(({ statement }) => ('caution' in statement && statement.caution) || []);
  return together([
    facts([['English', english], ['Français', french], ...own]),
    ...cautions.map((caution) => aside(caution)),
  ]);
}

function portableParts(product: ProductOutcome, rows: readonly AssessedRow[]): Content[] {
  const [bodyPart, ...others] = new Set(rows.map(({ row }) => row.transmitter.bodyPart));
  if (bodyPart === undefined || others.length > 0) {
    return [
      paragraph(
        'No single statement applies: the transmitters were assessed for different parts of the body. The manual should say where, and at what distance, each may be used.',
      ),
    ];
  }
  const cautions = [
    product.notes.includes('assumed-portable') &&
      'The sheet has no distance column, so this distance was assumed. Confirm it before you use this statement.',
    notesUnder(product.markets.regimes, product.notes).includes('unverified-table') &&
      'Confirm the ISED thresholds marked as unconfirmed before you use this statement.',
  ].filter((caution) => caution !== false);
  // The greatest of the declared distances is the only one at which every row was found to comply.
  const distanceCm = rows.reduce((most, { row }) => Math.max(most, row.transmitter.distanceCm), 0);
  const use = USES[bodyPart](roundWhole(10 * distanceCm, 'up'));
  return [
    statementOf(product, (product.verdict === 'pass' ? measuredWording : exemptWording)(use)),
    ...cautions.map((caution) => aside(caution)),
  ];
}

export function manualStatement(product: ProductOutcome, rows: readonly AssessedRow[]): Content[] {
  if (!complies(product.verdict)) {
    return [
      paragraph('No statement is given, because this assessment does not show that the product meets the rules.'),
    ];
  }
  // From 20 cm out, only the FCC's 1 mW rule exempts, and no limit was evaluated.
  if (product.verdict === 'exempt' && !product.portable) return [statementOf(product, exemptWording(AT_ANY_DISTANCE))];
  if (product.separationCm !== undefined) {
    const population = product.notes.includes('occupational-claim') ? 'occupational' : 'general';
    return [statementOf(product, mobileWording(population, product.separationCm, product.publicSeparationCm))];
  }
  if (rows.every(({ assessment }) => assessment.portable)) return portableParts(product, rows);

  const nearestCm = rows.reduce((least, { row }) => Math.min(least, row.transmitter.distanceCm), Infinity);
  return [
    paragraph(
      `No single separation applies: some transmitters were assessed as portable, from ${figure(nearestCm, 'up')} cm, and others farther away. The manual should give each antenna's distance from the tables above.`,
    ),
  ];
}
