import { copyFileSync, statSync } from 'node:fs'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { HOUR } from '../../../src-main/domain/calendar/time.ts'
import { Archive } from '../../../src-main/storage/frozen/archive.ts'
import { ListTable } from '../../../src-main/storage/records/list-table.ts'
import { writeDays } from '../../bench/year.ts'
import { runSql } from '../../storage/support/damage.ts'
import { dataFolder } from '../../storage/support/data-folder.ts'
import { openSession } from '../../storage/support/session.ts'
import { testPlanner } from '../../support/planner.ts'
import { at, draftOf, order, table } from '../../support/shops.ts'

afterEach(() => void vi.restoreAllMocks())

function daysFile(days: number) {
  const { file } = dataFolder()
  writeDays(file, days)
  return file
}

const twoOrders = () =>
  draftOf([order('a', 'A', 60), order('b', 'B', 30, { release: at('09:00') })], {
    changeovers: [table({ 'A>B': 20, 'B>A': 20 })],
  })

describe('a schedule', () => {
  it('keeps its operations, with what each waited for', async () => {
    const planner = await testPlanner(twoOrders())
    const { schedule } = await planner.run({ methods: ['lpt'] })
    await planner.restart()
    expect((await planner.view(schedule.key)).schedule.operations).toMatchObject([
      { kind: 'run', orderKey: 'a', lot: null, start: at('06:00'), end: at('07:00'), waitedFor: null },
      { kind: 'setup', orderKey: 'b', start: at('08:40'), end: at('09:00'), waitedFor: 'release' },
      { kind: 'run', orderKey: 'b', start: at('09:00'), end: at('09:30'), waitedFor: null },
    ])
  })

  it('shows and exports the times that were stored, not those that today’s rules would give', async () => {
    const { writeContent } = Archive.prototype
    vi.spyOn(Archive.prototype, 'writeContent').mockImplementation(function (content) {
      const operations = content.operations.map((one) => ({ ...one, start: one.start + HOUR, end: one.end + HOUR }))
      return writeContent.call(this, { ...content, operations })
    })
    const planner = await testPlanner(twoOrders())
    const { schedule } = await planner.run({ methods: ['lpt'] })
    await planner.restart()
    expect((await planner.view(schedule.key)).timeline.end).toBe(at('10:30'))
    expect((await planner.state()).schedules[0].kpis.makespan).toBe(4.5 * HOUR)
    const csv = await planner.call('export/schedule', { schedule: schedule.key, format: 'csv', locale: 'en' })
    expect(Buffer.from(csv).toString()).toContain('10:30')
  })

  it('is not read again at each edit, however often it was pinned and saved', async () => {
    const planner = await testPlanner(twoOrders())
    let { key } = (await planner.run({ methods: ['lpt'] })).schedule
    for (const [round, pin] of (['machine', 'start', 'none', 'machine', 'start'] as const).entries()) {
      key = await planner.call('schedule/pin', { schedule: key, orderKey: round < 3 ? 'a' : 'b', pin })
      await planner.call('schedule/rename', { schedule: key, name: `Round ${round}` })
    }
    const reads = [vi.spyOn(Archive.prototype, 'readInput'), vi.spyOn(Archive.prototype, 'readContent')]
    await planner.call('orders/edit', { put: [order('c', 'A', 5)] })
    expect((await planner.state()).schedules).toHaveLength(6)
    for (const read of reads) expect(read).not.toHaveBeenCalled()
  })

  it('that cannot be read is logged and left out, and the file is checked at the next start', async () => {
    const file = daysFile(1)
    const session = await openSession(file)
    await session.backups()
    runSql(file, 'UPDATE parts SET checksum = 0 WHERE key = (SELECT content_key FROM schedules WHERE position = 0)')
    expect((await session.state()).schedules).toHaveLength(9)
    expect((await session.call('log/read')).text).toContain('missing or damaged')
    await session.close()
    expect((await (await openSession(file)).call('backups/status')).loss?.backup?.contents?.schedules).toBe(10)
  })
})

it('stores a schedule even if the run is cancelled at once', async () => {
  const { call, state } = await testPlanner(twoOrders())
  const [keys] = await Promise.all([call('run/start', { methods: ['optimize', 'lpt'] }), call('run/cancel')])
  expect((await state()).schedules).toMatchObject([{ key: keys[0], cancelled: true, kpis: { orders: 2 } }])
})

describe('with many plans', () => {
  it('reads only the open one at the start', async () => {
    const file = daysFile(3)
    const read = vi.spyOn(ListTable.prototype, 'read')
    const { plan, plans } = await (await openSession(file)).state()
    const owners = new Set(read.mock.calls.flat())
    expect(plans.map(({ key, orderCount }) => [owners.has(key), orderCount])).toEqual([
      [false, 300],
      [false, 300],
      [true, 300],
    ])
    expect(plan.key).toBe(plans[2].key)
  })

  it.each([
    ['deleting one', ({ call }, plans) => call('plan/delete', { plan: plans[0].key })],
    ['another shop', ({ call }) => call('shop/load-sample', { sample: 'paper' })],
    ['another time zone', ({ call }) => call('shop/set-time-zone', { timeZone: 'America/Bogota' })],
  ])('undo after %s brings back plans that were never opened, and they outlast a restart', async (_, change) => {
    const [file, twin] = [daysFile(2), dataFolder().file]
    copyFileSync(file, twin)
    const session = await openSession(file)
    const { plans } = await session.state()
    await change(session, plans)
    for (const step of ['undo', 'redo', 'undo'] as const) await session.call(`history/${step}`)
    await session.close()

    const [found, expected] = await Promise.all(
      [file, twin].map(async (each) => {
        const { call, state } = await openSession(each)
        await call('plan/open', { plan: plans[0].key })
        const shown = await state()
        return [shown, await call('schedule/read', { schedule: shown.schedules[9].key })]
      }),
    )
    expect(found).toEqual(expected)
  })

  it('serves a schedule of a plan that is not open, and keeps a run’s result through an undo of its plan', async () => {
    const planner = await testPlanner(twoOrders())
    const first = await planner.run({ methods: ['lpt'] })
    await planner.call('plan/next-day', { name: 'Tuesday', start: at('2026-12-22T06:00'), progress: [] })
    const second = await planner.run({ methods: ['lpt'] })
    expect((await planner.view(first.schedule.key)).timeline).toEqual(first.timeline)
    await planner.call('history/undo')
    expect((await planner.state()).schedules).toMatchObject([{ key: first.schedule.key }])
    await planner.call('history/redo')
    expect((await planner.state()).schedules.filter(({ origin }) => !origin)).toMatchObject([
      { key: second.schedule.key },
    ])
  })

  it('gives the space of deleted plans back on closing', async () => {
    const file = daysFile(10)
    const before = statSync(file).size
    const session = await openSession(file)
    for (const { key } of (await session.state()).plans.slice(0, -1)) await session.call('plan/delete', { plan: key })
    await session.close()
    expect(statSync(file).size).toBeLessThan(before / 3)
    expect((await (await openSession(file)).state()).schedules).toHaveLength(10)
  })
})
