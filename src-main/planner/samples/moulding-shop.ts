import data from '../../../resources/samples/moulding-shop.json' with { type: 'json' }
import { HOUR, MINUTE, type Instant } from '../../domain/calendar/time.ts'
import { newChangeoverTable, type ChangeoverTable } from '../../domain/changeovers/changeover-table.ts'
import type { Draft } from '../../domain/editing/draft.ts'
import { newOrder, newPlan, type Order } from '../../domain/orders/plan.ts'
import {
  newDowntime,
  newMachine,
  newProduct,
  newSetterShift,
  newShift,
  newShop,
  newTool,
} from '../../domain/shop/shop.ts'
import type { Language } from '../../messages/language.ts'
import { Random } from '../../solver/random.ts'
import { WEEKDAYS, workingTimes, type WorkingTime } from './working-times.ts'

type Mould = (typeof data.moulds)[number]

/** A week of presses that share their moulds and two setters, with a mould away for a day and two orders in lots. */
export function mouldingShop(timeZone: string, today: Instant, language: Language): Draft {
  const at = workingTimes(timeZone, today)
  const attribute = data.words.mould[language]
  const colourOf = (code: string): string => data.colours.find((colour) => colour.code === code)!.name[language]

  const shop = newShop(timeZone, {
    machines: data.presses.map(({ mould, colour }, index) =>
      newMachine({
        name: pressName(index, language),
        lastFamily: colourOf(colour),
        lastAttributes: { [attribute]: mould },
      }),
    ),
    products: data.moulds.flatMap((mould) =>
      mould.colours.map((colour) =>
        newProduct({
          code: codeOf(mould, colour, language),
          family: colourOf(colour),
          rate: mould.rate,
          attributes: { [attribute]: mould.name },
        }),
      ),
    ),
    shifts: [6, 14, 22].map((hour) => newShift({ days: WEEKDAYS, from: hour * HOUR, to: ((hour + 8) % 24) * HOUR })),
    setters: [newSetterShift({ days: WEEKDAYS, from: 6 * HOUR, to: 18 * HOUR, count: 2 })],
    downtime: [newDowntime({ from: at(1, 0), to: at(1, 24), tool: 'M-208', reason: data.words.repair[language] })],
    changeovers: changeovers(language),
    toolKind: { basis: 'attribute', attribute },
    tools: data.moulds.flatMap(({ name, copies }) => (copies ? newTool({ name, copies }) : [])),
  })
  return { shop, plan: newPlan(at(0, 6), { objective: 'tardiness', orders: orders(at, language) }) }
}

const pressName = (index: number, language: Language): string => `${data.words.press[language]} ${index + 1}`
const codeOf = ({ part }: Mould, colour: string, language: Language): string => `${part[language]}-${colour}`

/** The operator purges a colour; only a mould takes a setter. */
function changeovers(language: Language): ChangeoverTable[] {
  const rows = data.colours.map(({ name, purges }) => ({
    label: name[language],
    startup: null,
    cells: purges.map((minutes) => minutes * MINUTE || null),
  }))
  const moulds = newChangeoverTable({
    basis: 'attribute',
    attribute: data.words.mould[language],
    mode: 'differs',
    fallback: data.mouldChange * MINUTE,
  })
  return [newChangeoverTable({ rows, needsSetter: false }), moulds]
}

function orders(at: WorkingTime, language: Language): Order[] {
  const random = new Random(11, 0)
  const pick = <Item>(items: readonly Item[]): Item => items[random.below(items.length)]
  const largePresses = data.presses.flatMap(({ isLarge }, index) => (isLarge ? pressName(index, language) : []))
  const orderFor = (mould: Mould, hours: number, day: number): Partial<Order> => ({
    product: codeOf(mould, pick(mould.colours), language),
    quantity: mould.rate * hours,
    due: at(day, 24),
    machines: mould.isLarge ? largePresses : [],
    customer: pick(data.customers)[language],
  })
  const [caps, lids] = data.moulds
  const book = [
    ...data.moulds.flatMap((mould) =>
      Array.from({ length: mould.orders }, () => orderFor(mould, 4 + random.below(9), pick([0, 1, 1, 2, 2, 3, 3, 4]))),
    ),
    { ...orderFor(caps, 50, 2), lotSize: caps.rate * 10 },
    { ...orderFor(lids, 30, 3), lotSize: lids.rate * 10 },
  ].sort((a, b) => a.due! - b.due!)
  const special: Record<number, Partial<Order>> = {
    2: { priority: 3, notes: data.words.rush[language] },
    30: { release: at(1, 0), notes: data.words.resin[language] },
  }
  return book.map((fields, index) => newOrder({ id: String(7301 + index), ...fields, ...special[index] }))
}
