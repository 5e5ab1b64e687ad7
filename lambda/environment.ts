/** What all the handlers share: their variables, log and metrics. */
import { Logger } from '@aws-lambda-powertools/logger';
import { Metrics } from '@aws-lambda-powertools/metrics';
import { ENV, METRIC_NAMESPACE, SERVICE_NAME } from '../lib/names.ts';

const serviceName = process.env[ENV.service] ?? SERVICE_NAME;
export const logger = new Logger({ serviceName });
export const metrics = new Metrics({ namespace: METRIC_NAMESPACE, serviceName });

export const teams = process.env[ENV.teams]?.split(',') ?? [];

export function requiredVariable(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`The environment variable ${name} is not set.`);
  return value;
}
