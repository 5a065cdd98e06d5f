import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { HOUR } from '../../../src-main/domain/calendar/time.ts'
import { OBJECTIVES } from '../../../src-main/scheduling/problem.ts'
import { instancesOf, solveFile, type Entry } from '../instances.ts'
import { recomputeInstance } from '../recompute.ts'
import { allOf, atMost, percent, percentAbove, upTo, type Bench, type Section } from '../section.ts'

const PEER_SECONDS = 60
/** Orders and presses. */
const SIZES = [
  [100, 3],
  [300, 9],
  [1000, 30],
]

const valueOf = ({ instance }: Entry, score) =>
  instance.objective === 'tardiness' ? score.weightedTardiness : score.makespan

/** What CP-SAT reaches with the model that comes with the instances. */
function peerOn({ python, folder, limit }: Bench, entry: Entry) {
  const words = [join(folder, 'cpsat.py'), entry.file, String(limit(PEER_SECONDS))]
  const { sequences, setupStarts } = JSON.parse(execFileSync(python!, words, { encoding: 'utf8' }))
  return sequences ? valueOf(entry, recomputeInstance(entry.instance, sequences, setupStarts)) : 'none'
}

export const resources: Section = async (bench) => {
  const runs = instancesOf(bench, 'resources').map((entry) => {
    const value = valueOf(entry, solveFile(entry, ['--time-limit', bench.limit(10)]))
    return {
      ...entry,
      value,
      aboveBest: percentAbove(value, entry.best),
      peer: bench.python ? [peerOn(bench, entry)] : [],
    }
  })
  const largestDue = runs
    .filter(({ name }) => name.endsWith('-due'))
    .sort((one, other) => one.instance.processing.length - other.instance.processing.length)
    .slice(-2)
  const peerTitle = bench.python ? [`CP-SAT, ${PEER_SECONDS} s`] : []
  return {
    targets: [
      allOf(
        'at or below the best known at 10 s',
        runs.map((run) => run.value <= run.best),
      ),
      ...largestDue.map((run) => atMost(`${run.name} above the best known`, run.aboveBest, -10)),
    ],
    tables: [
      {
        title: 'resources: makespan, or weighted tardiness for *-due',
        rows: [
          ['Instance', 'Best known', ...peerTitle, 'Optimize, 10 s', 'Above the best known'],
          ...runs.map((run) => [run.name, run.best, ...run.peer, run.value, percent(run.aboveBest)]),
        ],
      },
    ],
  }
}

export const moulding: Section = async (bench) => {
  const runs = SIZES.flatMap((size) =>
    OBJECTIVES.map((objective) => {
      const words = [join(import.meta.dirname, '../moulding-run.ts'), ...size, bench.limit(10), objective].map(String)
      return { size, objective, ...JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' })) }
    }),
  )
  const largest = runs.slice(-OBJECTIVES.length)
  const hours = (seconds: number) => (seconds / HOUR).toFixed(1)
  const headers = ['Orders', 'Machines', 'Objective', 'First schedule, ms', 'Peak memory, MB', 'Seconds used']
  const rows = runs.map(({ size, objective, firstSeconds, megabytes, seconds, first, last, lowerBound }) => {
    const figure = objective === 'makespan' ? 'makespan' : 'weightedTardiness'
    const bound = objective === 'makespan' ? hours(lowerBound) : '-'
    const costs = [Math.round(1000 * firstSeconds), Math.round(megabytes), seconds.toFixed(1)]
    return [...size, objective, ...costs, hours(first[figure]), hours(last[figure]), bound]
  })
  return {
    targets: [
      upTo('first runnable schedule of 1,000 orders', Math.max(...largest.map((run) => run.firstSeconds)), 1, ' s'),
      upTo('peak memory at 1,000 orders', Math.max(...largest.map((run) => run.megabytes)), 600, ' MB', 0),
    ],
    tables: [
      {
        title: 'moulding: Optimize for 10 s',
        rows: [[...headers, 'First, h', 'Last, h', 'Our bound, h'], ...rows],
      },
    ],
  }
}
