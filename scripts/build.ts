/**
 * Builds the command line, the library, the workbench, the construct and its handlers into dist/.
 * `tsc` adds the declarations.
 */
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { codeDefinitions } from '../lib/jobs/code-digest.ts';
import { assetDefinitions } from '../lib/report/html/compile-assets.ts';
import { bundleHandlers } from '../lib/stack/bundle-handlers.ts';
import { buildWorkbench } from '../lib/workbench/build.ts';
import manifest from '../package.json' with { type: 'json' };

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ['bin/rf-exposure.ts', 'lib/index.ts'],
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  // What is imported on demand stays in files of its own.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  // Every run needs zod, and loading its many files one by one would take longer than a small sheet does.
  external: Object.keys(manifest.dependencies).filter((name) => name !== 'zod'),
  define: { ...assetDefinitions(), ...codeDefinitions(), BUNDLED_WORKBENCH: JSON.stringify('../workbench.html') },
  logLevel: 'warning',
});

writeFileSync('dist/workbench.html', await buildWorkbench());

for (const asset of ['lambda', 'portal'] as const) bundleHandlers(asset, resolve('dist', asset));
await build({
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
