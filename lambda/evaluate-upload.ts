import { MetricUnit } from '@aws-lambda-powertools/metrics';
import { evaluateUpload, type Upload } from '../lib/jobs/upload.ts';
import { METRICS } from '../lib/names.ts';
import { deployedPipeline, logger, metrics } from './environment.ts';
import { notifier } from './notifier.ts';
import { uploadsIn } from './s3-event.ts';

async function handleUpload(upload: Upload): Promise<void> {
  const { key, versionId } = upload;
  const run = await evaluateUpload(deployedPipeline(), upload, notifier);
  if (run === 'settings') {
    logger.info('Settings checked', { key, versionId });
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
  for (const upload of uploadsIn(event)) {
    await handleUpload(upload).catch((error: unknown) => {
      logger.error('Sheet not evaluated', { key: upload.key, error });
      faults.push(error);
    });
  }
  // Lambda retries the whole event, then queues it. The records that were done are found finished.
  if (faults.length > 0) throw faults[0];
}
