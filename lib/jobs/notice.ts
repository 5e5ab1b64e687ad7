/** Messages for people, whatever carries them. */
import type { Verdict } from '../rules/verdict.ts';
import { CATALOG_PREFIX, NO_TEAM } from '../names.ts';

export interface Notice {
  readonly kind: 'upload' | 'settings' | 'sweep';
  /** Undefined for a message about the whole catalog. */
  readonly team?: string | undefined;
  /** Undefined for a valid settings file, which must not be taken for a pass. */
  readonly verdict?: Verdict;
  /** Short ASCII, which is all that SNS takes there. */
  readonly subject: string;
  readonly message: string;
}

export interface Notifier {
  readonly teams: readonly string[];
  /** An address that opens a key of the results. */
  readonly linkTo: (key: string) => string;
  readonly send: (notice: Notice) => Promise<void>;
}

/** A team's sheets lie under `NAME/` and `catalog/NAME/`. */
export const teamOf = (sheet: string, teams: readonly string[]): string =>
  teams.find((team) => sheet.startsWith(`${team}/`) || sheet.startsWith(`${CATALOG_PREFIX}${team}/`)) ?? NO_TEAM;

export const HOW_TO_ANSWER = `To answer, change the sheet or its settings file as the report says. Either way, upload the sheet again afterwards.`;

const MAX_LINES = 10;
const MAX_LINE_LENGTH = 400;

/** One line each, whatever a sheet's own text holds. */
export const listed = (lines: readonly string[]): string[] => [
  ...lines.slice(0, MAX_LINES).map((line) => `- ${line.replace(/\p{Cc}+/gu, ' ').slice(0, MAX_LINE_LENGTH)}`),
  ...(lines.length > MAX_LINES ? ['- and more, in the report'] : []),
];
