/** What a team is told when it has uploaded an `rf-exposure.json`. */
import { SETTINGS_FILE } from '../names.ts';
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
