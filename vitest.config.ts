import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (folder: string): string => fileURLToPath(new URL(`./src-main/${folder}`, import.meta.url))

export default defineConfig({
  resolve: { alias: { '@domain': source('domain'), '@planner': source('planner') } },
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 120_000 },
})
