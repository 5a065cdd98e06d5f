import { describe, expect, test } from 'vitest'
import { HOUR, MINUTE } from '../../../src-main/domain/calendar/time.ts'
import { newDowntime, newMachine, newTool } from '../../../src-main/domain/shop/shop.ts'
import { describeFault } from '../../../src-main/messages/fault.ts'
import { floorLanes, moulded, PRESS_SHOP, presses, setters } from '../../support/moulding.ts'
import { at, draftOf, order, shift, table, timelineOf, WEEKDAYS } from '../../support/shops.ts'

const pressed = (lanes, shop = {}) =>
  timelineOf(
    draftOf(lanes.flat(), { ...PRESS_SHOP, machines: presses(...lanes.map(() => '')), ...shop }),
    lanes.map((lane) => lane.map(({ key }) => key)),
  )
const reasonsOf = ({ unplanned }) => unplanned.map(({ order, reason }) => `${order.id} ${reason.code}`)

describe('a tool', () => {
  test('is held from the set-up to the end of the last order in a row that needs it', () => {
    const lanes = [[moulded('a', 'X', 60), moulded('b', 'X', 30, { release: at('08:00') })], [moulded('c', 'X', 60)]]
    expect(floorLanes(pressed(lanes))).toEqual([
      ['a set-up 06:00-06:30 run 06:30-07:30', 'b (release) run 08:00-08:30'],
      ['c (tool) set-up 08:30-09:00 run 09:00-10:00'],
    ])
    expect(floorLanes(pressed(lanes, { tools: [newTool({ name: 'x', copies: 2 })] }))[1]).toEqual([
      'c set-up 06:00-06:30 run 06:30-07:30',
    ])
  })

  test('stays on the machine that starts with it only if its first order needs it', () => {
    const machines = presses('', 'X')
    expect(floorLanes(pressed([[moulded('a', 'X', 60)], [moulded('b', 'X', 60)]], { machines }))).toEqual([
      ['a (tool) set-up 07:00-07:30 run 07:30-08:30'],
      ['b run 06:00-07:00'],
    ])
    expect(floorLanes(pressed([[moulded('a', 'X', 60)], [moulded('b', 'Y', 60)]], { machines }))[0]).toEqual([
      'a set-up 06:00-06:30 run 06:30-07:30',
    ])
  })

  test('that two machines claim is on the first, and the other pays a first set-up', () => {
    expect(floorLanes(pressed([[], [moulded('a', 'X', 60)]], { machines: presses('X', 'X') }))[1]).toEqual([
      'a set-up 06:00-06:30 run 06:30-07:30',
    ])
  })

  test('is not taken by a machine that has to wait anyway, nor from a pinned order', () => {
    const late = moulded('a', 'X', 60, { release: at('12:00') })
    expect(floorLanes(pressed([[late], [moulded('b', 'X', 60)]]))[1]).toEqual(['b set-up 06:00-06:30 run 06:30-07:30'])
    const pinned = moulded('a', 'X', 60, { pinnedMachine: 'P1', pinnedStart: at('07:30') })
    expect(floorLanes(pressed([[pinned], [moulded('b', 'X', 60)]]))).toEqual([
      ['a (pin) set-up 07:00-07:30 run 07:30-08:30'],
      ['b (tool) set-up 08:30-09:00 run 09:00-10:00'],
    ])
  })

  test('that is away holds up its orders and no machine', () => {
    const downtime = [newDowntime({ tool: 'X', from: at('07:00'), to: at('09:00') })]
    expect(floorLanes(pressed([[moulded('a', 'X', 60)], [moulded('b', 'Y', 120)]], { downtime }))).toEqual([
      ['a (tool-away) set-up 09:00-09:30 run 09:30-10:30'],
      ['b set-up 06:00-06:30 run 06:30-08:30'],
    ])
  })
})

test('a run of no length whose tool is back only after the machine’s last shift is left out', () => {
  const downtime = [
    newDowntime({ machine: 'P1', from: at('08:00') }),
    newDowntime({ tool: 'X', from: at('05:00'), to: at('09:00') }),
  ]
  expect(
    reasonsOf(pressed([[moulded('a', 'X', 0, { release: at('07:00') })]], { machines: presses('X'), downtime })),
  ).toEqual(['a tool-not-there'])
})

describe('setters', () => {
  test('do one set-up each at a time, and none that needs nobody', () => {
    const lanes = [[moulded('a', 'X', 5), moulded('b', 'X', 60, { family: 'Blue' })], [moulded('c', 'Y', 60)]]
    expect(floorLanes(pressed(lanes, { setters: [setters(1, 6, 18)] }))).toEqual([
      ['a set-up 06:00-06:30 run 06:30-06:35', 'b set-up 06:35-06:45 run 06:45-07:45'],
      ['c (setter) set-up 06:30-07:00 run 07:00-08:00'],
    ])
  })

  test('leave a set-up half done when they go home, and the second is in only while two are', () => {
    const lanes = [[moulded('a', 'X', 60)], [moulded('b', 'Y', 60)], [moulded('c', 'Z', 60)]]
    expect(
      floorLanes(pressed(lanes, { setters: [setters(1, 6, 6.75), setters(1, 6, 6.5)] }))
        .flat()
        .sort(),
    ).toEqual([
      'a set-up 06:00-06:30 run 06:30-07:30',
      'b set-up 06:00-06:30 run 06:30-07:30',
      'c (setter) set-up 06:30-Tue 06:15 run Tue 06:15-Tue 07:15',
    ])
  })

  test('set up the evening before for a run that is pinned to the night', () => {
    const pinned = moulded('a', 'X', 60, { pinnedMachine: 'P1', pinnedStart: at('23:00') })
    expect(floorLanes(pressed([[pinned]], { setters: [setters(1, 6, 18)] }))).toEqual([
      ['a (pin) set-up 17:30-18:00 run 23:00-Tue 00:00'],
    ])
  })
})

const line = (fields, orders, shop = {}) =>
  timelineOf(
    draftOf(orders, {
      machines: [newMachine({ name: 'L1', ...fields })],
      changeovers: [table({ 'A>B': 45, 'B>A': 15 })],
      ...shop,
    }),
  )
const WASHED = { washEvery: 4 * HOUR, washTakes: 30 * MINUTE }
const DAYS = { shifts: [shift(WEEKDAYS, 6, 14)] }

describe('a run that may not pause', () => {
  test('waits for a stretch that holds it, while its set-up may pause', () => {
    const orders = [order('a', 'A', 450), order('b', 'B', 470, { noPause: true })]
    expect(floorLanes(line({}, orders, DAYS))[0][1]).toBe(
      'b (no-pause) set-up Tue 13:15-Tue 14:00 run 2026-12-23T06:00-2026-12-23T13:50',
    )
    expect(floorLanes(line({ noPause: true }, [orders[0], order('b', 'B', 60)], DAYS))[0][1]).toBe(
      'b set-up 13:30-Tue 06:15 run Tue 06:15-Tue 07:15',
    )
  })
})

describe('a wash', () => {
  test('interrupts a run when the hours are up, and never follows the last', () => {
    expect(floorLanes(line(WASHED, [order('a', 'A', 480)]))).toEqual([['a run 06:00-14:30 wash 10:00-10:30']])
  })

  test('comes before a run that may not pause', () => {
    expect(floorLanes(line(WASHED, [order('a', 'A', 180), order('b', 'A', 90, { noPause: true })]))[0][1]).toBe(
      'b run 09:30-11:00 wash 09:00-09:30',
    )
  })

  test('is not needed after a changeover that takes as long, unless the planner says so', () => {
    const orders = [order('a', 'A', 180), order('b', 'B', 120)]
    expect(floorLanes(line(WASHED, orders))[0][1]).toBe('b set-up 09:00-09:45 run 09:45-11:45')
    expect(floorLanes(line({ ...WASHED, changeoverWashes: false }, orders))[0][1]).toBe(
      'b set-up 09:00-09:45 run 09:45-12:15 wash 10:00-10:30',
    )
  })

  test('counts the night’s hours too, and is done early if the shift would end in it', () => {
    const overnight = line({ ...WASHED, washEvery: 20 * HOUR }, [order('a', 'A', 540)], DAYS)
    expect(floorLanes(overnight)).toEqual([['a run 06:00-Tue 07:30 wash Tue 06:00-Tue 06:30']])
    const nearTheEnd = line({ ...WASHED, washEvery: 7.75 * HOUR }, [order('a', 'A', 540)], DAYS)
    expect(floorLanes(nearTheEnd)).toEqual([['a run 06:00-Tue 07:30 wash 13:30-14:00']])
  })
})

describe('what cannot be done is listed with its reason, and the rest is planned', () => {
  const pin = (id, press, time) => moulded(id, 'X', 60, { pinnedMachine: press, pinnedStart: at(time) })
  const gone = newDowntime({ tool: 'X', from: at('05:00') })
  const other = moulded('z', 'Y', 60)
  const short = order('z', 'A', 60)
  test.each([
    ['pins-share-tool', () => pressed([[pin('z', 'P1', '08:00')], [pin('a', 'P2', '08:30')]])],
    ['pin-tool-away', () => pressed([[pin('a', 'P1', '08:00'), other]], { downtime: [{ ...gone, to: at('08:30') }] })],
    ['tool-not-there', () => pressed([[moulded('a', 'X', 60), other]], { downtime: [gone] })],
    ['tool-no-copy', () => pressed([[moulded('a', 'X', 60), other]], { tools: [newTool({ name: 'X', copies: 0 })] })],
    [
      'no-setter',
      () => pressed([[other, moulded('a', 'X', 60)]], { machines: presses('Y'), setters: [setters(0, 6, 18)] }),
    ],
    [
      'no-setter',
      () =>
        pressed([[other, moulded('a', 'X', 60)]], { ...DAYS, machines: presses('Y'), setters: [setters(1, 14, 22)] }),
    ],
    ['no-stretch', () => line({ noPause: true }, [order('a', 'A', 481), short], DAYS)],
    [
      'pin-would-pause',
      () => line({ noPause: true }, [short, order('a', 'A', 90, { pinnedStart: at('13:00') })], DAYS),
    ],
    ['run-outlasts-wash', () => line({ ...WASHED, noPause: true }, [order('a', 'A', 241), short])],
    ['wash-fits-no-shift', () => line({ ...WASHED, washTakes: 9 * HOUR }, [order('a', 'A', 241), short], DAYS)],
    ['too-many-washes', () => line({ washEvery: 60, washTakes: 60 }, [order('a', 'A', 5_000_000), short])],
  ])('%s', (code, build) => {
    const timeline = build()
    expect(reasonsOf(timeline)).toEqual([`a ${code}`])
    expect(timeline.lanes.flat().map(({ order }) => order.id)).toEqual(['z'])
    for (const language of ['en', 'es'])
      expect(describeFault(timeline.unplanned[0].reason, language)).not.toMatch(/[{}]/)
  })
})
