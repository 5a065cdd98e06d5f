// Each incremental evaluator prices a changed sequence, and the builder says what the price must be.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { buildSchedule } from '../../../../src-main/scheduling/builder.ts'
import { modelOf } from '../../../../src-main/scheduling/model.ts'
import { NO_JOB, type Problem } from '../../../../src-main/scheduling/problem.ts'
import { lptStar } from '../../../../src-main/solver/paper/list-rules.ts'
import { Random } from '../../../../src-main/solver/random.ts'
import { MoveEvaluator } from '../../../../src-main/solver/search/evaluation/move-evaluator.ts'
import { PenaltyWeights } from '../../../../src-main/solver/search/evaluation/penalty-weights.ts'
import { ReplacementEvaluator } from '../../../../src-main/solver/search/evaluation/replacement-evaluator.ts'
import { SpliceEvaluator } from '../../../../src-main/solver/search/evaluation/splice-evaluator.ts'
import { WorkingSolution } from '../../../../src-main/solver/search/solution/working-solution.ts'
import { anyShop } from '../../random-problems.ts'

/** What these jobs cost on the first machine, from the builder's operations alone. */
function builtCost(problem: Problem, penalties: PenaltyWeights, jobs: number[]) {
  const model = modelOf(problem)
  const sequences = problem.processing.map((_, machine) => (machine === 0 ? jobs : []))
  const { operations, violations } = buildSchedule(model, { sequences })
  if (violations.length > 0) return Infinity
  let [setup, run, end, tardiness] = [0, 0, -1, 0]
  for (const { kind, job, workStart, work } of operations[0]) {
    end = workStart + work
    if (kind === 'setup') setup += work
    else run += work
    if (kind === 'run' && problem.due)
      tardiness += problem.weight[job] * Math.max(0, model.machines[0].clock.endOf(end) - problem.due[job])
  }
  return penalties.ofTotals(0, setup, run, end, problem.objective === 'tardiness' ? tardiness : 0, 0)
}

/** The change in cost when the first machine's jobs from `from` to `to` give way to the second's from `start` to `end`. */
const EVALUATORS = {
  'a machine sequence': ({ solution, penalties, wanted }) => {
    const [sequence] = solution.sequences
    const before = penalties.ofSequence(sequence)
    return sequence.rewrite(0, wanted, 0, wanted.length) ? penalties.ofSequence(sequence) - before : Infinity
  },
  'the move evaluator': ({ solution, penalties, from, to, start, end }) => {
    const [sequence, source] = solution.sequences
    const evaluator = new MoveEvaluator(solution, penalties)
    evaluator.begin(sequence, from, Infinity)
    evaluator.addPiece(source, start, end, false)
    evaluator.addPiece(sequence, to, sequence.size, false)
    return evaluator.cost() - penalties.ofSequence(sequence)
  },
  'the replacement evaluator': ({ solution, penalties, from, to, start, end }) => {
    const [sequence, source] = solution.sequences
    const job = start === end ? NO_JOB : source.jobs[end]
    if (end - start > 1 || (job !== NO_JOB && !sequence.machine.mayRun(job))) return null
    return new ReplacementEvaluator(solution, penalties).cost(sequence, from, to - from, job, Infinity)
  },
  'the splice evaluator': ({ solution, penalties, from, to, start, end }) => {
    const [sequence, source] = solution.sequences
    if (solution.problem.objective !== 'tardiness' || !solution.problem.due) return null
    const evaluator = new SpliceEvaluator(solution, penalties)
    evaluator.begin(sequence, from, to)
    return evaluator.add(source, start, end) ? evaluator.cost(Infinity) : Infinity
  },
}

it.each(Object.entries(EVALUATORS))('%s agrees with the builder', (_, changeBy) => {
  const seen = { priced: 0, refused: 0 }
  const shops = anyShop(18, 3, 0.5).filter(({ machineCount }) => machineCount > 1)
  fc.assert(
    fc.property(shops, fc.nat(), (problem, seed) => {
      const random = new Random(seed)
      const listed = lptStar(problem).sequences
      const solution = new WorkingSolution(problem)
      const penalties = Object.assign(new PenaltyWeights(solution), { tardiness: 0.7, overrun: 1.3 })
      penalties.setTargetMakespan(random.below(200))
      const cutsOf = ({ length }) => [random.below(length + 1), random.below(length + 1)].sort((a, b) => a - b)
      for (let trial = 0; trial < 20; trial++) {
        solution.load(listed)
        const [[from, to], [start, end]] = listed.map(cutsOf)
        const wanted = listed[0].toSpliced(from, to - from, ...listed[1].slice(start, end))
        const change = changeBy({ solution, penalties, wanted, from, to, start, end })
        if (change === null) continue
        const expected = builtCost(problem, penalties, wanted) - builtCost(problem, penalties, listed[0])
        expect(change).toBeCloseTo(expected, 6)
        seen[expected < Infinity ? 'priced' : 'refused']++
      }
    }),
    { seed: 1, numRuns: 300 },
  )
  expect(Math.min(seen.priced, seen.refused)).toBeGreaterThan(100)
})
