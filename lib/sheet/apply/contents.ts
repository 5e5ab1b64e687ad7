/** Which radios and frequencies a file lists. A note that speaks of others is about something that was not assessed. */
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { mayBeKind, overlap } from '../lexicon/index.ts';
import { hasRole, isFreeText } from '../guess/columns/index.ts';
import { factsIn } from '../guess/prose/index.ts';
import type { PartContext } from './context.ts';
import { RowCells } from './cursor.ts';
import { frequencyReader } from './frequency.ts';
import { labelsReader } from './labels.ts';

const SAMPLE_RECORDS = 2000;

export interface Contents {
  hasKind(kind: string): boolean;
  hasRange(range: FrequencyRange): boolean;
  /** Whether any of its tables has a column for the product. */
  namesProducts(): boolean;
}

interface Listed {
  readonly label: string;
  readonly ranges: readonly FrequencyRange[];
}

function listedIn(part: PartContext): Listed[] {
  const [readLabels, readFrequency] = [labelsReader(part, { product: '', variant: '' }), frequencyReader(part)];
  const unread = part.columns.filter(({ role }) => isFreeText(role));
  return part.table.records.slice(0, SAMPLE_RECORDS).map((record) => {
    const row = new RowCells(record, part);
    const labels = readLabels(row);
    const names = unread.map((column) => row.text(column)).filter((text) => !factsIn(text));
    const label = [labels.radio, labels.technology, labels.band, part.radioHint, ...names].join(' ');
    return { label, ranges: readFrequency(row, labels) ?? [] };
  });
}

/** Few files need it, so nothing is read until it is asked. */
export function contentsOf(parts: () => readonly PartContext[]): Contents {
  let listed: Listed[] | undefined;
  const answers = new Map<string, boolean>();
  function some(key: string, holds: (one: Listed) => boolean): boolean {
    const answer = answers.get(key) ?? (listed ??= parts().flatMap(listedIn)).some(holds);
    answers.set(key, answer);
    return answer;
  }
  return {
    namesProducts: () => parts().some(({ columns }) => hasRole(columns, ['product'])),
    hasKind: (kind) => some(kind, ({ label, ranges }) => mayBeKind(kind, label, ranges)),
    hasRange: (range) => some(`${range.lowMhz}-${range.highMhz}`, ({ ranges }) => overlap(ranges, [range])),
  };
}
