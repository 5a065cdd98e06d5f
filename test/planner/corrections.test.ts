import { expect, test } from 'vitest'
import { DAY } from '../../src-main/domain/calendar/time.ts'
import { Random } from '../../src-main/solver/random.ts'
import { job, releasedDay, TUESDAY } from '../support/day.ts'
import { at } from '../support/shops.ts'

const WEDNESDAY = '2026-12-23T06:00'

const recordOf = async (day) => (await day.record()).map((line) => line.replaceAll('2026-12-22T', ''))

/** y runs through Monday, with 1,440 made, and ends on Tuesday at 16:00. z follows it for two hours. */
async function overnight() {
  const day = await releasedDay([[job('y', 'Red', 2040), job('z', 'Red', 120)]])
  await day.nextDay()
  const open = async (index: number) => day.call('plan/open', { plan: (await day.state()).plans[index].key })
  return { ...day, open }
}

test('a correction of an earlier day reaches every day after it', async () => {
  const day = await releasedDay([[job('a', 'Blue', 60), job('b', 'Black', 120)], [job('y', 'Red', 3000)]])
  await day.nextDay()
  await day.nextDay('2026-12-23T06:00')
  const [monday, , wednesday] = (await day.state()).plans.map(({ key }) => key)
  await day.call('plan/open', { plan: monday })
  await day.type('b', { status: 'open' })
  await day.report('y', { start: '06:00', end: TUESDAY, made: 1400 })
  await day.call('plan/open', { plan: wednesday })
  expect(await day.progress()).toEqual(['y started 2840', 'b open'])
  expect(await day.families()).toEqual(['Blue', 'Red'])
  await day.call('history/undo')
  await day.call('history/undo')
  await day.call('plan/open', { plan: wednesday })
  expect(await day.progress()).toEqual(['y started 2880'])
})

test.each([
  [1640, ['y 06:00-12:40 400 assumed', 'z 16:00-18:00 120 assumed']],
  [1140, ['y 06:00-21:00 900 assumed', 'z 21:00-23:00 120 assumed']],
  [2040, ['z 16:00-18:00 120 assumed']],
])(
  'yesterday’s figure, corrected to %i, is where today starts from and is none of today’s work',
  async (made, record) => {
    const day = await overnight()
    await day.open(0)
    await day.report('y', { start: '06:00', end: TUESDAY, made })
    await day.open(1)
    await day.assume(WEDNESDAY)
    expect(await recordOf(day)).toEqual(record)
  },
)

test('a closed day is assumed again when the day before is corrected, so a slip that is retyped costs nothing', async () => {
  const day = await overnight()
  await day.nextDay(WEDNESDAY)
  for (const [made, tuesday, wednesday] of [
    [2040, ['z 16:00-18:00 120 assumed'], []],
    [1140, ['y 06:00-21:00 900 assumed', 'z 21:00-23:00 120 assumed'], []],
    [
      660,
      ['y 06:00-2026-12-23T05:00 1380 assumed', 'z 2026-12-23T05:00-2026-12-23T06:00 60 assumed'],
      ['z started 60'],
    ],
  ]) {
    await day.open(0)
    await day.report('y', { start: '06:00', end: TUESDAY, made })
    await day.open(1)
    expect(await recordOf(day)).toEqual(tuesday)
    await day.open(2)
    expect(await day.progress()).toEqual(wednesday)
  }
})

test('on a closed day too, a late end holds up what was assumed behind it', async () => {
  const day = await releasedDay([[job('a', 'Red', 1000), job('b', 'Red', 600)]])
  await day.nextDay()
  const [monday, tuesday] = (await day.state()).plans
  await day.call('plan/open', { plan: monday.key })
  await day.report('a', { start: '06:00', end: '2026-12-22T05:50' })
  await day.call('plan/open', { plan: tuesday.key })
  expect(await day.progress()).toEqual(['b started 10'])
})

test.each([1, 2, 3, 4, 5, 6])('no unit is lost or made twice when closed days are corrected (%i)', async (seed) => {
  const random = new Random(seed)
  const lanes = [0, 1].map((lane) =>
    [0, 1, 2, 3, 4].map((turn) => job(`${lane}${turn}`, 'Red', 300 + random.below(1800))),
  )
  const day = await releasedDay(lanes)
  const plans = async () => (await day.state()).plans.map(({ key }) => key)

  for (let days = 1; days <= 4; days++) {
    await day.call('plan/next-day', { name: '', start: at('06:00') + days * DAY, assume: true })
    await day.call('plan/open', { plan: (await plans())[random.below(days)] })
    const { record } = (await day.state()).plan
    const { key, orderKey, machineKey, start, end, made, state } = record[random.below(record.length)]
    const said = { orderKey, machineKey, start, end, setupStart: null, isFinal: false, isStopped: state !== 'running' }
    await day.call('record/report', { replaces: [key], reports: [{ ...said, made: random.below(made) }] })

    const units = new Map<string, number>()
    for (const plan of await plans()) {
      await day.call('plan/open', { plan })
      for (const entry of (await day.state()).plan.record)
        units.set(entry.orderKey, (units.get(entry.orderKey) ?? 0) + entry.made)
    }
    for (const order of (await day.state()).plan.orders)
      units.set(order.key, (units.get(order.key) ?? 0) + order.quantity! - (order.done ?? 0))
    expect(Object.fromEntries(units)).toEqual(
      Object.fromEntries(lanes.flat().map((order) => [order.key, order.quantity])),
    )
    if (random.below(2)) {
      const replan = { at: at('06:00') + days * DAY, assumeOnPlan: true }
      await day.call('schedule/release', { schedule: (await day.run({ methods: ['lpt'], replan })).schedule.key })
    }
  }
})
