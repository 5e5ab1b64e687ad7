/** What is wrong with an `rf-exposure.json`: in full, and as much as one of the teams that share it may know. */
import type * as z from 'zod';
import { isSheet } from './run-folder.ts';

const MOST = { mistakes: 5, length: 1000 };

interface Mistake {
  readonly text: string;
  /** The path of the sheet that the text names, from the file's folder. */
  readonly sheet?: string | undefined;
}

export interface SettingsFault {
  /** For whoever may read the file. */
  readonly message: string;
  readonly mistakes: readonly Mistake[];
}

const listOf = (texts: readonly string[]): string => texts.slice(0, MOST.mistakes).join('; ').slice(0, MOST.length);

export const sizeFault = (location: string): SettingsFault => ({
  message: `${location} is over 1 MiB. Shorten it.`,
  mistakes: [{ text: 'It is over 1 MiB' }],
});

/** The parser's own message quotes the file. */
export const syntaxFault = (location: string, { message }: Error): SettingsFault => ({
  message: `${location} is not valid JSON: ${message}. Mend it.`,
  mistakes: [{ text: 'It is not valid JSON' }],
});

/** A sheet's entry may have been put outside `sheets`, where it is an unknown key or has a wrong value. */
const looksLikePath = (key: string): boolean => key.includes('/') || isSheet(key);

function mistakesOf(issue: z.core.$ZodIssue): Mistake[] {
  const path = issue.path.map(String);
  const mistake = (message: string, keys: readonly string[]): Mistake => ({
    text: [path.join('.'), message].filter(Boolean).join(': '),
    sheet: path[0] === 'sheets' ? path[1] : keys.find(looksLikePath),
  });
  if (issue.code !== 'unrecognized_keys') return [mistake(issue.message, path)];
  return issue.keys.map((key) => mistake(`Unrecognized key: "${key}"`, [key]));
}

export function schemaFault(location: string, { issues }: z.ZodError): SettingsFault {
  const mistakes = issues.flatMap(mistakesOf);
  return { message: `${location} is wrong. ${listOf(mistakes.map(({ text }) => text))}. Mend it.`, mistakes };
}

/** The names of a team's files may tell of products that are not announced. */
export function faultForTeam(location: string, { mistakes }: SettingsFault, isOwn: (sheet: string) => boolean): string {
  const texts = mistakes.filter(({ sheet }) => sheet === undefined || isOwn(sheet)).map(({ text }) => text);
  if (texts.length < mistakes.length) texts.push("A mistake concerns a sheet that is not your team's");
  return `${location} is wrong. ${listOf(texts)}. Ask whoever runs the service to mend it.`;
}
