import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { installWithApt } from '../support/install.ts'

const COMMAND = process.env.SOFFICE_PATH ?? 'soffice'

export function requireCalc() {
  const isThere = () => spawnSync(COMMAND, ['--version']).status === 0
  if (!isThere()) installWithApt('libreoffice-calc')
  if (!isThere())
    throw new Error('LibreOffice Calc could not be found or installed. Install it, or name it in SOFFICE_PATH.')
}

/** Has Calc open the files and save them in a format, and gives what it wrote, by name. */
export function savedByCalc(folder: string, files: Record<string, Uint8Array>, format: string, ...flags: string[]) {
  const [from, to] = [mkdtempSync(join(folder, 'in-')), mkdtempSync(join(folder, 'out-'))]
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(from, name), bytes)
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`
  const words = [profile, '--headless', ...flags, '--convert-to', format, '--outdir', to, ...Object.keys(files)]
  execFileSync(COMMAND, words, {
    cwd: from,
    stdio: 'pipe',
    timeout: 170_000,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  })
  return Object.fromEntries(readdirSync(to).map((name) => [name, new Uint8Array(readFileSync(join(to, name)))]))
}
