/** Gets each event that the upload function has given up on, whether it threw or ran out of time or memory. */
import type { SNSEvent } from 'aws-lambda';
import { reportFault } from '../lib/jobs/upload/fault.ts';
import { logger } from './environment.ts';
import { notifier } from './notifier.ts';
import { deployedPipeline } from './pipeline.ts';
import { bucketEventsIn } from './s3-event.ts';

export async function handler({ Records }: SNSEvent): Promise<void> {
  const pipeline = deployedPipeline();
  for (const { Sns } of Records) {
    for (const event of await bucketEventsIn(pipeline, JSON.parse(Sns.Message))) {
      await reportFault(pipeline, event, notifier);
      logger.info('Fault reported', { key: event.key });
    }
  }
}
