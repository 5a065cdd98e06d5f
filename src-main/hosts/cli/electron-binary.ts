import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

/** A slow download may take as long as it needs; one that stands still for this long is given up. */
const SECONDS_STALLED = 10

/** Electron's executable, downloaded if need be, or null. Importing `electron` instead would wait without limit. */
export async function electronBinary(): Promise<string | null> {
  const folder = electronPackage()
  if (!folder) return null
  if (!installedBinary(folder)) await download(folder)
  return installedBinary(folder)
}

function electronPackage(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'))
  } catch {
    return null
  }
}

function installedBinary(folder: string): string | null {
  const record = join(folder, 'path.txt')
  const name = existsSync(record) ? readFileSync(record, 'utf8') : 'electron'
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(folder, 'dist'), name)
  // The record is written last: without it, what is in dist/ is half unpacked.
  return existsSync(path) && (existsSync(record) || process.env.ELECTRON_OVERRIDE_DIST_PATH) ? path : null
}

/** Runs Electron's own installer. It reports no progress, so the growth of its files is watched instead. */
async function download(folder: string): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'changeover-electron-'))
  const env = { NODE_USE_ENV_PROXY: '1', ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch }
  const installer = spawn(process.execPath, [join(folder, 'install.js')], { env, stdio: 'ignore' })
  let bytes = 0
  let stalled = 0
  const watch = setInterval(() => {
    const now = bytesIn(scratch) + bytesIn(join(folder, 'dist'))
    if (bytes === 0 && now > 0) console.error('Downloading Electron. This is done only once.')
    stalled = now === bytes ? stalled + 1 : 0
    bytes = now
    if (stalled >= SECONDS_STALLED) installer.kill('SIGKILL')
  }, 1000)
  await once(installer, 'exit').finally(() => clearInterval(watch))
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
}

function bytesIn(folder: string): number {
  try {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
    return files.reduce((sum, file) => sum + lstatSync(join(file.parentPath, file.name)).size, 0)
  } catch {
    // The installer moves its files while they are being counted.
    return 0
  }
}
