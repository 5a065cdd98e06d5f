import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { alias } from './electron.vite.config.ts'
import { CHROMIUM } from './test/e2e/support/chromium.ts'

const TIMEOUTS = { testTimeout: 120_000, hookTimeout: 120_000 }

export default defineConfig({
  resolve: { alias },
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/e2e/**'], ...TIMEOUTS },
      },
      {
        extends: true,
        // Node has only the polyfill, and Electron has Chromium's own Temporal.
        test: {
          name: 'native-temporal',
          include: ['test/domain/{calendar,schedule}/*.test.ts', 'test/parsing/*.test.ts'],
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: CHROMIUM }),
            instances: [{ browser: 'chromium' }],
          },
          ...TIMEOUTS,
        },
      },
      {
        extends: true,
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          globalSetup: 'test/e2e/support/global-setup.ts',
          setupFiles: 'test/e2e/support/after-each.ts',
          expect: { poll: { timeout: 15_000 } },
          ...TIMEOUTS,
        },
      },
    ],
  },
})
