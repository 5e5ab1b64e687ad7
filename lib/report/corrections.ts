/** What the user has said about a sheet, in words. */
import type { Settings } from '../evaluation/settings.ts';
import type { Correction } from '../sheet/index.ts';
import { clip, counted } from './wording.ts';

const quoted = (text: string): string => `"${clip(text, 120)}"`;

const rowsText = (rows: string): string => `${rows.includes('-') ? 'rows' : 'row'} ${rows}`;

const valueText = (value: string | number | undefined): string =>
  typeof value === 'string' && value.startsWith('=') ? `what is in ${value.slice(1)}` : String(value);

const valuesText = (values: Record<string, string | number | undefined>): string =>
  Object.entries(values)
    .map(([name, value]) => `${name} is ${valueText(value)}`)
    .join(', ');

const ROW_KINDS = { transmitter: 'is a transmitter', note: 'is a note', ignore: 'has no bearing' };

function statement(correction: Correction): string {
  if ('table' in correction) {
    return `There is a table at ${correction.table}, with ${counted(correction.headerRows ?? 1, 'row')} of headings`;
  }
  if ('column' in correction) {
    const heading = correction.heading ? ` (${quoted(correction.heading)})` : '';
    return `Column ${correction.column}${heading} ${correction.is === 'ignore' ? 'has no bearing' : `is ${correction.is}`}`;
  }
  if ('row' in correction) return `The row ${quoted(correction.row)} ${ROW_KINDS[correction.is]}`;
  if ('note' in correction) return `The note ${quoted(correction.note)} is about ${rowsText(correction.rows)}`;
  if ('question' in correction) {
    if (correction.question === 'text-has-changed') return 'The typed transmitters were checked against a later text';
    return `Of ${quoted(correction.about)}, the ${correction.is === 'worst' ? 'reading with more exposure' : 'plain reading'} holds`;
  }
  if ('give' in correction) {
    const rows = correction.rows ? rowsText(correction.rows) : 'every row';
    return `In ${rows}, unless the sheet has a value, ${valuesText(correction.give)}`;
  }
  return `There is a further transmitter, whose ${valuesText(correction.transmitter)}`;
}

export const correctionText = (correction: Correction): string =>
  `${statement(correction)}${correction.tab ? ` (tab ${quoted(correction.tab)})` : ''}.`;

/** All that overrules the reader: corrections, then mappings, then what is to be ignored. */
export const ownWords = ({ corrections = [], map = {}, ignore = [] }: Settings): string[] => [
  ...corrections.map(correctionText),
  ...Object.entries(map).map(
    ([heading, name]) => `The column ${quoted(heading)} ${name === 'ignore' ? 'has no bearing' : `is ${name}`}.`,
  ),
  ...ignore.map((text) => `${quoted(text)} has no bearing.`),
];

export const OWN_WORDS_TITLE = 'Your own word, from the settings';
