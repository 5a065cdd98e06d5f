import { HOUR, MINUTE } from '../../../src-main/domain/calendar/time.ts'
import type { Lot } from '../../../src-main/domain/orders/plan.ts'
import { newDowntime, newMachine, newProduct, newSetterShift, newTool } from '../../../src-main/domain/shop/shop.ts'
import { at, draftOf, order, table, WEEKDAYS } from '../../support/shops.ts'

const lot = (size: number, fields: Partial<Lot> = {}): Lot => ({
  ...{ size, made: 0, status: 'open', pinnedMachine: '', pinnedStart: null },
  ...fields,
})

/** Every field of tools, setters, washes, unbroken runs and lots has a value that is not its default. */
export function shopWithEveryRule() {
  const lots = [
    lot(200, { made: 200, status: 'done' }),
    lot(300.5),
    lot(399.5, { pinnedMachine: 'M2', pinnedStart: at('14:30') }),
  ]
  const orders = [
    order('split', 'A', 600, { quantity: 900, done: 200, lots, attributes: { Mould: '007' } }),
    order('0042', 'B', 60, { lots: [lot(25), lot(75)], noPause: true }),
    order('sized', 'B', 60, { quantity: 100, lotSize: 12.5, attributes: { Mould: '=1+1' } }),
  ]
  return draftOf(orders, {
    machines: [
      newMachine({ name: 'M1', washEvery: 24 * HOUR + 20 * MINUTE, washTakes: 90, changeoverWashes: false }),
      newMachine({ name: 'M2', noPause: true }),
    ],
    products: [newProduct({ code: 'P', lotSize: 5000, noPause: true })],
    changeovers: [
      table({ 'A>B': 20, 'B>A': 30 }, { needsSetter: false }),
      table({}, { basis: 'attribute', attribute: 'Mould', mode: 'differs', fallback: HOUR }),
    ],
    downtime: [newDowntime({ from: at('2026-12-23'), tool: '007' })],
    toolKind: { basis: 'attribute', attribute: 'Mould' },
    tools: [newTool({ name: '007', copies: 2 }), newTool({ name: '=1+1', copies: 0 })],
    setters: [
      newSetterShift({ days: WEEKDAYS, from: 6 * HOUR, to: 18 * HOUR, count: 2 }),
      newSetterShift({ days: [1, 2, 3, 4, 5, 6, 7], from: 0, to: 0 }),
    ],
  })
}
