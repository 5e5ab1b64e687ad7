import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Each step of the reader, and the reader itself, is entered through its index. */
const ONE_WAY_IN = {
  regex: '(^|/)(file|lexicon|layout|columns|prose|doubts|apply)/(?!index\\.ts$)|\\.\\./sheet/(?!index\\.ts$)',
  message: "Import from the folder's index.ts.",
};

/** Imports point one way: rules <- sheet <- evaluation <- report <- jobs <- handlers, command line and library. */
const mayNotImport = (layer, others) => ({
  files: [`lib/${layer}/**`],
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ group: others.map((other) => `**/${other}/*`) }, ONE_WAY_IN] }],
  },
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
  mayNotImport('rules', ['sheet', 'evaluation', 'report', 'storage', 'jobs', 'api', 'cli', 'stack']),
  mayNotImport('sheet', ['evaluation', 'report', 'storage', 'jobs', 'api', 'cli', 'stack']),
  mayNotImport('evaluation', ['report', 'storage', 'jobs', 'api', 'cli', 'stack']),
  mayNotImport('report', ['storage', 'jobs', 'api', 'cli', 'stack']),
  mayNotImport('storage', ['rules', 'sheet', 'evaluation', 'report', 'jobs', 'api', 'cli', 'stack']),
  mayNotImport('jobs', ['api', 'cli', 'stack']),
  mayNotImport('api', ['cli', 'stack']),
  mayNotImport('stack', ['rules', 'sheet', 'evaluation', 'report', 'storage', 'jobs', 'api', 'cli']),
);
