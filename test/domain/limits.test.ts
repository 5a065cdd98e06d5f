import { expect, it } from 'vitest'
import { newChangeoverTable, withLabels } from '../../src-main/domain/changeovers/changeover-table.ts'
import { checkLimits } from '../../src-main/domain/editing/draft.ts'
import { LIMITS } from '../../src-main/domain/limits.ts'
import { newMachine } from '../../src-main/domain/shop/shop.ts'
import { findBlockers } from '../../src-main/domain/workload/blockers.ts'
import { describeFault } from '../../src-main/messages/fault.ts'
import { draftOf, order, timelineOf, workloadOf } from '../support/shops.ts'

it.each([
  ['sum', 6, []],
  ['sum', 7, ['changeovers-too-long']],
  ['max', 7, []],
] as const)('by %s, %i tables of ten years each are stopped by %j', (combine, count, codes) => {
  const names = Array.from({ length: count }, (_, index) => `Part ${index}`)
  const changeovers = names.map((attribute) =>
    newChangeoverTable({ basis: 'attribute', attribute, mode: 'differs', fallback: LIMITS.seconds }),
  )
  const orders = ['a', 'b'].map((id) =>
    order(id, '', 1, { attributes: Object.fromEntries(names.map((name) => [name, id])) }),
  )
  const draft = draftOf(orders, { changeovers, combine })
  expect(findBlockers(workloadOf(draft)).map(({ fault }) => fault.code)).toEqual(codes)
  if (codes.length === 0)
    expect(timelineOf(draft).lanes[0][1].setupSeconds).toBe((combine === 'sum' ? count : 1) * LIMITS.seconds)
})

it('blames the speed, not eligibility, for a run past ten years', () => {
  const slow = newMachine({ name: 'Old press', speed: 0.01 })
  const orders = [order('long', 'A', 60 * 24 * 40)]
  const reasonOn = (machines) => describeFault(timelineOf(draftOf(orders, { machines })).unplanned[0].reason, 'en')
  expect(reasonOn([slow])).toContain('At the speed of Old press it would take more than ten years')
  expect(reasonOn([slow, newMachine({ name: 'New press' })])).toContain('At the speed of Old press')
})

it.each([
  [{ basis: 'family' }, '1001 families'],
  [{ basis: 'order' }, '1001 orders'],
  [{ basis: 'attribute', attribute: 'Mould' }, '1001 values of Mould'],
] as const)('says what a table that is too large is of: %j', (subject, words) => {
  const labels = Array.from({ length: 1001 }, (_, index) => `L${index}`)
  expect(() => checkLimits(draftOf([], { changeovers: [withLabels(newChangeoverTable(subject), labels)] }))).toThrow(
    words,
  )
})
