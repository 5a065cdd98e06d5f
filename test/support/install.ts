import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

export const run = (command: string, ...words: string[]) =>
  spawnSync(command, words, {
    stdio: ['ignore', 2, 2],
    timeout: 600_000,
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  }).status === 0

/** Only as root on Debian. Ubuntu's Chromium package, for one, only points to a snap. */
export function installWithApt(name: string) {
  const isRoot = process.getuid?.() === 0
  const isDebian = existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))
  if (isRoot && isDebian && run('apt-get', 'update', '-qq'))
    run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', name)
}
