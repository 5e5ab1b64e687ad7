/**
 * Builds the command line, the library, the workbench, the construct and its handlers into dist/.
 * `tsc` adds the declarations.
 */
import { chmodSync, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build as esbuild } from 'esbuild';
import { build as rolldown } from 'rolldown';
import { codeDefinitions } from '../lib/jobs/code-digest.ts';
import { assetDefinitions } from '../lib/report/html/compile-assets.ts';
import { bundleHandlers } from '../lib/stack/bundle-handlers.ts';
import { buildWorkbench } from '../lib/workbench/build.ts';
import manifest from '../package.json' with { type: 'json' };

rmSync('dist', { recursive: true, force: true });

// Every run needs zod, and loading its many files one by one would take longer than a small sheet does.
const INSTALLED = Object.keys(manifest.dependencies).filter((name) => name !== 'zod');

// Rolldown keeps each `const`, which V8 then folds into the code that it compiles. esbuild makes variables of them.
await rolldown({
  input: { 'bin/rf-exposure': 'bin/rf-exposure.ts', 'lib/index': 'lib/index.ts' },
  platform: 'node',
  external: (id) => INSTALLED.some((name) => id === name || id.startsWith(`${name}/`)),
  transform: {
    target: 'node20.19',
    define: {
      ...assetDefinitions(),
      ...codeDefinitions(),
      BUNDLED_WORKBENCH: JSON.stringify('../workbench.html'),
      // To V8 it is a global variable. Named in a branch that has not yet run, it makes a function box its numbers.
      Infinity: '1 / 0',
    },
  },
  optimization: { inlineConst: true },
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name]-[hash].js',
    // The main job is one file, since V8 cannot fold an import. What is loaded on demand stays in files of its own.
    codeSplitting: { groups: [{ name: 'evaluate', test: /evaluate-sheet/ }] },
  },
});
chmodSync('dist/bin/rf-exposure.js', 0o755);

writeFileSync('dist/workbench.html', await buildWorkbench());

for (const asset of ['lambda', 'portal'] as const) bundleHandlers(asset, resolve('dist', asset));
await esbuild({
  entryPoints: ['lib/cdk.ts'],
  outdir: 'dist/lib',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  define: { BUNDLED_HANDLERS: JSON.stringify('..') },
  logLevel: 'warning',
});

// Of hono the command bundles only the escaping, which spares users the rest of it.
for (const name of ['hono', 'zod']) copyFileSync(`node_modules/${name}/LICENSE`, `dist/chunks/${name}.LICENSE`);
