/** Names the code that evaluates a sheet, so that a correction is never hidden behind a result that it would change. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/** Defined by the bundlers. Run from source, the digest is taken on first use. */
declare const BUNDLED_CODE_DIGEST: string | undefined;

/** Nothing in these can change a result. */
const OTHER_CODE = /^(?:stack|cli|api|operations|workbench|portal)\//;

/** `root` is the repository's. The lock file stands for the libraries that read and write the files. */
export function digestOfSource(root = join(import.meta.dirname, '../..')): string {
  const sources = readdirSync(join(root, 'lib'), { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => /\.(?:ts|css)$/.test(path) && !OTHER_CODE.test(path))
    .map((path) => `lib/${path}`);
  const hash = createHash('sha256');
  for (const path of [...sources.sort(), 'package-lock.json']) hash.update(path).update(readFileSync(join(root, path)));
  return hash.digest('hex').slice(0, 16);
}

let ofSource: string | undefined;

export const codeDigest = (): string =>
  typeof BUNDLED_CODE_DIGEST === 'undefined' ? (ofSource ??= digestOfSource()) : BUNDLED_CODE_DIGEST;

/** For a bundler's `define`. */
export const codeDefinitions = (): Record<string, string> => ({
  BUNDLED_CODE_DIGEST: JSON.stringify(digestOfSource()),
});
