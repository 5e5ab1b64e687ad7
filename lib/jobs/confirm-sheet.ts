/** The jobs behind `confirm` and `answer`. Both add to a sheet's own settings file, and lose nothing that is in it. */
import { withAnswer, withConfirmation } from '../evaluation/own-settings.ts';
import { questionKey } from '../evaluation/questions.ts';
import { type Choices, overridden, type OwnSettings, type Settings } from '../evaluation/settings.ts';
import type { Question } from '../evaluation/summary.ts';
import { questionsIn } from '../evaluation/walk-sheet.ts';
import { OWN_SETTINGS_SUFFIX } from '../names.ts';
import { jsonBytes } from '../storage/json.ts';
import { type LocatedSheet, locateSheet } from './evaluate-location.ts';
import { type ReadSheet, readingOf, withLocated } from './read-sheet.ts';
import { MAX_FILE_BYTES } from './settings-files.ts';
import { UsageError } from './usage-error.ts';

/** Resolves to the settings of the answer, or to undefined if the question is left open. */
export type Ask = (question: Question) => Promise<Choices | undefined>;

export interface Confirmed {
  readonly settingsFile: string;
  /** The reading that was confirmed, and the same once it has been. */
  readonly before: ReadSheet;
  readonly after: ReadSheet;
  readonly openQuestions: readonly Question[];
}

async function save({ source: { store, object }, found }: LocatedSheet, own: OwnSettings): Promise<string> {
  const key = object.key + OWN_SETTINGS_SUFFIX;
  const location = store.locate(key);
  const bytes = jsonBytes(own);
  if (bytes.length > MAX_FILE_BYTES) {
    throw new UsageError(
      `${location} would be over 1 MiB, so nothing was saved. Ignore the tabs that have no bearing.`,
    );
  }
  const etag = found.ownFile?.etag;
  if (!(await store.write(key, bytes, etag === undefined ? { ifAbsent: true } : { ifEtag: etag }))) {
    throw new Error(`${location} was changed meanwhile, so nothing was saved. Run the command again.`);
  }
  return location;
}

/** The flags are saved too, since the reading depends on them. */
export async function runConfirm(sheet: string, flags: Choices, ask?: Ask): Promise<Confirmed> {
  const located = await locateSheet(sheet, {});
  let own = withAnswer(located.found.own ?? {}, flags);
  const settings = (): Settings => overridden(located.found.inherited, own);
  const openQuestions = (): Promise<Question[]> =>
    withLocated(located, settings(), (one) => questionsIn(one, settings()));

  // One answer can settle other questions or raise new ones, so the sheet is read again after each.
  const offered = new Set<string>();
  let open = await openQuestions();
  const next = (): Question | undefined => open.find((question) => !offered.has(questionKey(question)));
  for (let question = next(); ask && question; question = next()) {
    offered.add(questionKey(question));
    const answer = await ask(question);
    if (!answer) continue;
    own = withAnswer(own, answer);
    open = await openQuestions();
  }

  const before = await readingOf(located, settings());
  own = withConfirmation(own, before.reading);
  const after = await readingOf(located, settings());
  return { settingsFile: await save(located, own), before, after, openQuestions: open };
}

/** Returns where it was saved. It confirms nothing. */
export async function runAnswer(sheet: string, answer: Choices): Promise<string> {
  const located = await locateSheet(sheet, {});
  const { own = {}, fault } = located.found;
  if (fault) throw new UsageError(fault);
  return save(located, withAnswer(own, answer));
}
