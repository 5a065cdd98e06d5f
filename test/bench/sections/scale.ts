import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { percent, percentAbove, type Section } from '../section.ts'

/** Orders, machines and families. */
const SIZES = [
  [50, 5, 12],
  [500, 15, 50],
  [5000, 50, 200],
]

export const scale: Section = async (bench) => {
  const runs = SIZES.map((size) => {
    const words = [join(import.meta.dirname, '../scale-run.ts'), ...size, bench.limit(10)].map(String)
    return JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }))
  })
  const { firstSeconds, megabytes } = runs.at(-1)
  const headers = ['Orders', 'Machines', 'Families', 'First schedule, ms', 'Peak memory, MB', 'Seconds used']
  const rows = runs.map((run, index) => [
    ...SIZES[index],
    Math.round(1000 * run.firstSeconds),
    Math.round(run.megabytes),
    run.seconds.toFixed(1),
    ...[run.firstMakespan, run.makespan].map((makespan) => percent(percentAbove(makespan, run.lowerBound))),
  ])
  return {
    targets: [
      {
        what: 'first schedule of 5,000 orders',
        target: '≤ 1 s',
        measured: `${firstSeconds.toFixed(2)} s`,
        met: firstSeconds <= 1,
      },
      {
        what: 'peak memory at 5,000 orders',
        target: '< 500 MB',
        measured: `${Math.round(megabytes)} MB`,
        met: megabytes < 500,
      },
    ],
    tables: [
      {
        title: 'scale: Optimize for 10 s',
        rows: [[...headers, 'First above our bound', 'Last above our bound'], ...rows],
      },
    ],
  }
}
