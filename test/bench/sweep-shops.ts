// Seeded shops from across the whole model. Each half deals out every value of every trait, in an order of its own.
import type { MatrixProblem } from '../../src-main/scheduling/problem.ts'
import { BARRED } from '../../src-main/scheduling/setup-table.ts'
import { sharingEqual } from '../../src-main/scheduling/shared-arrays.ts'
import { CLEAN, NO_MACHINE, NO_SIDE_CONSTRAINTS } from '../../src-main/scheduling/side-constraints.ts'
import { Random } from '../../src-main/solver/random.ts'

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400]
const MEAN_RUN = 130 * MINUTE
export const SHOPS_IN_A_HALF = 20
export const HALVES = ['tuning', 'reported'] as const
export type Half = (typeof HALVES)[number]

const steps = Array.from({ length: SHOPS_IN_A_HALF }, (_, step) => step / (SHOPS_IN_A_HALF - 1))
/** A value that is listed twice is twice as common. */
const TRAITS = {
  orders: steps.map((step) => Math.round(20 * 50 ** step)),
  /** From one machine to as many as the orders can keep busy. */
  breadth: steps.map((step) => Math.sqrt(step)),
  families: ['few', 'many', 'many', 'no'],
  /** A mean changeover, in mean runs. */
  setupShare: [0.1, 0.3, 1],
  tables: ['grouped', 'scattered', 'by machine'],
  eligibility: ['open', 'open', 'partial', 'skewed', 'skewed'],
  pace: ['alike', 'speeds', 'rates'],
  releases: [false, true, false],
  shifts: ['none', 'two', 'none', 'mixed'],
  dates: ['none', 'none', 'loose', 'none', 'none', 'tight', 'none'],
  sharing: ['', '', '', 'tools', '', '', 'setters', '', '', 'tools and setters'],
  washes: [false, false, false, true, false, false],
} as const
type Traits = { [Name in keyof typeof TRAITS]: (typeof TRAITS)[Name][number] }

export interface SweepShop {
  name: string
  traits: string
  problem: MatrixProblem
}

export function sweepShops(half: Half): SweepShop[] {
  const first = HALVES.indexOf(half) * SHOPS_IN_A_HALF
  const random = new Random(first + 1000)
  const dealt = Object.entries(TRAITS).map(
    ([name, values]) => [name, random.shuffle(steps.map((_, shop) => values[shop % values.length]))] as const,
  )
  return steps
    .map((_, shop) => Object.fromEntries(dealt.map(([name, values]) => [name, values[shop]])) as Traits)
    .sort((one, other) => one.orders - other.orders)
    .map((traits, shop) => {
      const problem = problemOf(traits, new Random(first + shop + 1))
      return {
        name: `${first + shop + 1}: ${problem.jobCount} × ${problem.machineCount}`,
        traits: inWords(traits),
        problem,
      }
    })
}

function inWords(traits: Traits): string {
  return [
    `${traits.families} families`,
    `set-ups ${100 * traits.setupShare}% ${traits.tables}`,
    traits.eligibility !== 'open' && `${traits.eligibility} eligibility`,
    traits.pace !== 'alike' && traits.pace,
    traits.releases && 'releases',
    traits.shifts !== 'none' && `${traits.shifts} shifts`,
    traits.dates !== 'none' && `${traits.dates} dates`,
    traits.sharing,
    traits.washes && 'washes',
  ]
    .filter(Boolean)
    .join(', ')
}

function problemOf(traits: Traits, random: Random): MatrixProblem {
  const { orders: jobCount } = traits
  const between = (least: number, most: number) => least + (most - least) * random.fraction()
  const minutes = (seconds: number) => MINUTE * Math.max(1, Math.round(seconds / MINUTE))
  const machineCount = Math.round(Math.min(40, jobCount / 4) ** traits.breadth)
  const perMachine = <Value>(make: (machine: number) => Value) =>
    Array.from({ length: machineCount }, (_, machine) => make(machine))
  const classCount = { few: 4 + random.below(6), many: Math.ceil(jobCount / 5), no: jobCount }[traits.families]
  const jobClass = Int32Array.from({ length: jobCount }, (_, job) =>
    job < classCount ? job : random.below(classCount),
  )

  const changeover = traits.setupShare * MEAN_RUN
  const newTable = () =>
    Int32Array.from({ length: classCount ** 2 }, (_, pair) => {
      const [from, to] = [Math.floor(pair / classCount), pair % classCount]
      if (from === to) return 0
      if (traits.tables !== 'grouped') return minutes(changeover * between(0.1, 1.9))
      return minutes(changeover * (from >> 2 === to >> 2 ? between(0.1, 0.3) : between(0.6, 1.8)))
    })
  const common = newTable()

  // Skewed: a fifth of the machines can run most orders, and two thirds of the orders can run on no other.
  const busiest = Math.ceil(machineCount / 5)
  const eligible = Array.from(jobClass, (family, job) => {
    if (traits.eligibility === 'open') return perMachine(() => true)
    if (traits.eligibility === 'partial') {
      const ofFamily = new Random(family, jobCount)
      return perMachine((machine) => machine === family % machineCount || ofFamily.fraction() < 0.5)
    }
    const elsewhere = random.fraction() < 2 / 3 ? 0 : 0.4
    return perMachine(
      (machine) => machine === job % busiest || random.fraction() < (machine < busiest ? 0.6 : elsewhere),
    )
  })
  const sizes = Array.from(jobClass, () => between(20 * MINUTE, 240 * MINUTE))
  const processing = perMachine((machine) => {
    const speed = traits.pace === 'alike' ? 1 : between(0.6, 1.5)
    const rates = Array.from({ length: classCount }, () => (traits.pace === 'rates' ? between(0.5, 1.5) : 1))
    return Int32Array.from(sizes, (size, job) =>
      eligible[job][machine] ? minutes(size / speed / rates[jobClass[job]]) : BARRED,
    )
  })

  // Dates are drawn in working time, over about as long as the busiest machines need.
  const perBusyMachine =
    traits.eligibility === 'skewed' ? Math.max(2 / 3 / busiest, 1 / machineCount) : 1 / machineCount
  const span = jobCount * perBusyMachine * (MEAN_RUN + 0.3 * changeover)
  const workdays = [...new Array(Math.ceil((20 * span) / DAY) + 60).keys()].filter((day) => day % 7 < 5)
  const calendarOf = (hours: number) =>
    Float64Array.from(workdays.flatMap((day) => [day * DAY, day * DAY + hours * HOUR]))
  const [oneShift, twoShifts] = [calendarOf(8), calendarOf(16)]
  const onTheClock = (work: number) =>
    minutes(traits.shifts === 'none' ? work : workdays[Math.floor(work / (16 * HOUR))] * DAY + (work % (16 * HOUR)))
  const released = Array.from(jobClass, () => (traits.releases && random.below(4) > 0 ? between(0, 0.6 * span) : 0))
  const release = Float64Array.from(released, (work) => work && onTheClock(work))
  const latestDue = (traits.dates === 'loose' ? 1.6 : 0.9) * span
  const due = Float64Array.from(released, (work) => onTheClock(between(work, latestDue) + 3 * MEAN_RUN))

  return {
    jobCount,
    machineCount,
    classCount,
    jobClass,
    processing: sharingEqual(processing),
    setup: perMachine(() => (traits.tables === 'by machine' ? newTable() : common)),
    firstSetup: sharingEqual(perMachine(() => new Int32Array(classCount).fill(minutes(changeover / 2)))),
    release: traits.releases ? perMachine(() => release) : null,
    due: traits.dates === 'none' ? null : due,
    weight: Float64Array.from(jobClass, () => 1 + random.below(3)),
    pinnedStart: null,
    ready: new Float64Array(machineCount),
    calendars: perMachine((machine) => {
      if (traits.shifts === 'none') return null
      return traits.shifts === 'mixed' && machine % 3 === 2 ? oneShift : twoShifts
    }),
    makespanFloor: 0,
    objective: traits.dates === 'none' ? 'makespan' : 'tardiness',
    ...((traits.sharing || traits.washes) && { side: sideOf(traits, machineCount, classCount, jobClass) }),
  }
}

/** A family is a tool, with copies enough for half as many machines again. */
function sideOf(traits: Traits, machineCount: number, classCount: number, jobClass: Int32Array) {
  const times = <Value>(count: number, make: () => Value) => Array.from({ length: Math.ceil(count) }, make)
  const copy = () => ({ mountedOn: NO_MACHINE, freeAt: 0 })
  const setters = (machineCount * traits.setupShare) / (2 + 2 * traits.setupShare)
  const wash = () => ({ every: 24 * HOUR, takes: HOUR, unwashedSince: CLEAN, setupsCount: false })
  return {
    ...NO_SIDE_CONSTRAINTS,
    tools: traits.sharing.includes('tools')
      ? {
          ofJob: jobClass,
          copies: times(classCount, () => times((1.5 * machineCount) / classCount, copy)),
          away: times(classCount, () => []),
        }
      : null,
    crew: traits.sharing.includes('setters')
      ? { duty: times(setters, () => null), busy: times(setters, () => []) }
      : null,
    washes: traits.washes ? times(machineCount, wash) : null,
  }
}
