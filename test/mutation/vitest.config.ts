import { defineConfig } from 'vitest/config';
import everyTest from '../../vitest.config.ts';

/** Only the quick tests, since they run again for each of thousands of faults. */
export default defineConfig({
  test: {
    ...everyTest.test,
    isolate: true,
    experimental: {},
    include: ['test/rules/**/*.test.ts', 'test/sheet/doubts/worst-reading.test.ts'],
    exclude: ['test/rules/properties.test.ts'],
  },
});
