import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import regexp from 'eslint-plugin-regexp';
import tseslint from 'typescript-eslint';

/** Each step of the reader, and the reader itself, is entered through its index. The reading alone needs no Node. */
const ONE_WAY_IN = {
  regex:
    '(^|/)(file|layout|columns|prose|claims|guess|reading|doubts|apply)/(?!index\\.ts$)|/lexicon/(?!(index|language)\\.ts$)|\\.\\./sheet/(?!(reading/)?index\\.ts$)',
  message: "Import from the folder's index.ts.",
};

/** Applying goes by the reading alone: it can reach neither a guessing rule nor the words of any language. */
const NO_GUESSING = {
  regex: '/guess/|/lexicon/language',
  message: 'Only guessing may look at the words of a heading or a note. Put what is needed in the reading.',
};

/** Imports point one way: rules <- sheet <- evaluation <- report <- jobs <- handlers, command line, library, workbench, portal. */
const mayNotImport = (layer, others, ...more) => ({
  files: [`lib/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ group: others.map((other) => `**/${other}/*`) }, ONE_WAY_IN, ...more] },
    ],
  },
});

const LAYERS = [
  'rules',
  'sheet',
  'evaluation',
  'report',
  'storage',
  'jobs',
  'api',
  'cli',
  'stack',
  'workbench',
  'portal',
];
const above = (layer) => LAYERS.slice(LAYERS.indexOf(layer) + 1);
const allBut = (layer) => LAYERS.filter((other) => other !== layer);

export default defineConfig(
  { ignores: ['dist', 'cdk.out', 'out'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['{bin,lambda,lib,scripts,bench}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // A guessing rule's function is typed by the list that the rule is in, which this check cannot see.
      '@typescript-eslint/explicit-module-boundary-types': ['error', { allowedNames: ['read', 'revise', 'holds'] }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // A cell can hold 64 KiB, so a pattern whose time grows faster than its text can stall a whole sheet.
    files: ['{lambda,lib}/**'],
    plugins: { regexp },
    rules: {
      'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }],
      'regexp/no-super-linear-move': 'error',
    },
  },
  { files: ['test/**'], rules: { 'no-restricted-properties': ['error', { property: 'only' }] } },
  ...['rules', 'sheet', 'evaluation', 'report', 'jobs', 'api'].map((layer) => mayNotImport(layer, above(layer))),
  mayNotImport('sheet/{apply,reading,doubts}', above('sheet'), NO_GUESSING),
  {
    // A heading or a claim's text may be quoted, compared and passed on, and never searched.
    files: ['lib/sheet/apply/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[callee.property.name=/^(test|exec)$/] :matches(Identifier[name="heading"], MemberExpression[object.name="claim"][property.name=/^(text|span)$/])',
          message: NO_GUESSING.message,
        },
        {
          selector:
            'CallExpression > MemberExpression.callee:matches([object.name="heading"], [object.property.name="heading"])',
          message: NO_GUESSING.message,
        },
      ],
    },
  },
  ...['platform', 'storage', 'stack'].map((layer) => mayNotImport(layer, allBut(layer))),
  mayNotImport('workbench', ['api', 'cli', 'stack']),
  mayNotImport('portal', ['api', 'cli', 'stack', 'workbench']),
  {
    files: ['{bin,lambda,lib/cli,lib/operations}/**', 'lib/*.ts'],
    ignores: ['lib/cli/workbench-command.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group: ['**/workbench/*'] }] }] },
  },
);
