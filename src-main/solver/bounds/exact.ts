import { rulesOf, type MachineRules } from '../../scheduling/machine-rules.ts'
import { isPinned } from '../../scheduling/model.ts'
import type { Problem, Sequences, Solution } from '../../scheduling/problem.ts'
import { machineFronts, sequenceOf, type Way } from './machine-fronts.ts'

export const EXACT_JOB_LIMIT = 12

/** For each set of jobs, the best split of it over the machines. */
interface Splits {
  tardiness: Float64Array
  /** What breaks a tie on lateness: the makespan, or the set-up time. */
  tieBreak: Float64Array
  /** [machine][set]: what that machine takes when it and those before it share the set. */
  taken: Uint16Array[]
}

/**
 * The best schedule of a small problem, under every rule and either objective. A pin that the known schedule keeps is
 * not given up to make room for others; `unbeatable` is false if giving one up would score better.
 */
export function* solveExactly(
  problem: Problem,
  known: () => Solution,
): Generator<void, { sequences: Sequences; unbeatable: boolean }> {
  const { jobCount, makespanFloor, objective } = problem
  const rules = rulesOf(problem)
  const fronts: Way[][][] = []
  for (const [machine, each] of rules.entries()) {
    const { score } = known()
    const toBeat = { ...score, weightedTardiness: objective === 'tardiness' ? score.weightedTardiness : 0 }
    const twin = rules.findIndex((_, index) => index < machine && areAlike(problem, rules, index, machine))
    fronts.push(twin >= 0 ? fronts[twin] : yield* machineFronts(each, jobCount, score.unplaced ? null : toBeat))
  }
  const endOf = (machine: number, way: Way): number => (way.digits ? rules[machine].clock.endOf(way.work) : 0)

  // Makespan is a maximum and set-up time a sum, so no single pass can rank by both. First the one, then the other.
  const earliest = fronts.map((sets, machine) => sets.map((ways) => least(ways, (way) => endOf(machine, way))))
  const byEnd = yield* split(earliest, (machine, way) => Math.max(makespanFloor, endOf(machine, way)), true)

  const pins = known()
    .sequences.flat()
    .reduce((set, job) => (isPinned(problem, job) ? set | (1 << job) : set), 0)
  const ranking = (splits: Splits) => (one: number, other: number) =>
    countJobs(other) - countJobs(one) ||
    splits.tardiness[one] - splits.tardiness[other] ||
    splits.tieBreak[one] - splits.tieBreak[other]
  const possible = [...byEnd.tardiness.keys()].filter((set) => byEnd.tardiness[set] < Infinity).sort(ranking(byEnd))
  const keepingPins = possible.filter((set) => (set & pins) === pins)
  const finalists = keepingPins.filter((set) => ranking(byEnd)(set, keepingPins[0]) === 0)

  const makespan = byEnd.tieBreak[finalists[0]]
  const leanest = fronts.map((sets, machine) =>
    sets.map((ways) => least(ways, (way) => (endOf(machine, way) <= makespan ? way.setup : Infinity))),
  )
  const bySetup = yield* split(leanest, (_, way) => way.setup, false)

  let [left] = finalists.sort(ranking(bySetup))
  const unbeatable = ranking(byEnd)(left, possible[0]) === 0
  const sequences: Sequences = []
  for (let machine = rules.length - 1; machine >= 0; machine--) {
    const taken = bySetup.taken[machine][left]
    sequences.unshift(sequenceOf(leanest[machine][taken]!))
    left ^= taken
  }
  return { sequences, unbeatable }
}

/** Adds the machines one at a time, trying each set that one can take beside each set that those before it can. */
function* split(
  ways: (Way | null)[][],
  tieBreakOf: (machine: number, way: Way) => number,
  byMaximum: boolean,
): Generator<void, Splits> {
  const setCount = ways[0].length
  const fresh = (): Float64Array => new Float64Array(setCount).fill(Infinity)
  let splits: Splits = { tardiness: fresh().fill(0, 0, 1), tieBreak: fresh().fill(0, 0, 1), taken: [] }
  for (const [machine, waysHere] of ways.entries()) {
    const before = splits
    const [tardiness, tieBreak, taken] = [fresh(), fresh(), new Uint16Array(setCount)]
    waysHere.forEach((way, set) => {
      if (!way) return
      const own = tieBreakOf(machine, way)
      const others = (setCount - 1) ^ set
      for (let rest = others; rest >= 0; rest = rest === 0 ? -1 : (rest - 1) & others) {
        const late = before.tardiness[rest] + way.tardiness
        const tie = byMaximum ? Math.max(before.tieBreak[rest], own) : before.tieBreak[rest] + own
        const whole = rest | set
        if (late > tardiness[whole] || (late === tardiness[whole] && tie >= tieBreak[whole])) continue
        tardiness[whole] = late
        tieBreak[whole] = tie
        taken[whole] = set
      }
    })
    splits = { tardiness, tieBreak, taken: [...before.taken, taken] }
    yield
  }
  return splits
}

function least(ways: Way[], costOf: (way: Way) => number): Way | null {
  let best = null
  let bestCost = Infinity
  for (const way of ways) {
    const cost = costOf(way)
    if (cost >= bestCost) continue
    best = way
    bestCost = cost
  }
  return best
}

function countJobs(set: number): number {
  return set === 0 ? 0 : 1 + countJobs(set & (set - 1))
}

function areAlike(problem: Problem, rules: MachineRules[], one: number, other: number): boolean {
  const [first, second] = [rules[one], rules[other]]
  const jobs = [...problem.jobClass.keys()]
  return (
    first.clock === second.clock &&
    first.ready === second.ready &&
    problem.setup[one] === problem.setup[other] &&
    jobs.every(
      (job) =>
        first.processing[job] === second.processing[job] &&
        first.earliestStart(job) === second.earliestStart(job) &&
        problem.firstSetup[one][problem.jobClass[job]] === problem.firstSetup[other][problem.jobClass[job]],
    )
  )
}
