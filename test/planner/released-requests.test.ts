import { expect, test } from 'vitest'
import { testPlanner } from '../support/planner.ts'

// Rows as a program written against release 35f10fc sends them. A field that is added later must have a default.
const ROWS = {
  machines: { name: 'M1', speed: 2, lastFamily: '', lastAttributes: {}, availableFrom: null, families: [] },
  products: { code: 'P', family: 'White', rate: 100, attributes: {} },
  shifts: { days: [1, 2, 3, 4, 5, 6, 7], from: 0, to: 43_200, machine: '', kind: 'work' },
  downtime: { from: 0, to: 3600, machine: 'M1', reason: 'Oil' },
  orders: {
    ...{ id: '1', product: 'P', family: '', attributes: {}, duration: null, quantity: 400, rate: null, done: null },
    ...{ percentDone: null, due: null, release: null, priority: null, machines: [], pinnedMachine: '' },
    ...{ pinnedStart: null, status: 'open', customer: '', notes: '' },
  },
}

test('the routes take the rows of the first release, and answer with its fields', async () => {
  const { call, state } = await testPlanner()
  await call('shop/set-time-zone', { timeZone: 'UTC' })
  await call('plan/update', { start: 0 })
  for (const [list, row] of Object.entries(ROWS))
    await call(`${list}/edit`, { put: [{ key: list, typed: {}, ...row }] })
  const [key] = await call('run/start', { methods: ['lpt'] })

  const { shop, plan, plans, schedules } = await state()
  for (const [list, row] of Object.entries(ROWS)) expect({ ...shop, ...plan }[list]).toMatchObject([row])
  expect(plans).toMatchObject([{ key: plan.key, name: '', start: 0, follows: null, released: null, orderCount: 1 }])
  const header = {
    ...{ key, planKey: plan.key, name: '', method: 'lpt', edited: false, basedOn: null, cancelled: false },
    ...{ lowerBound: 10_800, provenOptimal: true, settings: { seed: 1 }, seconds: expect.any(Number) },
    ...{ createdAt: expect.any(Number), inputKey: expect.any(String), fingerprint: expect.any(String) },
  }
  const figures = { outOfDate: false, replanned: false, version: expect.any(String), kpis: { makespan: 10_800 } }
  expect(schedules).toMatchObject([{ ...header, ...figures }])
  expect(await call('schedule/read', { schedule: key })).toMatchObject({
    schedule: { ...header, sequences: [['orders']], trace: [{ makespan: 10_800 }] },
    // A schedule is shown in today's colours, so it freezes none.
    input: { shop: { ...shop, colours: [] }, plan: { key: plan.key, start: 0, orders: plan.orders }, resume: null },
  })
})
