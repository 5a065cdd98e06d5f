import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/packages/*.check.ts'],
    setupFiles: 'test/e2e/support/after-each.ts',
    // Both checks may build.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
})
