// Scores worked out again from the input alone. Nothing here calls the product's own arithmetic.
import assert from 'node:assert/strict'
import type { MatrixProblem, Sequences } from '../../src-main/scheduling/problem.ts'
import type { Instance } from '../../src-main/solver/instance.ts'

function assertEachJobOnce(sequences: Sequences, machines: number, jobs: number) {
  assert.equal(sequences.length, machines, 'one sequence for each machine')
  const sorted = sequences.flat().sort((one, other) => one - other)
  assert.deepEqual(sorted, [...new Array(jobs).keys()], 'each job exactly once')
}

export function assertAtMost(limit: number, spans: { from: number; to: number }[], what: string) {
  const lasting = spans.filter(({ from, to }) => from < to)
  for (const { from: time } of lasting) {
    const count = lasting.filter(({ from, to }) => from <= time && time < to).length
    assert(count <= limit, `${count} ${what} at ${time}, and the limit is ${limit}`)
  }
}

/** Without `setupStarts`, each set-up begins when the job before it ends. */
export function recomputeInstance(instance: Instance, sequences: Sequences, setupStarts?: number[]) {
  const { machines, processing, setup, release, due, weight, tool, toolCopies, setters } = instance
  const setups = []
  const mounts = []
  assertEachJobOnce(sequences, machines, processing.length)
  const score = { makespan: 0, weightedTardiness: 0 }
  for (const [machine, sequence] of sequences.entries()) {
    const pick = (value) => (Array.isArray(value) ? value[machine] : value)
    const changeovers = Array.isArray(setup[0][0]) ? setup[machine] : setup
    let clock = 0
    let previous = sequence[0]
    for (const job of sequence) {
      assert.notEqual(pick(processing[job]), null, `job ${job} may run on machine ${machine}`)
      const from = setupStarts ? setupStarts[job] : clock
      assert(from >= clock, `machine ${machine} is free when job ${job} is set up`)
      clock = from + changeovers[previous][job]
      setups.push({ from, to: clock })
      clock = Math.max(clock, pick(release?.[job]) ?? 0) + pick(processing[job])
      if (due && clock > due[job]) score.weightedTardiness += (weight?.[job] ?? 1) * (clock - due[job])
      score.makespan = Math.max(score.makespan, clock)
      if (tool && job !== previous && tool[job] === tool[previous]) mounts.at(-1).to = clock
      else if (tool) mounts.push({ tool: tool[job], from, to: clock })
      previous = job
    }
  }
  if (typeof setters === 'number') assertAtMost(setters, setups, 'set-ups')
  for (const [each, spans] of Map.groupBy(mounts, (mount) => mount.tool))
    if (each !== null) assertAtMost(toolCopies?.[each] ?? 1, spans, `uses of tool ${each}`)
  return score
}

/** For the generated plants, which have calendars, due dates and eligibility, but no releases or pins. */
export function recomputePlant(plant: MatrixProblem, sequences: Sequences) {
  assertEachJobOnce(sequences, plant.machineCount, plant.jobCount)
  const score = { makespan: 0, weightedTardiness: 0, late: 0 }
  for (const [machine, sequence] of sequences.entries()) {
    const intervals = [...(plant.calendars[machine] ?? [0, Infinity])]
    let clock = intervals.shift()!
    for (const [place, job] of sequence.entries()) {
      const family = plant.jobClass[job]
      const setup = place
        ? plant.setup[machine][plant.jobClass[sequence[place - 1]] * plant.classCount + family]
        : plant.firstSetup[machine][family]
      assert(setup >= 0 && plant.processing[machine][job] >= 0, `job ${job} may run there on machine ${machine}`)
      let left = setup + plant.processing[machine][job]
      while (clock + left > intervals[0]) {
        left -= intervals.shift()! - clock
        clock = intervals.shift()!
      }
      clock += left
      const lateness = Math.max(0, clock - (plant.due?.[job] ?? Infinity))
      score.weightedTardiness += plant.weight[job] * lateness
      score.late += Math.sign(lateness)
      score.makespan = Math.max(score.makespan, clock)
    }
  }
  return score
}

/** Throws unless what was reported is what was recomputed, and the bound is not above it. */
export function assertReported(reported, lowerBound: number, actual: { makespan: number; weightedTardiness: number }) {
  assert.equal(reported.makespan, actual.makespan, 'the reported makespan')
  assert.equal(reported.weightedTardiness ?? 0, actual.weightedTardiness, 'the reported tardiness')
  assert(lowerBound <= actual.makespan, `the bound ${lowerBound} is above the makespan ${actual.makespan}`)
}
