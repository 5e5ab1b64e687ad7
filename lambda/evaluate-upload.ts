import { MetricUnit } from '@aws-lambda-powertools/metrics';
import { answerEvent, type BucketEvent } from '../lib/jobs/upload/event.ts';
import { METRICS } from '../lib/names.ts';
import { logger, metrics } from './environment.ts';
import { notifier } from './notifier.ts';
import { deployedPipeline } from './pipeline.ts';
import { bucketEventsIn } from './s3-event.ts';

async function handle(event: BucketEvent): Promise<void> {
  const { key, versionId } = event;
  const run = await answerEvent(deployedPipeline(), event, notifier);
  if (run === 'settings' || run === 'deleted') {
    logger.info(run === 'settings' ? 'Settings checked' : 'Sheet deleted', { key, versionId });
    return;
  }
  if (typeof run === 'string') {
    logger.info('Object skipped', { key, versionId, reason: run });
    return;
  }
  const { status, verdict, rows } = run.summary;
  logger.info('Sheet done', { key, versionId, run: run.folder, reused: run.reused, status, verdict, rows });
  if (run.reused) return;
  metrics.addMetric(status === 'rejected' ? METRICS.sheetsRejected : METRICS.sheetsEvaluated, MetricUnit.Count, 1);
  metrics.addMetric(METRICS.rowsEvaluated, MetricUnit.Count, rows.total);
  metrics.publishStoredMetrics();
}

export async function handler(event: unknown): Promise<void> {
  const faults: unknown[] = [];
  for (const one of await bucketEventsIn(deployedPipeline(), event)) {
    await handle(one).catch((error: unknown) => {
      logger.error('Sheet not evaluated', { key: one.key, error });
      faults.push(error);
    });
  }
  // Lambda retries the whole event, then queues it. The records that were done are found finished.
  if (faults.length > 0) throw faults[0];
}
