import { expect, test } from 'vitest'
import { settingsAfter } from '../../../src-main/domain/execution/machine-states.ts'
import { recordUpTo } from '../../../src-main/domain/record/assumption.ts'
import { at, draftOf, order, timelineOf } from '../../support/shops.ts'

test.each([
  [true, 'Red'],
  [false, ''],
])(
  'a mark that is on its order alone is today’s work if the plan predates the record (%s)',
  (predatesRecord, family) => {
    const { shop, plan } = draftOf([order('a', 'Red', 60), order('b', 'Blue', 60)])
    const followed = { input: { shop, plan, resume: null }, timeline: timelineOf({ shop, plan }) }
    const orders = plan.orders.with(0, { ...plan.orders[0], status: 'done' })
    const recorded = recordUpTo({ shop, plan: { ...plan, orders, predatesRecord } }, followed, at('07:00'), false)
    expect(settingsAfter(recorded).machines[0].lastFamily).toBe(family)
    expect(recorded.plan.predatesRecord).toBe(false)
  },
)
