/** Turns the messages that have gathered into mails: one each, or for a burst one digest to each team. Pure. */
import { groupedBy } from '../grouped-by.ts';
import { counted, grouped } from '../report/wording.ts';
import { complies, rankOf } from '../rules/verdict.ts';
import type { Notice } from './notice.ts';

export interface Waiting extends Notice {
  readonly team: string;
  /** ISO 8601. */
  readonly sentAt: string;
}

export interface Mail<Source extends Waiting> extends Pick<Waiting, 'team' | 'subject' | 'message'> {
  readonly sources: readonly Source[];
}

/** A sheet, its settings file and the verdict under those are no burst. */
const MOST_SINGLE_MAILS = 3;
/** SNS takes 256 KiB. */
const MOST_DIGEST_BYTES = 240_000;

const RULE = `\n\n${'-'.repeat(40)}\n\n`;

const isAmiss = ({ verdict }: Waiting): boolean => verdict !== undefined && !complies(verdict);

/** One with no verdict may tell of a dropped setting or a file that was not read, so it goes above the passes. */
const urgencyOf = ({ verdict }: Waiting): number => (verdict ? rankOf(verdict) : rankOf('pass') - 0.5);

/** Each has its time, since two may be about one sheet. */
const entryOf = ({ subject, message, sentAt }: Waiting): string =>
  `${subject.replace(/^RF exposure: /, '')} (${sentAt.slice(11, 19)} UTC)\n${message}`;

/** Every message is there in full, so a very large burst takes several digests. */
function inParts<Source extends Waiting>(messages: readonly Source[]): Source[][] {
  const parts: Source[][] = [];
  let bytes = Infinity;
  for (const message of messages) {
    const own = Buffer.byteLength(entryOf(message) + RULE);
    if (bytes + own > MOST_DIGEST_BYTES) {
      parts.push([]);
      bytes = 0;
    }
    parts.at(-1)?.push(message);
    bytes += own;
  }
  return parts;
}

function digestOf<Source extends Waiting>(team: string, sources: readonly Source[]): Mail<Source> {
  const amiss = sources.filter(isAmiss).length;
  const count = `${counted(sources.length, 'message')}${amiss > 0 ? `, ${grouped(amiss)} not passing` : ''}`;
  const message = [`${count}. The most urgent are first.`, ...sources.map(entryOf)].join(RULE);
  return { team, subject: `RF exposure: ${count}`, message, sources };
}

/** In a digest the order is by urgency, so an earlier pass could be taken for the last word. */
function withReplacedMarked<Source extends Waiting>(inOrder: readonly Source[]): Source[] {
  const newest = new Map(inOrder.map((message) => [message.sheet, message]));
  return inOrder.map((message) =>
    message.sheet === undefined || newest.get(message.sheet) === message
      ? message
      : {
          ...message,
          verdict: undefined,
          subject: message.subject.replace(/^(?:RF exposure: )?/, 'Out of date, replaced by a later message: '),
        },
  );
}

function mailsTo<Source extends Waiting>(team: string, messages: readonly Source[]): Mail<Source>[] {
  const alone = (source: Source): Mail<Source> => ({ ...source, sources: [source] });
  // A sweep's message is a digest already.
  const burst = messages.filter(({ kind }) => kind !== 'sweep');
  if (burst.length <= MOST_SINGLE_MAILS) return messages.map(alone);
  return [
    ...messages.filter(({ kind }) => kind === 'sweep').map(alone),
    ...inParts(withReplacedMarked(burst).sort((a, b) => urgencyOf(a) - urgencyOf(b))).map((part) =>
      digestOf(team, part),
    ),
  ];
}

export function mailsOf<Source extends Waiting>(waiting: readonly Source[]): Mail<Source>[] {
  const inOrder = waiting.toSorted((a, b) => a.sentAt.localeCompare(b.sentAt));
  return [...groupedBy(inOrder, ({ team }) => team)].flatMap(([team, messages]) => mailsTo(team, messages));
}
