import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These two need a workbench, and have their own runners.
    exclude: ['test/editor/**', 'test/browser/**'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
