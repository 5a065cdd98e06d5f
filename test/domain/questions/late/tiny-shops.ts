import fc from 'fast-check'
import { ticks } from '../../../support/naive-shop.ts'

/** Every order is due, and soon enough to be in doubt. */
export const withDueDates = (shops, latest) =>
  fc.tuple(shops, fc.array(ticks(0, latest), { minLength: 14, maxLength: 14 })).map(([spec, dues]) => ({
    ...spec,
    objective: 'tardiness',
    orders: spec.orders.map((job, index) => ({ ...job, due: dues[index] })),
  }))

/** Every way to put some or all of the keys on the machines, in every order. */
export function* allSequences(keys, sequences) {
  if (keys.length === 0) return yield sequences
  yield* allSequences(keys.slice(1), sequences)
  for (const [lane, own] of sequences.entries())
    for (let place = 0; place <= own.length; place++)
      yield* allSequences(keys.slice(1), sequences.with(lane, own.toSpliced(place, 0, keys[0])))
}
