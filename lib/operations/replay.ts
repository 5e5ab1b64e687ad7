import { InvokeCommand, type LambdaClient } from '@aws-sdk/client-lambda';
import { DeleteMessageCommand, ReceiveMessageCommand, type SQSClient } from '@aws-sdk/client-sqs';
import * as z from 'zod';

/** What Lambda sends to a failure destination. */
const FailureRecordSchema = z.object({
  requestContext: z.object({ functionArn: z.string() }),
  requestPayload: z.looseObject({}),
});

export interface ReplayOptions {
  readonly sqs: SQSClient;
  readonly lambda: LambdaClient;
  readonly queueUrl: string;
  /** How long the queue must stay silent to count as empty. At 0, SQS may overlook messages. */
  readonly waitSeconds: number;
}

export interface ReplayOutcome {
  readonly messageId: string;
  /** Why the message is still in the queue. Absent if it was replayed and deleted. */
  readonly failure?: string;
}

function parseRecord(body: string): z.infer<typeof FailureRecordSchema> | undefined {
  try {
    return FailureRecordSchema.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}

/** Returns why the event failed again, if it did. A fault of the call itself is thrown, and ends the replay. */
async function invokeAgain(lambda: LambdaClient, body: string): Promise<string | undefined> {
  const record = parseRecord(body);
  if (!record) return 'The message is not a Lambda failure record.';
  const response = await lambda.send(
    new InvokeCommand({
      FunctionName: record.requestContext.functionArn,
      // Waiting for the answer is what makes it safe to delete the message.
      InvocationType: 'RequestResponse',
      Payload: JSON.stringify(record.requestPayload),
    }),
  );
  return response.FunctionError && `The function failed again: ${new TextDecoder().decode(response.Payload)}`;
}

/** Runs each event in the failure queue once more, and deletes those that succeed. */
export async function* replayFailures(options: ReplayOptions): AsyncGenerator<ReplayOutcome> {
  const { sqs, lambda, queueUrl: QueueUrl, waitSeconds } = options;
  /** A message that failed again comes back during a long replay. */
  const tried = new Set<string>();
  for (;;) {
    // One at a time, so that no message's visibility runs out while it waits its turn.
    const received = await sqs.send(
      new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages: 1, WaitTimeSeconds: waitSeconds }),
    );
    const [message] = received.Messages ?? [];
    if (!message) return;
    const { MessageId: messageId = '', Body = '', ReceiptHandle } = message;
    // Receiving it has hidden it again, so the queue runs dry once only such messages are left.
    if (tried.has(messageId)) continue;
    tried.add(messageId);

    const failure = await invokeAgain(lambda, Body);
    if (failure === undefined) await sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
    yield { messageId, failure };
  }
}
