/** Bundles the handlers with esbuild. A clone does so during synthesis, and the package ships the result. */
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
/* eslint-disable no-restricted-imports -- Build steps, which import none of the jobs' or the reports' code. */
import { codeDefinitions } from '../jobs/code-digest.ts';
import { assetDefinitions } from '../report/html/compile-assets.ts';
/* eslint-enable no-restricted-imports */
import type { HandlerName } from './handler-code.ts';

const HANDLERS: readonly HandlerName[] = ['evaluate-upload', 'sweep-batch', 'sweep-summarise'];

export const HANDLER_FOLDER = join(import.meta.dirname, '../../lambda');
const FONTS = ['dejavu-fonts-ttf/ttf/DejaVuSans.ttf', 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'];

/** The CommonJS packages in the bundle expect these, and an ES module has none of them. */
const COMMONJS_GLOBALS = [
  "import { createRequire as __createRequire } from 'node:module';",
  'const require = __createRequire(import.meta.url);',
  'const __filename = import.meta.filename, __dirname = import.meta.dirname;',
].join(' ');

export function bundleHandlers(outdir: string): boolean {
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
    define: { ...assetDefinitions(), ...codeDefinitions() },
    banner: { js: COMMONJS_GLOBALS },
  });
  // Files that are read at run time, which a bundler cannot see.
  const { resolve } = createRequire(import.meta.url);
  for (const font of FONTS) cpSync(resolve(font), join(outdir, 'node_modules', font));
  cpSync(join(dirname(resolve('unicode-properties')), 'data.trie'), join(outdir, 'data.trie'));
  return true;
}
