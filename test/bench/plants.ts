import type { MatrixProblem } from '../../src-main/scheduling/problem.ts'
import { BARRED } from '../../src-main/scheduling/setup-table.ts'
import { Random } from '../../src-main/solver/random.ts'

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400]
const FAMILIES_IN_A_GROUP = 6

/**
 * Orders of 20 min to 4 h on identical machines, in seconds. Families come in groups: a change takes 10 to 30 min
 * inside one, and 1 to 3 h between two.
 */
export function plainPlant(orders: number, machines: number, families: number, random = new Random(1)): MatrixProblem {
  const minutes = (least: number, most: number) => MINUTE * (least + random.below(most - least + 1))
  const groupOf = (family: number) => Math.floor(family / FAMILIES_IN_A_GROUP)
  const setup = Int32Array.from({ length: families ** 2 }, (_, pair) => {
    const [from, to] = [Math.floor(pair / families), pair % families]
    return from === to ? 0 : groupOf(from) === groupOf(to) ? minutes(10, 30) : minutes(60, 180)
  })
  const onAll = <Value>(value: Value) => new Array<Value>(machines).fill(value)
  return {
    jobCount: orders,
    machineCount: machines,
    classCount: families,
    jobClass: Int32Array.from({ length: orders }, () => random.below(families)),
    processing: onAll(Int32Array.from({ length: orders }, () => minutes(20, 240))),
    setup: onAll(setup),
    firstSetup: onAll(new Int32Array(families).fill(30 * MINUTE)),
    release: null,
    due: null,
    weight: new Float64Array(orders).fill(1),
    pinnedStart: null,
    ready: new Float64Array(machines),
    calendars: onAll(null),
    makespanFloor: 0,
    objective: 'makespan',
  }
}

/**
 * A week's work from Monday 06:00: 300 orders of 30 families on 10 machines. Seven machines work two shifts and three
 * work one, Monday to Friday, each shift with a break. A family may run on about six machines. Orders have priorities
 * from 1 to 3 and are due at the end of one of the first six working days, which is a little too soon for them all.
 * With `daysOfGrace`, the same orders are due that many working days later.
 */
export function realPlant(daysOfGrace = 0): MatrixProblem {
  const random = new Random(2)
  const plant = plainPlant(300, 10, 30, random)
  const workdays = [...new Array(120).keys()].filter((day) => day % 7 < 5)
  const calendarOf = (hours: number[]) =>
    Float64Array.from(workdays.flatMap((day) => hours.map((hour) => day * DAY + hour * HOUR)))
  const [oneShift, twoShifts] = [calendarOf([0, 4, 4.5, 8]), calendarOf([0, 4, 4.5, 12, 12.5, 16])]
  return {
    ...plant,
    processing: plant.processing.map((runs, machine) => {
      const allowed = Array.from({ length: 30 }, (_, family) => family % 10 === machine || random.fraction() < 0.55)
      return runs.map((run, job) => (allowed[plant.jobClass[job]] ? run : BARRED))
    }),
    calendars: plant.calendars.map((_, machine) => (machine < 7 ? twoShifts : oneShift)),
    due: plant.weight.map(() => workdays[daysOfGrace + random.below(6)] * DAY + 16 * HOUR),
    weight: plant.weight.map(() => 1 + random.below(3)),
  }
}
