import assert from 'node:assert/strict'
import { HOUR } from '../../../src-main/domain/calendar/time.ts'
import { compareScores, type Score } from '../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { createThreadSolver } from '../../../src-main/solver/runtime/thread-solver.ts'
import { request } from '../../solver/runtime/requests.ts'
import { atMost, mean, percent, percentAbove, SEEDS, THREADS, type Bench, type Section } from '../section.ts'
import { sweepShops, type Half, type SweepShop } from '../sweep-shops.ts'

/** The short runs, and the best of all. Each has new threads, and is scored again by the builder. */
async function runsOn({ name, problem }: SweepShop, bench: Bench) {
  const run = async (seconds: number, seed: number) => {
    const solver = createThreadSolver()
    const settings = { problem, method: 'optimize', seed, threads: THREADS, timeLimit: bench.limit(seconds) } as const
    const { sequences, turns, score, lowerBound } = await solver.solve(request(settings)).result
    await solver.close()
    assert.deepEqual(evaluate(problem, sequences, turns), score, `${name}: the reported score`)
    assert.equal(score.unplaced, 0, `${name}: every order is placed`)
    assert(lowerBound <= score.makespan, `${name}: the bound is above the makespan`)
    return score
  }
  const short: Score[] = []
  for (const seed of SEEDS) short.push(await run(10, seed))
  const all = [...short, await run(60, SEEDS.length + 1)]
  return { short, best: all.sort((one, other) => compareScores(problem.objective, one, other))[0] }
}

/** Optimize against its own best on shops of every shape. Makespans compare wherever lateness does not decide. */
export const sweep =
  (half: Half): Section =>
  async (bench) => {
    const byMakespan = []
    const byLateness = []
    for (const shop of sweepShops(half)) {
      const { short, best } = await runsOn(shop, bench)
      const { objective, jobCount } = shop.problem
      if (objective === 'tardiness' && short.some((score) => score.weightedTardiness > 0)) {
        const perOrder = (score: Score) => score.weightedTardiness / HOUR / jobCount
        byLateness.push({ ...shop, best: perOrder(best), typical: mean(short.map(perOrder)) })
      } else {
        const gaps = short.map((score) => percentAbove(score.makespan, best.makespan))
        byMakespan.push({ ...shop, best: best.makespan / HOUR, gap: mean(gaps), worst: Math.max(...gaps) })
      }
      console.error(`shop ${shop.name}: ${[...short, best].map((score) => score.makespan).join(' ')}`)
    }
    const gaps = byMakespan.map(({ gap }) => gap)
    const targets = [
      atMost('mean makespan at 10 s above the best of all runs', mean(gaps), 0.5),
      atMost('the same in the worst shop', Math.max(...gaps), 2),
    ]
    return {
      targets: half === 'reported' ? targets : [],
      tables: [
        {
          title: `sweep, the ${half} half: makespan`,
          rows: [
            ['Shop: orders × machines', 'Traits', 'Best, h', 'Mean above it', 'Worst seed'],
            ...byMakespan.map((row) => [
              row.name,
              row.traits,
              row.best.toFixed(1),
              percent(row.gap),
              percent(row.worst),
            ]),
            ['mean', '', '', percent(mean(gaps)), ''],
          ],
        },
        {
          title: `sweep, the ${half} half: weighted hours late per order`,
          rows: [
            ['Shop: orders × machines', 'Traits', 'Best', 'Mean at 10 s'],
            ...byLateness.map((row) => [row.name, row.traits, row.best.toFixed(2), row.typical.toFixed(2)]),
          ],
        },
      ],
    }
  }
