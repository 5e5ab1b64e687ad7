/** What the three handlers share: their settings, buckets, log and metrics. */
import { Logger } from '@aws-lambda-powertools/logger';
import { Metrics } from '@aws-lambda-powertools/metrics';
import type { Pipeline } from '../lib/jobs/run.ts';
import { ENV, METRIC_NAMESPACE, SERVICE_NAME } from '../lib/names.ts';
import { SettingsSchema } from '../lib/evaluation/settings.ts';
import { s3Store } from '../lib/storage/s3.ts';

/** A sheet with more products gets no PDFs, which would take most of the function's time. */
const MAX_ASSESSMENTS = 50;

const serviceName = process.env[ENV.service] ?? SERVICE_NAME;
export const logger = new Logger({ serviceName });
export const metrics = new Metrics({ namespace: METRIC_NAMESPACE, serviceName });

export const teams = process.env[ENV.teams]?.split(',') ?? [];

export function requiredVariable(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`The environment variable ${name} is not set.`);
  return value;
}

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
