import assert from 'node:assert/strict'
import { instancesOf, solveFile, type Entry } from '../instances.ts'
import { runLkh } from '../lkh.ts'
import { allOf, atMost, mean, percent, percentAbove, SEEDS, type Bench, type Section } from '../section.ts'

function optimizeAll(bench: Bench, set: string, seconds: number) {
  return instancesOf(bench, set).map((entry) => {
    const result = solveFile(entry, ['--time-limit', bench.limit(seconds)])
    if (!entry.instance.due)
      assert(result.lowerBound <= entry.best, `${entry.name}: the bound is above a known schedule`)
    return { ...entry, ...result, aboveBest: percentAbove(result.makespan - entry.offset, entry.best - entry.offset) }
  })
}

const peerOn = (bench: Bench, entry: Entry) =>
  bench.lkh ? runLkh(bench.lkh, entry.instance, bench.limit(10)) : entry.lkh!
const peerTitle = (bench: Bench) => (bench.lkh ? 'LKH-3, 10 s' : 'LKH-3, 10 s (recorded)')
const aboveBound = ({ makespan, lowerBound }) => percentAbove(makespan, lowerBound)

export const paper: Section = async (bench) => {
  const [short, long] = [1, 10].map((seconds) => optimizeAll(bench, 'paper', seconds))
  const peer = short.map((entry) => peerOn(bench, entry))
  const rows = short.map((run, index) => [
    run.best,
    peer[index],
    run.makespan,
    long[index].makespan,
    long[index].lowerBound,
  ])
  const means = rows[0].map((_, column) => mean(rows.map((row) => row[column])))
  const [best, lkh, inOne, inTen] = means
  return {
    targets: [
      {
        what: 'mean makespan at 1 s',
        target: `below LKH-3's ${lkh.toFixed(2)}`,
        measured: inOne.toFixed(2),
        met: inOne < lkh,
      },
      atMost('mean above the best known at 1 s', mean(short.map((run) => run.aboveBest)), 0.25),
      {
        what: 'mean makespan at 10 s',
        target: `≤ ${best.toFixed(2)}, the best known`,
        measured: inTen.toFixed(2),
        met: inTen <= best,
      },
    ],
    tables: [
      {
        title: 'paper: makespan',
        rows: [
          ['Instance', 'Best known', peerTitle(bench), 'Optimize, 1 s', 'Optimize, 10 s', 'Our bound'],
          ...rows.map((row, index) => [short[index].name, ...row]),
          ['mean', ...means.map((value) => value.toFixed(2))],
        ],
      },
    ],
  }
}

export const identical: Section = async (bench) => {
  const runs = optimizeAll(bench, 'identical', 10)
  const plants = runs.filter(({ name }) => name.startsWith('plant-'))
  const rows = runs.map((run) => [
    run.name,
    run.best,
    peerOn(bench, run),
    run.makespan,
    run.lowerBound,
    percent(aboveBound(run)),
  ])
  const headers = ['Instance', 'Best known', peerTitle(bench), 'Optimize, 10 s', 'Our bound', 'Above our bound']
  return {
    targets: [
      allOf(
        'at or below the best known at 10 s',
        runs.map((run) => run.makespan <= run.best),
      ),
      atMost('mean above our own bound on plant-*', mean(plants.map(aboveBound)), 2.5),
    ],
    tables: [{ title: 'identical: makespan', rows: [headers, ...rows] }],
  }
}

export const tsplib: Section = async (bench) => {
  const runs = optimizeAll(bench, 'tsplib', 10)
  const rows = runs.map(({ name, best, makespan, lowerBound, offset, aboveBest, seconds }) => [
    name,
    ...[best, makespan, lowerBound].map((value) => value - offset),
    percent(aboveBest),
    seconds.toFixed(1),
  ])
  const headers = ['Instance', 'Optimum', 'Optimize, 10 s', 'Our bound', 'Above the optimum', 'Seconds used']
  return {
    targets: [atMost('mean above the optimal tour at 10 s', mean(runs.map((run) => run.aboveBest)), 0.3)],
    tables: [{ title: 'tsplib: tour length', rows: [headers, ...rows] }],
  }
}

export const unrelated: Section = async (bench) => {
  const runs = optimizeAll(bench, 'unrelated', 10)
  const rows = runs.map((run) => [
    run.name,
    run.best,
    run.annealer!,
    run.makespan,
    run.lowerBound,
    percent(run.aboveBest),
    percent(aboveBound(run)),
  ])
  const headers = [
    'Instance',
    'One-hour record',
    'Annealer, 10 s (recorded)',
    'Optimize, 10 s',
    'Our bound',
    'Above the record',
    'Above our bound',
  ]
  return {
    targets: [
      atMost('mean above the one-hour records at 10 s', mean(runs.map((run) => run.aboveBest)), 1.5),
      atMost('mean above our own bound at 10 s', mean(runs.map(aboveBound)), 8),
    ],
    tables: [{ title: 'unrelated: makespan', rows: [headers, ...rows] }],
  }
}

export const unrelatedSmall: Section = async (bench) => {
  const runs = optimizeAll(bench, 'unrelated-small', 1)
  const rows = runs.map((run) => [
    run.name,
    run.best,
    run.makespan,
    run.provenOptimal ? 'yes' : 'no',
    run.seconds.toFixed(2),
  ])
  return {
    targets: [
      allOf(
        'optimal and proven at 1 s',
        runs.map((run) => run.provenOptimal && run.makespan === run.best),
      ),
    ],
    tables: [
      {
        title: 'unrelated-small: makespan',
        rows: [['Instance', 'Optimum', 'Optimize, 1 s', 'Proven', 'Seconds used'], ...rows],
      },
    ],
  }
}

export const tardiness: Section = async (bench) => {
  const runs = optimizeAll(bench, 'tardiness', 10)
  const gapOf = (run) => percentAbove(run.weightedTardiness, run.best)
  const rows = runs.map((run) => [run.name, run.best, run.weightedTardiness, run.best > 0 ? percent(gapOf(run)) : '-'])
  return {
    targets: [
      atMost(
        'mean above the optima that are not zero, at 10 s',
        mean(runs.filter((run) => run.best > 0).map(gapOf)),
        2,
      ),
      allOf(
        'zero where the optimum is zero',
        runs.filter((run) => run.best === 0).map((run) => run.weightedTardiness === 0),
      ),
    ],
    tables: [
      {
        title: 'tardiness: weighted tardiness',
        rows: [['Instance', 'Optimum', 'Optimize, 10 s', 'Above the optimum'], ...rows],
      },
    ],
  }
}

export const bottleneck: Section = async (bench) => {
  const runs = instancesOf(bench, 'bottleneck').map((entry) => {
    const results = SEEDS.map((seed) => solveFile(entry, ['--time-limit', bench.limit(10), '--seed', seed]))
    const makespans = results.map(({ makespan }) => makespan)
    return { ...entry, makespans, bound: results[0].lowerBound, aboveBest: percentAbove(mean(makespans), entry.best) }
  })
  return {
    targets: runs.map((run) => atMost(`${run.name}: mean of three seeds above the best known`, run.aboveBest, 0)),
    tables: [
      {
        title: 'bottleneck: makespan',
        rows: [
          ['Instance', 'Best known', 'Optimize, 10 s, three seeds', 'Our bound'],
          ...runs.map((run) => [run.name, run.best, run.makespans.join(', '), run.bound]),
        ],
      },
    ],
  }
}
