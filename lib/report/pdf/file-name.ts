import { sha256 } from '../../platform/hash.ts';

export const ASSESSMENT_SUFFIX = '.assessment.pdf';

/**
 * Only ASCII letters, digits and hyphens come from the name, so it cannot steer the path. The hash keeps apart the
 * devices that this makes alike, and keeps the name clear of those that Windows reserves, such as `con`.
 */
export function assessmentFileName(product: string, variant: string): string {
  const words = `${product} ${variant}`
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ['product'];
  const hash = sha256()
    .update(JSON.stringify([product, variant]))
    .digest('hex');
  return `${words.join('-').slice(0, 60)}-${hash.slice(0, 12)}${ASSESSMENT_SUFFIX}`;
}
