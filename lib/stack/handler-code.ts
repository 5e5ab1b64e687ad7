import { createRequire } from 'node:module';
import { join } from 'node:path';
import { AssetHashType, DockerImage } from 'aws-cdk-lib';
import { Code } from 'aws-cdk-lib/aws-lambda';
import type * as Bundler from './bundle-handlers.ts';

/** The portal has an asset of its own, which holds the workbench, so that no other function carries that. */
export const ASSETS = {
  lambda: ['evaluate-upload', 'report-fault', 'sweep-batch', 'sweep-summarise', 'send-mail', 'check-subscriptions'],
  portal: ['portal'],
} as const;
export type Asset = keyof typeof ASSETS;
export type HandlerName = (typeof ASSETS)[Asset][number];

/** Defined in the package, which ships the handlers ready-made: the folder of the assets, from this file's. */
declare const BUNDLED_HANDLERS: string | undefined;

/** It includes the AWS SDK, so that the tested version is the deployed one. */
export function handlerCode(asset: Asset): Code {
  if (typeof BUNDLED_HANDLERS !== 'undefined')
    return Code.fromAsset(join(import.meta.dirname, BUNDLED_HANDLERS, asset));
  // A bundler would follow an import, and take esbuild along.
  const { HANDLER_FOLDER, bundleHandlers } = createRequire(import.meta.url)('./bundle-handlers.ts') as typeof Bundler;
  return Code.fromAsset(HANDLER_FOLDER, {
    // The handlers import from lib/, so a hash of their own folder would miss most changes.
    assetHashType: AssetHashType.OUTPUT,
    bundling: {
      // The CDK demands an image, but uses it only if local bundling declines, and ours succeeds or throws.
      image: DockerImage.fromRegistry('scratch'),
      // Never run. Without it the CDK would take the two assets for one, and bundle only the first.
      command: [asset],
      local: { tryBundle: (outdir) => bundleHandlers(asset, outdir) },
    },
  });
}
