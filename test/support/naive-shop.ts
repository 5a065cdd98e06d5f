import fc from 'fast-check'
import { newDowntime, newMachine } from '../../src-main/domain/shop/shop.ts'
import { at, draftOf, order, shift, table } from './shops.ts'

/**
 * Random shops on a grid of quarter hours, and the rules of time worked out one quarter at a time. Nothing here calls
 * the product's own arithmetic. The plan starts on Monday at 06:00 and the clocks do not change.
 */
export const TICK = 900
export const START = at('06:00')
const DAY_TICKS = 96
const HORIZON = 40 * DAY_TICKS
const FAMILIES = ['A', 'B', 'C']

export const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(null), weight: oneIn - 1 })
export const ticks = (min, max) => fc.integer({ min, max })
const matrix = fc.array(
  fc.array(fc.oneof({ arbitrary: ticks(0, 4), weight: 7 }, fc.constant('X')), { minLength: 3, maxLength: 3 }),
  {
    minLength: 4,
    maxLength: 4,
  },
)

export const randomShops = (orderCounts: { minLength: number; maxLength: number }, mostMachines: number) =>
  fc.record({
    objective: fc.constantFrom('makespan', 'tardiness'),
    /** [from][to] by family; the fourth row is the start-up. */
    matrix,
    mouldChange: ticks(0, 2),
    combine: fc.constantFrom('sum', 'max'),
    shift: sometimes(fc.record({ from: ticks(0, 23), hours: ticks(6, 16), days: ticks(3, 7), lunch: fc.boolean() }), 2),
    machines: fc.array(
      fc.record({
        speed: fc.constantFrom(1, 1, 2, 0.5),
        lastFamily: sometimes(ticks(0, 2), 2),
        availableFrom: sometimes(ticks(0, 20), 4),
        barredFamily: sometimes(ticks(0, 2), 4),
        matrix: sometimes(matrix, 4),
        stop: sometimes(fc.record({ from: ticks(0, 40), length: fc.option(ticks(1, 30), { freq: 4 }) }), 3),
      }),
      { minLength: 1, maxLength: mostMachines },
    ),
    orders: fc.array(
      fc.record({
        family: ticks(0, 2),
        mould: ticks(0, 1),
        halfHours: ticks(1, 8),
        release: sometimes(ticks(0, 50), 4),
        due: sometimes(ticks(0, 70), 2),
        priority: ticks(1, 3),
        only: sometimes(ticks(0, mostMachines - 1), 4),
        pin: sometimes(ticks(0, 60), 3),
      }),
      { ...orderCounts, size: 'max' },
    ),
  })

export const instant = (tick) => (tick === null ? null : START + tick * TICK)
export const machineOf = (spec, job) => (job.only === null ? null : job.only % spec.machines.length)
export const pinOf = (job) => (job.only === null ? null : job.pin)

export function toDraft(spec) {
  const tableOf = (rows, machine) =>
    table(
      Object.fromEntries(
        rows.flatMap((row, from) =>
          row.map((cell, to) => [`${FAMILIES[from] ?? ''}>${FAMILIES[to]}`, cell === 'X' ? cell : cell * 15]),
        ),
      ),
      { machine },
    )
  const days = [1, 2, 3, 4, 5, 6, 7]
  const draft = draftOf(
    spec.orders.map((job, index) => {
      const machine = job.only === null ? '' : `M${machineOf(spec, job)}`
      return order(String(index), FAMILIES[job.family], job.halfHours * 30, {
        attributes: { mould: `mould ${job.mould}` },
        release: instant(job.release),
        due: instant(job.due),
        priority: job.priority,
        machines: machine ? [machine] : [],
        pinnedMachine: pinOf(job) === null ? '' : machine,
        pinnedStart: instant(pinOf(job)),
      })
    }),
    {
      combine: spec.combine,
      machines: spec.machines.map((machine, index) =>
        newMachine({
          name: `M${index}`,
          speed: machine.speed,
          lastFamily: FAMILIES[machine.lastFamily] ?? '',
          availableFrom: instant(machine.availableFrom),
          families: machine.barredFamily === null ? [] : FAMILIES.toSpliced(machine.barredFamily, 1),
        }),
      ),
      shifts: spec.shift
        ? [
            shift(days.slice(0, spec.shift.days), spec.shift.from, (spec.shift.from + spec.shift.hours) % 24),
            ...(spec.shift.lunch ? [shift(days, 13, 14, { kind: 'break' })] : []),
          ]
        : [],
      downtime: spec.machines.flatMap(({ stop }, index) =>
        stop
          ? [
              newDowntime({
                machine: `M${index}`,
                from: instant(stop.from),
                to: stop.length && instant(stop.from + stop.length),
              }),
            ]
          : [],
      ),
      changeovers: [
        tableOf(spec.matrix, ''),
        ...spec.machines.flatMap((machine, index) => (machine.matrix ? [tableOf(machine.matrix, `M${index}`)] : [])),
        table({}, { basis: 'attribute', attribute: 'Mould', mode: 'differs', fallback: spec.mouldChange * TICK }),
      ],
    },
  )
  return { ...draft, plan: { ...draft.plan, objective: spec.objective } }
}

export function works(spec, machine, tick) {
  const { stop, availableFrom } = spec.machines[machine]
  if (tick < (availableFrom ?? 0)) return false
  if (stop && tick >= stop.from && tick < stop.from + (stop.length ?? Infinity)) return false
  if (!spec.shift) return true
  const hour = 6 + tick / 4
  if (spec.shift.lunch && Math.floor(hour % 24) === 13) return false
  const sinceMondayShift = (hour - spec.shift.from + 7 * 24) % (7 * 24)
  return sinceMondayShift % 24 < spec.shift.hours && Math.floor(sinceMondayShift / 24) < spec.shift.days
}

/** The set-up and the run in ticks, or null where the job may not run there after that one. */
function needs(spec, machine, previous, job) {
  const { matrix: own, lastFamily, barredFamily, speed } = spec.machines[machine]
  const byFamily = (own ?? spec.matrix)[previous?.family ?? lastFamily ?? 3][job.family]
  if (byFamily === 'X' || barredFamily === job.family || (machineOf(spec, job) ?? machine) !== machine) return null
  const byMould = previous && previous.mould !== job.mould ? spec.mouldChange : 0
  return {
    setup: spec.combine === 'sum' ? byFamily + byMould : Math.max(byFamily, byMould),
    run: (job.halfHours * 2) / speed,
  }
}

/** Every rule that the timeline breaks, in words. */
export function brokenRules(spec, timeline): string[] {
  const broken = []
  const tickOf = (time) => (time - START) / TICK
  const listed = [...timeline.lanes.flat(), ...timeline.unplanned].map((entry) => Number(entry.order.id))
  if (listed.toSorted((a, b) => a - b).join() !== [...spec.orders.keys()].join())
    broken.push('not each order exactly once')

  timeline.lanes.forEach((operations, machine) => {
    const worked = (from, to) =>
      Array.from({ length: to - from }, (_, step) => works(spec, machine, from + step)).filter(Boolean).length
    let [free, previous] = [0, null]
    for (const operation of operations) {
      const job = spec.orders[operation.order.id]
      const [setupStart, start, end] = [operation.setupStart, operation.start, operation.end].map(tickOf)
      const need = needs(spec, machine, previous, job)
      const rules = {
        'not eligible, or forbidden': need !== null,
        overlaps: setupStart >= free,
        'set-up of the wrong length': worked(setupStart, start) === need?.setup,
        'run of the wrong length': worked(start, end) === need?.run,
        'begins or ends off shift': [setupStart, start, end - 1].every((tick) => works(spec, machine, tick)),
        'starts before its release': start >= (job.release ?? 0),
        'misses its pin': start === (pinOf(job) ?? start),
      }
      for (const [rule, holds] of Object.entries(rules)) if (!holds) broken.push(`order ${operation.order.id} ${rule}`)
      ;[free, previous] = [end, job]
    }
  })
  return broken
}

/** When the job ends at the earliest, or null if it cannot run there next. */
function endAfter(spec, machine, free, previous, job) {
  const need = needs(spec, machine, previous, job)
  if (!need) return null
  let [tick, { setup, run }, begun] = [free, need, false]
  for (; run > 0; tick++) {
    if (tick > HORIZON || (!begun && tick > (pinOf(job) ?? Infinity))) return null
    if (!works(spec, machine, tick)) continue
    if (setup > 0) setup--
    else if (begun || (tick >= (job.release ?? 0) && tick === (pinOf(job) ?? tick))) [run, begun] = [run - 1, true]
  }
  return tick
}

/** The best [unplaced, weighted lateness where it counts, makespan] over every way to sequence the given jobs. */
export function bruteForce(spec, jobs: number[]): number[] {
  let best = [Infinity]
  const extend = (machine, free, previous, left, lateness, makespan) => {
    if (machine === spec.machines.length) {
      const score = [left.length, spec.objective === 'tardiness' ? lateness * TICK : 0, makespan * TICK]
      const differs = score.findIndex((value, index) => value !== best[index])
      if (score[differs] < best[differs]) best = score
      return
    }
    extend(machine + 1, 0, null, left, lateness, makespan)
    for (const job of left) {
      const end = endAfter(spec, machine, free, previous, job)
      if (end === null) continue
      const late = job.priority * Math.max(0, end - (job.due ?? Infinity))
      extend(
        machine,
        end,
        job,
        left.filter((other) => other !== job),
        lateness + late,
        Math.max(makespan, end),
      )
    }
  }
  extend(
    0,
    0,
    null,
    jobs.map((job) => spec.orders[job]),
    0,
    0,
  )
  return best
}
