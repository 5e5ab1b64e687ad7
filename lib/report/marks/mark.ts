/** What one cell was taken for, and the words for it. */
import {
  type Claim,
  type ColumnReading,
  bears,
  describeMeaning,
  isDoubtful,
  isLabel,
  isRead,
  isResult,
  readAs,
  type SetAside,
} from '../../sheet/reading/index.ts';

/** In the order of a legend. Each has a sign, so that nothing rests on colour. None may pass for a minus. */
export const MARK_KINDS = {
  heading: { sign: 'H', name: 'Heading' },
  input: { sign: '●', name: 'Input' },
  name: { sign: 'N', name: 'Name' },
  'may-be-input': { sign: '○', name: 'May be an input' },
  result: { sign: 'R', name: "Someone's result" },
  note: { sign: '!', name: 'Note with a meaning' },
  carried: { sign: '»', name: 'No bearing, or carried through' },
  banner: { sign: '▼', name: 'Banner' },
  'set-aside': { sign: '×', name: 'Set aside' },
  'not-understood': { sign: '?', name: 'Not understood' },
  'own-word': { sign: '✓', name: 'Your own word' },
} as const;
export type MarkKind = keyof typeof MARK_KINDS;

export interface Mark {
  readonly kind: MarkKind;
  readonly sentence: string;
  /** The name of the rule that says so. */
  readonly rule: string;
  /** Its heading says as much, so a view need not repeat it beside the cell. */
  readonly routine?: boolean;
}

const asSentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

function kindUnder({ role }: ColumnReading): MarkKind {
  if (role === 'ignored') return 'own-word';
  if (isDoubtful(role)) return 'may-be-input';
  if (isResult(role)) return 'result';
  if (!isRead(role)) return 'carried';
  // A set has a name, but it decides what is summed.
  return isLabel(role) && role !== 'simultaneous' ? 'name' : 'input';
}

export const valueMark = (column: ColumnReading): Mark => ({
  kind: kindUnder(column),
  sentence: asSentence(readAs(column)),
  rule: column.rule,
  routine: true,
});

export function headingMark(column: ColumnReading): Mark {
  const isMapped = column.rule === 'mapping';
  return { kind: isMapped ? 'own-word' : 'heading', sentence: asSentence(readAs(column)), rule: column.rule };
}

export const givenMark = (column: ColumnReading): Mark => ({
  kind: 'own-word',
  sentence: `You gave this as: ${readAs(column)}.`,
  rule: column.rule,
});

const SET_ASIDE: Record<SetAside['as'], Omit<Mark, 'rule'>> = {
  note: { kind: 'set-aside', sentence: 'A title or note.' },
  banner: { kind: 'banner', sentence: 'A banner over the rows below.' },
  headings: { kind: 'set-aside', sentence: 'Headings, and no transmitter.' },
  list: { kind: 'set-aside', sentence: 'A line of some other list.' },
  nothing: { kind: 'set-aside', sentence: 'No transmitter.' },
};

export function setAsideMark({ as, rule, declared, likeTransmitter }: SetAside): Mark {
  if (declared) {
    return {
      kind: 'own-word',
      sentence: `You said that this row ${as === 'note' ? 'is a note' : 'does not count'}.`,
      rule,
    };
  }
  const { kind, sentence } = SET_ASIDE[as];
  return {
    kind,
    sentence: likeTransmitter ? `${sentence} It looks like a transmitter, and was not assessed.` : sentence,
    rule,
  };
}

function claimSentence({ meaning, supplies }: Claim): string {
  const described = describeMeaning(meaning);
  if (!bears(meaning)) return asSentence(described);
  const isInput = supplies && ['gain', 'frequency', 'separation'].includes(meaning.is);
  return isInput ? `Taken as ${described}, for rows that lack it.` : `Taken as ${described}.`;
}

/** These say what the cell is for. A claim adds to that, and replaces any other mark. */
const LASTING: readonly MarkKind[] = ['heading', 'input', 'name', 'may-be-input', 'result', 'banner', 'own-word'];

/** `under` is what the cell is by its place alone. */
export function withClaims(under: Mark | undefined, claims: readonly [Claim, ...Claim[]]): Mark {
  const bearing = claims.filter(({ meaning }) => bears(meaning));
  const [lead = claims[0]] = bearing;
  const said = [...new Set((bearing.length > 0 ? bearing : claims).map(claimSentence))].join(' ');
  if (under && LASTING.includes(under.kind)) {
    return { ...under, sentence: `${under.sentence} ${said}`, routine: false };
  }
  const kind = bearing.length > 0 ? 'note' : 'carried';
  return { kind: lead.declared ? 'own-word' : kind, sentence: said, rule: lead.rule };
}
