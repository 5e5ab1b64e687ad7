/** Messages for people, whatever carries them. */
import { foldersOfTeam, NO_TEAM } from '../names.ts';
import { clip, oneLine } from '../report/wording.ts';
import type { Verdict } from '../rules/verdict.ts';

export const NOTICE_KINDS = ['upload', 'settings', 'file', 'deleted', 'sweep'] as const;

export interface Notice {
  readonly kind: (typeof NOTICE_KINDS)[number];
  /** Undefined for a message about the whole catalog. */
  readonly team?: string | undefined;
  /** Undefined where nothing was assessed and nothing is amiss, which must not be taken for a pass. */
  readonly verdict?: Verdict | undefined;
  /** Stands for the sheet whose state it gives. A later message with the same one replaces it. */
  readonly sheet?: string | undefined;
  readonly subject: string;
  readonly message: string;
}

export interface Notifier {
  readonly teams: readonly string[];
  /** An address that opens a key of the results. */
  readonly linkTo: (key: string) => string;
  readonly send: (notice: Notice) => Promise<void>;
}

export const teamOf = (sheet: string, teams: readonly string[]): string =>
  teams.find((team) => foldersOfTeam(team).some((folder) => sheet.startsWith(folder))) ?? NO_TEAM;

export const fileNameOf = (key: string): string => key.slice(key.lastIndexOf('/') + 1);

export const HOW_TO_ANSWER = `To answer, change the sheet or its own settings file as the report says, and upload what you changed.`;

const MAX_LINES = 10;
const MAX_LINE_LENGTH = 400;
const MAX_SUBJECT_BYTES = 99;

export const subjectOf = (outcome: string, key: string): string => `RF exposure: ${outcome}: ${fileNameOf(key)}`;

/** SNS takes one line of UTF-8, under 100 characters. It does not say how it counts them, so bytes are counted. */
export function fittedSubject(subject: string): string {
  const whole = oneLine(subject);
  let length = MAX_SUBJECT_BYTES;
  while (Buffer.byteLength(clip(whole, length)) > MAX_SUBJECT_BYTES) length--;
  return clip(whole, length);
}

/** One line each, whatever a sheet's own text holds. */
export const listed = (lines: readonly string[], most = MAX_LINES): string[] => [
  ...lines.slice(0, most).map((line) => `- ${clip(oneLine(line), MAX_LINE_LENGTH)}`),
  ...(lines.length > most ? ['- and more'] : []),
];

/** Nothing, if there are no lines. */
export const block = (title: string, lines: readonly string[], most?: number): string[] =>
  lines.length > 0 ? ['', title, ...listed(lines, most)] : [];
