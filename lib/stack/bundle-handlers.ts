/** Bundles the handlers with esbuild. A clone does so during synthesis, and the package ships the result. */
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
/* eslint-disable no-restricted-imports -- Build steps, which import none of the jobs' or the reports' code. */
import { codeDefinitions } from '../jobs/code-digest.ts';
import { assetDefinitions } from '../report/html/compile-assets.ts';
/* eslint-enable no-restricted-imports */
import { HOSTED_WORKBENCH_FILE } from '../names.ts';
import { ASSETS, type Asset } from './handler-code.ts';

export const HANDLER_FOLDER = join(import.meta.dirname, '../../lambda');
const FONTS = ['dejavu-fonts-ttf/ttf/DejaVuSans.ttf', 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'];

/** The CommonJS packages in the bundle expect these, and an ES module has none of them. */
const COMMONJS_GLOBALS = [
  "import { createRequire as __createRequire } from 'node:module';",
  'const require = __createRequire(import.meta.url);',
  'const __filename = import.meta.filename, __dirname = import.meta.dirname;',
].join(' ');

/** A bundler cannot see these, which are read at run time. */
function copyFonts(outdir: string): void {
  const { resolve } = createRequire(import.meta.url);
  for (const font of FONTS) cpSync(resolve(font), join(outdir, 'node_modules', font));
  cpSync(join(dirname(resolve('unicode-properties')), 'data.trie'), join(outdir, 'data.trie'));
}

/** In a process of its own, since the CDK cannot wait for a promise and the workbench's build returns one. */
function addWorkbench(outdir: string): void {
  const script = ['--import', 'tsx', 'scripts/hosted-workbench.ts', join(outdir, HOSTED_WORKBENCH_FILE)];
  execFileSync(process.execPath, script, { cwd: dirname(HANDLER_FOLDER) });
}

export function bundleHandlers(asset: Asset, outdir: string): boolean {
  buildSync({
    entryPoints: ASSETS[asset].map((name) => join(HANDLER_FOLDER, `${name}.ts`)),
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
    define: { ...assetDefinitions(), ...codeDefinitions() },
    banner: { js: COMMONJS_GLOBALS },
  });
  if (asset === 'portal') addWorkbench(outdir);
  else copyFonts(outdir);
  return true;
}
