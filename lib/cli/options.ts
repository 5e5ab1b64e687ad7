/** The options that commands share, and their translation into settings. */
import { statSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_FCC_METHOD, DEFAULT_ISED_ISSUE, FCC_METHODS, type FccMethod, ISED_ISSUES } from '../choices.ts';
import type { Choices } from '../evaluation/settings.ts';
import { MARKET_CODES } from '../rules/markets.ts';
import { isKnownEncoding, MAPPABLE_COLUMNS, parseDistanceCm, sameHeading } from '../sheet/index.ts';

export interface CommonOptions {
  readonly isedIssue?: string;
  readonly fccMethod?: FccMethod;
  readonly json?: true;
}

export interface ReadingOptions extends CommonOptions {
  readonly markets?: string[];
  readonly distance?: number;
  readonly encoding?: string;
  readonly map?: Record<string, string>;
  readonly strict?: true;
}

export interface SheetOptions extends ReadingOptions {
  readonly out: string;
  readonly product?: string;
}

export function location(text: string): string {
  if (text.trim() === '' || /^s3:\/\/(\/|$)/.test(text) || /^(?!s3:)[a-zA-Z]\w+:\/\//.test(text)) {
    throw new InvalidArgumentError('Give a path, or an address such as s3://bucket/name.');
  }
  return text;
}

export function folder(text: string): string {
  if (!location(text).startsWith('s3://') && statSync(text, { throwIfNoEntry: false })?.isFile()) {
    throw new InvalidArgumentError('That is a file. Name a folder.');
  }
  return text;
}

/** A browser goes by the extension, and asking for it keeps a sheet from being overwritten by mistake. */
export function htmlFile(text: string): string {
  if (text.startsWith('s3://') || !/\.html?$/i.test(text) || statSync(text, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InvalidArgumentError('Name a file on this computer that ends in .html.');
  }
  return text;
}

function distance(text: string): number {
  const distanceCm = parseDistanceCm(text);
  if (distanceCm === undefined) throw new InvalidArgumentError('Give a distance such as 20 (in cm), 5mm or 1.5m.');
  return distanceCm;
}

/** A market that is not known is no wrong usage: the results name it as not assessed. */
function markets(text: string, earlier: readonly string[] = []): string[] {
  const names = text.split(/[,;]/).map((name) => name.trim());
  if (names.includes('')) throw new InvalidArgumentError('Give markets such as US,CA,EU.');
  return [...earlier, ...names];
}

function encoding(name: string): string {
  if (!isKnownEncoding(name)) throw new InvalidArgumentError('Give an encoding such as windows-1252 or shift_jis.');
  return name;
}

function mapping(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, heading, column] = /^(.*\S)\s*=\s*(\w+)\s*$/s.exec(text) ?? [];
  if (heading === undefined || column === undefined || !MAPPABLE_COLUMNS.includes(column)) {
    throw new InvalidArgumentError(`Write HEADING=COLUMN, where COLUMN is one of: ${MAPPABLE_COLUMNS.join(', ')}.`);
  }
  if (Object.keys(earlier).some((other) => sameHeading(other, heading))) {
    throw new InvalidArgumentError('That heading is already mapped.');
  }
  return { ...earlier, [heading]: column };
}

export const withCommonOptions = (command: Command): Command =>
  command
    .addOption(
      new Option('--ised-issue <issue>', `the issue of RSS-102; ${DEFAULT_ISED_ISSUE} by default`).choices(
        ISED_ISSUES.map(String),
      ),
    )
    .option('--json', 'print JSON and nothing else');

export const withReadingOptions = (command: Command): Command =>
  withCommonOptions(
    command
      .option(
        '--markets <list>',
        `the markets of rows that name none, from ${MARKET_CODES.join(',')}; US,CA by default`,
        markets,
      )
      .option('--distance <distance>', 'the separation of rows that give none, such as 20 (cm) or 5mm', distance)
      .option('--map <heading=column>', 'say what a column is; may be repeated', mapping)
      .addOption(
        new Option(
          '--fcc-method <method>',
          `for portables: 1.1307(b)(3), or KDB 447498 D01 v06; ${DEFAULT_FCC_METHOD} by default`,
        ).choices(FCC_METHODS),
      )
      .option('--encoding <name>', 'the encoding of a text file, if it is guessed wrongly', encoding)
      .option('--strict', 'let nothing comply while the reading of its sheet is guessed and not confirmed'),
  );

export const withSheetOptions = (command: Command): Command =>
  withReadingOptions(
    command.requiredOption('-o, --out <folder>', 'where the results go: a folder or an s3:// address', folder),
  );

export const choicesOf = (options: ReadingOptions): Choices => ({
  isedIssue: ISED_ISSUES.find((issue) => String(issue) === options.isedIssue),
  fccMethod: options.fccMethod,
  markets: options.markets,
  distanceCm: options.distance,
  encoding: options.encoding,
  map: options.map,
  strict: options.strict,
});
