import { MINUTE } from '../../src-main/domain/calendar/time.ts'
import { newMachine, numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { Random } from '../../src-main/solver/random.ts'
import { at, draftOf, order, table } from './shops.ts'

const COLOURS = ['White', 'Cream', 'Yellow', 'Red', 'Green', 'Blue', 'Grey', 'Black']
const anyChange = () => table({}, { mode: 'differs', fallback: 30 * MINUTE })

/** Round the clock, with orders from five minutes to `longest`, most of them short. */
export function busyShop(machines: number, orders: number, longest: number) {
  const random = new Random(1, 0)
  const made = Array.from({ length: orders }, (_, index) => {
    const family = COLOURS[random.below(COLOURS.length)]
    const minutes = 5 + Math.round(random.fraction() ** 2 * longest)
    return order(`OF-${10_001 + index}`, family, minutes, { product: `${family} gloss 5 L`, quantity: minutes * 10 })
  })
  return draftOf(made, { machines: numberedMachines(machines), changeovers: [anyChange()] })
}

/** Twenty machines with work for a little under seven days. */
export const busyWeek = () => busyShop(20, 400, 1420)

export const MARKUP = '<img src=x onerror=alert(1)>'
export const LONG_ID = 'PEDIDO-2026-EXPORTACIÓN-NORTE-000123456789-LOTE-00042-REPROCESO'
export const LONG_NOTE = Array.from({ length: 600 }, (_, index) => `step${index}`).join(' ')

/** Long names, markup, a note longer than a page, orders of a minute, a late one and one that cannot be placed. */
export function awkwardShop() {
  const orders = [
    order('3-DAYS', 'Epoxy primer, two-part, marine grade, extra hard', 3 * 24 * 60, { due: at('18:00') }),
    order(LONG_ID, 'Red', 5, { customer: 'Compañía Industrial de Recubrimientos y Pinturas del Norte, S.A. de C.V.' }),
    order(MARKUP, '<b>bold</b>', 200, { notes: '{count} | @:link\nSecond line & "quotes"' }),
    order('NOTED', 'Red', 240, { notes: LONG_NOTE, quantity: 34, done: 14 }),
    ...Array.from({ length: 30 }, (_, index) => order(`T-${100 + index}`, 'Blue', 1, { machines: ['M2'] })),
    order('NOWHERE', 'Red', 60, { machines: ['Sold machine'] }),
  ]
  const names = ['Filling and labelling line for tins of 5 to 20 litres, north hall, number 1', 'M2', 'M3']
  return draftOf(orders, { machines: names.map((name) => newMachine({ name })), changeovers: [anyChange()] })
}
