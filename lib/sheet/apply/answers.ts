/** The user's answers to those questions that no other setting can settle. */
import type { Transmitter } from '../../rules/transmitter.ts';
import { type RowDoubt, worstReading } from '../doubts/index.ts';
import { correctionsOf } from '../reading/index.ts';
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
