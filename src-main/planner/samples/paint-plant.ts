import plant from '../../../resources/samples/paint-plant.json' with { type: 'json' }
import { HOUR, MINUTE, type Instant } from '../../domain/calendar/time.ts'
import { newChangeoverTable, withCells, type ChangeoverTable } from '../../domain/changeovers/changeover-table.ts'
import type { Draft } from '../../domain/editing/draft.ts'
import { newOrder, newPlan, type Order } from '../../domain/orders/plan.ts'
import { newDowntime, newMachine, newProduct, newShift, newShop, type Shift } from '../../domain/shop/shop.ts'
import type { Language } from '../../messages/language.ts'
import { Random } from '../../solver/random.ts'
import { WEEKDAYS, workingTimes, type WorkingTime } from './working-times.ts'

const ORDER_COUNT = 56

/** A plant that uses every setting: shifts, speeds, eligibility, two changeover tables, due dates and pins. */
export function paintPlant(timeZone: string, today: Instant, language: Language): Draft {
  const at = workingTimes(timeZone, today)
  const canSize = plant.words.canSize[language]
  const colourOf = (code: string): string => plant.colours.find((colour) => colour.code === code)!.name[language]

  const machines = plant.lines.map((line, index) =>
    newMachine({
      name: lineName(index + 1, language),
      speed: line.speed,
      lastFamily: colourOf(line.last),
      lastAttributes: { [canSize]: plant.cans[1].size },
      families: line.colours.map(colourOf),
      availableFrom: index === 3 ? at(0, 7) : null,
    }),
  )
  const products = plant.colours.flatMap((colour) =>
    plant.cans.map(({ size, rate }) =>
      newProduct({
        code: codeOf(colour.code, size),
        family: colour.name[language],
        rate,
        attributes: { [canSize]: size },
      }),
    ),
  )
  const downtime = [
    newDowntime({
      from: at(0, 15),
      to: at(0, 18),
      machine: lineName(3, language),
      reason: plant.words.maintenance[language],
    }),
    newDowntime({ from: at(4, 0), to: at(4, 24), reason: plant.words.holiday[language] }),
  ]
  return {
    shop: newShop(timeZone, {
      machines,
      products,
      downtime,
      shifts: shifts(language),
      changeovers: changeovers(language),
    }),
    plan: newPlan(at(0, 6), { objective: 'tardiness', orders: orders(at, language) }),
  }
}

const lineName = (number: number, language: Language): string => `${plant.words.line[language]} ${number}`
const codeOf = (colour: string, size: string): string => `${colour}-${size.replace(' ', '')}`

function shifts(language: Language): Shift[] {
  const hours = (from: number, to: number, fields: Partial<Shift> = {}): Shift =>
    newShift({ days: WEEKDAYS, from: from * HOUR, to: to * HOUR, ...fields })
  return [
    hours(6, 14),
    hours(14, 22),
    hours(10, 10.5, { kind: 'break' }),
    hours(18, 18.5, { kind: 'break' }),
    hours(22, 2, { days: [1, 2, 3, 4], machine: lineName(1, language) }),
  ]
}

function changeovers(language: Language): ChangeoverTable[] {
  const rows = plant.colours.map(({ name, changeovers: minutes }) => ({
    label: name[language],
    startup: 20 * MINUTE,
    cells: minutes.map((time) => (typeof time === 'number' ? time * MINUTE || null : time)),
  }))
  // One line washes itself, so it alone can go straight from the darkest colour to the lightest ones.
  const selfWashing = withCells(
    newChangeoverTable({ machine: lineName(2, language) }),
    rows.slice(0, 2).map(({ label }) => ({ from: rows.at(-1)!.label, to: label, value: 45 * MINUTE })),
  )
  const cans = newChangeoverTable({
    basis: 'attribute',
    attribute: plant.words.canSize[language],
    mode: 'differs',
    fallback: plant.canChangeover * MINUTE,
  })
  return [newChangeoverTable({ rows }), selfWashing, cans]
}

function orders(at: WorkingTime, language: Language): Order[] {
  const random = new Random(7, 0)
  const pick = <Item>(items: readonly Item[]): Item => items[random.below(items.length)]
  const colours = plant.colours.flatMap((colour) => new Array<string>(colour.demand).fill(colour.code))
  const dues = [at(0, 14), at(0, 24), at(0, 24), at(1, 14), at(1, 24), at(1, 24), at(2, 24), at(2, 24)]
  const special: Record<number, Partial<Order>> = {
    0: {
      product: 'WH-5L',
      quantity: 1200,
      done: 600,
      status: 'started',
      pinnedMachine: lineName(1, language),
      due: at(0, 14),
    },
    5: { priority: 3, due: at(0, 12), notes: plant.words.rush[language] },
    11: { release: at(1, 0), due: at(1, 24), notes: plant.words.pigment[language] },
    17: {
      product: 'RE-5L',
      quantity: 600,
      pinnedMachine: lineName(4, language),
      pinnedStart: at(0, 14),
      due: at(0, 24),
      notes: plant.words.inspection[language],
    },
    23: { machines: [lineName(2, language), lineName(3, language)] },
  }
  return Array.from({ length: ORDER_COUNT }, (_, index) => {
    const can = pick(plant.cans)
    return newOrder({
      id: String(4101 + index),
      product: codeOf(pick(colours), can.size),
      quantity: (can.rate / 2) * (2 + random.below(6)),
      due: pick(dues),
      customer: pick(plant.customers)[language],
      ...special[index],
    })
  })
}
