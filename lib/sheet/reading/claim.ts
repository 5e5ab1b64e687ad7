/** A claim: what some cell or span of text means, which rows that is about, and which rule says so. */
import * as z from 'zod';
import { type Meaning, type MeaningOf, MeaningSchema } from './meaning.ts';

export const RowRangeSchema = z
  .tuple([z.int(), z.int()])
  .describe('The first and the last, as the sheet numbers them.');
export type RowRange = z.infer<typeof RowRangeSchema>;

const ScopeSchema = z.discriminatedUnion('to', [
  z.object({ to: z.literal('table'), exceptRow: z.int().optional() }),
  z.object({ to: z.literal('rows'), rows: RowRangeSchema }),
  z.object({ to: z.literal('own-row') }).describe('The transmitter that has this cell.'),
  z.object({ to: z.literal('own-product') }).describe('The other rows of the product that has this cell.'),
  z.object({ to: z.literal('banner') }).describe('The rows under this banner.'),
]);
export type Scope = z.infer<typeof ScopeSchema>;

export const ClaimSchema = z.object({
  tab: z.string().describe('Empty for a text file.'),
  cell: z.string(),
  lastCell: z.string().optional().describe('Where the text runs over several cells of a row.'),
  text: z.string(),
  span: z.string().optional().describe('The words that the rule went by, in lower case.'),
  meaning: MeaningSchema,
  kinds: z.array(z.string()).readonly().optional().describe('The kinds of radio that the text speaks of.'),
  table: z.int().optional().describe("The table that it is about, by its place in the reading's list."),
  part: z.int().optional().describe('Of radios side by side, the only one that it is about.'),
  scope: ScopeSchema,
  supplies: z.boolean().describe('It gives an input that a row lacks. Otherwise it can only raise a doubt.'),
  column: z
    .object({ heading: z.string(), mappable: z.boolean().describe('Its cells are figures of one kind.') })
    .optional()
    .describe('Where a question about it is answered for its whole column.'),
  unlessComputed: z.boolean().optional().describe('It counts only in a row where it differs from what we compute.'),
  rule: z.string(),
  declared: z.boolean().optional().describe("It is the user's word, and no guess."),
});
export type Claim = z.infer<typeof ClaimSchema>;
export type ClaimOf<Name extends Meaning['is']> = Claim & { readonly meaning: MeaningOf<Name> };

export const claimsOf = <Name extends Meaning['is']>(claims: readonly Claim[], name: Name): ClaimOf<Name>[] =>
  claims.filter((claim): claim is ClaimOf<Name> => claim.meaning.is === name);

export const anyClaim = (claims: readonly Claim[], name: Meaning['is']): boolean =>
  claims.some(({ meaning }) => meaning.is === name);

export const isWithin = (row: number, [first, last]: RowRange): boolean => row >= first && row <= last;

/** Adds a row to ranges that were made from the rows before it. */
export function extend(ranges: RowRange[], row: number): void {
  const last = ranges.at(-1);
  if (last?.[1] === row - 1) last[1] = row;
  else ranges.push([row, row]);
}
