import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { ROOT } from '../../../build/freshness.js'
import { installWithApt, run } from '../../support/install.ts'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

function installedChromium() {
  const { env } = process
  const onPath = COMMANDS.flatMap((name) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  const onWindows = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].flatMap((folder) =>
    folder
      ? ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((path) =>
          join(folder, path),
        )
      : [],
  )
  const onMac = ['Google Chrome', 'Chromium'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`)
  return [chromium.executablePath(), ...onPath, ...onWindows, ...onMac].find((path) => existsSync(path))
}

function installWithPlaywright() {
  run(process.execPath, join(ROOT, 'node_modules/playwright-core/cli.js'), 'install', '--no-shell', 'chromium')
}

/** The browser named by CHROMIUM_PATH, else one that is installed, else one that this installs. */
export function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH
  if (!installedChromium()) installWithApt('chromium')
  if (!installedChromium()) installWithPlaywright()
  const path = installedChromium()
  if (!path) throw new Error('Chromium could not be found or installed. Install it, or name it in CHROMIUM_PATH.')
  return path
}

/** Chromium is looked for only at a launch. */
export const CHROMIUM = {
  get executablePath() {
    return findChromium()
  },
  args: FLAGS,
}

export const launchChromium = () => chromium.launch(CHROMIUM)
