/** The style sheet and the script, as elements. Nothing else enters a page unescaped. */
import type { compileAssets, PageAssets } from './compile-assets.ts';
import { html, ownAsset } from './template.ts';

/** Defined by the bundlers. Run from source, the assets are compiled on loading, so they are never stale. */
declare const BUNDLED_PAGE_ASSETS: PageAssets | undefined;

function loadAssets(): PageAssets {
  if (typeof BUNDLED_PAGE_ASSETS !== 'undefined') return BUNDLED_PAGE_ASSETS;
  // A bundler would follow an import, and take esbuild along. A browser has no `node:module` to import.
  const { createRequire } = process.getBuiltinModule('node:module');
  const compiler = createRequire(import.meta.url)('./compile-assets.ts') as { compileAssets: typeof compileAssets };
  return compiler.compileAssets();
}

const { style, script } = loadAssets();

export const STYLE = html`<style>${ownAsset(style)}</style>`;
export const SCRIPT = html`<script>${ownAsset(script)}</script>`;
