import { chmodSync } from 'node:fs'
import Database from 'better-sqlite3'
import { describe, expect, it, onTestFinished } from 'vitest'
import { hasSmallDisks, onSmallDisk, startConfined, WITH_SMALL_FILES } from './support/confined.ts'
import { dataFolder, filesIn } from './support/data-folder.ts'
import { expectRefusal, numbered, openSession } from './support/session.ts'

const isWindows = process.platform === 'win32'
const LONG_NOTE = 'n'.repeat(900)

type Confined = ReturnType<typeof startConfined>

async function openWithOrder(planner: Confined) {
  await planner.act('open')
  await planner.addOrders(['A'])
  return planner
}

/** What the planner shows is what a fresh start reads from the disk. */
async function expectInStep(planner: Confined, orderIds: string[]) {
  const { undo, redo, ...shown } = await planner.state()
  expect(shown.plan.orders.map(({ id }) => id)).toEqual(orderIds)
  await planner.act('close')
  await planner.act('open')
  expect(await planner.state()).toMatchObject(shown)
}

describe.skipIf(!hasSmallDisks())('on a real disk of 2 MB', () => {
  function onDisk() {
    const { folder, file } = dataFolder()
    return { folder, file, planner: startConfined(file, onSmallDisk(folder)) }
  }

  it('refuses edits, undo and settings while it is full, and goes on once there is room', async () => {
    const { folder, planner } = onDisk()
    await openWithOrder(planner)
    const before = await planner.state()
    await planner.act('fillDisk')
    await expectRefusal(planner.addOrders(numbered(50)), 'data-disk-full', folder)
    await expectRefusal(planner.call('history/undo'), 'data-disk-full', folder)
    await expectRefusal(planner.call('settings/update', { theme: 'dark' }), 'data-disk-full', folder)
    expect(await planner.state()).toEqual(before)

    await planner.act('freeDisk')
    await planner.addOrders(['B'])
    await expectInStep(planner, ['A', 'B'])
  })

  it('stores nothing of an edit that fills it half-way through', async () => {
    const { folder, planner } = onDisk()
    await openWithOrder(planner)
    await expectRefusal(planner.addOrders(numbered(4000), LONG_NOTE), 'data-disk-full', folder)
    await planner.addOrders(['B'])
    await expectInStep(planner, ['A', 'B'])
  })

  it('leaves no half-written backup, and restores nothing without room to save what it replaces', async () => {
    const { folder, planner } = onDisk()
    await openWithOrder(planner)
    const bytes = await planner.call('backups/copy')
    await planner.addOrders(['B'])
    await planner.act('fillDisk')
    await expectRefusal(planner.call('backups/copy'), 'data-disk-full', folder)
    await expectRefusal(planner.call('backups/restore-file', { name: 'a.db', bytes }), 'data-disk-full', folder)
    expect(await planner.act('files')).not.toContainEqual(expect.stringContaining('.backups/'))
    await planner.act('freeDisk')
    await expectInStep(planner, ['A', 'B'])
  })

  it('opens without room for the daily backup, and says so', async () => {
    const { planner } = onDisk()
    await planner.act('open')
    for (const prefix of 'ABC') await planner.addOrders(numbered(40, prefix), LONG_NOTE)
    await planner.act('close')
    await planner.act('fillDisk', 128 * 1024)
    await planner.act('open')
    expect((await planner.call('backups/status')).failure?.code).toBe('data-disk-full')
    expect(await planner.backups()).toMatchObject([{ kind: 'on-close' }])
    expect(await planner.orderIds()).toHaveLength(120)
  })

  it('does not take a start on a full disk for damage', async () => {
    const { folder, planner } = onDisk()
    for (const orderIds of [[], ['A']]) {
      await planner.act('fillDisk')
      await expectRefusal(planner.act('open'), 'data-disk-full', folder)
      await planner.act('freeDisk')
      await planner.act('open')
      expect((await planner.call('backups/status')).loss).toBeNull()
      expect(await planner.orderIds()).toEqual(orderIds)
      await planner.addOrders(['A'])
      await planner.act('close')
    }
  })

  it('refuses to start when it is write-protected', async () => {
    const { file, planner } = onDisk()
    await (await openWithOrder(planner)).act('close')
    await planner.act('writeProtectDisk')
    await expectRefusal(planner.act('open'), 'data-read-only', file)
  })
})

it.skipIf(isWindows)('stores nothing of an edit that the system refuses to write', async () => {
  const { folder, file } = dataFolder()
  const planner = await openWithOrder(startConfined(file, WITH_SMALL_FILES))
  await expectRefusal(planner.addOrders(numbered(4000), LONG_NOTE), 'data-disk-failed', folder)
  await planner.addOrders(['B'])
  await expectInStep(planner, ['A', 'B'])
})

describe.skipIf(isWindows)('for an ordinary user', () => {
  async function asOrdinaryUser() {
    const place = dataFolder()
    onTestFinished(() => chmodSync(place.folder, 0o700))
    const planner = startConfined(place.file)
    await planner.act('becomeOrdinaryUser')
    return { ...place, planner }
  }

  it('refuses a first start in a read-only folder', async () => {
    const { folder, file, planner } = await asOrdinaryUser()
    chmodSync(folder, 0o555)
    await expectRefusal(planner.act('open'), 'data-read-only', file)
    expect(filesIn(folder)).toEqual({})
  })

  it.each(['folder', 'file'] as const)('refuses a read-only %s untouched, and opens it once mended', async (what) => {
    const { planner, ...place } = await asOrdinaryUser()
    await (await openWithOrder(planner)).act('close')
    const before = filesIn(place.folder)
    chmodSync(place[what], 0o555)
    await expectRefusal(planner.act('open'), 'data-read-only', place.file)
    expect(filesIn(place.folder)).toEqual(before)
    chmodSync(place[what], 0o777)
    await planner.act('open')
    expect(await planner.orderIds()).toEqual(['A'])
  })

  it('names the backups’ folder when only that is read-only', async () => {
    const { file, planner } = await asOrdinaryUser()
    await (await openWithOrder(planner)).call('backups/copy')
    chmodSync(`${file}.backups`, 0o555)
    await expectRefusal(planner.call('backups/copy'), 'data-read-only', `${file}.backups`)
    await planner.addOrders(['B'])
    await expectInStep(planner, ['A', 'B'])
  })
})

it('refuses an edit while another program holds the database', async () => {
  const { file } = dataFolder()
  const session = await openSession(file)
  const other = new Database(file)
  other.exec('BEGIN IMMEDIATE')
  await expectRefusal(session.addOrders(['A']), 'data-busy', file)
  other.close()
  await session.addOrders(['B'])
  expect(await session.orderIds()).toEqual(['B'])
})
