/** Passes the queued messages on to the topic that people are subscribed to, slowly enough for SNS. */
import { setTimeout } from 'node:timers/promises';
import type { SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import * as z from 'zod';
import { VerdictSchema } from '../lib/evaluation/summary.ts';
import { mailsOf, type Waiting } from '../lib/jobs/mail.ts';
import { NOTICE_KINDS } from '../lib/jobs/notice.ts';
import { ENV, MAIL_PAUSE_MS } from '../lib/names.ts';
import { logger, requiredVariable } from './environment.ts';
import { publish } from './sns.ts';

const attribute = <Value>(value: z.ZodType<Value>) => z.object({ Value: value });

/** As SNS delivers it to a queue. */
const EnvelopeSchema = z.object({
  Subject: z.string(),
  Message: z.string(),
  Timestamp: z.string(),
  MessageAttributes: z.object({
    team: attribute(z.string()),
    kind: attribute(z.enum(NOTICE_KINDS)),
    verdict: attribute(VerdictSchema).optional(),
    sheet: attribute(z.string()).optional(),
  }),
});

type Queued = Waiting & { readonly id: string };

function queuedIn({ messageId: id, body }: SQSRecord): Queued[] {
  const envelope = EnvelopeSchema.safeParse(JSON.parse(body)).data;
  if (!envelope) return [];
  const { Subject: subject, Message: message, Timestamp: sentAt, MessageAttributes: attributes } = envelope;
  const { team, kind, verdict, sheet } = attributes;
  return [
    { id, subject, message, sentAt, team: team.Value, kind: kind.Value, verdict: verdict?.Value, sheet: sheet?.Value },
  ];
}

/** Whatever was not sent goes back to the queue, and in the end sets off an alarm. */
export async function handler({ Records }: SQSEvent): Promise<SQSBatchResponse> {
  const unsent = new Set(Records.map(({ messageId }) => messageId));
  for (const { team, subject, message, sources } of mailsOf(Records.flatMap(queuedIn))) {
    await setTimeout(MAIL_PAUSE_MS);
    try {
      await publish(requiredVariable(ENV.mailTopicArn), subject, message, { team });
      for (const { id } of sources) unsent.delete(id);
    } catch (error) {
      logger.error('Mail not sent', { team, error });
    }
  }
  return { batchItemFailures: [...unsent].map((itemIdentifier) => ({ itemIdentifier })) };
}
