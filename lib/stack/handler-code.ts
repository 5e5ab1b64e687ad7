import { createRequire } from 'node:module';
import { join } from 'node:path';
import { AssetHashType, DockerImage } from 'aws-cdk-lib';
import { Code } from 'aws-cdk-lib/aws-lambda';
import type * as Bundler from './bundle-handlers.ts';

export type HandlerName = 'evaluate-upload' | 'sweep-batch' | 'sweep-summarise';

/** Defined in the package, which ships the handlers ready-made: their folder, from this file's. */
declare const BUNDLED_HANDLERS: string | undefined;

/** One asset for all the handlers. It includes the AWS SDK, so that the tested version is the deployed one. */
export function handlerCode(): Code {
  if (typeof BUNDLED_HANDLERS !== 'undefined') return Code.fromAsset(join(import.meta.dirname, BUNDLED_HANDLERS));
  // A bundler would follow an import, and take esbuild along.
  const { HANDLER_FOLDER, bundleHandlers } = createRequire(import.meta.url)('./bundle-handlers.ts') as typeof Bundler;
  return Code.fromAsset(HANDLER_FOLDER, {
    // The handlers import from lib/, so a hash of their own folder would miss most changes.
    assetHashType: AssetHashType.OUTPUT,
    // The CDK demands an image, but uses it only if local bundling declines, and ours succeeds or throws.
    bundling: { image: DockerImage.fromRegistry('scratch'), local: { tryBundle: bundleHandlers } },
  });
}
