/**
 * These are installed in this folder, where fauxqs's own copy of the AWS SDK cannot be taken for ours, and where the
 * simulator, which is under the AGPL, cannot get into a bundle.
 */
export { runSimulation } from '@cloud-copilot/iam-simulate';
export { buildApp } from 'fauxqs';
export { OAuth2Server } from 'oauth2-mock-server';
