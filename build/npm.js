import { spawnSync } from 'node:child_process'

export const INSTALL = ['install', '--no-save', '--include=dev', '--include=optional', '--no-audit', '--no-fund']

/** Runs the npm that started this script, in `folder`, and ends the script if it fails. */
export function npm(folder, words, node = process.execPath) {
  // A global install from git passes its own settings down.
  const flags = ['--global=false', `--prefix=${folder}`, '--loglevel=error']
  const { status } = spawnSync(node, [process.env.npm_execpath, ...words, ...flags], {
    cwd: folder,
    env: { ...process.env, CHANGEOVER_INSTALLING: '1' },
    stdio: ['ignore', 2, 2],
  })
  if (status !== 0) process.exit(status ?? 1)
}
