/**
 * What goes into `open_question`. Our own columns hold only the plain reading, so whatever else held a verdict back must
 * be written there, even where another regime fails and nobody was asked.
 */
import type { ProductWorking } from '../../../evaluation/ledger/ledger.ts';
import type { RowOutcome } from '../../../evaluation/outcomes.ts';
import type { Settings } from '../../../evaluation/settings.ts';
import type { Assessment } from '../../../rules/assessment.ts';
import type { Transmitter } from '../../../rules/transmitter.ts';
import { complies } from '../../../rules/verdict.ts';
import { type Doubt, worstReading } from '../../../sheet/index.ts';
import { rowName } from '../../wording.ts';

export const UNCONFIRMED = 'The sheet was read by guesses that nobody has confirmed. Is this row right?';
const IN_TURNS = 'The radios are said to take turns, and the product does not comply if they do. Has that been mended?';
const SHARED_IN_DOUBT =
  'A row that this product shares is in doubt, and the sum does not survive that. Is that row right?';

const textsOf = (doubts: readonly { doubt: Doubt }[]): string[] => doubts.map(({ doubt }) => doubt.question);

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
  const isHeldBack = transmitter.regimes.some(
    (regime) => complies(plain[regime].verdict) && !complies(worst.assessment[regime].verdict),
  );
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
  const heldBack = outcome.regimes.filter(
    (regime) => complies(plain[regime].verdict) && !complies(worst[regime].verdict),
  );
  const alone = heldBack.length > 0 ? sums.alone() : [];
  const decisive = alone.filter((one) => heldBack.some((regime) => !complies(one.sums[regime].verdict)));
  const texts = (decisive.length > 0 ? decisive : alone)
    .flatMap(({ doubts }) => textsOf(doubts))
    .filter((text) => !askedOfRows?.has(text));

  // These two are in the plain sum, and no column can say them.
  if (
    outcome.regimes.some((regime) => !complies(plain[regime].verdict)) &&
    sources.plain.length + sources.shared.length > 1
  ) {
    const claimsDuty = [...sources.plain, ...sources.shared].some(({ dutyCyclePercent }) => dutyCyclePercent < 100);
    if (settings.takeTurns && claimsDuty) texts.push(IN_TURNS);
    if (sharesRowInDoubt) texts.push(SHARED_IN_DOUBT);
  }
  return texts;
}
