/** What a team is told when it has uploaded or deleted a settings file. */
import { OWN_SETTINGS_SUFFIX } from '../../names.ts';
import { counted } from '../../report/wording.ts';
import { block, listed, type Notice, type Notifier, subjectOf, teamOf } from '../notice.ts';
import type { FoundFile } from '../settings-files.ts';

export interface SettingsNews {
  readonly key: string;
  /** The sheet whose own file it is. */
  readonly owner: string | undefined;
  /** Undefined if it was deleted. */
  readonly file: FoundFile | undefined;
  readonly dropped: readonly string[];
  /** How many sheets are checked again. Undefined if they are too many. */
  readonly sheetCount: number | undefined;
}

/** A settings file has no report to leave the rest to. */
const MOST_DROPPED = 100;

function whatFollows({ owner, file, sheetCount }: SettingsNews): string {
  if (sheetCount === undefined) {
    return 'It applies to too many sheets to check now, so each that it affects has no verdict for now. Upload a sheet again to get its new verdict. Those in the catalog get a new report tonight, and you are told only of a product that gets worse or comes to comply.';
  }
  if (sheetCount > 0)
    return `${owner ?? counted(sheetCount, 'sheet')} will be checked again now, with a message for each new report.`;
  if (owner === undefined || !file) return 'No sheet is affected.';
  // A file whose name has a slip in it is valid, and applies to nothing.
  return `There is no sheet named ${owner}. Upload the sheet, or give this file the sheet's whole name, as in hub.xlsx${OWN_SETTINGS_SUFFIX}.`;
}

function outcomeOf({ owner, file, dropped, sheetCount }: SettingsNews): string {
  if (!file) return 'Settings deleted';
  if (dropped.length > 0) return `${counted(dropped.length, 'setting')} dropped`;
  return owner !== undefined && sheetCount === 0 ? 'Settings with no sheet' : 'Settings are valid';
}

export function settingsNotice(news: SettingsNews, { teams }: Notifier): Notice {
  const { key, owner, file, dropped } = news;
  const about = { kind: 'settings', team: teamOf(key, teams) } as const;
  if (file?.fault) {
    const lines = [
      `${key} cannot be used. Until it is mended, ${owner ?? 'every sheet in its folder and below'} will be rejected.`,
      ...listed([file.fault.message]),
    ];
    return { ...about, verdict: 'invalid', subject: subjectOf('Rejected', key), message: lines.join('\n') };
  }
  const lines = [
    `${key} ${file ? 'is valid' : 'has been deleted'}. ${whatFollows(news)}`,
    ...block(
      'The earlier file said this, which no longer holds. Put it back if you still mean it:',
      dropped,
      MOST_DROPPED,
    ),
  ];
  return { ...about, subject: subjectOf(outcomeOf(news), key), message: lines.join('\n') };
}

/** To each team whose sheets have lost their verdicts to a file above its folders, which it may not read. */
export function sharedSettingsNotices(key: string, sheets: readonly string[], { teams }: Notifier): Notice[] {
  return teams.flatMap((team) => {
    const own = sheets.filter((sheet) => teamOf(sheet, teams) === team);
    if (own.length === 0 || teamOf(key, teams) === team) return [];
    const lead = `${key} has changed, so these have no verdict until they are uploaded again or, in the catalog, until tonight:`;
    const message = [lead, ...listed(own)].join('\n');
    return [
      { kind: 'settings', team, subject: subjectOf(`${counted(own.length, 'sheet')} to check again`, key), message },
    ];
  });
}
