import { MetricUnit } from '@aws-lambda-powertools/metrics';
import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import * as z from 'zod';
import { mapOutcomes } from '../lib/jobs/sweep/map-results.ts';
import type { Notice } from '../lib/jobs/sweep/notice.ts';
import { summariseSweep } from '../lib/jobs/sweep/summarise.ts';
import { ENV, METRICS } from '../lib/names.ts';
import type { SweepSummary } from '../lib/evaluation/sweep-summary.ts';
import { deployedPipeline, logger, metrics, requiredVariable } from './environment.ts';

const InputSchema = z.object({
  startedAt: z.iso.datetime({ offset: true }),
  executionName: z.string(),
  map: z.object({ ResultWriterDetails: z.object({ Key: z.string() }) }),
});

type Result = Pick<SweepSummary, 'status' | 'verdict' | 'folder' | 'sheets' | 'products' | 'changes'>;

const sns = new SNSClient({ requestHandler: { connectionTimeout: 10_000, socketTimeout: 30_000 } });

async function notify({ subject, message }: Notice): Promise<void> {
  await sns.send(new PublishCommand({ TopicArn: requiredVariable(ENV.topicArn), Subject: subject, Message: message }));
}

export async function handler(event: unknown): Promise<Result> {
  const { startedAt, executionName, map } = InputSchema.parse(event);
  const pipeline = deployedPipeline();
  const { status, verdict, folder, sheets, products, changes, error } = await summariseSweep(pipeline, {
    startedAt: new Date(startedAt),
    name: executionName,
    outcomes: mapOutcomes(pipeline, map.ResultWriterDetails.Key),
    notify,
  });
  const result: Result = { status, verdict, folder, sheets, products, changes };
  logger.info('Sweep done', result);
  metrics.addMetric(METRICS.sweepsIncomplete, MetricUnit.Count, Number(status === 'incomplete'));
  metrics.addMetric(METRICS.productsRegressed, MetricUnit.Count, changes.regressed);
  metrics.addMetric(METRICS.productsFailing, MetricUnit.Count, products.fail);
  metrics.publishStoredMetrics();
  // Fails the execution, which raises its alarm.
  if (error) throw new Error(error.message);
  return result;
}
