import fc from 'fast-check'
import { NOT_PINNED, type Problem } from '../../src-main/scheduling/problem.ts'
import { BARRED } from '../../src-main/scheduling/setup-table.ts'
import {
  CLEAN,
  NO_MACHINE,
  NO_TOOL,
  type Crew,
  type PartialSetups,
  type SideConstraints,
  type Tools,
  type WashRule,
} from '../../src-main/scheduling/side-constraints.ts'
import { problemOfInstance, uniformInstance } from '../../src-main/solver/instance.ts'
import { Random } from '../../src-main/solver/random.ts'

export function paperInstance(jobs: number, machines: number, seed: number, longestSetup = 30) {
  const ranges = { processing: { min: 1, max: 100 }, setup: { min: 1, max: longestSetup } }
  return uniformInstance({ jobs, machines, ...ranges }, new Random(seed))
}

export const paperProblem = (jobs: number, machines: number, seed: number) =>
  problemOfInstance(paperInstance(jobs, machines, seed))

export function unrelatedProblem(jobs: number, machines: number, seed: number): Problem {
  const each = Array.from({ length: machines }, (_, machine) => paperProblem(jobs, 1, seed + machine))
  return {
    ...paperProblem(jobs, machines, seed),
    processing: each.map(({ processing }) => processing[0]),
    setup: each.map(({ setup }) => setup[0]),
  }
}

/** A problem that has each kind of constraint or not, at random. `rate` is the chance of each. */
export function shopProblem(jobCount: number, machineCount: number, seed: number, rate = 0.35): Problem {
  const random = new Random(seed)
  const chance = (probability: number) => random.fraction() < probability
  const draw = (count: number, value: (index: number) => number) => Array.from({ length: count }, (_, at) => value(at))
  const perMachine = <Value>(differs: boolean, make: () => Value) => {
    const shared = make()
    return Array.from({ length: machineCount }, () => (differs ? make() : shared))
  }
  const classCount = 1 + random.below(jobCount + 1)
  const span = Math.ceil((25 * jobCount) / machineCount) + 1
  const [forbidding, restricting, grouped] = [chance(rate), chance(rate), chance(0.5)]

  const groupOf = draw(classCount, () => random.below(3))
  const changeover = (from: number, to: number) => {
    if (forbidding && chance(0.25)) return BARRED
    if (!grouped) return random.below(20)
    return from === to ? 0 : random.below(6) + (groupOf[from] === groupOf[to] ? 0 : 25)
  }
  const base = draw(jobCount, () => random.below(30))
  const speeds = chance(0.5)
  const processing = perMachine(chance(rate), () => {
    const slowness = 1 + random.below(3)
    return base.map((run) => (speeds ? run * slowness : random.below(30)))
  }).map((runs) => Int32Array.from(runs, (run) => (restricting && chance(0.3) ? BARRED : run)))

  const pinnedStart = chance(rate) ? new Float64Array(jobCount).fill(NOT_PINNED) : null
  for (let job = 0; pinnedStart && job < jobCount; job++) {
    if (!chance(0.25)) continue
    const home = random.below(machineCount)
    pinnedStart[job] = random.below(span)
    processing.forEach((runs, machine) => (runs[job] = machine === home ? base[job] : BARRED))
  }
  const calendar = () => {
    let time = 0
    const bounds = draw(2 * random.below(jobCount + 3), (at) => (time += 1 + random.below(at % 2 ? 40 : 15)))
    return Float64Array.from(chance(0.7) ? [...bounds, time + 5, time + 100 * span] : bounds)
  }
  const late = chance(rate)
  return {
    jobCount,
    machineCount,
    classCount,
    jobClass: Int32Array.from(draw(jobCount, () => random.below(classCount))),
    processing,
    setup: perMachine(chance(rate), () =>
      Int32Array.from(draw(classCount ** 2, (at) => changeover(Math.floor(at / classCount), at % classCount))),
    ),
    firstSetup: perMachine(chance(rate), () =>
      Int32Array.from(draw(classCount, () => (forbidding && chance(0.15) ? BARRED : random.below(10)))),
    ),
    release: chance(rate)
      ? perMachine(chance(0.3), () => Float64Array.from(draw(jobCount, () => random.below(span))))
      : null,
    due: chance(0.6)
      ? Float64Array.from(draw(jobCount, () => (chance(0.2) ? Infinity : random.below(2 * span))))
      : null,
    weight: Float64Array.from(draw(jobCount, () => random.below(4))),
    pinnedStart,
    ready: Float64Array.from(draw(machineCount, () => (late ? random.below(30) : 0))),
    calendars: chance(rate) ? perMachine(chance(0.5), calendar) : perMachine(false, () => null),
    makespanFloor: chance(rate / 2) ? random.below(span) : 0,
    objective: chance(rate) ? 'tardiness' : 'makespan',
  }
}

export const anyShop = (mostJobs: number, mostMachines: number, rate?: number) =>
  fc
    .tuple(fc.integer({ min: 1, max: mostJobs }), fc.integer({ min: 1, max: mostMachines }), fc.nat())
    .map(([jobs, machines, seed]) => shopProblem(jobs, machines, seed, rate))

/** A `shopProblem` that also has each side constraint or not. `sideRate` is the chance of each. */
export function sideProblem(
  jobCount: number,
  machineCount: number,
  seed: number,
  rate = 0.25,
  sideRate = 0.5,
): Problem {
  const problem = shopProblem(jobCount, machineCount, seed, rate)
  const random = new Random(seed, 1)
  const chance = (probability: number) => random.fraction() < probability
  const draw = <Value>(count: number, value: (index: number) => Value) =>
    Array.from({ length: count }, (_, at) => value(at))
  const span = Math.ceil((25 * jobCount) / machineCount) + 1
  const intervals = (count: number, gap: number, length: number) => {
    let time = 0
    return draw(2 * count, (at) => (time += 1 + random.below(at % 2 ? length : gap)))
  }

  const tools = (): Tools => {
    const count = 1 + random.below(Math.ceil(jobCount / 2))
    const bare = random.shuffle(draw(machineCount, (machine) => machine))
    const copy = () => ({
      mountedOn: chance(rate) ? (bare.pop() ?? NO_MACHINE) : NO_MACHINE,
      freeAt: chance(rate / 2) ? random.below(30) : 0,
    })
    return {
      ofJob: Int32Array.from(draw(jobCount, () => (chance(0.15) ? NO_TOOL : random.below(count)))),
      copies: draw(count, () => draw(chance(0.25) ? 2 : 1, copy)),
      away: draw(count, () => (chance(rate) ? intervals(1 + random.below(2), span, 30) : [])),
    }
  }
  const crew = (): Crew => {
    const count = chance(0.05) ? 0 : 1 + random.below(2)
    const shifts = intervals(1 + random.below(jobCount + 2), 30, 40)
    const duty = Float64Array.from(chance(0.8) ? [...shifts, shifts.at(-1)! + 5, 1e6] : shifts)
    const roundTheClock = random.below(count + 1)
    return {
      duty: draw(count, (setter) => (setter < roundTheClock ? null : duty)),
      busy: draw(count, () => (chance(rate) ? intervals(1, 20, 20) : [])),
    }
  }
  const wash = (): WashRule => ({
    every: 15 + random.below(60),
    takes: 1 + random.below(12),
    unwashedSince: chance(0.5) ? CLEAN : 0 - random.below(30),
    setupsCount: chance(0.7),
  })
  /** The set-ups into some of the classes. */
  const partial = (): PartialSetups => {
    const { classCount, jobClass, setup, firstSetup } = problem
    const counts = draw(classCount, () => chance(0.6))
    const only = (times: Int32Array) => times.map((time, at) => (counts[at % classCount] ? time : 0))
    return { classCount, jobClass, setup: (setup as Int32Array[]).map(only), firstSetup: firstSetup.map(only) }
  }
  const lots = () => {
    const orderOf = new Int32Array(jobCount)
    for (let job = 1; job < jobCount; job++) {
      const first = (orderOf[job] = chance(0.4) ? orderOf[job - 1] : job)
      problem.weight[job] = problem.weight[first]
      if (problem.due) problem.due[job] = problem.due[first]
    }
    return orderOf
  }
  const maybe = <Value>(make: () => Value, probability = sideRate) => (chance(probability) ? make() : null)
  const side: SideConstraints = {
    tools: maybe(tools),
    crew: maybe(crew),
    washes: maybe(() => draw(machineCount, () => maybe(wash, 0.7)), sideRate / 2),
    attended: maybe(partial, 0.5),
    cleaning: maybe(partial, 0.5),
    noPause: maybe(() => draw(machineCount, () => Uint8Array.from(draw(jobCount, () => +chance(0.4)))), sideRate / 2),
    orderOf: maybe(lots, sideRate / 2),
  }
  return { ...problem, side }
}

export const anySideShop = (mostJobs: number, mostMachines: number, rate?: number, sideRate?: number) =>
  fc
    .tuple(fc.integer({ min: 1, max: mostJobs }), fc.integer({ min: 1, max: mostMachines }), fc.nat())
    .map(([jobs, machines, seed]) => sideProblem(jobs, machines, seed, rate, sideRate))
