/** Exemptions in a reader's words: the name, the clause, and the power that is compared. */
import type { AssessedRow } from '../evaluation/outcomes.ts';
import { type AveragePowers, type Exemption, exemptionRatio, type PowerBasis } from '../rules/exemption.ts';
import type { IsedEdition } from '../rules/ised/editions.ts';
import type { Regime } from '../rules/verdict.ts';

export const EXEMPTION_NAMES: Readonly<Record<string, string>> = {
  '1mw': '1 mW exemption',
  'sar-based': 'SAR-based exemption',
  'mpe-based': 'MPE-based exemption',
  v06: 'SAR test exclusion',
  eirp: 'E.i.r.p. exemption',
  sar: 'SAR exemption',
  'sar+1mw': 'SAR and 1 mW exemptions',
};

const FCC_CLAUSES: Readonly<Record<string, string>> = {
  '1mw': '47 CFR 1.1307(b)(3)(i)(A)',
  'sar-based': '47 CFR 1.1307(b)(3)(i)(B)',
  'mpe-based': '47 CFR 1.1307(b)(3)(i)(C)',
  v06: 'KDB 447498 D01 v06, section 4.3.1',
};

function isedClause({ name, notes }: Exemption, { clauses }: IsedEdition): string {
  if (notes.includes('unconfirmed-implant-limit')) return 'for implants (unconfirmed)';
  if (name === 'sar+1mw') return `${clauses.sar}, and ${clauses.oneMw}`;
  return name === 'sar' || name === 'eirp' ? clauses[name] : clauses.oneMw;
}

/** `SAR-based exemption, 47 CFR 1.1307(b)(3)(i)(B)`. */
export function exemptionTitle(regime: Regime, exemption: Exemption, edition: IsedEdition): string {
  const clause = regime === 'fcc' ? FCC_CLAUSES[exemption.name] : `${edition.name}, ${isedClause(exemption, edition)}`;
  return `${EXEMPTION_NAMES[exemption.name] ?? exemption.name}, ${clause ?? ''}`;
}

export function comparedPowerName({ conducted, eirpWeight }: PowerBasis): string {
  if (eirpWeight === 0) return 'the conducted power';
  const radiated = eirpWeight === 1 ? 'EIRP' : 'ERP';
  return conducted ? `the higher of conducted power and ${radiated}` : `the ${radiated}`;
}

/** A row with no gain has a share only where its conducted power alone decides, and then that is what is compared. */
export function comparablePowers(regime: Regime, { assessment }: AssessedRow): AveragePowers {
  const { eirpMw, average } = assessment;
  return eirpMw === undefined && assessment[regime].share !== undefined ? { ...average, eirpMw: 0 } : average;
}

/** The one that gives a portable its share, if that holds. Else the first that holds, or the one that comes closest. */
export function decidingExemption(regime: Regime, outcome: AssessedRow): Exemption | undefined {
  const { assessment } = outcome;
  const { exemption: held, exemptions } = assessment[regime];
  const powers = comparablePowers(regime, outcome);
  const ratioOf = (exemption: Exemption): number => exemptionRatio(exemption, powers);
  const comparable = exemptions.filter(({ basis }) => basis.conducted || powers.eirpMw > 0);
  const closestFirst = comparable.toSorted((a, b) => ratioOf(a) - ratioOf(b) || 0);
  const givesShare = closestFirst.find(({ sumWeight }) => sumWeight !== undefined);
  if (assessment.portable && givesShare && ratioOf(givesShare) <= 1) return givesShare;
  return exemptions.find(({ name }) => name === held) ?? closestFirst[0];
}
