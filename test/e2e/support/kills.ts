import assert from 'node:assert/strict'
import { readdirSync, watch } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { utils, write } from '@e965/xlsx'
import { newOrder } from '../../../src-main/domain/orders/plan.ts'
import { FaultError } from '../../../src-main/messages/fault.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { examine } from '../../../src-main/storage/inspection.ts'
import { SCHEMA_VERSION } from '../../../src-main/storage/migrations/migrations.ts'
import { startApp, type App } from './app.ts'
import { migrationKiller, type Fate } from './migration-kills.ts'
import { valueOf } from './page-bridge.ts'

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

function restoreOf(body: Uint8Array, after: Contents): Writer {
  const send = async (app: App) => {
    const response = await fetch(new URL('restore?name=saved.db', app.host.address), { method: 'POST', body }).catch(
      () => {
        throw new FaultError('host-stopped')
      },
    )
    return valueOf(await response.json())
  }
  return async (app) => ({ after, send: () => send(app) })
}

/** Resolves as the application begins to write to the database's log. */
function nextWrite(app: App) {
  return new Promise<void>((resolve) => {
    const watcher = watch(`${app.dataFile}-wal`, () => resolve(watcher.close()))
  })
}

const VICTIMS = ['edit', 'import', 'restore', 'edit', 'import', 'edit', 'migration'] as const

/**
 * Kills the built application so many times in the middle of a write, and starts it again. It tells what became of each
 * write, and which kills left anything but all of the confirmed writes and all or nothing of the one in hand.
 */
export async function killRepeatedly(kills: number) {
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

  async function killDuring(writer: Writer, kill: number): Promise<Fate> {
    await complete(edit)
    const { after, send } = await prepare(writer)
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
    assert.ok([null, 'host-stopped'].includes(refusal), refusal)
    assert.deepEqual(await app.call('backups/status'), { loss: null, failure: null })
    const before = confirmed
    confirmed = await contentsOf(app)
    if (isDeepStrictEqual(confirmed, after)) return refusal === null ? 'confirmed' : 'storedUnconfirmed'
    return refusal !== null && isDeepStrictEqual(confirmed, before) ? 'absent' : 'wrong'
  }

  await complete(importWorkbook)
  const writers = { edit, import: importWorkbook, restore: restoreOf(await app.call('backups/copy'), confirmed) }
  const killMigration = await migrationKiller(app.folder)
  const fates = Object.fromEntries(
    VICTIMS.map((kind) => [kind, { confirmed: 0, storedUnconfirmed: 0, absent: 0, wrong: 0 }]),
  )
  for (let kill = 0; kill < kills; kill++) {
    const victim = VICTIMS[kill % VICTIMS.length]
    fates[victim][
      victim === 'migration' ? await killMigration(random.fraction()) : await killDuring(writers[victim], kill)
    ]++
  }

  const folder = `${app.dataFile}.backups`
  const backups = readdirSync(folder).filter((name) => name.endsWith('.db'))
  const damaged = backups.filter((name) => examine(join(folder, name), SCHEMA_VERSION).damage !== null)
  await app.close()
  return { fates, backups: backups.length, damaged }
}
