import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Problem } from '../../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../../src-main/scheduling/score.ts'
import { lptStar } from '../../../../src-main/solver/paper/list-rules.ts'
import { Random } from '../../../../src-main/solver/random.ts'
import { subproblemOf } from '../../../../src-main/solver/search/annealing/subproblem.ts'
import { contextFor } from '../../../../src-main/solver/search/context.ts'
import { CheckedMove } from '../../../../src-main/solver/search/evaluation/checker.ts'
import { SpliceEvaluator } from '../../../../src-main/solver/search/evaluation/splice-evaluator.ts'
import { IntervalExchange } from '../../../../src-main/solver/search/moves/cross-exchange/interval-exchange.ts'
import { PartnerExchange } from '../../../../src-main/solver/search/moves/cross-exchange/partner-exchange.ts'
import { Baseline } from '../../../../src-main/solver/search/solution/baseline.ts'
import { WorkingSolution } from '../../../../src-main/solver/search/solution/working-solution.ts'
import { shopProblem } from '../../random-problems.ts'
import { runSearch } from '../run-search.ts'

/** Shops with every kind of constraint, where due dates come first and many are missed. */
const anyDated = (mostJobs: number, mostMachines: number) =>
  fc
    .tuple(fc.integer({ min: 2, max: mostJobs }), fc.integer({ min: 2, max: mostMachines }), fc.nat())
    .map(([jobs, machines, seed]): Problem => {
      const random = new Random(seed, 1)
      const span = Math.ceil((25 * jobs) / machines)
      const due = Float64Array.from({ length: jobs }, () => (random.below(8) ? random.below(span) - 5 : Infinity))
      return { ...shopProblem(jobs, machines, seed), due, objective: 'tardiness' }
    })

/** The prices of every stage. The target makespan is a share of the makespan. */
const anyStage = fc.record({
  steepness: fc.constantFrom(3, 20, Infinity),
  targetMakespan: fc.constantFrom(Infinity, 1, 0.8, 0.3),
  run: fc.constantFrom(0, 1),
  replans: fc.boolean(),
})

function contextAt(problem: Problem, { steepness, targetMakespan, run, replans }) {
  const sequences = lptStar(problem).sequences
  const solution = new WorkingSolution(problem, replans ? new Baseline(problem.jobCount, sequences) : null)
  solution.load(sequences)
  solution.setSteepness(steepness)
  const context = contextFor(solution, new Random(1))
  Object.assign(context.penalties, { tardiness: 0.7, overrun: 1.3, instability: 2.1, run })
  if (targetMakespan < Infinity)
    context.penalties.setTargetMakespan(Math.floor(targetMakespan * solution.score().makespan))
  return context
}

describe('a splice', () => {
  it('has the price of the sequence added up afresh, and is refused only for a broken rule or a higher price', () => {
    const outcomes = { priced: 0, illegal: 0, overCeiling: 0 }
    fc.assert(
      fc.property(anyDated(24, 3), anyStage, (problem, stage) => {
        const { solution, penalties, random } = contextAt(problem, stage)
        const fresh = contextAt(problem, stage).solution
        const splice = new SpliceEvaluator(solution, penalties)
        const cutsOf = ({ size }) => [random.below(size + 1), random.below(size + 1)].sort((a, b) => a - b)
        const [sequence, source] = solution.sequences
        for (let trial = 0; trial < 30; trial++) {
          const [[from, to], [start, end]] = [cutsOf(sequence), cutsOf(source)]
          const jobs = sequence.toJobs().toSpliced(from, to - from, ...source.toJobs().slice(start, end))
          const legal = fresh.sequences[0].rewrite(0, jobs, 0, jobs.length)
          const ceiling = random.below(2) ? Infinity : random.below(200) - 100
          splice.begin(sequence, from, to)
          const cost = splice.add(source, start, end) ? splice.cost(ceiling) : Infinity
          const actual = penalties.ofSequence(fresh.sequences[0]) - penalties.ofSequence(sequence)
          if (!legal) expect(cost).toBe(Infinity)
          else if (cost === Infinity) expect(actual).toBeGreaterThan(ceiling - 1e-6)
          else expect(cost).toBeCloseTo(actual, 6)
          outcomes[!legal ? 'illegal' : cost === Infinity ? 'overCeiling' : 'priced']++
        }
      }),
      { seed: 1, numRuns: 300 },
    )
    for (const count of Object.values(outcomes)) expect(count).toBeGreaterThan(100)
  })
})

describe.each([PartnerExchange, IntervalExchange])('$name', (CrossExchange) => {
  it('keeps every rule, and every incremental score equal to a fresh one', () => {
    let made = 0
    fc.assert(
      fc.property(anyDated(24, 4), anyStage, (problem, stage) => {
        const context = contextAt(problem, stage)
        const move = new CheckedMove(new CrossExchange(context), context.solution, context.penalties)
        for (let attempt = 0; attempt < 150; attempt++) if (move.attempt(context.random.below(100), 30)) made++
      }),
      { seed: 2, numRuns: 80 },
    )
    expect(made).toBeGreaterThan(500)
  })
})

describe('a subproblem', () => {
  it('scores as its machines do in the shop, before and after it is solved on its own', () => {
    fc.assert(
      fc.property(anyDated(30, 5), (problem) => {
        const sequences = lptStar(problem).sequences
        const machines = [problem.machineCount - 1, 0]
        fc.pre(machines.some((machine) => sequences[machine].length > 0))
        const subproblem = subproblemOf(problem, sequences, machines)
        expect(subproblem.rejoin(subproblem.sequences)).toEqual(sequences)

        const solved = runSearch(subproblem.problem, { initial: subproblem.sequences, iterationLimit: 16 })
        const [partBefore, before] = [
          evaluate(subproblem.problem, subproblem.sequences)!,
          evaluate(problem, sequences)!,
        ]
        const after = evaluate(problem, subproblem.rejoin(solved.sequences))!
        expect(after.unplaced).toBe(before.unplaced)
        for (const figure of ['weightedTardiness', 'setupTime'])
          expect(after[figure] - before[figure]).toBeCloseTo(solved.score[figure] - partBefore[figure], 6)
      }),
      { seed: 3, numRuns: 60 },
    )
  })
})

describe('a whole search with due dates first', () => {
  it('passes the checking mode', () => {
    fc.assert(
      fc.property(anyDated(16, 6), (problem) => {
        const { sequences, score } = runSearch(problem, { checking: true, iterationLimit: 96 })
        expect(score).toEqual(evaluate(problem, sequences))
      }),
      { seed: 4, numRuns: 25 },
    )
  })

  it('repeats for a seed, whatever the clock and the other threads do', () => {
    const [problem] = fc.sample(
      anyDated(40, 6).filter(({ jobCount }) => jobCount > 30),
      { seed: 5, numRuns: 1 },
    )
    const rival = runSearch(problem, { seed: 9, iterationLimit: 2000 })
    let seconds = 0
    const disturbed = runSearch(problem, {}, { elapsed: () => (seconds += Math.random()), sharedBest: () => rival })
    expect(disturbed.score.weightedTardiness).toBeGreaterThan(0)
    expect(disturbed.sequences).toEqual(runSearch(problem).sequences)
  })
})
