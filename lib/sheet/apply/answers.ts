/** The questions that are settled by name in the settings, or by an edit alone. */
import type { Transmitter } from '../../rules/transmitter.ts';
import { COLUMN_DOUBTS, CROWDING_DOUBTS, type RowDoubt, worstReading } from '../doubts/index.ts';
import { correctionsOf } from '../reading/index.ts';
import type { SheetRow } from '../sheet-row.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';

/** Takes the answered doubts off a row. Returns its transmitter under those that were answered for the worse, if any. */
export function answersApplier({
  options,
  table,
}: PartContext): ((row: RowCells, own: Transmitter) => Transmitter | undefined) | undefined {
  const answers = correctionsOf('question', options.corrections, table.tab);
  if (answers.length === 0) return undefined;
  const answerTo = ({ doubt }: RowDoubt): 'plain' | 'worst' | undefined =>
    answers.findLast(({ question, about }) => question === doubt.code && about === doubt.subject)?.is;

  return (row, own) => {
    const holding = row.doubts.filter((doubt) => answerTo(doubt) === 'worst').map(({ worsening }) => worsening);
    row.doubts = row.doubts.filter((doubt) => answerTo(doubt) === undefined);
    return worstReading(own, holding);
  };
}

/** A question that has no worst reading, so that its row cannot comply until it is settled. */
export function standingQuestion({
  columns,
  table,
  textDigest = '',
  options,
  isCrowded,
}: PartContext): (row: RowCells) => SheetRow['written'] {
  const isChecked = correctionsOf('question', options.corrections, table.tab).some(
    ({ about, is }) => about === textDigest && is === 'plain',
  );
  if (table.textDigest && table.textDigest !== textDigest && !isChecked) {
    const place = { tab: table.tab, cell: 'A1', value: 'a transmitter that was typed in' };
    return () => ({ doubt: COLUMN_DOUBTS.typedEarlier(textDigest), place });
  }
  const asking = columns.find(({ role }) => role === 'open-question');
  return (row) => {
    if (asking && row.raw(asking)) return { doubt: COLUMN_DOUBTS.written(row.raw(asking)), place: row.placeOf(asking) };
    if (!isCrowded && !row.isCrowded) return undefined;
    const { tab, cell, text } = row.claims[0] ?? { tab: table.tab, cell: 'A1', text: '' };
    return { doubt: CROWDING_DOUBTS.notes, place: { tab, cell, value: text } };
  };
}
