/** Bundles an entry for a browser, with whatever of the engine it uses. */
import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { assetDefinitions } from '../report/html/compile-assets.ts';

export interface Bundle {
  readonly text: string;
  /** The files that have code in it. */
  readonly sources: readonly string[];
}

const ROOT = join(import.meta.dirname, '../..');
const LIB = join(ROOT, 'lib', sep);
const PLATFORM = join(LIB, 'platform', sep);
const WORKBENCH = join(LIB, 'workbench', sep);

const portableEngine: Plugin = {
  name: 'portable-engine',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ path: relative, resolveDir }) => {
      const path = resolve(resolveDir, relative);
      if (!path.startsWith(LIB) || path.startsWith(WORKBENCH) || !existsSync(path)) return undefined;

      // No module of the engine is imported for its effects, so one that an index merely passes on can be left out.
      return { path: path.startsWith(PLATFORM) ? path.replace(/\.ts$/, '.browser.ts') : path, sideEffects: false };
    });
  },
};

async function bundle(contents: string, loader: 'js' | 'css'): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, loader, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    format: 'iife',
    platform: 'browser',
    target: 'es2022',
    minify: true,
    jsx: 'automatic',
    jsxImportSource: 'preact',
    loader: { '.csv': 'text', '.ttf': 'base64' },
    inject: [join(PLATFORM, 'buffer.browser.ts')],
    define: { ...assetDefinitions(), 'import.meta.url': 'undefined' },
    plugins: [portableEngine],
    metafile: true,
    write: false,
  });

  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    text: outputFiles.map(({ text }) => text).join(''),
    sources: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => resolve(ROOT, path)),
  };
}

export function bundleScript(entry: string): Promise<Bundle> {
  const imports = [join(PLATFORM, 'no-eval.browser.ts'), entry].map((path) => `import ${JSON.stringify(path)};`);
  return bundle(imports.join('\n'), 'js');
}

export const bundleStyle = (entry: string): Promise<Bundle> => bundle(`@import ${JSON.stringify(entry)};`, 'css');
