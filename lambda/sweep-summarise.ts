import { MetricUnit } from '@aws-lambda-powertools/metrics';
import * as z from 'zod';
import { mapOutcomes } from '../lib/jobs/sweep/map-results.ts';
import { summariseSweep } from '../lib/jobs/sweep/summarise.ts';
import { CATALOG_PREFIX, ENV, METRICS } from '../lib/names.ts';
import type { SweepSummary } from '../lib/evaluation/sweep-summary.ts';
import { logger, metrics } from './environment.ts';
import { notifier } from './notifier.ts';
import { deployedPipeline } from './pipeline.ts';

const InputSchema = z.object({
  startedAt: z.iso.datetime({ offset: true }),
  executionName: z.string(),
  map: z.object({ ResultWriterDetails: z.object({ Key: z.string() }) }),
});

type Result = Pick<SweepSummary, 'status' | 'verdict' | 'folder' | 'sheets' | 'products' | 'changes'>;

export async function handler(event: unknown): Promise<Result> {
  const { startedAt, executionName, map } = InputSchema.parse(event);
  const pipeline = deployedPipeline();
  const { status, verdict, folder, sheets, products, changes } = await summariseSweep(pipeline, {
    startedAt: new Date(startedAt),
    name: executionName,
    outcomes: mapOutcomes(pipeline, map.ResultWriterDetails.Key),
    prefix: CATALOG_PREFIX,
    notifier,
    tableDays: Number(process.env[ENV.sweepTableDays]) || undefined,
  });
  const result: Result = { status, verdict, folder, sheets, products, changes };
  logger.info('Sweep done', result);
  metrics.addMetric(METRICS.sweepsIncomplete, MetricUnit.Count, Number(status === 'incomplete'));
  metrics.addMetric(METRICS.sheetsUnread, MetricUnit.Count, sheets.unread);
  metrics.addMetric(METRICS.productsRegressed, MetricUnit.Count, changes.regressed);
  metrics.addMetric(METRICS.productsFailing, MetricUnit.Count, products.fail);
  metrics.publishStoredMetrics();
  return result;
}
