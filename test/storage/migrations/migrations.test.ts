import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { expect, it, onTestFinished } from 'vitest'
import { closing, versionOf } from '../../../src-main/storage/connection.ts'
import { openDataFile } from '../../../src-main/storage/data-file.ts'
import { ErrorLog } from '../../../src-main/storage/error-log.ts'
import { MIGRATIONS, SCHEMA_VERSION } from '../../../src-main/storage/migrations/migrations.ts'
import { dataFolder } from '../support/data-folder.ts'
import { enterOrders, expectRefusal, openSession } from '../support/session.ts'

const ADD_COLUMN = "ALTER TABLE orders ADD COLUMN colour TEXT NOT NULL DEFAULT 'none'; UPDATE orders SET notes = 'new'"

/** Orders refer to plans and are deleted with them, which dropping the table must not set off. */
const REBUILD_PLANS = `
  CREATE TABLE rebuilt (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, name TEXT NOT NULL, start INTEGER NOT NULL,
    objective TEXT NOT NULL, follows TEXT, released TEXT, releases TEXT, machine_states TEXT, setups_begun TEXT,
    predates_record TEXT, handover TEXT, washes TEXT
  ) STRICT;
  INSERT INTO rebuilt SELECT * FROM plans;
  DROP TABLE plans;
  ALTER TABLE rebuilt RENAME TO plans`

async function openLater(file: string, ...steps: string[]) {
  const dataFile = await openDataFile(file, new ErrorLog(file), [...MIGRATIONS, ...steps])
  onTestFinished(() => dataFile.close())
  return {
    dataFile,
    orders: () =>
      dataFile.store
        .read()!
        .plans[0].orders.get()
        .map(({ id, notes }) => id + notes),
  }
}

it('backs up, then runs every pending step once', async () => {
  const { file } = dataFolder()
  await enterOrders(file, ['A'], ' old')
  const { dataFile, orders } = await openLater(file, ADD_COLUMN, REBUILD_PLANS)
  expect(versionOf(dataFile.store.database)).toBe(SCHEMA_VERSION + 2)
  expect(orders()).toEqual(['Anew'])
  await dataFile.close()

  const { backups } = (await openLater(file, ADD_COLUMN, REBUILD_PLANS)).dataFile
  expect(backups.list().map(({ kind }) => kind)).toEqual(['daily', 'before-upgrade', 'on-close'])
  const earlier = await openSession(join(backups.folder, backups.list()[1].id))
  expect((await earlier.state()).plan.orders).toMatchObject([{ id: 'A', notes: ' old' }])
})

it.each([
  ['cannot run', 'ALTER TABLE nowhere ADD COLUMN colour TEXT'],
  ['orphans rows', 'DELETE FROM plans'],
])('leaves the file as it was when a later step %s', async (_, step) => {
  const { file } = dataFolder()
  await enterOrders(file, ['A'])
  const before = readFileSync(file)
  await expectRefusal(openLater(file, ADD_COLUMN, step), 'data-upgrade-failed', file)
  expect(readFileSync(file).equals(before)).toBe(true)
  expect(await (await openSession(file)).orderIds()).toEqual(['A'])
})

it('does not migrate when the backup before it cannot be taken', async () => {
  const { file } = dataFolder()
  await enterOrders(file, ['A'])
  rmSync(`${file}.backups`, { recursive: true })
  writeFileSync(`${file}.backups`, 'in the way')
  await expectRefusal(openLater(file, ADD_COLUMN), 'data-not-a-file', `${file}.backups`)
  expect(closing(new Database(file), versionOf)).toBe(SCHEMA_VERSION)
})

it('upgrades an older backup as it restores it', async () => {
  const [older, { file }] = [dataFolder(), dataFolder()]
  await enterOrders(older.file, ['A'])
  const { dataFile, orders } = await openLater(file, ADD_COLUMN)
  await dataFile.restore({
    name: 'older.db',
    content: () => readFileSync(older.file),
    keptSettings: () => ({}),
    tryOut() {},
    onReplaced() {},
  })
  expect(orders()).toEqual(['Anew'])
})

it('makes a file that the version before refuses', async () => {
  const { file } = dataFolder()
  await enterOrders(file, ['A'])
  await (await openLater(file, ADD_COLUMN)).dataFile.close()
  await expectRefusal(openSession(file), 'data-newer', file)
})
