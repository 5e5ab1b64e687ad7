import { readFile } from 'node:fs/promises';
import { handle } from 'hono/aws-lambda';
import { ENV, HOSTED_WORKBENCH_FILE } from '../lib/names.ts';
import { portalApp } from '../lib/portal/app.ts';
import { logger, requiredVariable } from './environment.ts';
import { deployedPipeline } from './pipeline.ts';
import { signer } from './signer.ts';

// eslint-disable-next-line @typescript-eslint/no-deprecated -- It stays until Hono 5, which the manifest rules out.
export const handler = handle(
  portalApp({
    url: requiredVariable(ENV.portalUrl),
    identity: {
      signInUrl: requiredVariable(ENV.signInUrl),
      issuer: requiredVariable(ENV.issuer),
      clientId: requiredVariable(ENV.clientId),
    },
    pipeline: deployedPipeline(),
    signer,
    workbench: () => readFile(new URL(HOSTED_WORKBENCH_FILE, import.meta.url)),
    logFault(error) {
      logger.error('Request failed', { error });
    },
  }),
);
