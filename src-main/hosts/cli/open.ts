import { spawn } from 'node:child_process'
import type { Command } from 'commander'
import { dataFilePath } from '../data-file.ts'
import { builtPath } from '../renderer-files.ts'
import { electronBinary } from './electron-binary.ts'
import { wholeNumber } from './number-flags.ts'

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
/** Electron that fails sooner than this never showed a window: it lacks a display, a library or its sandbox. */
const MILLISECONDS_TO_START = 10_000

interface OpenOptions {
  browser?: boolean
  data?: string
  port?: number
  open: boolean
}

export function define(command: Command): void {
  command
    .option('--browser', 'use the web browser instead of the desktop window')
    .option('--data <file>', 'the database to open or create')
    .option('--port <number>', 'the port of the browser host (default: any free one)', wholeNumber(0, 65_535))
    .option('--no-open', 'print the address of the browser host without opening it')
    .action(open)
}

async function open({ browser, data, port, open }: OpenOptions): Promise<void> {
  const dataFile = dataFilePath(data)
  if (!browser && port === undefined && open) {
    const binary = await electronBinary()
    if (binary && (await runDesktop(binary, dataFile))) return
    const trouble = binary ? 'Electron does not start on this computer' : 'Electron’s binary cannot be downloaded'
    console.error(`${trouble}, so Changeover opens in the web browser instead.`)
  }
  const { startBrowserHost } = await import('../browser/server.ts')
  const host = await startBrowserHost({ dataFile, port: port ?? 0, rendererFolder: builtPath('renderer') })
  for (const signal of STOP_SIGNALS) process.once(signal, () => host.close().finally(() => process.exit()))
  console.log(host.address)
  if (process.stderr.isTTY) console.error('Changeover is running at that address. Press Ctrl+C here to stop it.')
  if (open) showInBrowser(host.address)
}

/** Resolves when the application ends: to false if it never started. */
function runDesktop(binary: string, dataFile: string): Promise<boolean> {
  // Editors built on Electron leave this variable set in their terminals, and it turns Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  const child = spawn(binary, [builtPath('..'), `--data=${dataFile}`], { env, stdio: 'inherit' })
  const began = Date.now()
  for (const signal of STOP_SIGNALS) process.once(signal, () => child.kill(signal))
  return new Promise((resolve) => {
    child.on('error', () => resolve(false))
    child.on('exit', (code) => {
      // With 2 the application has shown its own reason, which the browser host would meet too.
      const started = child.killed || code === 0 || code === 2 || Date.now() - began > MILLISECONDS_TO_START
      if (started) process.exitCode = code ?? 1
      resolve(started)
    })
  })
}

function showInBrowser(address: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
    darwin: ['open'],
  }
  const [command, ...words] = openers[process.platform] ?? ['xdg-open']
  spawn(command, [...words, address], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No web browser was found. Open the address above in one.'))
    .unref()
}
