import { copyFileSync, statSync } from 'node:fs'
import { afterEach, expect, it, vi } from 'vitest'
import { Random } from '../../../src-main/solver/random.ts'
import { dataFolder } from '../support/data-folder.ts'
import { enterOrders, numbered, openSession } from '../support/session.ts'

type Session = Awaited<ReturnType<typeof openSession>>

const SAMPLES = ['plant', 'paper', 'study', 'empty'] as const

afterEach(() => void vi.useRealTimers())

const setClock = (day: number) => vi.useFakeTimers({ now: new Date(2026, 0, day, 6), toFake: ['Date'] })

async function workOf(session: Session) {
  const { shop, plan } = await session.state()
  return JSON.stringify([shop.machines.map(({ name }) => name), plan.orders.map(({ id }) => id)])
}

/** What each of the listed backups holds, read from a copy of it. */
async function workInBackups(session: Session) {
  const { folder, backups } = await session.call('backups/list')
  const found = new Set<string>()
  for (const { id } of backups) {
    const { file } = dataFolder()
    copyFileSync(`${folder}/${id}`, file)
    const opened = await openSession(file)
    found.add(await workOf(opened))
    await opened.close()
  }
  return found
}

it('K1: an edit outlasts the restoring of six backups in a row', async () => {
  const { file } = dataFolder()
  for (let day = 1; day <= 7; day++) {
    setClock(day)
    await enterOrders(file, [`day ${day}`])
  }
  const session = await openSession(file)
  await session.addOrders(['edited'])
  const edited = await workOf(session)
  const dailies = (await session.backups()).filter(({ kind }) => kind === 'daily')
  expect(dailies).toHaveLength(6)
  for (const { id } of dailies) await session.call('backups/restore', { backup: id })
  expect(await workInBackups(session)).toContain(edited)
})

it('K2: neither samples nor weeks of leaving one open push out any backup of the real shop', async () => {
  const { file } = dataFolder()
  for (let day = 1; day <= 4; day++) {
    setClock(day)
    await enterOrders(file, [`day ${day}`])
  }
  let session = await openSession(file)
  const real = await workInBackups(session)
  for (let day = 5; day <= 22; day++) {
    await session.call('shop/load-sample', { sample: SAMPLES[day % 4], start: 1_800_000_000 })
    await session.close()
    setClock(day)
    session = await openSession(file)
  }
  expect([...(await workInBackups(session))]).toEqual(expect.arrayContaining([...real]))
  // The real shop, and each sample that holds anything once.
  expect((await session.backups()).filter(({ kind }) => kind === 'before-new-shop')).toHaveLength(4)
})

it.each([1, 2, 3])('every way back that was promised is still there (seed %i)', async (seed) => {
  const random = new Random(seed, 0)
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random.fraction() * items.length)]
  const { file } = dataFolder()
  let day = 1
  setClock(day)
  let session = await openSession(file)
  const files = [await session.call('backups/copy')]
  const promised = new Set<string>()
  const promise = async () => promised.add(await workOf(session))

  const steps = [
    (step) => session.addOrders([`N${step}`]),
    (step) => session.addOrders([`M${step}`]),
    () => session.call('history/undo'),
    async () => files.push(await session.call('backups/copy')),
    async () => {
      await promise()
      await session.call('backups/restore-file', { name: 'saved.db', bytes: pick(files) })
    },
    async () => {
      const backup = pick(await session.backups())
      if (!backup) return
      await promise()
      await session.call('backups/restore', { backup: backup.id })
    },
    async () => {
      await promise()
      await session.call('shop/load-sample', { sample: pick(SAMPLES) })
    },
    async () => {
      await session.close()
      setClock(++day)
      session = await openSession(file)
    },
  ]
  for (let step = 0; step < 70; step++) await pick(steps)(step)

  // An empty shop is not backed up: it is one of the samples.
  promised.delete('[[],[]]')
  expect(promised.size).toBeGreaterThan(8)
  expect([...(await workInBackups(session))]).toEqual(expect.arrayContaining([...promised]))
})

it('a way back goes when the user deletes it', async () => {
  const session = await openSession(dataFolder().file)
  await session.addOrders(['A'])
  await session.call('shop/load-sample', { sample: 'empty' })
  const [backup] = await session.backups()
  expect(backup.isKeptForGood).toBe(true)
  await session.call('backups/remove', { backup: backup.id })
  expect(await session.backups()).toEqual([])
})

it('freed space is in no backup, and is returned at the start after a kill', async () => {
  const [here, killed] = [dataFolder(), dataFolder()]
  const session = await openSession(here.file)
  await session.addOrders(numbered(4000), 'n'.repeat(1500))
  await session.call('shop/load-sample', { sample: 'empty' })
  expect((await session.call('backups/copy')).length).toBeLessThan(500_000)
  for (const suffix of ['', '-wal']) copyFileSync(here.file + suffix, killed.file + suffix)
  expect(statSync(killed.file).size).toBeGreaterThan(5_000_000)
  await openSession(killed.file)
  expect(statSync(killed.file).size).toBeLessThan(500_000)
})
