import { type BatchResult, sweepBatch } from '../lib/jobs/sweep/map-results.ts';
import { logger } from './environment.ts';
import { deployedPipeline } from './pipeline.ts';

export async function handler(event: unknown): Promise<BatchResult> {
  const result = await sweepBatch(deployedPipeline(), event);
  logger.info('Batch done', { objects: result.sheets.length });
  return result;
}
