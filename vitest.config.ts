import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // By default one core is left free, which on two is half of them.
    maxWorkers: '100%',
    // To load the engine and the CDK anew for each file would take longer than most of the tests do.
    isolate: false,
    // Node runs the source as it is. Under Vite's runner, every use of an import would go through a getter.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    unstubGlobals: true,
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
});
