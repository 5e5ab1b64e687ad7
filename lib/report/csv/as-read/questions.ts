/**
 * What goes into `open_question`. Our own columns hold only the plain reading, so whatever else held a verdict back must
 * be written there, even where another regime fails and nobody was asked.
 */
import type { ProductWorking } from '../../../evaluation/ledger/ledger.ts';
import type { RowOutcome } from '../../../evaluation/outcomes.ts';
import type { Settings } from '../../../evaluation/settings.ts';
import type { Assessment } from '../../../rules/assessment.ts';
import { among, type OfRegime, type Regime, under } from '../../../rules/regimes.ts';
import type { Transmitter } from '../../../rules/transmitter.ts';
import { complies, type Verdict, worstVerdictOf } from '../../../rules/verdict.ts';
import { type Doubt, worstReading } from '../../../sheet/index.ts';
import { rowName } from '../../wording.ts';

export const UNCONFIRMED = 'The sheet was read by guesses that nobody has confirmed. Is this row right?';
const IN_TURNS = 'The radios are said to take turns, and the product does not comply if they do. Has that been mended?';
const SHARED_IN_DOUBT =
  'A row that this product shares is in doubt, and the sum does not survive that. Is that row right?';

const textsOf = (doubts: readonly { doubt: Doubt }[]): string[] => doubts.map(({ doubt }) => doubt.question);

type Found = readonly (OfRegime & { readonly verdict: Verdict })[];

/** Those in which the plain reading complies and the worst does not. */
const heldBackIn = (regimes: readonly Regime[], plain: Found, worst: Found): Regime[] =>
  regimes.filter((regime) => complies(under(regime, plain).verdict) && !complies(under(regime, worst).verdict));

export function questionsOfRow(
  { row, assessment, worst, questions }: RowOutcome,
  assess: (transmitter: Transmitter) => Assessment,
): string[] {
  const { transmitter, written } = row;
  if (!transmitter) {
    return row.problems.map(
      ({ cell, message }) => `In the sheet, ${rowName(row.tab, cell || `row ${row.number}`)}: ${message}`,
    );
  }
  const asked = written ? [written.place.value] : [];
  if (!worst || !assessment) return asked;
  if (questions.length > 0) return [...asked, ...textsOf(questions.filter(({ doubt }) => doubt !== written?.doubt))];

  const plain = assess(transmitter);
  const isHeldBack = heldBackIn(transmitter.markets.regimes, plain.byRegime, worst.assessment.byRegime).length > 0;
  const telling = row.doubts.filter(({ worsening }) => worstReading(transmitter, [worsening]));
  return isHeldBack ? [...asked, ...textsOf(telling)] : asked;
}

/** For every row of the product. `askedOfRows` stand beside their own rows already. */
export function questionsOfProduct(
  { outcome, sources, sums }: ProductWorking,
  askedOfRows: ReadonlySet<string> | undefined,
  settings: Settings,
  sharesRowInDoubt: boolean,
): string[] {
  if (complies(outcome.verdict)) return [];
  if (outcome.questions.length > 0) return textsOf(outcome.questions);

  const { plain, worst = plain } = sums;
  const heldBack = heldBackIn(outcome.markets.regimes, plain.byRegime, worst.byRegime);
  const alone = heldBack.length > 0 ? sums.alone() : [];
  const decisive = alone.filter((one) => !complies(worstVerdictOf(among(heldBack, one.sums.byRegime))));
  const texts = (decisive.length > 0 ? decisive : alone)
    .flatMap(({ doubts }) => textsOf(doubts))
    .filter((text) => !askedOfRows?.has(text));

  // These two are in the plain sum, and no column can say them.
  if (
    !complies(worstVerdictOf(among(outcome.markets.regimes, plain.byRegime))) &&
    sources.plain.length + sources.shared.length > 1
  ) {
    const claimsDuty = [...sources.plain, ...sources.shared].some(({ dutyCyclePercent }) => dutyCyclePercent < 100);
    if (settings.takeTurns && claimsDuty) texts.push(IN_TURNS);
    if (sharesRowInDoubt) texts.push(SHARED_IN_DOUBT);
  }
  return texts;
}
