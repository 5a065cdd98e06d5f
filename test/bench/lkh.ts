import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { PlainInstance } from '../solver/paper/reference.ts'
import { recomputeInstance } from './recompute.ts'

/**
 * The makespan that LKH-3 reaches on identical machines, on one core. It gets a min-max problem with a salesman for
 * each machine: city 1 is the depot, and travelling to a job costs its set-up and its run.
 */
export function runLkh(binary: string, instance: PlainInstance, seconds: number) {
  const { machines, processing, setup } = instance
  const fromDepot = [0, ...processing.map((run, job) => setup[job][job] + run)]
  const fromJobs = setup.map((row, from) => [0, ...row.map((time, job) => (job === from ? 0 : time + processing[job]))])
  const problem = [
    'TYPE: ATSP',
    `DIMENSION: ${processing.length + 1}`,
    'EDGE_WEIGHT_TYPE: EXPLICIT',
    'EDGE_WEIGHT_FORMAT: FULL_MATRIX',
    'EDGE_WEIGHT_SECTION',
    ...[fromDepot, ...fromJobs].map((row) => row.join(' ')),
    'EOF',
  ]
  const parameters = [
    'SPECIAL',
    'PROBLEM_FILE = problem.atsp',
    `SALESMEN = ${machines}`,
    'MTSP_OBJECTIVE = MINMAX',
    'MAX_CANDIDATES = 6',
    'RUNS = 1',
    'SEED = 1',
    'MAX_TRIALS = 1000000000',
    `TIME_LIMIT = ${seconds}`,
    'TRACE_LEVEL = 0',
    'MTSP_SOLUTION_FILE = routes.txt',
  ]

  const folder = mkdtempSync(join(tmpdir(), 'lkh-'))
  try {
    writeFileSync(join(folder, 'problem.atsp'), `${problem.join('\n')}\n`)
    writeFileSync(join(folder, 'run.par'), `${parameters.join('\n')}\n`)
    execFileSync(binary, ['run.par'], { cwd: folder, stdio: 'pipe' })
    const routes = readFileSync(join(folder, 'routes.txt'), 'utf8').matchAll(/^1 ([\d ]*?) ?1 \(/gm)
    const sequences = [...routes].map(([, cities]) => cities.match(/\d+/g)?.map((city) => Number(city) - 2) ?? [])
    return recomputeInstance(instance, sequences).makespan
  } finally {
    rmSync(folder, { recursive: true })
  }
}
