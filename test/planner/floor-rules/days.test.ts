import { describe, expect, test } from 'vitest'
import { HOUR, MINUTE } from '../../../src-main/domain/calendar/time.ts'
import { createFormat } from '../../../src-main/domain/format.ts'
import { recordUpTo } from '../../../src-main/domain/record/assumption.ts'
import { newDowntime, newMachine, newTool } from '../../../src-main/domain/shop/shop.ts'
import { originTitle } from '../../../src-main/domain/titles/origin-title.ts'
import { job, releasedDay, TUESDAY } from '../../support/day.ts'
import { floorLanes, MOULD, moulded, PRESS_SHOP, presses, setters } from '../../support/moulding.ts'
import { testPlanner } from '../../support/planner.ts'
import { at, shift, table, WEEKDAYS, ZONE } from '../../support/shops.ts'

const on = (press, ...orders) => orders.map((order) => ({ ...order, machines: [press] }))
const carried = async (day) => floorLanes((await day.view((await day.state()).plan.released)).timeline)

/** a has X on P1 until 08:00, and then b has it on P2 until 09:30. */
const sharedMould = (shop = {}) =>
  releasedDay([on('P1', moulded('a', 'X', 120)), on('P2', moulded('b', 'X', 60))], {
    ...PRESS_SHOP,
    machines: presses('X', ''),
    ...shop,
  })

describe('a tool', () => {
  test('that a breakdown keeps on its press is not assumed to have moved on', async () => {
    const day = await sharedMould()
    await day.call('downtime/edit', { put: [newDowntime({ machine: 'P1', from: at('07:00'), to: at('10:00') })] })
    expect(floorLanes((await day.replan('09:00')).timeline)).toEqual([
      ['a run 06:00-11:00'],
      ['b (tool) set-up 11:00-11:30 run 11:30-12:30'],
    ])
  })

  test('that breaks stops the order that has it, until it is back', async () => {
    const day = await sharedMould()
    await day.call('downtime/edit', { put: [newDowntime({ tool: 'X', from: at('07:00'), to: at('10:00') })] })
    expect(await day.isOutOfDate()).toBe(true)
    const { timeline, schedule } = await day.replan('08:30')
    expect(originTitle(schedule.origin, timeline.start, createFormat('en-GB', ZONE))).toBe('Replan 08:30, without X')
    expect(floorLanes(timeline)).toEqual([['a run 06:00-11:00'], ['b (tool) set-up 11:00-11:30 run 11:30-12:30']])
  })

  test('is on the next day only on the press that ran it last', async () => {
    const day = await sharedMould()
    await day.call('orders/edit', { put: on('P1', moulded('c', 'X', 60)) })
    await day.nextDay()
    expect((await day.state()).shop.machines.map(({ lastAttributes }) => lastAttributes)).toEqual([{}, { Mould: 'X' }])
    expect(floorLanes((await day.run({ methods: ['lpt'] })).timeline)[0]).toEqual([
      'c set-up Tue 06:00-Tue 06:30 run Tue 06:30-Tue 07:30',
    ])
  })

  test.each([
    ['a default', table({}, { ...MOULD, mode: 'differs', fallback: 40 * MINUTE })],
    ['a matrix', table({ 'X>Y': 10, 'Y>X': 40, 'Z>X': 20 }, MOULD)],
  ])('takes time to put back where the table has %s and no start-up row, also a day later', async (_, moulds) => {
    const day = await sharedMould({ changeovers: [moulds] })
    for (const time of ['12:00', '13:00']) await day.nextDay(time)
    await day.call('orders/edit', { put: on('P1', moulded('c', 'X', 60)) })
    expect(floorLanes((await day.run({ methods: ['lpt'] })).timeline)[0]).toEqual([
      'c set-up 13:00-13:40 run 13:40-14:40',
    ])
  })

  test('that two started orders need goes to one, and the other follows', async () => {
    const started = (id, press) => moulded(id, 'X', 60, { status: 'started', pinnedMachine: press })
    const day = await releasedDay([on('P1', moulded('z', 'Y', 10))], { ...PRESS_SHOP, machines: presses('X', 'X') })
    await day.call('orders/edit', { put: [started('a', 'P1'), started('b', 'P2')], remove: ['z'] })
    expect(floorLanes((await day.run({ methods: ['lpt'] })).timeline)).toEqual([
      ['a run 06:00-07:00'],
      ['b (tool) set-up 07:00-07:30 run 07:30-08:30'],
    ])
  })

  test('keeps its copies and its absences through renames, an undo and a restart', async () => {
    const tools = [newTool({ name: 'X', copies: 2 })]
    const downtime = [newDowntime({ tool: 'X', from: at('08:00'), to: at('09:00') })]
    const day = await sharedMould({ tools, downtime })
    await day.call('changeovers/rename', { ...MOULD, from: 'X', to: 'X-1' })
    await day.call('attributes/rename', { from: 'Mould', to: 'Molde' })
    await day.call('tools/edit', { remove: [tools[0].key] })
    expect(await day.isOutOfDate()).toBe(true)
    await day.call('history/undo')
    await day.restart()
    expect((await day.state()).shop).toMatchObject({
      toolKind: { attribute: 'Molde' },
      tools: [{ name: 'X-1', copies: 2 }],
      downtime: [{ tool: 'X-1' }],
    })
    expect(await day.isOutOfDate()).toBe(false)
    expect((await day.view(day.schedule)).timeline.lanes.flat().map(({ tool }) => tool)).toEqual(['X-1', 'X-1'])
  })
})

test.each(['07:45', '08:30'])(
  'copies and setters keep their numbers through a replan and a next day at %s',
  async (time) => {
    const lanes = [
      on('P1', moulded('a', 'Y', 70), moulded('b', 'X', 200)),
      on('P2', moulded('c', 'Z', 60), moulded('d', 'X', 200)),
    ]
    const shop = { ...PRESS_SHOP, machines: presses('', ''), tools: [newTool({ name: 'X', copies: 2 })] }
    const day = await releasedDay(lanes, { ...shop, setters: [setters(2, 6, 18)] })
    const numbersIn = ({ timeline }) =>
      timeline.lanes
        .map((lane) => lane.at(-1))
        .map(({ toolCopy, setter, setupEnd }) => [toolCopy, setupEnd > at(time) && setter])
    const planned = numbersIn(await day.view(day.schedule))
    expect(planned.map(([copy]) => copy)).toEqual([2, 1])
    expect(numbersIn(await day.replan(time))).toEqual(planned)
    await day.nextDay(time)
    expect(numbersIn(await day.view((await day.state()).plan.released))).toEqual(planned)
  },
)

test('an order that goes on when its tool is back says on the next day what it waits for', async () => {
  const day = await sharedMould()
  await day.call('downtime/edit', { put: [newDowntime({ tool: 'X', from: at('07:00'), to: at('10:00') })] })
  await day.nextDay('08:00')
  expect((await carried(day))[0]).toEqual(['a (tool-away) run 10:00-11:00'])
})

test('a set-up that the setter left at night goes on in the morning', async () => {
  const day = await releasedDay([[moulded('a', 'X', 700), moulded('b', 'Y', 60)]], {
    ...PRESS_SHOP,
    machines: presses('X'),
    setters: [setters(1, 6, 18)],
  })
  const planned = 'b set-up 17:40-Tue 06:10 run Tue 06:10-Tue 07:10'
  expect(floorLanes((await day.replan('22:00')).timeline)[0][1]).toBe(planned)
  await day.nextDay()
  expect(await carried(day)).toEqual([['b set-up Tue 06:00-Tue 06:10 run Tue 06:10-Tue 07:10']])
})

describe('the hours since a wash', () => {
  /** It runs 06:00–10:00, 10:30–14:30 and 15:00–17:00. */
  const washedDay = () =>
    releasedDay([[job('a', 'Blue', 600)]], {
      machines: [newMachine({ name: 'L1', washEvery: 4 * HOUR, washTakes: 30 * MINUTE })],
    })

  test.each(['09:00', '10:15', '12:00'])('carry over to a replan at %s', async (time) => {
    const day = await washedDay()
    expect(floorLanes((await day.replan(time)).timeline)).toEqual([
      ['a run 06:00-17:00 wash 10:00-10:30 wash 14:30-15:00'],
    ])
  })

  test('carry over to the next day, with a wash that is under way', async () => {
    const day = await washedDay()
    await day.nextDay('10:15')
    expect(await day.progress()).toEqual(['a started 240'])
    expect(await carried(day)).toEqual([['a run 10:30-17:00 wash 10:15-10:30 wash 14:30-15:00']])
    await day.restart()
    await day.nextDay('12:00')
    expect(await carried(day)).toEqual([['a run 12:00-17:00 wash 14:30-15:00']])
  })

  test('are not reset by the changeover that an order from the day before never had', async () => {
    const machines = [newMachine({ name: 'L1', washEvery: 4 * HOUR, washTakes: 30 * MINUTE })]
    const day = await releasedDay([[job('a', 'Blue', 300)]], { machines, changeovers: [table({ 'Blue>Blue': 30 })] })
    for (const time of ['07:00', '08:00']) await day.nextDay(time)
    expect(await carried(day)).toEqual([['a run 08:00-11:30 wash 10:00-10:30']])
  })

  test('begin again after an evening’s wash that Next day is told of with the record', async () => {
    const machines = [newMachine({ name: 'L1', noPause: true, washEvery: 16 * HOUR, washTakes: HOUR })]
    const shop = { machines, shifts: [shift(WEEKDAYS, 6, 22)] }
    const day = await releasedDay([[job('a', 'Blue', 780), job('b', 'Blue', 780)]], shop)
    const { plan } = recordUpTo(await day.state(), await day.view(day.schedule), at(TUESDAY), true)
    await day.call('plan/next-day', { name: '', start: at(TUESDAY), record: plan.record, washes: plan.washes })
    expect(await carried(day)).toEqual([['b run Tue 06:00-Tue 19:00']])
  })

  test('leave the washes of an unfinished run out of the day’s planned work', async () => {
    const day = await washedDay()
    await day.nextDay('12:00')
    const { days } = await day.call('past/read', { days: null })
    expect(days[0]).toMatchObject({ planned: { work: 5.5 * HOUR }, recorded: { work: { assumed: 5.5 * HOUR } } })
  })

  test('go on counting through a day on which the machine stands idle', async () => {
    const day = await washedDay()
    await day.nextDay('18:00')
    await day.nextDay()
    await day.call('orders/edit', { put: [job('b', 'Blue', 60)] })
    expect(floorLanes((await day.run({ methods: ['lpt'] })).timeline)).toEqual([
      ['b run Tue 06:30-Tue 07:30 wash Tue 06:00-Tue 06:30'],
    ])
  })
})

test('on the moulding sample’s second day, the shop’s own export changes nothing when it is imported', async () => {
  const { call, run, state } = await testPlanner()
  await call('shop/load-sample', { sample: 'moulding' })
  const { timeline } = await run({ methods: ['lpt'] })
  await call('plan/next-day', { name: '', start: timeline.start + 27 * HOUR, assume: true })
  const bytes = await call('export/shop', { locale: 'en-GB' })
  await call('import/open', { import: 'own', file: { name: 'shop.xlsx', bytes } })
  await call('import/apply', { import: 'own', mode: 'replace', choices: [] })
  expect(await state()).toMatchObject({ undo: 'import', schedules: [{ outOfDate: false }] })
})
