/** The answer to a file that is neither a sheet nor a settings file. */
import { OWN_SETTINGS_SUFFIX, SETTINGS_FILE } from '../../names.ts';
import { fileNameOf, type Notice, type Notifier, subjectOf, teamOf } from '../notice.ts';
import { isSheet } from '../run-folder.ts';

/** What a console, an office program or a file manager leaves behind: nobody meant to upload it. */
export const isLitter = (key: string): boolean => /^(?:$|~\$|\.|(?:thumbs\.db|desktop\.ini)$)/i.test(fileNameOf(key));

export function whyNotRead(key: string): string {
  if (/\.json\b/i.test(fileNameOf(key))) {
    return `Settings are read only from a file named exactly ${SETTINGS_FILE}, or after a sheet, as in hub.xlsx${OWN_SETTINGS_SUFFIX}. Rename it and upload it again.`;
  }
  if (isSheet(key)) return 'It holds prose, and no table of transmitters.';
  if (/\.(?:zip|7z|rar|gz|tgz|tar)$/i.test(key)) return 'It is an archive. Unpack it, and upload each sheet.';
  return 'It is not a spreadsheet. Put its figures in a .csv, .xlsx, .xls or .ods file, and upload that.';
}

export const notReadNotice = (key: string, { teams }: Notifier): Notice => ({
  kind: 'file',
  team: teamOf(key, teams),
  subject: subjectOf('Not read', key),
  message: `${key} was not read, and no verdict has changed. ${whyNotRead(key)}`,
});
