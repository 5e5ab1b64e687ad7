import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { codeDefinitions, codeDigest, digestOfSource } from '../../lib/jobs/code-digest.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

it('changes with a formula or a library, and not with the stack or the folder that it is in', () => {
  const root = temporaryFolder();
  for (const path of ['lib', 'package-lock.json']) cpSync(path, join(root, path), { recursive: true });
  function after(path) {
    appendFileSync(join(root, path), '\n');
    return digestOfSource(root);
  }
  expect(after('lib/stack/storage.ts')).toBe(digestOfSource());
  expect(new Set([digestOfSource(), after('lib/rules/far-field.ts'), after('package-lock.json')]).size).toBe(3);
});

it('is the digest of the source, whether a bundler defines it or the source is run', () => {
  expect(JSON.parse(codeDefinitions().BUNDLED_CODE_DIGEST)).toBe(digestOfSource());
  expect(codeDigest()).toBe(digestOfSource());
});
