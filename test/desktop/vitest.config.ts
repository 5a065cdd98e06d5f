import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/desktop/real-electron.check.ts'],
    setupFiles: 'test/e2e/support/after-each.ts',
    testTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
