/** A question and the assumptions behind a verdict, in the words that the terminal, the pages and the PDF share. */
import { withAnswer } from '../evaluation/own-settings.ts';
import type { EvaluatedSummary, Question } from '../evaluation/summary.ts';
import { OWN_SETTINGS_SUFFIX } from '../names.ts';
import { ASSUMPTIONS, NOTES } from '../rules/notes.ts';
import { clip, counted, deviceName, percent, rowName, VERDICT_NAMES } from './wording.ts';

export type Reading = Question['plain'];

/** `Cell D2 ("27") of Gateway. It holds back 3 rows.` */
export function questionPlace({ tab, cell, value, product, rows, sums }: Question): string {
  const held = [rows > 0 && counted(rows, 'row'), sums > 0 && `the sums of ${counted(sums, 'product')}`].filter(
    Boolean,
  );
  const reach = rows + sums > 1 ? ` It holds back ${held.join(' and ')}; the outcomes are for the first.` : '';
  return `${clip(product, 80)}, cell ${rowName(tab, cell)}: ${clip(value, 160)}${/[.!?]$/.test(value) ? '' : '.'}${reach}`;
}

export const readingOutcome = ({ verdict, ratio }: Reading): string =>
  ratio === undefined ? VERDICT_NAMES[verdict] : `${VERDICT_NAMES[verdict]}, at ${percent(ratio)}`;

/** What the advice for an answer needs to know of a sheet. A summary has it. */
export type AdvisedSheet = Pick<EvaluatedSummary, 'source' | 'ownSettings'>;

export interface Advice {
  /** Says what to do with the line. It ends in a colon. */
  readonly lead: string;
  /** To be copied whole. */
  readonly line: string;
}

/** Nobody copies more than this from a terminal or a PDF without a slip. */
const LONGEST_FILE_LINE = 600;

const shellWord = (text: string): string => (/^[\w./:-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/**
 * How to give an answer in the sheet's own settings file, and lose nothing that is there. It is for this sheet alone:
 * an answer about one sheet says nothing of the next.
 */
export function settingsAdvice({ settings }: Reading, { source, ownSettings = {} }: AdvisedSheet): Advice | undefined {
  if (!settings) return undefined;
  const line = JSON.stringify(withAnswer(ownSettings, settings));
  if (line.length <= LONGEST_FILE_LINE || Object.keys(ownSettings).length === 0) {
    const file = source.name + OWN_SETTINGS_SUFFIX;
    return { lead: `Or save this as ${file}, beside the sheet, and evaluate again before the next answer:`, line };
  }
  const isInBucket = source.location.startsWith('s3://');
  const sheet = isInBucket ? source.location : source.name.replace(/^-/, './-');
  return {
    lead: isInBucket ? 'Or run this:' : "Or run this in the sheet's folder:",
    line: `rf-exposure answer ${shellWord(sheet)} ${shellWord(JSON.stringify(settings))}`,
  };
}

type OccupationalClaim = NonNullable<EvaluatedSummary['occupational']>['first'][number];

export const publicDistanceText = (claim: OccupationalClaim): string =>
  claim.publicSeparationCm === undefined
    ? `${deviceName(claim)} is claimed as occupational, and no distance for the public can be given.`
    : `${deviceName(claim)} is claimed as occupational. The public needs ${claim.publicSeparationCm} cm.`;

function publicDistances({ total, first }: NonNullable<EvaluatedSummary['occupational']>): string[] {
  const rest = total - first.length;
  const others =
    rest > 0
      ? [`So ${rest === 1 ? 'is' : 'are'} ${counted(rest, 'more product')}. Their PDFs give the distances.`]
      : [];
  return [...first.map(publicDistanceText), ...others];
}

/** What the verdicts take on trust, in sentences. */
export const assumptionsIn = ({ notes, occupational }: Pick<EvaluatedSummary, 'notes' | 'occupational'>): string[] =>
  ASSUMPTIONS.filter((code) => notes.some((note) => note.code === code)).flatMap((code) => [
    NOTES[code],
    ...(code === 'occupational-claim' && occupational ? publicDistances(occupational) : []),
  ]);

export const caveatText = (caveat: string): string => `Not checked against the standard. ${caveat}`;

export const mismatchText = ({
  tab,
  cell,
  column,
  printed,
  computed,
}: EvaluatedSummary['mismatches']['first'][number]): string =>
  `${rowName(tab, cell)}, "${clip(column, 80)}": the sheet prints ${printed}, and its inputs give ${computed}.`;
