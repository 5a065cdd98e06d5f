import { readdirSync, watch } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { utils, write } from '@e965/xlsx'
import { expect, it } from 'vitest'
import { newOrder } from '../../src-main/domain/orders/plan.ts'
import { Random } from '../../src-main/solver/random.ts'
import { examine } from '../../src-main/storage/inspection.ts'
import { SCHEMA_VERSION } from '../../src-main/storage/migrations/migrations.ts'
import { startApp, type App } from './support/app.ts'

const KILLS = 50
const IMPORTED_ORDERS = 400

/** What the test expects to find, kept apart from the application. An order is "ID notes". */
interface Contents {
  machines: string[]
  orders: string[]
}

/** A write that is ready to be sent, and what it will leave. */
interface Write {
  after: Contents
  send(): Promise<unknown>
}

type Writer = (app: App, before: Contents, tag: string) => Promise<Write>

async function contentsOf(app: App): Promise<Contents> {
  const { shop, plan } = await app.state()
  return {
    machines: shop.machines.map(({ name }) => name),
    orders: plan.orders.map(({ id, notes }) => `${id} ${notes}`),
  }
}

/** Adds an order and removes the first, which moves every other row. */
const edit: Writer = async (app, before, tag) => {
  const remove = (await app.state()).plan.orders.slice(0, 1).map(({ key }) => key)
  return {
    after: { ...before, orders: [...before.orders.slice(1), `${tag} typed`] },
    send: () => app.call('orders/edit', { put: [newOrder({ id: tag, notes: 'typed' })], remove }),
  }
}

/** Replaces two lists from one workbook. */
const importWorkbook: Writer = async (app, _, tag) => {
  const machines = [`${tag}-A`, `${tag}-B`]
  const orders = Array.from({ length: IMPORTED_ORDERS }, (_, row) => [`${tag}-${row}`, 'White', 30, 'imported'])
  const workbook = utils.book_new()
  const addSheet = (name: string, rows: unknown[][]) =>
    utils.book_append_sheet(workbook, utils.aoa_to_sheet(rows), name)
  addSheet('Machines', [['machine', 'speed'], ...machines.map((name) => [name, 1])])
  addSheet('Orders', [['order', 'family', 'duration', 'notes'], ...orders])
  const bytes = new Uint8Array(write(workbook, { type: 'array', bookType: 'xlsx' }))
  await app.call('import/open', { import: tag, file: { name: 'today.xlsx', bytes } })
  return {
    after: { machines, orders: orders.map(([id]) => `${id} imported`) },
    send: () => app.call('import/apply', { import: tag, mode: 'replace', choices: [] }),
  }
}

function restoreOf(bytes: Uint8Array, after: Contents): Writer {
  return async (app) => ({ after, send: () => app.call('backups/restore-file', { name: 'saved.db', bytes }) })
}

/** Resolves as the application begins to write to the database's log. */
function nextWrite(app: App) {
  return new Promise<void>((resolve) => {
    const watcher = watch(`${app.dataFile}-wal`, () => resolve(watcher.close()))
  })
}

it(`keeps every confirmed write, and no part of another, through ${KILLS} kills`, { timeout: 600_000 }, async () => {
  const app = await startApp()
  const random = new Random(1, 0)
  let confirmed = await contentsOf(app)
  let tags = 0
  const prepare = (writer: Writer) => writer(app, confirmed, `T${++tags}`)

  async function complete(writer: Writer) {
    const { after, send } = await prepare(writer)
    await send()
    confirmed = after
  }

  await complete(importWorkbook)
  const restore = restoreOf(await app.call('backups/copy'), confirmed)
  const writers = { edit, import: importWorkbook, restore }
  const victims = ['edit', 'import', 'edit', 'import', 'restore'] as const
  const outcomes = Object.fromEntries(victims.map((kind) => [kind, { confirmed: 0, storedUnconfirmed: 0, absent: 0 }]))

  for (let kill = 0; kill < KILLS; kill++) {
    await complete(edit)
    const victim = victims[kill % victims.length]
    const { after, send } = await prepare(writers[victim])
    // A commit is too short to hit by chance, so two kills in three are timed from its first write.
    const delay = random.fraction() ** 2
    const moments = [() => nextWrite(app), () => nextWrite(app).then(() => sleep(delay * 20)), () => sleep(delay * 100)]
    const moment = moments[kill % moments.length]()
    const reply = send().then(
      () => null,
      (error) => error.fault.code,
    )
    await Promise.race([moment, reply])
    await app.restart('SIGKILL')

    const refusal = await reply
    expect([null, 'host-stopped']).toContain(refusal)
    const found = await contentsOf(app)
    const isStored = refusal === null || isDeepStrictEqual(found, after)
    expect(found, `after kill ${kill + 1}`).toEqual(isStored ? after : confirmed)
    expect(await app.call('backups/status')).toEqual({ loss: null, failure: null })
    outcomes[victim][refusal === null ? 'confirmed' : isStored ? 'storedUnconfirmed' : 'absent']++
    confirmed = found
  }

  console.info('The write in hand at each kill:', outcomes)
  for (const [victim, { storedUnconfirmed, absent }] of Object.entries(outcomes))
    expect(storedUnconfirmed + absent, `kills that interrupted the ${victim}`).toBeGreaterThan(0)
  const folder = `${app.dataFile}.backups`
  const backups = readdirSync(folder).filter((name) => name.endsWith('.db'))
  expect(backups.length).toBeGreaterThan(1)
  for (const name of backups) expect(examine(join(folder, name), SCHEMA_VERSION).damage).toBeNull()
})
