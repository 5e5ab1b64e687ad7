import { type BatchResult, sweepBatch } from '../lib/jobs/sweep/map-results.ts';
import { deployedPipeline, logger } from './environment.ts';

export async function handler(event: unknown): Promise<BatchResult> {
  const result = await sweepBatch(deployedPipeline(), event);
  logger.info('Batch done', { objects: result.sheets.length });
  return result;
}
