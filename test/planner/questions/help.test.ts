import { describe, expect, it } from 'vitest'
import { HOUR, MINUTE } from '../../../src-main/domain/calendar/time.ts'
import { createFormat } from '../../../src-main/domain/format.ts'
import { changesText } from '../../../src-main/domain/questions/what-if/wording.ts'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { findHelp } from '../../../src-main/planner/questions/help.ts'
import { describeWhatIf } from '../../../src-main/planner/questions/what-if.ts'
import { seededShop } from '../../bench/second-day.ts'
import { job, releasedDay } from '../../support/day.ts'
import { useEnquiries } from '../../support/enquiries.ts'
import { moulded, PRESS_SHOP, presses, setters } from '../../support/moulding.ts'
import { at, draftOf, order, shift, table, WEEKDAYS, ZONE } from '../../support/shops.ts'

const enquire = useEnquiries()
const format = createFormat('en-GB', ZONE)
const times = <Item>(count: number, item: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => item(index))

async function helpFor(draft, options = {}) {
  const enquiry = await enquire(
    { ...draft, plan: { ...draft.plan, objective: 'tardiness' } },
    { seconds: 8, ...options },
  )
  const help = await findHelp(enquiry)
  const ranking = help.helpful.map((result) => ({
    change: changesText(result.changes, format),
    late: result.trial.outcome.lateOrders,
    hours: describeWhatIf(enquiry, result).hours.machines / HOUR,
  }))
  return { ...help, ranking }
}

describe('what would help most', () => {
  it('finds the one machine that is short of hours', async () => {
    // M2 has 24 h of its own work for Friday and Monday's 16 h. The others have room, and cannot run it.
    const due = at('2026-12-28T14:00')
    const orders = [
      ...times(12, (index) => order(`own${index}`, 'Big', 120, { due, machines: ['M2'] })),
      ...times(6, (index) => order(`any${index}`, 'Big', 120, { due, machines: ['M1', 'M3'] })),
    ]
    const shop = {
      machines: numberedMachines(3),
      shifts: [shift(WEEKDAYS, 6, 14)],
      changeovers: [table({}, { fallback: 0 })],
    }
    const { unchanged, ranking } = await helpFor(draftOf(orders, shop, '2026-12-25T06:00'))
    expect(unchanged.outcome.lateOrders).toBe(4)
    expect(ranking).toContainEqual({ change: 'Sat 26 Dec 06–14 on M2', late: 0, hours: 8 })
    expect(ranking).toContainEqual({ change: 'Fri 25 Dec 14–22 on M2', late: 0, hours: 8 })
    expect(ranking.filter(({ change }) => !change.includes('M2'))).toEqual([])
  })

  it('finds a mould that all the late orders queue for, and sells no machine', async () => {
    const orders = [...times(6, (index) => moulded(`x${index}`, 'X', 120, { due: at('13:00') })), moulded('y', 'Y', 60)]
    const { unchanged, ranking } = await helpFor(draftOf(orders, { ...PRESS_SHOP, machines: presses('X', '', 'Y') }))
    expect(unchanged.outcome.lateOrders).toBe(3)
    expect(ranking).toEqual([{ change: 'Another X', late: 0, hours: 0 }])
  })

  it('finds that one setter cannot keep four presses going', async () => {
    const orders = times(12, (index) => moulded(`o${index}`, `T${index}`, 10, { due: at('10:00') }))
    const changeovers = [table({}, { basis: 'attribute', attribute: 'Mould', mode: 'differs', fallback: 30 * MINUTE })]
    const shop = { ...PRESS_SHOP, changeovers, machines: presses('A', 'B', 'C', 'D'), setters: [setters(1, 6, 22)] }
    const { ranking } = await helpFor(draftOf(orders, shop))
    expect(ranking[0]).toEqual({ change: 'Another setter, Mon–Fri 06–22', late: 0, hours: 0 })
    expect(ranking.map(({ change }) => change).join()).not.toContain('Another machine')
  })

  it('finds a changeover that must be made and costs a due date', async () => {
    const orders = [order('a', 'Black', 60, { due: at('07:00') }), order('b', 'White', 60, { due: at('10:00') })]
    const machines = numberedMachines(1).map((machine) => ({ ...machine, lastFamily: 'Black' }))
    const changeovers = [table({ 'Black>White': 240, 'White>Black': 240, '>White': 240, '>Black': 240 })]
    const { ranking } = await helpFor(draftOf(orders, { machines, changeovers }))
    expect(ranking[0]).toEqual({ change: 'Changeovers from Black to White, 50% shorter', late: 0, hours: 0 })
  })

  it('offers nothing where the late orders wait for their material', async () => {
    const orders = times(4, (index) =>
      order(`o${index}`, `F${index}`, 120, { release: at(`1${2 * index}:00`), due: at('11:00') }),
    )
    const shop = {
      machines: numberedMachines(4),
      shifts: [shift(WEEKDAYS, 6, 22)],
      changeovers: [table({}, { fallback: 30 * MINUTE })],
    }
    const { unchanged, helpful, useless } = await helpFor(draftOf(orders, shop))
    expect(unchanged.outcome.lateOrders).toBe(4)
    expect(helpful).toEqual([])
    expect(useless.length).toBeGreaterThan(1)
  })

  it.each([1, 2, 3])('does not put a better running order down to a change (seed %i)', async (seed) => {
    // The schedule is the worst there is, so any search betters it. In the right order nothing is late or can end sooner.
    const orders = times(24, (index) =>
      order(`o${index}`, 'F', 30, { release: at('06:00') + index * HOUR, due: at('06:30') + index * HOUR }),
    )
    const draft = draftOf(orders, { machines: numberedMachines(2), changeovers: [table({}, { fallback: 0 })] })
    const sequences = [orders.map(({ key }) => key).toReversed(), []]
    const { before, unchanged, helpful } = await helpFor(draft, { sequences, seed, seconds: 3 })
    expect([before.outcome.lateOrders, unchanged.outcome.lateOrders]).toEqual([23, 0])
    expect(helpful).toEqual([])
  })

  it('leaves no running order that it found for a changed shop better than the unchanged shop’s own', async () => {
    const enquiry = await enquire(seededShop(6, 'makespan', 60), { seconds: 4 })
    const { unchanged, helpful } = await findHelp(enquiry)
    const transplanted = helpful.map(({ trial }) => enquiry.retimed(unchanged.workload, trial).outcome)
    expect(helpful.length).toBeGreaterThan(0)
    for (const { unplaced, weightedLateness } of transplanted)
      expect(unplaced > 0 || weightedLateness >= unchanged.outcome.weightedLateness).toBe(true)
  })

  it('reports progress, answers a Cancel with what it has, and stores nothing', async () => {
    const { call, schedule, events, state } = await releasedDay([[job('a', 'Blue', 120), job('b', 'Red', 120)]])
    const before = await state()
    const finding = call('help/find', { from: schedule, at: at('06:00') })
    await expect.poll(() => events.some(({ type }) => type === 'question-progress')).toBe(true)
    await expect(call('help/find', { from: schedule, at: at('06:00') })).rejects.toMatchObject({
      fault: { code: 'run-in-progress' },
    })
    await call('question/cancel')
    expect(await finding).toMatchObject({ isCancelled: true, helpful: [] })
    expect(await state()).toEqual(before)
  })
})
