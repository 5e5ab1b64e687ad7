/** `npm run mutate`: plants small faults in the rules, and lists those that no quick test notices. Not part of CI. */
export default {
  mutate: ['lib/rules/**/*.ts', 'lib/sheet/doubts/worst-reading.ts'],
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.ts' },
  reporters: ['clear-text', 'progress', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
  htmlReporter: { fileName: 'out/mutation/report.html' },
  tempDirName: 'out/mutation/sandbox',
  ignorePatterns: ['/dist', '/cdk.out', '/out'],
};
