/** The buckets and settings of the handlers that work on sheets. */
import { SettingsSchema } from '../lib/evaluation/settings.ts';
import type { Pipeline } from '../lib/jobs/run.ts';
import { ENV } from '../lib/names.ts';
import { s3Store } from '../lib/storage/s3.ts';
import { requiredVariable, teams } from './environment.ts';

/** A sheet with more products gets no PDFs, which would take most of the function's time. */
const MAX_ASSESSMENTS = 50;

function readPipeline(): Pipeline {
  const distance = process.env[ENV.defaultDistanceCm]?.trim();
  const markets = process.env[ENV.markets];
  return {
    source: s3Store(requiredVariable(ENV.uploadBucket)),
    results: s3Store(requiredVariable(ENV.resultsBucket)),
    settings: SettingsSchema.parse({
      isedIssue: Number(requiredVariable(ENV.isedIssue)),
      fccMethod: requiredVariable(ENV.fccMethod),
      ...(markets && { markets: markets.split(',') }),
      ...(process.env[ENV.strict] === 'true' && { strict: true }),
      ...(distance && { distanceCm: Number(distance), distanceIsFallback: true }),
    }),
    teams,
    fixedPages: true,
    assessments: { maxProducts: MAX_ASSESSMENTS },
  };
}

let pipeline: Pipeline | undefined;

/** Kept between invocations, so that connections are. */
export const deployedPipeline = (): Pipeline => (pipeline ??= readPipeline());
