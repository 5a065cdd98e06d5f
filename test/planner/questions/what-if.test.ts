import { describe, expect, it } from 'vitest'
import { DAY, HOUR, startOfDay, toWall } from '../../../src-main/domain/calendar/time.ts'
import { job, lanesOf, releasedDay, TUESDAY } from '../../support/day.ts'
import { at, shift, WEEKDAYS, ZONE } from '../../support/shops.ts'

const MONDAY = startOfDay(toWall(at('06:00'), ZONE))
const OVERTIME = { kind: 'shift', machine: 'M1', date: MONDAY, days: [], from: 10 * HOUR, to: 14 * HOUR } as const
const due = (time: string) => ({ due: at(time) })

/** One machine that works 06–10, on which b misses its date by a night. */
async function shortDay() {
  const orders = [job('a', 'Blue', 180, due('09:00')), job('b', 'Blue', 120, { ...due('12:00'), customer: 'Acme' })]
  const day = await releasedDay([orders], { shifts: [shift(WEEKDAYS, 6, 10)] })
  const tryIt = async (changes, fields = {}) =>
    (await day.call('what-if/run', { from: day.schedule, at: at('07:00'), name: '', changes, ...fields }))!
  return { ...day, tryIt, whatIfs: async () => (await day.state()).whatIfs }
}

describe('a what-if', () => {
  it('names the orders rescued and the hours added, and leaves the real shop alone', async () => {
    const { tryIt, state, view, restart } = await shortDay()
    const { shop, plan, schedules } = await state()
    const key = await tryIt([OVERTIME], { name: ' Long Monday ' })
    await restart()
    const after = await state()
    expect([after.shop, after.plan, after.schedules]).toEqual([shop, plan, schedules])
    expect(after.whatIfs).toMatchObject([{ key, name: 'Long Monday', outOfDate: false }])
    expect(after.whatIfs[0].whatIf).toMatchObject({
      rescued: [{ id: 'b', customer: 'Acme', before: at('2026-12-22T07:00'), after: at('11:00') }],
      harmed: [],
      hours: { machines: 4 * HOUR, setters: 0 },
      unchanged: { lateOrders: 1 },
      isReplanned: false,
    })
    expect(lanesOf(await view(key))).toEqual([['a 06:00-09:00', 'b 09:00-11:00']])
  })

  it('names the orders that a stop harms, the running one too', async () => {
    const { tryIt, whatIfs } = await shortDay()
    await tryIt([{ kind: 'stop', machine: 'M1', from: at('08:00'), to: at('09:00') }])
    const [{ whatIf }] = await whatIfs()
    expect(whatIf.harmed.map(({ id }) => id).sort()).toEqual(['a', 'b'])
    expect(whatIf.hours.machines).toBe(-HOUR)
  })

  it('takes no credit for what replanning alone would give', async () => {
    const { call, schedule, state } = await releasedDay([[job('a', 'Blue', 180), job('b', 'Blue', 60, due('07:00'))]])
    const changes = [{ kind: 'machine', like: 'M1', name: 'M2', key: 'added' } as const]
    await call('what-if/run', { from: schedule, at: at('06:00'), name: '', changes })
    expect((await state()).whatIfs[0].whatIf).toMatchObject({
      rescued: [],
      unchanged: { lateOrders: 0 },
      isReplanned: true,
    })
  })

  it('is applied in one step, and its schedule is then an up-to-date draft', async () => {
    const { tryIt, call, state, isOutOfDate, schedule } = await shortDay()
    const key = await tryIt([OVERTIME, { kind: 'machine', like: 'M1', name: 'M2', key: 'added' }])
    const before = await state()
    await call('what-if/apply', { schedule: key })
    const applied = await state()
    expect(applied.shop.machines.map(({ name }) => name)).toEqual(['M1', 'M2'])
    expect(applied.shop.shifts.at(-1)).toMatchObject({ date: MONDAY, machine: 'M1' })
    expect([applied.whatIfs, applied.plan.released, await isOutOfDate(key), await isOutOfDate()]).toEqual([
      [],
      schedule,
      false,
      true,
    ])

    await call('history/undo')
    expect({ ...(await state()), redo: null }).toEqual(before)
    await call('history/redo')
    await call('schedule/release', { schedule: key })
    expect((await state()).plan.released).toBe(key)
  })

  it('follows a rename, and goes out of date with the real orders', async () => {
    const { tryIt, call, machines, whatIfs, type, state, isOutOfDate } = await shortDay()
    const key = await tryIt([OVERTIME])
    await call('machines/edit', { put: [{ ...machines[0], name: 'Filler' }] })
    expect(await whatIfs()).toMatchObject([{ outOfDate: false, whatIf: { changes: [{ machine: 'Filler' }] } }])
    await type('b', { quantity: 200 })
    expect(await whatIfs()).toMatchObject([{ outOfDate: true }])
    await call('what-if/apply', { schedule: key })
    expect((await state()).shop.shifts.at(-1)!.machine).toBe('Filler')
    expect(await isOutOfDate(key)).toBe(true)
  })

  it('goes out of date when another schedule is released', async () => {
    const { tryIt, call, run, whatIfs } = await shortDay()
    await tryIt([OVERTIME])
    const { schedule } = await run({ methods: ['lpt'] })
    expect(await whatIfs()).toMatchObject([{ outOfDate: false }])
    await call('schedule/release', { schedule: schedule.key })
    expect(await whatIfs()).toMatchObject([{ outOfDate: true }])
  })

  it('is neither tried nor applied on a day that is over', async () => {
    const { tryIt, call, state, nextDay } = await shortDay()
    const [key, monday] = [await tryIt([OVERTIME]), (await state()).plan.key]
    await nextDay(TUESDAY)
    await call('plan/open', { plan: monday })
    await expect(tryIt([OVERTIME])).rejects.toThrow('Open the latest plan')
    await expect(call('what-if/apply', { schedule: key })).rejects.toThrow('Open the latest plan')
  })

  it('cannot be applied to a machine that is gone, and nothing changes', async () => {
    const { tryIt, call, machines, state } = await shortDay()
    const key = await tryIt([OVERTIME])
    await call('machines/edit', { remove: [machines[0].key] })
    const before = await state()
    await expect(call('what-if/apply', { schedule: key })).rejects.toThrow('no “M1”')
    expect(await state()).toEqual(before)
  })

  it('replaces the one that it was changed from, and a discarded one comes back with undo', async () => {
    const { tryIt, call, whatIfs } = await shortDay()
    const first = await tryIt([OVERTIME])
    const second = await tryIt([{ ...OVERTIME, date: MONDAY + DAY }], { replaces: first })
    expect((await whatIfs()).map(({ key }) => key)).toEqual([second])
    await call('schedule/delete', { schedule: second })
    expect(await whatIfs()).toEqual([])
    await call('history/undo')
    expect((await whatIfs()).map(({ key }) => key)).toEqual([second])
  })

  it('is never released, followed by the next day or pushed out by later runs', async () => {
    const { tryIt, call, run, nextDay, progress, whatIfs } = await shortDay()
    const early = await tryIt([OVERTIME])
    await expect(call('schedule/release', { schedule: early })).rejects.toThrow('Apply the what-if first')
    for (let count = 0; count < 13; count++) await run({ methods: ['lpt'] })
    await tryIt([OVERTIME])
    expect(await whatIfs()).toHaveLength(2)
    // With nothing in force, the latest schedule is followed. By the what-if's, b would be done.
    await call('schedule/release', { schedule: null })
    await nextDay(TUESDAY)
    expect([await progress(), await whatIfs()]).toEqual([['b started 60'], []])
  })
})
