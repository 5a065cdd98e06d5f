import { defineConfig } from 'vitest/config'
import { alias } from '../../electron.vite.config.ts'

export default defineConfig({
  resolve: { alias },
  test: { include: ['test/calc/*.check.ts'], testTimeout: 180_000, hookTimeout: 900_000 },
})
