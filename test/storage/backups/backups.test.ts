import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { LIMITS } from '../../../src-main/domain/limits.ts'
import type { PlannerEvent } from '../../../src-main/planner/events.ts'
import { DAMAGE, runSql } from '../support/damage.ts'
import { dataFolder } from '../support/data-folder.ts'
import { enterOrders, expectRefusal, numbered, openSession } from '../support/session.ts'

type Session = Awaited<ReturnType<typeof openSession>>

const MINUTE = 60_000
const kindsAndOrders = async (session: Session) =>
  (await session.backups()).map(({ kind, contents }) => `${kind} ${contents?.orders}`)

describe('automatic backups', () => {
  afterEach(() => void vi.useRealTimers())

  const setClock = (day: number) =>
    vi.useFakeTimers({ now: new Date(2026, 0, day, 6), toFake: ['Date', 'setInterval'] })

  /** Lets the clock run on, and waits for the backup that this starts by asking for a copy after it. */
  async function wait(session: Session, minutes: number) {
    vi.advanceTimersByTime(minutes * MINUTE)
    await session.call('backups/copy')
  }

  it('are taken at the first start of each day and on closing, and only the latest kept', async () => {
    const { file } = dataFolder()
    for (let day = 1; day <= 17; day++) {
      setClock(day)
      await enterOrders(file, [`day ${day}`])
    }
    writeFileSync(join(`${file}.backups`, 'mine.db'), 'kept by the user')
    setClock(18)
    await enterOrders(file, ['morning'])
    const backups = await (await openSession(file)).backups()
    const ordersIn = (kind: string) => backups.filter((one) => one.kind === kind).map((one) => one.contents?.orders)
    expect(ordersIn('daily')).toEqual([17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4])
    expect(ordersIn('on-close')).toEqual([18, 17, 16])
    expect(readdirSync(`${file}.backups`)).toHaveLength(14 + 3 + 1)
  })

  it('go on while the application stays open: daily, and hourly after a change', async () => {
    setClock(1)
    const session = await openSession(dataFolder().file)
    await wait(session, 10)
    for (const id of ['A', 'B', 'C', 'D']) {
      await session.addOrders([id])
      await wait(session, 60)
    }
    await wait(session, 180)
    expect(await kindsAndOrders(session)).toEqual(['hourly 4', 'hourly 3', 'hourly 2', 'daily 0'])

    for (let day = 0; day < 20; day++) await wait(session, 24 * 60)
    // Idle days push nothing out.
    expect(await kindsAndOrders(session)).toEqual(['daily 4', 'daily 4', 'hourly 4', 'hourly 3', 'hourly 2', 'daily 0'])
  })

  it('are not taken on closing when nothing has changed', async () => {
    const { file } = dataFolder()
    await enterOrders(file, ['A'])
    await (await openSession(file)).close()
    expect(await kindsAndOrders(await openSession(file))).toEqual(['daily 1', 'on-close 1'])
  })

  it('are taken before another shop replaces one that holds anything', async () => {
    const session = await openSession(dataFolder().file)
    await session.call('shop/load-sample', { sample: 'empty' })
    await session.addOrders(['A'])
    await session.call('shop/load-sample', { sample: 'paper' })
    expect(await kindsAndOrders(session)).toEqual(['before-new-shop 1'])
  })

  it('are still taken and kept after the clock was years ahead', async () => {
    const { file } = dataFolder()
    for (let day = 1000; day <= 1015; day++) {
      setClock(day)
      await enterOrders(file, [`day ${day}`])
    }
    setClock(1)
    expect((await kindsAndOrders(await openSession(file))).at(-1)).toBe('daily 16')
  })

  it('do not keep the copy of a database that went bad while open', async () => {
    setClock(1)
    const { file } = dataFolder()
    await enterOrders(file, ['A'])
    const session = await openSession(file)
    DAMAGE['a value that is no longer JSON'](file)
    vi.setSystemTime(new Date(2026, 0, 2, 6))
    vi.advanceTimersByTime(10 * MINUTE)
    await expectRefusal(session.call('backups/copy'), 'data-damaged', file)
    expect(await kindsAndOrders(session)).toEqual(['on-close 1', 'daily 1'])
    expect((await session.call('backups/status')).failure?.code).toBe('data-damaged')
  })
})

describe('restore', () => {
  it('first saves what it replaces, announces the change and clears the undo history', async () => {
    const { file } = dataFolder()
    await enterOrders(file, ['A'])
    const events: PlannerEvent[] = []
    const session = await openSession(file, { emit: (event) => events.push(event) })
    await session.addOrders(['B'])
    await session.call('backups/restore', { backup: (await session.backups())[0].id })
    expect(events.at(-1)).toMatchObject({ changes: { plan: { orders: [{ id: 'A' }] }, undo: null } })
    expect(await kindsAndOrders(session)).toEqual(['before-restore 2', 'daily 1', 'on-close 1'])

    await session.call('backups/restore', { backup: (await session.backups())[0].id })
    await session.addOrders(['C'])
    await session.close()
    expect(await (await openSession(file)).orderIds()).toEqual(['A', 'B', 'C'])
  })

  it('K8: leaves the language and the theme as they are', async () => {
    const { file } = dataFolder()
    const session = await openSession(file)
    await session.call('settings/update', { language: 'en', theme: 'light', methods: ['lpt'] })
    const bytes = await session.call('backups/copy')
    await session.call('settings/update', { language: 'es', theme: 'dark', methods: ['smc'] })
    await session.call('backups/restore-file', { name: 'saved.db', bytes })
    const expected = { language: 'es', theme: 'dark', methods: ['lpt'] }
    expect((await session.state()).settings).toMatchObject(expected)
    await session.close()
    expect((await (await openSession(file)).state()).settings).toMatchObject(expected)
  })

  it('takes a stream, and changes nothing if it breaks off', async () => {
    const { file } = dataFolder()
    const session = await openSession(file)
    await session.addOrders(['A'])
    const bytes = await session.call('backups/copy')
    await session.addOrders(['B'])
    async function* pieces(isWhole: boolean) {
      yield bytes.subarray(0, 5000)
      if (!isWhole) throw Object.assign(new Error('The drive was removed.'), { code: 'EIO' })
      yield bytes.subarray(5000)
    }
    const refusal = { fault: { code: 'backup-unreadable', params: { file: 'saved.db' } } }
    expect(await session.planner.restoreFrom('saved.db', () => pieces(false))).toMatchObject(refusal)
    expect(await session.orderIds()).toEqual(['A', 'B'])
    expect(await session.planner.restoreFrom('saved.db', () => pieces(true))).toMatchObject({ ok: true })
    expect(await session.orderIds()).toEqual(['A'])
    expect(readdirSync(`${file}.backups`).join()).not.toContain('partial')
  })

  it('K3: returns the space of what it replaced', async () => {
    const { file } = dataFolder()
    const session = await openSession(file)
    const bytes = await session.call('backups/copy')
    await session.addOrders(numbered(4000), 'n'.repeat(1500))
    await session.call('backups/restore-file', { name: 'empty.db', bytes })
    expect(statSync(file).size + statSync(`${file}-wal`).size).toBeLessThan(2 * bytes.length)
  })

  it('loses no edit that is confirmed while it runs', async () => {
    const session = await openSession(dataFolder().file)
    const bytes = await session.call('backups/copy')
    await session.addOrders(numbered(3000), 'n'.repeat(900))
    let isRestored = false
    const restoring = session.call('backups/restore-file', { name: 'empty.db', bytes }).then(() => (isRestored = true))
    let added = 0
    while (!isRestored) {
      await session.addOrders([`late ${added++}`])
      await new Promise(setImmediate)
    }
    await restoring
    expect(added).toBeGreaterThan(2)
    expect((await session.backups())[0].contents!.orders + (await session.orderIds()).length).toBe(3000 + added)
  })

  it.each([
    ['as saved', (bytes: Uint8Array) => bytes],
    ['gzipped', (bytes: Uint8Array) => gzipSync(bytes)],
  ])('carries a whole shop to another computer in a file %s', async (_, pack) => {
    const [here, there] = [await openSession(dataFolder().file), await openSession(dataFolder().file)]
    await here.call('shop/load-sample', { sample: 'plant' })
    const [schedule] = await here.call('run/start', { methods: ['lpt-star'] })
    await there.call('backups/restore-file', { name: 'shop.db', bytes: pack(await here.call('backups/copy')) })
    expect(await there.state()).toEqual({ ...(await here.state()), undo: null })
    expect(await there.call('schedule/read', { schedule })).toEqual(await here.call('schedule/read', { schedule }))
  })

  it('gives a copy that opens as a data file too', async () => {
    const session = await openSession(dataFolder().file)
    await session.addOrders(['A'])
    const { file } = dataFolder()
    writeFileSync(file, await session.call('backups/copy'))
    expect(await (await openSession(file)).orderIds()).toEqual(['A'])
  })

  const withSql = (sql: string) => (file: string) => runSql(file, sql)

  it.each([
    ['an empty file', 'data-foreign', (file: string) => writeFileSync(file, '')],
    ['a text', 'data-foreign', (file: string) => writeFileSync(file, 'order;family\n'.repeat(50))],
    ['another program’s database', 'data-foreign', withSql('PRAGMA application_id = 0')],
    ['a newer version’s', 'data-newer', withSql('PRAGMA user_version = 99')],
    ['one cut short', 'backup-damaged', DAMAGE['its end cut off']],
    ['one with a smashed page', 'backup-damaged', DAMAGE['a smashed page of orders']],
    ['one with a bad value', 'backup-damaged', DAMAGE['a value that is no longer JSON']],
    ['one without plans', 'backup-damaged', withSql('DELETE FROM plans')],
    ['one with other columns', 'backup-damaged', withSql('ALTER TABLE orders ADD COLUMN extra TEXT')],
    ['a broken archive', 'backup-damaged', (file: string) => writeFileSync(file, gzipSync('text').subarray(0, 12))],
    [
      'an archive past the limit',
      'backup-too-large',
      (file: string) => {
        const megabyte = gzipSync(Buffer.alloc(2 ** 20))
        writeFileSync(file, Buffer.concat(Array(LIMITS.unzippedBytes / 2 ** 20 + 1).fill(megabyte)))
      },
    ],
  ] as const)('refuses %s and changes nothing', async (_, code, spoil) => {
    const [picked, { file }] = [dataFolder(), dataFolder()]
    await enterOrders(picked.file, ['other'])
    spoil(picked.file)
    const session = await openSession(file)
    await session.addOrders(['A'])
    const before = await session.state()
    const request = { name: 'picked.db', bytes: readFileSync(picked.file) }
    await expectRefusal(session.call('backups/restore-file', request), code, 'picked.db')
    expect(await session.state()).toEqual(before)
    expect(await session.backups()).toEqual([])
  })

  it('takes no path for the name of a backup', async () => {
    const { folder, file } = dataFolder()
    await enterOrders(join(folder, 'other.db'), ['other'])
    const session = await openSession(file)
    for (const backup of [join(folder, 'other.db'), '../other.db', '']) {
      await expectRefusal(session.call('backups/restore', { backup }), 'backup-gone')
    }
    expect(await session.orderIds()).toEqual([])
  })
})
