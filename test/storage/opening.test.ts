import {
  copyFileSync,
  existsSync,
  lstatSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { closing } from '../../src-main/storage/connection.ts'
import { openDatabase } from '../../src-main/storage/database.ts'
import { SCHEMA_VERSION } from '../../src-main/storage/migrations/migrations.ts'
import { startConfined } from './support/confined.ts'
import { DAMAGE, runSql } from './support/damage.ts'
import { dataFolder, filesIn } from './support/data-folder.ts'
import { enterOrders, expectRefusal, openSession } from './support/session.ts'

it('syncs every commit to the disk', () => {
  closing(openDatabase(dataFolder().file), (database) => {
    const read = (name: string) => database.pragma(name, { simple: true })
    expect(['journal_mode', 'synchronous', 'fullfsync', 'foreign_keys'].map(read)).toEqual(['wal', 2, 1, 1])
  })
})

it('starts afresh, with nothing to report, in a new folder and on an empty file', async () => {
  const { folder, file } = dataFolder()
  writeFileSync(file, '')
  for (const place of [file, join(folder, 'año 2026', 'planta', 'datos')]) {
    const session = await openSession(place)
    expect(await session.call('backups/status')).toEqual({ loss: null, failure: null })
  }
})

describe('a file that is not ours to open', () => {
  it.each([
    ['data-newer', 'a newer version', 'PRAGMA user_version = 99'],
    ['data-foreign', 'another application', 'PRAGMA application_id = 7'],
  ] as const)('is refused byte for byte: %s, from %s', async (code, _, change) => {
    const { folder, file } = dataFolder()
    await enterOrders(file, ['A'])
    runSql(file, change)
    const before = filesIn(folder)
    await expectRefusal(openSession(file), code, file)
    expect(filesIn(folder)).toEqual(before)
  })

  it('is refused when its newer version is only in the write-ahead log', async () => {
    const [crashed, { file }] = [dataFolder(), dataFolder()]
    await enterOrders(crashed.file, ['A'])
    closing(new Database(crashed.file), (database) => {
      database.pragma(`user_version = ${SCHEMA_VERSION + 1}`)
      for (const suffix of ['', '-wal']) copyFileSync(crashed.file + suffix, file + suffix)
    })
    const bytes = () => ['', '-wal'].map((suffix) => readFileSync(file + suffix, 'base64'))
    const before = bytes()
    await expectRefusal(openSession(file), 'data-newer', file)
    expect(bytes()).toEqual(before)
  })

  it('gets nothing put beside it, be it a database or a spreadsheet', async () => {
    const { folder, file } = dataFolder()
    runSql(file, 'PRAGMA journal_mode = WAL; CREATE TABLE orders (id); INSERT INTO orders VALUES (1)')
    const spreadsheet = join(folder, 'orders.csv')
    writeFileSync(spreadsheet, 'order,duration\n'.repeat(20))
    const before = filesIn(folder)
    for (const other of [file, spreadsheet]) await expectRefusal(openSession(other), 'data-foreign', other)
    expect(filesIn(folder)).toEqual(before)
  })

  it('is named when it is a folder, or lies below a file', async () => {
    const { folder, file } = dataFolder()
    writeFileSync(file, '')
    for (const place of [folder, join(file, 'shop.db')])
      await expectRefusal(openSession(place), 'data-not-a-file', place)
  })
})

it.skipIf(process.platform === 'win32')('does not replace a link to a file that is out of reach', async () => {
  const { folder, file } = dataFolder()
  symlinkSync(join(folder, 'unplugged', 'shop.db'), file)
  await expectRefusal(openSession(file), 'data-not-a-file', file)
  expect(lstatSync(file).isSymbolicLink()).toBe(true)
})

describe('a second instance', () => {
  it('is refused while the first works on, and admitted once that is killed', async () => {
    const { file } = dataFolder()
    const first = startConfined(file)
    await first.act('open')
    await first.addOrders(['A'])
    await expectRefusal(openSession(file), 'data-in-use', file)
    await first.addOrders(['B'])
    await first.kill()
    expect(await (await openSession(file)).orderIds()).toEqual(['A', 'B'])
  })

  it('is the only one admitted of several that start together on a new file', async () => {
    const { file } = dataFolder()
    const instances = [1, 2, 3].map(() => startConfined(file))
    await Promise.all(instances.map((instance) => instance.act('files')))
    const outcomes = instances.map((instance) => instance.act('open').catch((error) => error.fault.code))
    expect((await Promise.all(outcomes)).sort()).toEqual(['data-in-use', 'data-in-use', undefined])
  })

  it.skipIf(process.platform === 'win32')('is refused under another name for the same file', async () => {
    const { folder, file } = dataFolder()
    await openSession(file)
    symlinkSync(file, join(folder, 'link.db'))
    await expectRefusal(openSession(join(folder, 'link.db')), 'data-in-use', file)
  })

  it('is still told apart after the lock file was spoilt', async () => {
    const { file } = dataFolder()
    writeFileSync(`${file}.lock`, 'x'.repeat(5000))
    await openSession(file)
    await expectRefusal(openSession(file), 'data-in-use', file)
  })
})

it('checks every page at the start only if the file is not as it was closed', async () => {
  const { file } = dataFolder()
  await enterOrders(file, ['A'])
  const pragma = vi.spyOn(Database.prototype, 'pragma')
  onTestFinished(() => pragma.mockRestore())
  const isChecked = async () => {
    pragma.mockClear()
    const session = await openSession(file)
    const checks = pragma.mock.calls.filter(([text]) => text.startsWith('integrity_check'))
    await session.close()
    return checks.length > 0
  }
  expect(await isChecked()).toBe(false)
  writeFileSync(file, readFileSync(file))
  expect([await isChecked(), await isChecked()]).toEqual([true, false])

  const crashed = startConfined(file)
  await crashed.act('open')
  await crashed.kill()
  expect(await isChecked()).toBe(true)
})

describe('a damaged database', () => {
  /** The day's backup holds A, and the one on closing A and B. */
  async function backedUpFile() {
    const { file } = dataFolder()
    await enterOrders(file, ['A'])
    await enterOrders(file, ['B'])
    return file
  }

  it.each(Object.entries(DAMAGE))('with %s is set aside whole, and the backup restores', async (_, spoil) => {
    const file = await backedUpFile()
    spoil(file)
    const damaged = readFileSync(file)

    const session = await openSession(file)
    const { loss } = await session.call('backups/status')
    expect(await session.orderIds()).toEqual([])
    expect(loss?.backup).toMatchObject({ kind: 'on-close', contents: { orders: 2 } })
    await session.call('backups/restore', { backup: loss!.backup!.id })

    expect(await session.orderIds()).toEqual(['A', 'B'])
    expect((await session.call('backups/status')).loss).toBeNull()
    expect(readFileSync(loss!.setAsideAs!).equals(damaged)).toBe(true)
    expect((await session.call('log/read')).text).toContain(loss!.setAsideAs)
  })

  it('keeps its write-ahead log, which holds the latest edits', async () => {
    const { file } = dataFolder()
    const crashed = startConfined(file)
    await crashed.act('open')
    await crashed.addOrders(['A'])
    await crashed.kill()
    DAMAGE['a smashed header'](file)
    const log = readFileSync(`${file}-wal`)
    const { loss } = await (await openSession(file)).call('backups/status')
    expect(loss?.backup).toBeNull()
    expect(readFileSync(`${loss!.setAsideAs}-wal`).equals(log)).toBe(true)
  })

  it.each([
    ['deleted', (file: string) => rmSync(file)],
    ['emptied', (file: string) => truncateSync(file)],
  ])('that was %s brings the offer too', async (_, lose) => {
    const file = await backedUpFile()
    lose(file)
    const { loss } = await (await openSession(file)).call('backups/status')
    expect(loss?.backup?.contents?.orders).toBe(2)
  })

  it('is offered the latest backup that is sound', async () => {
    const file = await backedUpFile()
    const session = await openSession(file)
    const [latest, daily] = await session.backups()
    await session.close()
    for (const spoilt of [file, join(`${file}.backups`, latest.id)]) DAMAGE['a smashed page of orders'](spoilt)
    expect((await (await openSession(file)).call('backups/status')).loss?.backup?.id).toBe(daily.id)
  })

  it('stays on offer through restarts until it is declined, and a second one does not replace it', async () => {
    const file = await backedUpFile()
    const lossAfterVisit = async (isDeclined = false) => {
      const session = await openSession(file)
      await session.addOrders(['C'])
      const { loss } = await session.call('backups/status')
      if (isDeclined) await session.call('backups/dismiss-loss')
      await session.close()
      return loss
    }
    DAMAGE['a smashed header'](file)
    const first = await lossAfterVisit()
    // Each visit ends in a backup of the same kind as the one on offer.
    for (let visit = 0; visit < 4; visit++) await lossAfterVisit()
    expect(await lossAfterVisit(true)).toEqual(first)
    expect(await lossAfterVisit()).toBeNull()

    DAMAGE['a smashed header'](file)
    const second = await lossAfterVisit()
    expect(second!.setAsideAs).not.toBe(first!.setAsideAs)
    expect([first, second].map((loss) => existsSync(loss!.setAsideAs!))).toEqual([true, true])
  })
})
