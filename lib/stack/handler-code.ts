import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { AssetHashType, DockerImage } from 'aws-cdk-lib';
import { Code } from 'aws-cdk-lib/aws-lambda';
import { buildSync } from 'esbuild';
// eslint-disable-next-line no-restricted-imports -- A build step, which imports none of the reports' code.
import { assetDefinitions } from '../report/html/compile-assets.ts';

const HANDLERS = ['evaluate-upload', 'sweep-batch', 'sweep-summarise'] as const;
export type HandlerName = (typeof HANDLERS)[number];

const HANDLER_FOLDER = join(import.meta.dirname, '../../lambda');
const FONTS = ['dejavu-fonts-ttf/ttf/DejaVuSans.ttf', 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'];

/** The CommonJS packages in the bundle expect these, and an ES module has none of them. */
const COMMONJS_GLOBALS = [
  "import { createRequire as __createRequire } from 'node:module';",
  'const require = __createRequire(import.meta.url);',
  'const __filename = import.meta.filename, __dirname = import.meta.dirname;',
].join(' ');

function bundle(outdir: string): boolean {
  buildSync({
    entryPoints: HANDLERS.map((name) => join(HANDLER_FOLDER, `${name}.ts`)),
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    // The workbook and PDF libraries become files of their own, which load only when a sheet needs them.
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node24',
    mainFields: ['module', 'main'],
    minify: true,
    keepNames: true,
    define: assetDefinitions(),
    banner: { js: COMMONJS_GLOBALS },
  });
  // Files that are read at run time, which a bundler cannot see.
  const { resolve } = createRequire(import.meta.url);
  for (const font of FONTS) cpSync(resolve(font), join(outdir, 'node_modules', font));
  cpSync(join(dirname(resolve('unicode-properties')), 'data.trie'), join(outdir, 'data.trie'));
  return true;
}

/** One asset for all the handlers. It includes the AWS SDK, so that the tested version is the deployed one. */
export const handlerCode = (): Code =>
  Code.fromAsset(HANDLER_FOLDER, {
    // The handlers import from lib/, so a hash of their own folder would miss most changes.
    assetHashType: AssetHashType.OUTPUT,
    // The CDK demands an image, but uses it only if local bundling declines, and ours succeeds or throws.
    bundling: { image: DockerImage.fromRegistry('scratch'), local: { tryBundle: bundle } },
  });
