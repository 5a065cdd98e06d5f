import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { ROOT } from '../../../build/freshness.js'
import { createClient } from '../../../src-main/hosts/browser/client.ts'

export const BUILT_CLI = join(ROOT, 'out/main/cli.js')

/** Starts the built browser host as a process of its own. */
export const startHostProcess = (dataFile: string, env: NodeJS.ProcessEnv = {}) =>
  startServing(process.execPath, [BUILT_CLI, '--browser', '--no-open', '--data', dataFile], env)

/** Runs a command that should print a browser host's address. Rejects with its errors if it ends instead. */
export async function startServing(command: string, words: string[], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(command, words, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const killOnExit = () => child.kill('SIGKILL')
  process.once('exit', killOnExit)
  const exited = once(child, 'exit').finally(() => process.off('exit', killOnExit))
  let errors = ''
  child.stderr.on('data', (text) => (errors += text))
  const address = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).once('line', resolve)
    child.once('close', (code) => reject(new Error(`The host ended with code ${code}: ${errors}`)))
  })
  return {
    address,
    pid: child.pid!,
    client: createClient(address),
    /** What it has written to standard error. */
    errors: () => errors,
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal)
      await exited
    },
  }
}

export type HostProcess = Awaited<ReturnType<typeof startHostProcess>>
