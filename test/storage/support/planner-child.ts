// A planner in a process that the test has confined. It acts inside those confines, where the test cannot.
import { execFileSync } from 'node:child_process'
import { appendFileSync, chmodSync, readdirSync, rmSync, statSync, truncateSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Database from 'better-sqlite3'
import { faultOf } from '../../../src-main/messages/fault.ts'
import { openPlanner, type Planner } from '../../../src-main/planner/planner.ts'
import { forkSolverProcess } from '../../../src-main/solver/runtime/process/fork.ts'

const NOBODY = 65534
const dataFile = process.argv[2]
const folder = dirname(dataFile)
const filler = join(folder, 'filler')
let planner: Planner

const actions = {
  async open() {
    planner = await openPlanner({ dataFile, startSolverProcess: forkSolverProcess, emit: () => {} })
  },
  close: () => planner.close(),
  call: (name: string, input: unknown) => planner.call(name, input),
  files: () => readdirSync(folder, { recursive: true }),

  /** Permissions do not bind root. SQLite is loaded first, as the other user may be unable to reach it. */
  becomeOrdinaryUser() {
    if (process.getuid!() !== 0) return
    new Database(':memory:').close()
    chmodSync(folder, 0o777)
    process.setgid!(NOBODY)
    process.setuid!(NOBODY)
  },
  fillDisk(bytesLeft = 0) {
    try {
      for (;;) appendFileSync(filler, Buffer.alloc(4096))
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error
    }
    truncateSync(filler, statSync(filler).size - bytesLeft)
  },
  freeDisk: () => rmSync(filler),
  writeProtectDisk: () => void execFileSync('mount', ['-o', 'remount,bind,ro', folder]),
}

export type Action = keyof typeof actions

process.on('message', async ([action, ...args]: [Action, ...unknown[]]) => {
  try {
    process.send!({ ok: true, value: await Reflect.apply(actions[action], null, args) })
  } catch (error) {
    process.send!({ ok: false, fault: faultOf(error) })
  }
})
process.on('disconnect', () => process.exit())
