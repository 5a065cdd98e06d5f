import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { FaultError } from '../../../src-main/messages/fault.ts'
import type { Action } from './planner-child.ts'
import { sessionOn } from './session.ts'

/** A file system of 2 MB on the folder, seen only by the process. A user namespace needs no privileges for that. */
export function onSmallDisk(folder: string) {
  const mountAndRun = 'mount -t tmpfs -o size=2m tmpfs "$0" && exec "$@"'
  return ['unshare', '--user', '--map-root-user', '--mount', 'sh', '-c', mountAndRun, folder]
}

/** The system refuses to grow any file past 512 kB (1 MB where the shell counts in kilobytes). */
export const WITH_SMALL_FILES = ['sh', '-c', 'ulimit -f 1024 && exec "$@"', 'sh']

export function hasSmallDisks() {
  const [command, ...words] = onSmallDisk(tmpdir())
  return spawnSync(command, [...words, 'true']).status === 0
}

/** A planner in a process of its own, started through the given command. It is not open until `act('open')`. */
export function startConfined(dataFile: string, through: string[] = []) {
  const [command, ...words] = [...through, process.execPath, join(import.meta.dirname, 'planner-child.ts'), dataFile]
  const child = spawn(command, words, { stdio: ['ignore', 'ignore', 'ignore', 'ipc'], serialization: 'advanced' })
  const exited = once(child, 'exit')

  async function kill() {
    child.kill('SIGKILL')
    await exited
  }
  onTestFinished(kill)

  async function act(action: Action, ...args: unknown[]) {
    child.send([action, ...args])
    const [outcome] = await Promise.race([once(child, 'message'), exited.then(() => [null])])
    if (!outcome) throw new Error(`The planner's process ended during ${action}.`)
    if (!outcome.ok) throw new FaultError(outcome.fault.code, outcome.fault.params)
    return outcome.value
  }

  return { ...sessionOn((name, input) => act('call', name, input)), act, kill }
}
