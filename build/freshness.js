import { spawnSync } from 'node:child_process'
import { readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { packagedNode } from '../bin/packaged-node.js'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

const SOURCES = ['src-main', 'src-renderer', 'resources', 'electron.vite.config.ts', 'package.json']
const STAMP = join(ROOT, 'out', '.built')

function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))))
}

/** Builds out/ unless it is newer than every source. */
export function ensureBuilt() {
  const changed = Math.max(...SOURCES.map((source) => lastChange(join(ROOT, source))))
  if (lastChange(STAMP) <= changed) build()
}

/** For when out/ is about to hold something other than a finished production build. */
export function markStale() {
  rmSync(STAMP, { force: true })
}

export function build() {
  markStale()
  const began = new Date()
  const builder = join(ROOT, 'node_modules/electron-vite/bin/electron-vite.js')
  const { status } = spawnSync(packagedNode() ?? process.execPath, [builder, 'build', '--logLevel', 'warn'], {
    cwd: ROOT,
    // A test runner sets NODE_ENV to "test", which would give Vue's development build.
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 2, 2],
  })
  if (status !== 0) throw new Error('The build failed; its messages are above.')
  writeFileSync(STAMP, '')
  utimesSync(STAMP, began, began)
}
