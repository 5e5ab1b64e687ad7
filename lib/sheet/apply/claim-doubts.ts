/** Holds each claim about a row against its plain reading. Those about its distance are with the separation. */
import { memoised } from '../../memo.ts';
import { type Doubt, type RemarkDoubt, type RemarkSubject, remarkDoubt, type Worsening } from '../doubts/index.ts';
import type { Convention } from '../lexicon/index.ts';
import type { Claim, Meaning } from '../reading/index.ts';
import { EFFECTS, type Effect } from './claim-effects.ts';
import { equalsComputed, printedIn } from './computed-figures.ts';
import type { RowCells } from './cursor.ts';
import type { RowReading } from './row-reading.ts';

const doubtOf = memoised((key: string): Doubt => remarkDoubt(...(JSON.parse(key) as Parameters<typeof remarkDoubt>)));

export function doubtClaim(
  row: RowCells,
  code: RemarkDoubt,
  { tab, cell, text, column }: Claim,
  worsening: Worsening,
): void {
  const subject: RemarkSubject = column?.heading ? column : { text: text.slice(0, 200) };
  row.doubt(doubtOf(JSON.stringify([code, subject])), { tab, cell, value: text }, worsening);
  if (column?.heading && (code === 'amount-to-add' || code === 'may-be-chains')) row.notes.push('unused-column');
}

/** These hold for the whole product, whichever radio their text names. */
const OF_THE_PRODUCT: readonly Meaning['is'][] = ['implant', 'reflection', 'has-radios'];

/** Whether a claim is about this row, about another of its product, or about a radio that the product lacks. */
function subjectOf({ meaning, kinds }: Claim, { kind, product }: RowReading): 'this' | 'another' | 'unlisted' {
  if (meaning.is === 'power' && meaning.ranges?.some((range) => !product().transmitsIn(range))) return 'unlisted';
  if (!kinds || OF_THE_PRODUCT.includes(meaning.is) || !kind() || kinds.includes(kind())) return 'this';
  const listed = product().kinds;
  return kinds.every((one) => listed.has(one)) ? 'another' : 'unlisted';
}

export function doubtClaims(row: RowCells, reading: RowReading, decimalMark: Convention): void {
  for (const claim of row.claims) {
    const { meaning, text, unlessComputed } = claim;
    const effect: Effect<Meaning> | undefined = EFFECTS[meaning.is];
    const printed = unlessComputed ? printedIn(text, decimalMark) : undefined;
    if (!effect || (printed && equalsComputed(meaning, printed, reading.transmitter))) continue;
    const subject = subjectOf(claim, reading);
    const worsening =
      subject === 'another'
        ? undefined
        : effect.worsening(meaning, reading, { claim, isUnlisted: subject === 'unlisted' });
    if (worsening) doubtClaim(row, effect.doubt, claim, worsening);
  }
}
