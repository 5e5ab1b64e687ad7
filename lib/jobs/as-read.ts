/** Writes `as-read.csv`, and keeps it only if nothing passes in it that does not pass in the sheet. */
import type { Settings } from '../evaluation/settings.ts';
import { OWN_SETTINGS_SUFFIX } from '../names.ts';
import { AS_READ_FILE, asReadText, differencesIn, type Plan, planOf } from '../report/csv/as-read/index.ts';
import type { Sheet } from '../sheet/index.ts';
import { jsonBytes } from '../storage/json.ts';
import type { Store } from '../storage/store.ts';
import { hashedSource } from './evaluate-sheet.ts';

const SETTINGS_KEY = AS_READ_FILE + OWN_SETTINGS_SUFFIX;

export interface AsRead {
  readonly location: string;
  /** Written beside it, where the verdicts rest on settings that no column can hold. */
  readonly settingsFile: string | undefined;
  /** The products that have another verdict in it, which is never one that complies. */
  readonly heldBack: readonly string[];
}

async function* encoded(texts: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  for await (const text of texts) yield Buffer.from(text);
}

async function checkWritten(output: Store, plan: Plan): Promise<readonly string[]> {
  const object = await output.stat(AS_READ_FILE);
  if (!object) throw new Error(`${output.locate(AS_READ_FILE)} was removed before it could be checked.`);
  const { fault, heldBack } = await differencesIn(hashedSource({ store: output, object }), plan);
  if (fault) throw new Error(`${AS_READ_FILE} was not kept, since ${fault} in it. Use the sheet itself.`);
  return heldBack;
}

async function removeFrom(output: Store): Promise<void> {
  for (const key of [AS_READ_FILE, SETTINGS_KEY]) await output.remove(key);
}

export async function writeAsRead(
  settings: Settings,
  output: Store,
  open: <Result>(use: (sheet: Sheet) => Promise<Result>) => Promise<Result>,
): Promise<AsRead> {
  const location = output.locate(AS_READ_FILE);
  // An earlier file would pass for this sheet's if this one is rejected, and its settings would apply to the new one.
  await removeFrom(output);

  const plan = await open((sheet) => planOf(sheet, settings));
  if (plan.settings) await output.write(SETTINGS_KEY, jsonBytes(plan.settings));
  await open((sheet) => output.write(AS_READ_FILE, encoded(asReadText(sheet, plan, settings))));
  try {
    const heldBack = await checkWritten(output, plan);
    return { location, settingsFile: plan.settings && output.locate(SETTINGS_KEY), heldBack };
  } catch (error) {
    await removeFrom(output);
    throw error;
  }
}
