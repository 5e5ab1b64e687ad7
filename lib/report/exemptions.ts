/** Which exemption a report shows for a row, and the power that it compares. */
import type { Assessment, RegimeAssessment } from '../rules/assessment.ts';
import { type AveragePowers, type Exemption, exemptionRatio, type PowerBasis } from '../rules/exemption.ts';

/** `SAR-based exemption, 47 CFR 1.1307(b)(3)(i)(B)`. */
export const exemptionTitle = ({ band }: RegimeAssessment, exemption: Exemption): string =>
  band.rules.cite(exemption).title;

export function comparedPowerName({ conducted, eirpWeight }: PowerBasis): string {
  if (eirpWeight === 0) return 'the conducted power';
  const radiated = eirpWeight === 1 ? 'EIRP' : 'ERP';
  return conducted ? `the higher of conducted power and ${radiated}` : `the ${radiated}`;
}

/** A row with no gain has a share only where its conducted power alone decides, and then that is what is compared. */
export function comparablePowers({ share }: RegimeAssessment, { eirpMw, average }: Assessment): AveragePowers {
  return eirpMw === undefined && share !== undefined ? { ...average, eirpMw: 0 } : average;
}

/** The one that gives a portable its share, if that holds. Else the first that holds, or the one that comes closest. */
export function decidingExemption(found: RegimeAssessment, assessment: Assessment): Exemption | undefined {
  const { exemption: held, exemptions } = found;
  const powers = comparablePowers(found, assessment);
  const ratioOf = (exemption: Exemption): number => exemptionRatio(exemption, powers);
  const comparable = exemptions.filter(({ basis }) => basis.conducted || powers.eirpMw > 0);
  const closestFirst = comparable.toSorted((a, b) => ratioOf(a) - ratioOf(b) || 0);
  const givesShare = closestFirst.find(({ sumWeight }) => sumWeight !== undefined);
  if (assessment.portable && givesShare && ratioOf(givesShare) <= 1) return givesShare;
  return exemptions.find(({ name }) => name === held) ?? closestFirst[0];
}
