import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { HOUR } from '../../../src-main/domain/calendar/time.ts'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { FaultError } from '../../../src-main/messages/fault.ts'
import { tryDelivery } from '../../../src-main/planner/questions/delivery.ts'
import { job, lanesOf, releasedDay } from '../../support/day.ts'
import { useEnquiries } from '../../support/enquiries.ts'
import { brokenFloorRules, randomFloors, toFloorDraft } from '../../support/naive-floor.ts'
import { at, clock, draftOf, order, table } from '../../support/shops.ts'

const enquire = useEnquiries()
const FREE = { changeovers: [table({}, { mode: 'differs', fallback: 0 })] }
const due = (time: string) => ({ due: at(time) })

async function offersFor(orders, sequences, wanted, { frozen = 0, shop = {} } = {}) {
  const draft = draftOf(orders, { ...FREE, machines: numberedMachines(sequences.length), ...shop })
  const { harmless, unmoved, soonest } = await tryDelivery(await enquire(draft, { sequences, frozen }), wanted)
  return { harmless: harmless?.offer, unmoved: unmoved?.offer, soonest: soonest?.offer }
}

describe('when an order can be delivered', () => {
  it('uses the slack that the others have, and names who pays for going first', async () => {
    // a has no slack, and b and c have an hour each: the new hour fits after a, and before it only at a's cost.
    const orders = [
      order('a', 'F', 120, due('08:00')),
      order('b', 'F', 120, due('11:00')),
      order('c', 'F', 60, due('12:00')),
    ]
    const { harmless, soonest } = await offersFor(orders, [['a', 'b', 'c']], order('new', 'F', 60))
    expect(harmless).toMatchObject({
      end: at('09:00'),
      harmed: [],
      moved: 0,
      machines: ['M1'],
      finish: [at('11:00'), at('12:00')],
    })
    expect(soonest).toMatchObject({ end: at('07:00'), harmed: [{ id: 'a', before: at('08:00'), after: at('09:00') }] })
  })

  it('makes an order that is late already no later', async () => {
    const { harmless } = await offersFor([order('a', 'F', 120, due('07:00'))], [['a']], order('new', 'F', 60))
    expect(harmless!.end).toBe(at('09:00'))
  })

  it('moves other orders where no single place is as good', async () => {
    // Only M1 can run it, and is full until 10:00. Once a goes to M2, behind which b has slack, it can be first.
    const orders = [order('a', 'F', 240, due('10:00')), order('b', 'F', 60, { ...due('20:00'), machines: ['M2'] })]
    const { harmless, unmoved, soonest } = await offersFor(
      orders,
      [['a'], ['b']],
      order('new', 'F', 60, { machines: ['M1'] }),
    )
    expect(harmless).toMatchObject({ end: at('07:00'), harmed: [], moved: 1 })
    expect(unmoved).toMatchObject({ end: at('11:00'), harmed: [], moved: 0 })
    expect(soonest).toBeUndefined()
  })

  it('leaves the frozen hours alone, but for the offer at any price, which says so', async () => {
    const orders = [order('a', 'F', 90), order('b', 'F', 90), order('c', 'F', 90)]
    const { harmless, soonest } = await offersFor(orders, [['a', 'b', 'c']], order('new', 'F', 60), {
      frozen: 2 * HOUR,
    })
    expect(harmless).toMatchObject({ end: at('10:00'), entersFrozen: false })
    expect(soonest).toMatchObject({ end: at('07:00'), entersFrozen: true, harmed: [] })
  })

  it('runs its lots side by side', async () => {
    const wanted = job('new', 'F', 240, { lotSize: 120 })
    const { harmless } = await offersFor([order('a', 'F', 60), order('b', 'F', 60)], [['a'], ['b']], wanted)
    expect(harmless).toMatchObject({ end: at('08:00'), machines: ['M1', 'M2'] })
  })

  it('promises the day it is ready, unless the date that is wanted can be met', async () => {
    const ask = async (fields) =>
      (await offersFor([order('a', 'F', 60)], [['a']], order('new', 'F', 120, fields))).harmless!.due
    expect(await ask({})).toBe(at('2026-12-22'))
    expect(await ask(due('07:00'))).toBe(at('2026-12-22'))
    expect(await ask(due('09:00'))).toBe(at('09:00'))
  })

  it('says why an order cannot be made at all', async () => {
    const shop = { machines: numberedMachines(1).map((machine) => ({ ...machine, families: ['F'] })) }
    await expect(offersFor([order('a', 'F', 60)], [['a']], order('new', 'G', 60), { shop })).rejects.toThrow(
      /Order new cannot be scheduled\. .*G/,
    )
  })

  it('gives runnable schedules, and tells the truth about who is harmed, on random floors', async () => {
    const seen = { harmless: 0, harmful: 0 }
    const lastEnds = ({ lanes, unplanned }) => {
      const ends = new Map<string, number>()
      for (const { order, end } of lanes.flat()) ends.set(order.id, Math.max(end, ends.get(order.id) ?? 0))
      for (const { order } of unplanned) ends.set(order.id, Infinity)
      return ends
    }
    const property = fc.asyncProperty(randomFloors({ minLength: 3, maxLength: 7 }, 3), async (spec) => {
      const { shop, plan } = toFloorDraft(spec)
      const wanted = plan.orders.at(-1)!
      const enquiry = await enquire({ shop, plan: { ...plan, orders: plan.orders.slice(0, -1) } }, { seconds: 0.4 })
      const delivery = await tryDelivery(enquiry, wanted).catch((error) => {
        if (error instanceof FaultError && error.fault.code === 'delivery-impossible') return {}
        throw error
      })
      const before = lastEnds(enquiry.base.timeline)
      for (const [name, found] of Object.entries(delivery)) {
        if (!found) continue
        const after = lastEnds(found.trial.timeline)
        const isHarmed = ({ id, due }) =>
          after.get(id)! > before.get(id)! && (after.get(id) === Infinity || after.get(id)! > (due ?? Infinity))
        const harmed = plan.orders
          .slice(0, -1)
          .filter(isHarmed)
          .map(({ id }) => id)
        expect(brokenFloorRules(spec, found.trial.timeline)).toEqual([])
        expect(found.offer.end).toBe(after.get(wanted.id))
        expect(found.offer.end).toBeLessThan(Infinity)
        expect(found.offer.harmed.map(({ id }) => id).sort()).toEqual(harmed)
        if (name !== 'soonest') expect(harmed).toEqual([])
        seen[harmed.length > 0 ? 'harmful' : 'harmless']++
      }
      if (delivery.soonest && delivery.harmless)
        expect(delivery.soonest.offer.end).toBeLessThan(delivery.harmless.offer.end)
    })
    await fc.assert(property, { seed: 17, numRuns: 60 })
    expect(seen.harmless).toBeGreaterThan(30)
    expect(seen.harmful).toBeGreaterThan(5)
  })
})

describe('keeping a tried order', () => {
  const day = () => releasedDay([[job('a', 'Blue', 120, due('08:00')), job('b', 'Blue', 120, due('10:00'))]])
  const wanted = job('new', 'Blue', 60)

  it('touches nothing until then, and is one step that survives a restart', async () => {
    const { call, state, schedule, view, restart, isOutOfDate } = await day()
    const before = await state()
    const { harmless, soonest } = await call('delivery/try', { from: schedule, at: at('07:00'), order: wanted })
    expect([harmless!.end, soonest!.end].map(clock)).toEqual(['11:00', '09:00'])
    expect(await state()).toEqual(before)

    const kept = await call('delivery/keep', { offer: 'soonest' })
    await call('history/undo')
    expect({ ...(await state()), redo: null }).toEqual(before)
    await call('history/redo')
    await restart()
    const { plan, schedules } = await state()
    expect(plan.orders.at(-1)).toMatchObject({ id: 'new', due: at('2026-12-22') })
    expect(plan.released).toBe(schedule)
    expect(schedules.at(-1)!.origin).toMatchObject({ kind: 'replan', addedIds: ['new'], against: schedule })
    expect(await isOutOfDate(kept)).toBe(false)
    expect(lanesOf(await view(kept))).toEqual([['a 06:00-08:00', 'new 08:00-09:00', 'b 09:00-11:00']])
  })

  it('counts the orders that came in after the schedule', async () => {
    const { call, schedule } = await day()
    await call('orders/edit', { put: [job('c', 'Blue', 120, due('12:00'))] })
    const { harmless } = await call('delivery/try', { from: schedule, at: at('06:00'), order: wanted })
    expect(clock(harmless!.end)).toBe('13:00')
  })

  it('is refused once the orders have changed', async () => {
    const { call, schedule, type } = await day()
    await call('delivery/try', { from: schedule, at: at('06:00'), order: wanted })
    await type('a', { quantity: 600 })
    await expect(call('delivery/keep', { offer: 'harmless' })).rejects.toThrow('Ask again')
  })
})
