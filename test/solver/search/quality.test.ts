// Each case bounds a mean over seeds, and is then run without each part that it guards, which must break the bound.
import { afterEach, describe, expect, it } from 'vitest'
import type { Problem, Score } from '../../../src-main/scheduling/problem.ts'
import { BARRED } from '../../../src-main/scheduling/setup-table.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { Decomposition } from '../../../src-main/solver/search/annealing/decomposition.ts'
import { MakespanGoal } from '../../../src-main/solver/search/annealing/goals/makespan-goal.ts'
import { SetupGoal } from '../../../src-main/solver/search/annealing/goals/setup-goal.ts'
import { TardinessGoal } from '../../../src-main/solver/search/annealing/goals/tardiness-goal.ts'
import { WaitingFees } from '../../../src-main/solver/search/annealing/goals/waiting-fees.ts'
import { Stages } from '../../../src-main/solver/search/annealing/stages.ts'
import { Inserter } from '../../../src-main/solver/search/evaluation/inserter.ts'
import { BalancedExchange } from '../../../src-main/solver/search/moves/balanced-exchange.ts'
import { Chain } from '../../../src-main/solver/search/moves/chain.ts'
import { IntervalExchange } from '../../../src-main/solver/search/moves/cross-exchange/interval-exchange.ts'
import { PartnerExchange } from '../../../src-main/solver/search/moves/cross-exchange/partner-exchange.ts'
import { Eject } from '../../../src-main/solver/search/moves/eject.ts'
import { LinkedChain } from '../../../src-main/solver/search/moves/linked/linked-chain.ts'
import { LinkedExchange } from '../../../src-main/solver/search/moves/linked/linked-exchange.ts'
import { OrOpt } from '../../../src-main/solver/search/moves/or-opt.ts'
import { RelocateSwap } from '../../../src-main/solver/search/moves/relocate-swap.ts'
import { Restore } from '../../../src-main/solver/search/moves/restore.ts'
import { RuinAndRecreate } from '../../../src-main/solver/search/moves/ruin-and-recreate.ts'
import { plainPlant, realPlant } from '../../bench/plants.ts'
import { sweepShops } from '../../bench/sweep-shops.ts'
import { paperProblem, unrelatedProblem } from '../random-problems.ts'
import { runSearch } from './run-search.ts'

const SEEDS = [1, 2, 3, 4]

const replaced: [object, string, unknown][] = []
afterEach(() =>
  replaced
    .splice(0)
    .reverse()
    .forEach(([owner, name, method]) => (owner[name] = method)),
)

/** A spy would record millions of calls. */
const replacing =
  ({ prototype }, name: string, method: unknown) =>
  () => {
    expect(prototype[name]).toBeTypeOf('function')
    replaced.push([prototype, name, prototype[name]])
    prototype[name] = method
  }
const move = (kind, name = 'attempt') => replacing(kind, name, () => false)
const goal = (kind) => replacing(kind, 'isReached', () => true)
const steps = (kind, name: string) => replacing(kind, name, () => [])

const MOVES = {
  chain: move(Chain),
  'balanced exchange': move(BalancedExchange),
  'relocate and swap': move(RelocateSwap),
  'or-opt': move(OrOpt),
  eject: move(Eject),
  'ruin and recreate': move(RuinAndRecreate),
  'partner exchange': move(PartnerExchange),
  'interval exchange': move(IntervalExchange),
  'linked chain': move(LinkedChain),
  'linked exchange': move(LinkedExchange),
  restore: move(Restore),
}
const SWITCH_OFF = {
  ...MOVES,
  construction: move(Inserter, 'find'),
  'the lateness stage': () => [goal(TardinessGoal)(), steps(Decomposition, 'lowerLateness')()],
  'cooling the whole shop': steps(Stages, 'explore'),
  decomposition: steps(Decomposition, 'lowerLateness'),
  'the makespan stage': goal(MakespanGoal),
  'the set-up stage': goal(SetupGoal),
  'rates that follow the pressure': replacing(MakespanGoal, 'followPressure', () => {}),
  'a ban on waiting': () => {
    const { prepare } = WaitingFees.prototype
    replacing(WaitingFees, 'prepare', function (fewestUnplaced) {
      this.mayWait = true
      prepare.call(this, fewestUnplaced)
    })()
  },
  'a price on idle time': () => {
    const { prepare } = MakespanGoal.prototype
    replacing(MakespanGoal, 'prepare', function () {
      prepare.call(this)
      this.context.penalties.idle = 0
    })()
  },
}
type Part = keyof typeof SWITCH_OFF

interface Case {
  name: string
  problem: Problem
  iterations: number
  figure: keyof Score | 'moved'
  limit: number
  guards: Part[]
  /** Off throughout, since these would make up for the guarded part in so short a run. */
  without?: Part[]
  initial?: number[][]
}

const alone = (part: keyof typeof MOVES) => ({
  guards: [part],
  without: Object.keys(MOVES).filter((other) => other !== part) as Part[],
})

function withDueDates(problem: Problem, share: number): Problem {
  const random = new Random(5)
  const span = (share * problem.processing[0].reduce((sum, run) => sum + run)) / problem.machineCount
  return { ...problem, objective: 'tardiness', due: problem.weight.map(() => random.below(span)) }
}

function mostlyForbidden(problem: Problem): Problem {
  const random = new Random(3)
  const setups = (problem.setup[0] as Int32Array).map((time) => (random.fraction() < 0.9 ? BARRED : time))
  return { ...problem, setup: problem.setup.map(() => setups) }
}

/** Machines that open one after another are not the paper's plain case. */
const staggered = (problem: Problem) => ({ ...problem, ready: problem.ready.map((_, machine) => machine) })

const plant: Problem = { ...realPlant(), objective: 'tardiness' }
/** One family, so that any order of a machine's jobs scores the same. The first machine has far too many. */
const lopsided = [30, 10, 10, 10].map((count, machine) =>
  Array.from({ length: count }, (_, place) => place + (machine && 20 + 10 * machine)),
)

const tuning = sweepShops('tuning')
const swept = (shop: number): Problem => ({ ...tuning[shop - 1].problem, objective: 'makespan', side: undefined })

const CASES: Case[] = [
  {
    name: 'a first schedule',
    problem: plainPlant(300, 10, 30),
    iterations: 1,
    figure: 'makespan',
    limit: 260_000,
    guards: ['construction'],
  },
  {
    name: 'the paper’s case with long sequences',
    problem: paperProblem(100, 5, 1),
    iterations: 3000,
    figure: 'makespan',
    limit: 1004.5,
    guards: ['linked chain'],
  },
  {
    name: 'the paper’s case with short sequences',
    problem: paperProblem(60, 15, 1),
    iterations: 3000,
    figure: 'makespan',
    limit: 223.5,
    guards: ['the makespan stage', 'linked exchange'],
  },
  {
    name: 'like machines',
    problem: staggered(paperProblem(100, 3, 1)),
    iterations: 2000,
    figure: 'makespan',
    limit: 1671,
    guards: ['a ban on waiting'],
  },
  {
    name: 'like machines by chains alone',
    problem: staggered(paperProblem(100, 3, 1)),
    iterations: 2000,
    figure: 'makespan',
    limit: 1680,
    ...alone('chain'),
  },
  {
    name: 'like machines by balanced exchange alone',
    problem: staggered(paperProblem(60, 6, 1)),
    iterations: 1000,
    figure: 'makespan',
    limit: 545,
    ...alone('balanced exchange'),
  },
  {
    name: 'families by relocate and swap alone',
    problem: plainPlant(100, 12, 10),
    iterations: 2000,
    figure: 'makespan',
    limit: 70_500,
    ...alone('relocate and swap'),
  },
  {
    name: 'unrelated machines',
    problem: unrelatedProblem(60, 12, 1),
    iterations: 4000,
    figure: 'makespan',
    limit: 93,
    guards: ['the makespan stage'],
  },
  {
    name: 'unrelated machines by eject alone',
    problem: unrelatedProblem(60, 12, 1),
    iterations: 2000,
    figure: 'makespan',
    limit: 105,
    ...alone('eject'),
  },
  {
    name: 'a few machines that carry most of the work',
    problem: swept(11),
    iterations: 3000,
    figure: 'makespan',
    limit: 801_500,
    guards: ['rates that follow the pressure'],
  },
  {
    name: 'many orders that wait for their release',
    problem: swept(20),
    iterations: 4000,
    figure: 'makespan',
    limit: 980_000,
    guards: ['a price on idle time'],
  },
  {
    name: 'set-ups alone',
    problem: unrelatedProblem(50, 6, 1),
    iterations: 1000,
    figure: 'setupTime',
    limit: 240,
    guards: ['the set-up stage'],
    without: ['the makespan stage'],
  },
  {
    name: 'one machine by chains alone',
    problem: paperProblem(80, 1, 1),
    iterations: 500,
    figure: 'setupTime',
    limit: 103,
    ...alone('chain'),
  },
  {
    name: 'one machine with due dates by or-opt alone',
    problem: withDueDates(paperProblem(60, 1, 1), 1),
    iterations: 1000,
    figure: 'weightedTardiness',
    limit: 10_200,
    ...alone('or-opt'),
  },
  {
    name: 'mostly forbidden changeovers',
    problem: mostlyForbidden(paperProblem(50, 2, 1)),
    iterations: 3000,
    figure: 'unplaced',
    limit: 2.5,
    ...alone('ruin and recreate'),
  },
  {
    name: 'an overloaded plant',
    problem: plant,
    iterations: 4000,
    figure: 'weightedTardiness',
    limit: 2_050_000,
    guards: ['the lateness stage', 'partner exchange'],
  },
  {
    name: 'an overloaded plant by interval exchange alone',
    problem: plant,
    iterations: 2000,
    figure: 'weightedTardiness',
    limit: 9_600_000,
    ...alone('interval exchange'),
  },
  {
    name: 'an overloaded plant by decomposition alone',
    problem: plant,
    iterations: 3000,
    figure: 'weightedTardiness',
    limit: 8_000_000,
    guards: ['decomposition'],
    without: ['cooling the whole shop', 'the makespan stage', 'the set-up stage'],
  },
  {
    name: 'a replan that levels the machines',
    problem: plainPlant(60, 4, 1),
    initial: lopsided,
    iterations: 1000,
    figure: 'moved',
    limit: 30,
    guards: ['restore'],
  },
]

function movedFrom(initial: number[][], sequences: number[][]) {
  const placesIn = (lists: number[][]) =>
    lists.flatMap((jobs, machine) => jobs.map((job, place) => `${machine}: ${jobs[place - 1]} ${job}`))
  const after = new Set(placesIn(sequences))
  return placesIn(initial).filter((place) => !after.has(place)).length
}

function meanOf({ problem, iterations, figure, without = [], initial }: Case, ...off: Part[]) {
  for (const part of [...without, ...off]) SWITCH_OFF[part]()
  const options = {
    iterationLimit: iterations,
    ...(initial && { initial, baseline: { sequences: initial, leastGain: 0 } }),
  }
  const figures = SEEDS.map((seed) => {
    const { score, sequences } = runSearch(problem, { ...options, seed })
    return figure === 'moved' ? movedFrom(initial!, sequences) : score[figure]
  })
  return figures.reduce((sum, each) => sum + each) / SEEDS.length
}

describe.each(CASES)('$name', (each) => {
  it(`has a mean ${each.figure} of at most ${each.limit}`, () => expect(meanOf(each)).toBeLessThanOrEqual(each.limit))
  it.each(each.guards)('misses that without %s', (part) => expect(meanOf(each, part)).toBeGreaterThan(each.limit))
})
