import { HOUR, MINUTE } from '../../src-main/domain/calendar/time.ts'
import { newChangeoverTable, withCells } from '../../src-main/domain/changeovers/changeover-table.ts'
import type { Draft } from '../../src-main/domain/editing/draft.ts'
import { LIMITS } from '../../src-main/domain/limits.ts'
import { newMachine } from '../../src-main/domain/shop/shop.ts'
import { Random } from '../../src-main/solver/random.ts'
import { at, draftOf, order, shift, WEEKDAYS } from '../support/shops.ts'

const COLOURS = 20
const FAMILIES_IN_A_GROUP = 10
const OWN_CELLS = 10

/**
 * A shop at every limit: a full matrix of families, a table of colours, and machines that each have a speed and a few
 * cells of their own. Every tenth has a default of its own too.
 */
export function largestShop({ orders, machines, families } = LIMITS): Draft {
  const random = new Random(1)
  const minutes = (least: number, most: number) => MINUTE * (least + random.below(most - least + 1))
  const matrix = (prefix: string, size: number, timeOf: (from: number, to: number) => number) =>
    Array.from({ length: size }, (_, from) => ({
      label: prefix + from,
      startup: 30 * MINUTE,
      cells: Array.from({ length: size }, (_, to) => (from === to ? null : timeOf(from, to))),
    }))
  const groupOf = (family: number) => Math.floor(family / FAMILIES_IN_A_GROUP)
  const anyFamily = () => `F${random.below(families)}`
  const names = Array.from({ length: machines }, (_, index) => `M${index + 1}`)
  const changeovers = [
    newChangeoverTable({
      rows: matrix('F', families, (from, to) => (groupOf(from) === groupOf(to) ? minutes(10, 30) : minutes(60, 180))),
    }),
    newChangeoverTable({ basis: 'attribute', attribute: 'Colour', rows: matrix('C', COLOURS, () => minutes(5, 25)) }),
    ...names.map((machine, index) =>
      withCells(
        newChangeoverTable({ machine, fallback: index % 10 === 9 ? minutes(60, 120) : null }),
        Array.from({ length: OWN_CELLS }, () => ({ from: anyFamily(), to: anyFamily(), value: minutes(10, 180) })),
      ),
    ),
  ]
  return draftOf(
    Array.from({ length: orders }, (_, index) =>
      order(`OF-${index}`, anyFamily(), 20 + random.below(221), {
        attributes: { Colour: `C${random.below(COLOURS)}` },
        due: at('22:00') + 24 * HOUR * random.below(5),
      }),
    ),
    {
      machines: names.map((name, index) => newMachine({ name, speed: 0.8 + (0.4 * index) / machines })),
      shifts: [shift(WEEKDAYS, 6, 22)],
      changeovers,
    },
  )
}
