/** Compiles `browser/` into the text that pages inline. No bundle includes this file, or esbuild. */
import { join } from 'node:path';
import { buildSync } from 'esbuild';

export interface PageAssets {
  readonly style: string;
  readonly script: string;
}

function compile(file: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [join(import.meta.dirname, 'browser', file)],
    bundle: true,
    format: 'iife',
    target: 'es2020',
    minifyWhitespace: true,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

export const compileAssets = (): PageAssets => ({
  style: compile('page.css'),
  script: compile('filter-and-sort.ts'),
});

/** For a bundler's `define`. */
export const assetDefinitions = (): Record<string, string> => ({
  BUNDLED_PAGE_ASSETS: JSON.stringify(compileAssets()),
});
