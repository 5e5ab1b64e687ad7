/** What differs between two sets of settings, in the terms of a settings file. */
import type { Settings, SettingsFile } from './settings.ts';

export interface SettingsChanges {
  /** What held before, and is no longer said at all. */
  readonly dropped: readonly string[];
  /** What is new, or has another value. */
  readonly set: readonly string[];
}

const quoted = (value: unknown): string => JSON.stringify(value);

/** Each thing that is said, by its name. An item of a list is its own name, and has no value. */
function* statementsIn(settings: object, place = ''): Generator<[name: string, value: string]> {
  for (const [key, value] of Object.entries(settings) as [string, unknown][]) {
    if (value === undefined || key === '$schema' || key === 'distanceIsFallback') continue;
    if (key === 'sheets') {
      for (const [sheet, own] of Object.entries(value as object)) yield* statementsIn(own as object, `for ${sheet}, `);
    } else if (key === 'map') {
      for (const [heading, column] of Object.entries(value as object)) {
        yield [`${place}map ${quoted(heading)}`, quoted(column)];
      }
    } else if (key === 'ignore' || key === 'corrections') {
      for (const item of value as unknown[]) yield [`${place}${key} ${quoted(item)}`, ''];
    } else if (key === 'distanceCm' && 'distanceIsFallback' in settings) {
      // Unlike one that a user gives, it answers no question.
      yield ["the stack's default distance", `${quoted(value)} cm`];
    } else yield [place + key, key === 'confirmed' ? '' : quoted(value)];
  }
}

export function settingsChanges(before: Settings | SettingsFile, after: Settings | SettingsFile): SettingsChanges {
  const [earlier, later] = [new Map(statementsIn(before)), new Map(statementsIn(after))];
  const said = ([name, value]: [string, string]): string => (value ? `${name}: ${value}` : name);
  return {
    dropped: [...earlier].filter(([name]) => !later.has(name)).map(said),
    set: [...later]
      .filter(([name, value]) => earlier.get(name) !== value)
      .map(([name, value]) => said([name, value]) + (earlier.has(name) ? ` (was ${earlier.get(name) ?? ''})` : '')),
  };
}

export const settingsPhrases = ({ dropped, set }: SettingsChanges): string[] => [
  ...dropped.map((text) => `dropped ${text}`),
  ...set.map((text) => `set ${text}`),
];
