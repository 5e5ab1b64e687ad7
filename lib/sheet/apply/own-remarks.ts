/** Of the remarks about a table, what can be about one row. */
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { familiesIn } from '../lexicon/index.ts';
import { isInScope, type Remark } from '../guess/prose/index.ts';
import type { Labels } from './labels.ts';

const isFor = ({ onlyFor }: Remark, rowNumber: number, { product, variant }: Labels): boolean =>
  !onlyFor ||
  (onlyFor.exceptRow !== rowNumber &&
    (!onlyFor.product || onlyFor.product === product) &&
    (!onlyFor.variant || onlyFor.variant === variant));

export const remarksFor = (remarks: readonly Remark[], rowNumber: number, labels: Labels): readonly Remark[] =>
  remarks.filter((remark) => isFor(remark, rowNumber, labels));

/** A note may give a gain for each band or radio. A row takes only those that can be its own. */
export function withOwnGains(
  remarks: readonly Remark[],
  { radio, technology, band }: Labels,
  ranges: readonly FrequencyRange[],
): readonly Remark[] {
  if (!remarks.some(({ facts }) => facts.gainDbi !== undefined && facts.gains)) return remarks;
  const kinds = familiesIn(`${radio} ${technology} ${band}`);
  return remarks.map((remark) => {
    const { gainDbi, gains } = remark.facts;
    if (gainDbi === undefined || !gains) return remark;
    const own = gains.filter(({ scope }) => isInScope(scope, kinds, ranges)).map(({ dbi }) => dbi);
    return { ...remark, facts: { ...remark.facts, gainDbi: own.length > 0 ? Math.max(...own) : undefined } };
  });
}
