/** SNS mails only an address that has confirmed, and says nothing when it suspends one or one unsubscribes. */
import { MetricUnit } from '@aws-lambda-powertools/metrics';
import * as z from 'zod';
import { METRICS } from '../lib/names.ts';
import { logger, metrics } from './environment.ts';
import { subscribedAddresses } from './sns.ts';

/** It comes with the schedule, since a function's environment has room for only a hundred or so addresses. */
const ExpectedSchema = z.object({ topics: z.array(z.object({ arn: z.string(), emails: z.array(z.string()) })) });

export async function handler(event: unknown): Promise<void> {
  let missingCount = 0;
  for (const { arn, emails } of ExpectedSchema.parse(event).topics) {
    const subscribed = await subscribedAddresses(arn);
    const missing = emails.filter((email) => !subscribed.has(email.toLowerCase()));
    if (missing.length > 0) logger.info('Not subscribed', { topic: arn, emails: missing });
    missingCount += missing.length;
  }
  metrics.addMetric(METRICS.addressesNotSubscribed, MetricUnit.Count, missingCount);
  metrics.publishStoredMetrics();
}
