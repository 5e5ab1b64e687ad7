/** A row's outcome: its plain reading, and a verdict only where that survives the worst one. */
import { assessor } from '../rules/assess.ts';
import type { Assessment, RegimeAssessment } from '../rules/assessment.ts';
import type { NoteCode } from '../rules/notes.ts';
import { among, under } from '../rules/regimes.ts';
import type { RuleSet } from '../rules/rule-set.ts';
import type { Transmitter } from '../rules/transmitter.ts';
import { complies, worstVerdictOf } from '../rules/verdict.ts';
import { type SheetRow, worstReading } from '../sheet/index.ts';
import { headroomInDoubt } from './headroom-in-doubt.ts';
import { highestOf, type OpenQuestion, type Outcome, type RowOutcome } from './outcomes.ts';

type Assess = (transmitter: Transmitter) => Assessment;

const NO_QUESTIONS: readonly OpenQuestion[] = [];

const outcomeOf = (assessment: Assessment, { markets }: Transmitter): Outcome => ({
  verdict: assessment.verdict,
  ratio: highestOf(among(markets.regimes, assessment.byRegime), ({ share }) => share),
});

/** Asks about each doubt that is enough by itself. Where it takes several together, asks about them all. */
function questionsOf(
  row: SheetRow,
  own: Transmitter,
  plain: Assessment,
  worst: Assessment,
  assess: Assess,
): OpenQuestion[] {
  const alone = row.doubts.flatMap(({ doubt, place, worsening }) => {
    const transmitter = worstReading(own, [worsening]);
    if (!transmitter) return [];
    const assessment = row.doubts.length === 1 ? worst : assess(transmitter);
    return [{ doubt, place, plain: outcomeOf(plain, own), worst: outcomeOf(assessment, own) }];
  });
  const decisive = alone.filter((question) => !complies(question.worst.verdict));
  return decisive.length > 0 ? decisive : alone.map((question) => ({ ...question, worst: outcomeOf(worst, own) }));
}

const held = (found: RegimeAssessment): RegimeAssessment =>
  complies(found.verdict) ? { ...found, verdict: 'needs-evaluation' } : found;

function atWorst({ doubts }: SheetRow, transmitter: Transmitter): Transmitter | undefined {
  const worsenings = doubts.map(({ worsening }) => worsening);
  return worstReading(transmitter, worsenings);
}

function doubted(row: SheetRow, own: Transmitter, worstTransmitter: Transmitter, assess: Assess): RowOutcome {
  const [plain, worst] = [assess(own), assess(worstTransmitter)];
  const worstOutcome = { transmitter: worstTransmitter, assessment: worst };
  const headroom = headroomInDoubt({
    own,
    plain: plain.headroom,
    worst: worstOutcome,
    assessAtWorst: (changed) => assess(atWorst(row, changed) ?? changed),
  });
  const byRegime = plain.byRegime.map((found) =>
    complies(under(found.regime, worst.byRegime).verdict) ? found : held(found),
  );
  const verdict = worstVerdictOf(among(own.markets.regimes, byRegime));
  const open = verdict !== plain.verdict && !complies(verdict);

  let notes: NoteCode[] = [...plain.notes, ...row.notes];
  if (open) notes = ['open-question', ...notes.filter((note) => note !== 'portable-exempt')];
  else if (complies(verdict)) notes.push('doubt-immaterial');
  return {
    row,
    verdict,
    assessment: { ...plain, byRegime, verdict, headroom },
    worst: worstOutcome,
    questions: open ? questionsOf(row, own, plain, worst, assess) : NO_QUESTIONS,
    notes,
  };
}

/** Whatever complied now needs evaluation. The figures stay. */
function heldBack(outcome: RowOutcome, why: NoteCode, questions: readonly OpenQuestion[]): RowOutcome {
  const { assessment, verdict } = outcome;
  if (!assessment) return outcome;
  const byRegime = assessment.byRegime.map(held);
  if (!complies(verdict)) return { ...outcome, assessment: { ...assessment, byRegime } };
  return {
    ...outcome,
    verdict: 'needs-evaluation',
    assessment: { ...assessment, byRegime, verdict: 'needs-evaluation' },
    questions,
    notes: [why, ...outcome.notes.filter((note) => note !== 'portable-exempt' && note !== 'doubt-immaterial')],
  };
}

function outcomeOfRow(row: SheetRow, assess: Assess): RowOutcome {
  const { transmitter, doubts } = row;
  if (!transmitter) {
    const notes = ['invalid-row'] as const;
    return { row, verdict: 'invalid', assessment: undefined, worst: undefined, questions: NO_QUESTIONS, notes };
  }
  const worst = doubts.length > 0 && atWorst(row, transmitter);
  if (worst) return doubted(row, transmitter, worst, assess);
  const plain = assess(transmitter);
  const notes = row.notes.length > 0 ? [...plain.notes, ...row.notes] : plain.notes;
  return { row, verdict: plain.verdict, assessment: plain, worst: undefined, questions: NO_QUESTIONS, notes };
}

function withWrittenQuestion(outcome: RowOutcome): RowOutcome {
  const { row, assessment } = outcome;
  if (!row.written || !row.transmitter || !assessment) return outcome;
  const plain = outcomeOf(assessment, row.transmitter);
  return heldBack(outcome, 'open-question', [
    { ...row.written, plain, worst: { verdict: 'needs-evaluation', ratio: undefined } },
  ]);
}

/** `isUnconfirmed`: the sheet was read by guesses, and the user allows no verdict to rest on them. */
export function rowAssessor(rules: RuleSet, isUnconfirmed = false): (row: SheetRow) => RowOutcome {
  const assess = assessor(rules);
  return (row) => {
    const outcome = withWrittenQuestion(outcomeOfRow(row, assess));
    return isUnconfirmed ? heldBack(outcome, 'unconfirmed-reading', NO_QUESTIONS) : outcome;
  };
}
