import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { ROOT } from '../../../build/freshness.js'
import { newDowntime, numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { lines } from '../../files/support/spreadsheets.ts'
import { DAMAGE, runSql } from '../../storage/support/damage.ts'
import { enterDraft } from '../../support/enter-draft.ts'
import { at, draftOf, order, table } from '../../support/shops.ts'
import { typedCall } from '../../support/typed-call.ts'
import { startHostProcess } from '../support/host-process.ts'
import { temporaryFolder } from '../support/temporary-folder.ts'
import { planJson, refusalOf } from './run-plan.ts'

const DATA = ['--data', 'shop.db']

/** M1 is on A and runs a and then b, which takes a changeover of 20 min. M2 runs c. */
async function runningApplication() {
  const folder = temporaryFolder()
  const host = await startHostProcess(join(folder, 'shop.db'))
  const call = typedCall((name, input) => host.client.call(name, input))
  const [first, second] = numberedMachines(2)
  const orders = [
    order('a', 'A', 60, { machines: ['M1'] }),
    order('b', 'B', 120, { machines: ['M1'] }),
    order('c', 'A', 60, { machines: ['M2'] }),
  ]
  const shop = {
    machines: [{ ...first, lastFamily: 'A' }, second],
    changeovers: [table({ 'A>B': 20, 'B>A': 60 })],
    downtime: [newDowntime({ machine: 'M2', from: at('20:00'), to: at('21:00') })],
  }
  await enterDraft(call, draftOf(orders, shop))
  return { folder, host, call }
}

/** Every file with its time and bytes. Backups are the application's, which may be taking one. */
const contentsOf = (folder: string) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => [name, statSync(join(folder, name)).mtimeMs, readFileSync(join(folder, name), 'base64')])

describe('while the application runs', () => {
  test('reads its latest edits, and leaves nothing changed or behind', async () => {
    const { folder, host, call } = await runningApplication()
    onTestFinished(() => host.stop())
    await call('orders/edit', { put: [order('d', 'A', 30, { machines: ['M2'], release: at('08:00') })] })
    expect(statSync(join(folder, 'shop.db-wal')).size).toBeGreaterThan(0)
    const [before, scratch] = [contentsOf(folder), temporaryFolder()]
    expect(await planJson(folder, DATA, { TMPDIR: scratch })).toMatchObject({
      lanes: ['M1 a b', 'M2 c d'],
      start: '2026-12-21T06:00:00',
      timeZone: 'Europe/Madrid',
      makespanMinutes: 200,
      stderr: '',
    })
    expect(contentsOf(folder)).toEqual(before)
    expect(readdirSync(scratch)).toEqual([])
  })

  test('goes on from the record of what was made', async () => {
    const { folder, host, call } = await runningApplication()
    onTestFinished(() => host.stop())
    writeFileSync(join(folder, 'before.json'), (await planJson(folder, DATA)).stdout)
    await call('settings/update', { run: { ...(await call('workspace/read')).state.settings.run, timeLimit: 0.3 } })
    const [schedule] = await call('run/start', { methods: ['optimize'] })
    await call('schedule/release', { schedule })
    await call('record/assume', { until: at('08:20') })

    const today = await planJson(folder, [...DATA, '--previous', 'before.json', '--freeze', '1h'])
    expect(today).toMatchObject({ moved: [], makespanMinutes: 200, setupMinutes: 20 })
    expect(today.operations.filter(({ past }) => past).map(({ order }) => order)).toEqual(['a', 'c'])
    writeFileSync(join(folder, 'before.json'), today.stdout)
    expect((await planJson(folder, [...DATA, '--previous', 'before.json'])).moved).toEqual([])

    const tomorrow = await planJson(folder, [...DATA, '--start', '2026-12-22T06:00'])
    expect(tomorrow).toMatchObject({ lanes: ['M1 b'], makespanMinutes: 60, setupMinutes: 0 })
    const meanwhile = await planJson(folder, [...DATA, '--start', '2026-12-21T07:30'])
    expect(meanwhile.operations.find(({ order }) => order === 'b').end).toBe('2026-12-21T09:20:00')

    expect(tomorrow.stderr).toBe('')
    const { stderr } = await planJson(folder, [...DATA, '--start', '2026-12-24T06:00'])
    expect(stderr).toContain('knows nothing of the floor after 2026-12-21 08:20')

    // An earlier day that is open for a correction is not the one to go on from.
    const { key: plan } = (await call('workspace/read')).state.plan
    await call('plan/next-day', { name: '', start: at('09:00') })
    await call('plan/open', { plan })
    expect(await planJson(folder, DATA)).toMatchObject({ start: '2026-12-21T09:00:00', lanes: ['M1 b'] })

    // M1 has been left on B.
    writeFileSync(join(folder, 'orders.csv'), lines('order,family,duration,machines', 'x,A,30,M1'))
    expect(await planJson(folder, [...DATA, '--orders', 'orders.csv'])).toMatchObject({
      lanes: ['M1 x'],
      setupMinutes: 60,
    })
  })
})

describe('a closed file', () => {
  let closed: Buffer
  beforeAll(async () => {
    const { folder, host } = await runningApplication()
    await host.stop()
    closed = readFileSync(join(folder, 'shop.db'))
  })
  function stored(files: Record<string, string> = {}) {
    const folder = temporaryFolder()
    for (const [name, content] of Object.entries({ 'shop.db': closed, ...files }))
      writeFileSync(join(folder, name), content)
    return folder
  }

  test('gets no lock, log or backup beside it, and may be read-only', async () => {
    const folder = stored()
    chmodSync(join(folder, 'shop.db'), 0o444)
    expect((await planJson(folder, DATA)).lanes).toEqual(['M1 a b', 'M2 c'])
    expect(readdirSync(folder)).toEqual(['shop.db'])
  })

  test.each(['schema-1.db', 'schema-2.db'])('of an earlier release is read and stays as it is: %s', async (name) => {
    const folder = temporaryFolder()
    copyFileSync(join(ROOT, 'test/fixtures', name), join(folder, 'shop.db'))
    const before = contentsOf(folder)
    expect((await planJson(folder, [...DATA, '--method', 'lpt'])).operations.length).toBeGreaterThan(0)
    expect(contentsOf(folder)).toEqual(before)
  })

  test('has its parts overridden by other flags', async () => {
    const folder = stored({
      'matrix.csv': lines(',A,B', 'A,,5', 'B,90,'),
      'shifts.csv': lines('days,from,to', 'Mon-Fri,08:00,16:00'),
      'machines.csv': lines('machine,speed', 'M1,2'),
    })
    const withFlags = (...flags: string[]) => planJson(folder, [...DATA, ...flags])
    expect(await withFlags('--changeovers', 'matrix.csv')).toMatchObject({ setupMinutes: 5 })
    expect(await withFlags('--shifts', 'shifts.csv')).toMatchObject({ makespanMinutes: 320 })
    expect(await withFlags('--time-zone', 'UTC')).toMatchObject({ start: '2026-12-21T06:00:00', timeZone: 'UTC' })
    expect(await withFlags('--machines', '1')).toMatchObject({ makespanMinutes: 200, unplanned: [{ order: 'c' }] })
    expect(await withFlags('--machines', 'machines.csv')).toMatchObject({ makespanMinutes: 110 })
  })

  test('is named for what it lacks', async () => {
    const folder = stored({ 'orders.csv': lines('order,family,duration', 'x,Z,30') })
    expect(await refusalOf(folder, [...DATA, '--orders', 'orders.csv'])).toMatch(/^shop\.db: .*Z.*--default-changeover/)
  })

  test.each([
    ['a workbook', (file: string) => writeFileSync(file, 'order,family'), 'does not hold Changeover’s data'],
    ['an empty file', (file: string) => writeFileSync(file, ''), 'does not hold Changeover’s data'],
    ['another program’s', (file: string) => runSql(file, 'PRAGMA application_id = 7'), 'does not hold'],
    ['a newer one', (file: string) => runSql(file, 'PRAGMA user_version = 999'), 'newer version'],
    ...Object.entries(DAMAGE).map(([name, damage]) => [name, damage, /is damaged|does not hold/] as const),
  ])('is refused and left alone: %s', async (_, spoil, cause) => {
    const [folder, scratch] = [stored(), temporaryFolder()]
    spoil(join(folder, 'shop.db'))
    const before = contentsOf(folder)
    const message = await refusalOf(folder, DATA, { TMPDIR: scratch })
    expect(message).toMatch(/^shop\.db /)
    expect(message).toMatch(cause)
    expect([contentsOf(folder), readdirSync(scratch)]).toEqual([before, []])
  })
})

test('a missing file is not created, a folder is refused, and without --data the files are required', async () => {
  const folder = temporaryFolder()
  expect(await refusalOf(folder, DATA)).toContain('shop.db: There is no such file')
  expect(readdirSync(folder)).toEqual([])
  mkdirSync(join(folder, 'shop.db'))
  expect(await refusalOf(folder, DATA)).toContain('shop.db: This is a folder')
  expect(await refusalOf(folder, ['--orders', 'a.csv', '--machines', '2'])).toBe(
    "error: required option '--changeovers <file>' not specified\n",
  )
})
