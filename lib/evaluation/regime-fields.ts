/** Summaries and the library give each regime fields of its own, such as `fccVerdict`. A further regime's are optional. */
import type * as z from 'zod';
import { type FurtherRegime, type HomeRegime, isHome, type OfRegime, REGIMES } from '../rules/regimes.ts';

export type RegimeFields<Suffix extends string, Value> = Record<`${HomeRegime}${Suffix}`, Value> &
  Partial<Record<`${FurtherRegime}${Suffix}`, Value>>;

/** `entries` take in the home regimes, as all that was worked out does. */
export function regimeFields<Suffix extends string, Entry extends OfRegime, Value>(
  suffix: Suffix,
  entries: readonly Entry[],
  valueOf: (entry: Entry) => Value,
): RegimeFields<Suffix, Value> {
  const fields = entries.map((entry) => [entry.regime + suffix, valueOf(entry)]);
  return Object.fromEntries(fields) as RegimeFields<Suffix, Value>;
}

type Shape<Suffix extends string, Schema extends z.ZodType> = Record<`${HomeRegime}${Suffix}`, Schema> &
  Record<`${FurtherRegime}${Suffix}`, z.ZodOptional<Schema>>;

export function regimeShape<Suffix extends string, Schema extends z.ZodType>(
  suffix: Suffix,
  schema: Schema,
): Shape<Suffix, Schema> {
  const fields = REGIMES.map((regime) => [regime + suffix, isHome(regime) ? schema : schema.optional()]);
  return Object.fromEntries(fields) as Shape<Suffix, Schema>;
}
