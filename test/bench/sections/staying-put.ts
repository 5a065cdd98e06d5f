import type { Draft } from '../../../src-main/domain/editing/draft.ts'
import type { StayingPut } from '../../../src-main/domain/execution/staying-put.ts'
import { kpisOf } from '../../../src-main/domain/schedule/kpis.ts'
import { METHOD_LABELS, PAPER_DEFAULTS, type Method } from '../../../src-main/domain/schedule/methods.ts'
import { timelineOf } from '../../../src-main/domain/schedule/stored-timeline.ts'
import type { Timeline } from '../../../src-main/domain/schedule/timeline.ts'
import { startScheduling } from '../../../src-main/planner/runs/scheduling.ts'
import { OBJECTIVES } from '../../../src-main/scheduling/problem.ts'
import { createThreadSolver } from '../../../src-main/solver/runtime/thread-solver.ts'
import { workloadOf } from '../../support/shops.ts'
import { movesSince, seededShop, stayingPutOn } from '../second-day.ts'
import { atMost, THREADS, upTo, type Section } from '../section.ts'

const ORDERS = 80
const SEEDS = [1, 2, 3, 6]
const SECONDS = { previous: 5, replan: 2 }
const CASES = [
  { name: 'nothing new', added: 0, frozenHours: 0, percentAllowed: 5 },
  { name: 'four new', added: 4, frozenHours: 0, percentAllowed: 15 },
  { name: 'four new, 8 h frozen', added: 4, frozenHours: 8, percentAllowed: 15 },
]

function figuresOf(timeline: Timeline) {
  const { weightedLateness, makespan, setupSeconds } = kpisOf(timeline)
  return [weightedLateness, makespan, setupSeconds].map((seconds) => (seconds / 3600).toFixed(1)).join(' / ')
}

/** How many orders a replan moves, from a good schedule and from a poor one. */
export const stayingPut: Section = async (bench) => {
  const solver = createThreadSolver()
  const run = async (draft: Draft, method: Method, seconds: number, stayingPut: StayingPut | null = null) => {
    const workload = workloadOf(draft)
    const effort = { seed: 1, threads: THREADS, timeLimit: bench.limit(seconds), iterationLimit: null }
    const options = { ...effort, method, paper: PAPER_DEFAULTS, initial: null, keepInitial: false, stayingPut }
    return timelineOf(await startScheduling(solver, workload, options).result, workload.input)
  }
  const rows = [['Previous', 'Objective', 'Shop', 'Before', ...CASES.map(({ name }) => name), 'After, nothing new']]
  const mostOnOtherMachines = CASES.map(() => 0)
  let frozenMoved = 0
  for (const method of ['optimize', 'lpt-star'] as const)
    for (const objective of OBJECTIVES)
      for (const seed of SEEDS) {
        const previous = await run(seededShop(seed, objective, ORDERS), method, SECONDS.previous)
        const [cells, timelines]: [string[], Timeline[]] = [[], []]
        for (const [index, { added, frozenHours }] of CASES.entries()) {
          const staying = stayingPutOn(previous, frozenHours)
          timelines.push(await run(seededShop(seed, objective, ORDERS + added), 'optimize', SECONDS.replan, staying))
          const { all, machine, frozen } = movesSince(staying, timelines[index])
          if (method === 'optimize') mostOnOtherMachines[index] = Math.max(mostOnOtherMachines[index], machine)
          frozenMoved += frozen
          cells.push(`${machine} (${all})`)
        }
        rows.push([
          METHOD_LABELS[method],
          objective,
          String(seed),
          figuresOf(previous),
          ...cells,
          figuresOf(timelines[0]),
        ])
      }
  await solver.close()
  return {
    targets: [
      ...CASES.map(({ name, percentAllowed }, index) =>
        atMost(`most orders that change machine, ${name}`, (100 * mostOnOtherMachines[index]) / ORDERS, percentAllowed),
      ),
      upTo('orders moved inside the frozen hours', frozenMoved, 0, '', 0),
    ],
    tables: [
      { title: 'staying-put: orders that change machine (machine or turn); lateness / makespan / set-up, h', rows },
    ],
  }
}
