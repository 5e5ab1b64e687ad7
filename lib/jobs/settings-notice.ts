/** What a team is told when it has uploaded a settings file. */
import { OWN_SETTINGS_SUFFIX, SETTINGS_FILE } from '../names.ts';
import { listed, type Notice, type Notifier, teamOf } from './notice.ts';
import type { FoundFile } from './settings-files.ts';

/** Nothing is evaluated, so without this message a team that has answered a question would wait for its verdict. */
export function settingsNotice(key: string, { fault }: FoundFile, { teams }: Notifier): Notice {
  const about = { kind: 'settings', team: teamOf(key, teams) } as const;
  if (fault) {
    const lines = [
      `${key} cannot be used. Until it is mended, every sheet in its folder and below will be rejected.`,
      ...listed([fault.message]),
    ];
    return {
      ...about,
      verdict: 'invalid',
      subject: `RF exposure: Rejected: ${SETTINGS_FILE}`,
      message: lines.join('\n'),
    };
  }
  return {
    ...about,
    subject: `RF exposure: ${SETTINGS_FILE} is valid: upload the sheet again`,
    message: `${key} is valid. No sheet has been evaluated with it yet: upload a sheet again to get its new verdict. Sheets in the catalog also get theirs in the next sweep.`,
  };
}

/** `hasSheet`: a file whose name has a slip in it is valid and applies to nothing, and its team must be told so. */
export function ownSettingsNotice(sheet: string, { fault }: FoundFile, hasSheet: boolean, { teams }: Notifier): Notice {
  const key = sheet + OWN_SETTINGS_SUFFIX;
  const about = { kind: 'settings', team: teamOf(key, teams) } as const;
  if (fault) {
    const lines = [`${key} cannot be used. Until it is mended, ${sheet} will be rejected.`, ...listed([fault.message])];
    return {
      ...about,
      verdict: 'invalid',
      subject: "RF exposure: Rejected: a sheet's settings",
      message: lines.join('\n'),
    };
  }
  if (!hasSheet) {
    return {
      ...about,
      subject: 'RF exposure: settings are valid, but have no sheet',
      message: `${key} is valid, but there is no sheet named ${sheet}. Upload the sheet, or give this file the sheet's whole name, as in hub.xlsx${OWN_SETTINGS_SUFFIX}.`,
    };
  }
  return {
    ...about,
    subject: "RF exposure: a sheet's settings are valid: upload the sheet again",
    message: `${key} is valid. Upload ${sheet} again to get its new verdict. A sheet in the catalog also gets it in the next sweep.`,
  };
}
