import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { BUILT_CLI } from '../e2e/support/host-process.ts'
import { assertReported, recomputeInstance } from './recompute.ts'
import { THREADS, type Bench } from './section.ts'

/** The instances of one set, each with its line of reference.csv. */
export function instancesOf({ folder }: Bench, set: string) {
  const text = readFileSync(join(folder, 'reference.csv'), 'utf8')
  const { data } = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true })
  const lines = data.filter(({ instance }) => instance.startsWith(`${set}/`))
  assert(lines.length > 0, `reference.csv lists no instance of ${set}`)
  return lines.map((line) => {
    const file = join(folder, `${line.instance}.json`)
    return {
      name: line.instance.slice(set.length + 1) as string,
      file,
      instance: JSON.parse(readFileSync(file, 'utf8')),
      best: line.best as number,
      lkh: line.lkh3_10s as number | null,
      annealer: line.annealer_10s as number | null,
      offset: (line.offset ?? 0) as number,
    }
  })
}

export type Entry = ReturnType<typeof instancesOf>[number]

/** Runs the built command in a new process, as a user would, so its threads start cold. The result is checked. */
export function solveFile({ file, instance }: Entry, flags: (string | number)[]) {
  const words = [BUILT_CLI, 'solve', file, '--json', '--threads', THREADS, ...flags].map(String)
  const result = JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8', stdio: 'pipe' }))
  assertReported(result, result.lowerBound, recomputeInstance(instance, result.sequences, result.setupStarts))
  return result as {
    makespan: number
    weightedTardiness: number
    lowerBound: number
    provenOptimal: boolean
    seconds: number
  }
}
