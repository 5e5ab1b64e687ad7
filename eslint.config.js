import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Imports point one way: rules <- sheet, report <- jobs <- handlers and command line. */
const mayNotImport = (layer, others) => ({
  files: [`lib/${layer}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: others.map((other) => `**/${other}/*`) }] },
});

export default defineConfig(
  { ignores: ['dist', 'cdk.out', 'out'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['{bin,lambda,lib,scripts,bench}/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['test/**'], rules: { 'no-restricted-properties': ['error', { property: 'only' }] } },
  mayNotImport('rules', ['sheet', 'report', 'storage', 'jobs', 'cli', 'stack']),
  mayNotImport('sheet', ['report', 'storage', 'jobs', 'cli', 'stack']),
  mayNotImport('report', ['storage', 'jobs', 'cli', 'stack']),
  mayNotImport('storage', ['rules', 'sheet', 'report', 'jobs', 'cli', 'stack']),
  mayNotImport('jobs', ['cli', 'stack']),
  mayNotImport('stack', ['rules', 'sheet', 'report', 'storage', 'jobs', 'cli']),
);
