import { LambdaClient } from '@aws-sdk/client-lambda';
import { SQSClient } from '@aws-sdk/client-sqs';
import { Command } from 'commander';
import { replayFailures } from '../lib/operations/replay.ts';

async function replay(queueUrl: string): Promise<void> {
  const outcomes = replayFailures({ sqs: new SQSClient(), lambda: new LambdaClient(), queueUrl, waitSeconds: 5 });
  const counts = { replayed: 0, left: 0 };
  try {
    for await (const { messageId, failure } of outcomes) {
      console.log(`${messageId}: ${failure ?? 'replayed'}`);
      counts[failure === undefined ? 'replayed' : 'left'] += 1;
    }
    console.log(`${counts.replayed} replayed, ${counts.left} left in the queue.`);
    process.exitCode = counts.left > 0 ? 1 : 0;
  } catch (error) {
    console.error(`The replay stopped, and the remaining events are still in the queue. ${String(error)}`);
    process.exitCode = 3;
  }
}

await new Command('npm run replay --')
  .description('Evaluate again the uploads in the failure queue.')
  .argument('<queue-url>', "the stack's FailureQueueUrl output")
  .action(replay)
  .parseAsync();
