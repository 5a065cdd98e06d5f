import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib'
import { describe, expect, it, onTestFinished } from 'vitest'
import { newOrder } from '../../../src-main/domain/orders/plan.ts'
import type { ScheduleContent } from '../../../src-main/domain/schedule/schedule.ts'
import { timetableOf } from '../../../src-main/domain/schedule/stored-timeline.ts'
import { paintPlant } from '../../../src-main/planner/samples/paint-plant.ts'
import { openDatabase } from '../../../src-main/storage/database.ts'
import { Archive } from '../../../src-main/storage/frozen/archive.ts'
import { largestShop } from '../../bench/largest-shop.ts'
import { at, workloadOf, ZONE } from '../../support/shops.ts'

const plant = { ...paintPlant(ZONE, at('06:00'), 'es'), resume: null }
const sequences = [plant.plan.orders.map(({ key }) => key)]
const content: ScheduleContent = { sequences, trace: [], ...timetableOf(workloadOf(plant), sequences) }

function archived() {
  const database = openDatabase(':memory:')
  onTestFinished(() => void database.close())
  return {
    database,
    archive: new Archive(database),
    /** One that has nothing in memory. */
    reopened: () => new Archive(database),
    bytes: () => database.prepare('SELECT total(length(content)) FROM parts').pluck().get() as number,
    /** As a defect or another program might: the checksums stay right. */
    rewriteParts(pattern: string, replacement: string) {
      for (const [key, packed] of database.prepare('SELECT key, content FROM parts').raw().all()) {
        const changed = deflateRawSync(inflateRawSync(packed).toString().replace(pattern, replacement))
        database.prepare('UPDATE parts SET content = ?, checksum = ? WHERE key = ?').run(changed, crc32(changed), key)
      }
    },
  }
}

it('reads back an input, and operations of every kind', () => {
  const { archive, reopened } = archived()
  const kept = [{ orderKey: 'a', machineKey: 'm', start: 5, setupSeconds: 0, runSeconds: 9 }]
  const input = { ...plant, resume: { from: 7, kept } }
  const wash = { kind: 'wash', machineKey: 'm', start: 3, end: 9, seconds: 4, waitedFor: null } as const
  const whole = { ...content, operations: [wash, ...content.operations, { ...content.operations[1], lot: 2 }, wash] }
  expect(content.unplanned.length * content.operations.length).toBeGreaterThan(0)
  archive.writeInput('key', input)
  expect(reopened().readInput('key')).toEqual(input)
  expect(reopened().readContent(archive.writeContent(whole))).toEqual(whole)
})

it('stores little more for an input with an order added, one removed and a cell changed', () => {
  const { archive, reopened, bytes } = archived()
  const { shop, plan } = largestShop({ orders: 4000, machines: 3, families: 800 })
  archive.writeInput('first', { shop, plan, resume: null })
  const first = bytes()
  const [table] = shop.changeovers
  const rows = table.rows.with(9, { ...table.rows[9], startup: 1 })
  const orders = [newOrder({ key: 'new' }), ...plan.orders.toSpliced(2000, 1)]
  const second = {
    shop: { ...shop, changeovers: shop.changeovers.with(0, { ...table, rows }) },
    plan: { ...plan, orders },
    resume: null,
  }
  reopened().writeInput('second', second)
  expect(bytes() - first).toBeLessThan(first / 4)
  expect(JSON.stringify(reopened().readInput('second').shop.changeovers[0].rows)).toBe(JSON.stringify(rows))
})

it('can write a large table ahead, in several steps, and then adds little for its input', () => {
  const { archive, reopened, bytes } = archived()
  const input = { ...largestShop({ orders: 10, machines: 1, families: 400 }), resume: null }
  expect([...archive.writeLargeTables(input)].length).toBeGreaterThan(2)
  const ahead = bytes()
  archive.writeInput('key', input)
  expect(bytes()).toBeLessThan(1.05 * ahead)
  expect(JSON.stringify(reopened().readInput('key').shop.changeovers[0].rows)).toBe(
    JSON.stringify(input.shop.changeovers[0].rows),
  )
})

it('writes a list again after its parts were dropped', () => {
  const { archive, reopened, bytes } = archived()
  archive.writeInput('key', plant)
  archive.dropUnused()
  expect(bytes()).toBe(0)
  archive.writeInput('key', plant)
  expect(reopened().readInput('key')).toEqual(plant)
})

describe('refuses what is not of its form', () => {
  const unreadable = expect.objectContaining({ fault: { code: 'schedule-unreadable', params: {} } })

  it.each([
    ['"version":1', '"version":99'],
    ['"speed":1', '"speed":"fast","was":1'],
    ['"status":"open"', '"status":"lost"'],
    ['"cells":[', '"cells":[{},'],
  ])('in an input: %s as %s', (pattern, replacement) => {
    const { archive, reopened, rewriteParts } = archived()
    archive.writeInput('key', plant)
    rewriteParts(pattern, replacement)
    expect(() => reopened().readInput('key')).toThrow(unreadable)
  })

  it.each([
    ['"version":1', '"version":99'],
    ['"run"', '"walk"'],
    ['"paused":[0,', '"paused":['],
    ['"code":"', '"code":"no-such-'],
  ])('in a schedule: %s as %s', (pattern, replacement) => {
    const { archive, rewriteParts } = archived()
    const key = archive.writeContent(content)
    rewriteParts(pattern, replacement)
    expect(() => archive.readContent(key)).toThrow(unreadable)
  })
})
