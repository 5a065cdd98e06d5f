import { fromLocalIso } from '@domain/calendar/time.ts'
import type { Draft } from '@domain/editing/draft.ts'
import type { WorkEntry } from '@domain/orders/work-entry.ts'
import { describe, expect, test } from 'vitest'
import { ImportSession } from '../../../src-main/files/import/import-session.ts'
import type { ImportMode, SheetChoices } from '../../../src-main/files/import/reading.ts'
import { imported, lines } from '../support/spreadsheets.ts'

function changesOf(draft: Draft, file: string, mode: ImportMode, choices: SheetChoices = {}) {
  const session = new ImportSession([{ name: 'list.csv', bytes: new TextEncoder().encode(file) }])
  return session.preview({ draft, mode, choices: [choices], layouts: [], finishedOrders: [] }).sheets[0].changes!
}

describe('the preview names', () => {
  const { draft } = imported(
    lines(
      'order,quantity,due,status,Attribute: Width',
      'a,300,2026-12-22,,5',
      'b,1,,,',
      'c,1,,,',
      'd,1,,done,',
      'e,1,,,',
    ),
  )
  const file = lines('order,quantity,due,Attribute: Width', 'A,900,2026-12-23,6', 'b,1,,', 'new,1,,')

  test('what is new, and each changed field from what to what', () => {
    const due = (day: string) => fromLocalIso(day, 'Europe/Madrid')
    expect(changesOf(draft, file, 'update')).toMatchObject({
      added: ['new'],
      changed: [
        {
          name: 'a',
          fields: [
            ['quantity', 300, 900],
            ['due', due('2026-12-23'), due('2026-12-24')],
            ['attribute:Width', '5', '6'],
          ],
        },
      ],
    })
    expect(changesOf(draft, file, 'add')).toMatchObject({ added: ['new'], changed: [], missing: { names: [] } })
  })

  test('under Update, the unfinished orders that the file lacks, which one tick removes', () => {
    expect(changesOf(draft, file, 'update')).toMatchObject({
      removed: [],
      missing: { names: ['c', 'e'], isPartial: false },
    })
    const ids = (mode: ImportMode, choices = {}) =>
      imported(file, { into: draft, mode, choices }).orders.map(({ id }) => id)
    expect(ids('update')).toEqual(['a', 'b', 'c', 'd', 'e', 'new'])
    expect(ids('update', { withoutMissing: true })).toEqual(['a', 'b', 'd', 'new'])
    expect(ids('add', { withoutMissing: true })).toHaveLength(6)
  })

  test('a file of rush orders as only a part of the list', () => {
    expect(changesOf(draft, lines('order,quantity', 'r1,5', 'r2,5'), 'update').missing.isPartial).toBe(true)
    expect(changesOf(draft, lines('order,quantity', 'a,5'), 'update').missing.isPartial).toBe(true)
    expect(changesOf(draft, lines('family,quantity', 'Red,5'), 'add').missing.names).toEqual([])
  })

  test('under Replace, finished and recorded orders apart from the open ones that vanish', () => {
    const record = [{ orderKey: draft.plan.orders[4].key, state: 'stopped' } as WorkEntry]
    expect(changesOf({ ...draft, plan: { ...draft.plan, record } }, file, 'replace')).toMatchObject({
      removed: ['c'],
      worked: ['d', 'e'],
      missing: { names: [] },
    })
  })

  test('machines too, and nothing where the list was empty', () => {
    const machines = lines('machine,speed', 'M1,1', 'M2,1')
    expect(changesOf(draft, machines, 'replace')).toBeNull()
    expect(changesOf(imported(machines).draft, lines('machine,speed', 'M1,2', 'M3,1'), 'replace')).toMatchObject({
      added: ['M3'],
      changed: [{ name: 'M1', fields: [['speed', 1, 2]] }],
      removed: ['M2'],
    })
  })
})

describe.each(['update', 'replace'] as const)('D12: by %s', (mode) => {
  const headers = 'order,quantity,done,% done,status,pinned machine'
  const into = imported(
    lines(headers, 'a,100,100,,done,', 'b,100,40,,started,M1', 'c,,,50,started,M2', 'd,100,,,,'),
  ).draft
  const after = (...rows: string[]) => imported(lines(...rows), { into, mode }).orders
  const one = (header: string, row: string) => after(header, row).find(({ id }) => id === row[0])
  const stale = lines(headers, 'a,100,,,Liberada,', 'b,100,10,,,', 'c,,,20,REL PRT,', 'd,100,,,Liberada,')

  test('a stale file changes nothing, and each order is named', () => {
    expect(imported(stale, { into, mode }).orders).toEqual(into.plan.orders)
    const { changed, ahead } = changesOf(into, stale, mode)
    expect([changed, ahead.rows.map(({ name }) => name)]).toEqual([[], ['a', 'b', 'c']])
    expect(ahead.rows[1].fields).toEqual([
      ['done', 40, 10],
      ['pinnedMachine', 'M1', ''],
      ['status', 'started', 'open'],
    ])
  })

  test('the tick takes its values anyway', () => {
    const choices = { withOlderProgress: true }
    expect(imported(stale, { into, mode, choices }).orders).toMatchObject([
      { status: 'open', done: null },
      { status: 'open', done: 10, pinnedMachine: '' },
      { status: 'open', percentDone: 20 },
      {},
    ])
    expect(changesOf(into, stale, mode, choices).ahead).toMatchObject({ rows: { length: 3 }, areTakenBack: true })
  })

  test('progress that is further on is taken, field by field', () => {
    expect(one(headers, 'b,100,70,,Liberada,')).toMatchObject({ done: 70, status: 'started', pinnedMachine: 'M1' })
    expect(one(headers, 'b,100,,,Terminada,')).toMatchObject({ done: 40, status: 'done' })
    expect(one('order,quantity,% done', 'b,100,80')).toMatchObject({ done: null, percentDone: 80 })
    expect(one('order,quantity,% done', 'b,100,30')).toMatchObject({ done: 40, percentDone: null })
  })

  test('a cell that cannot be read does not wipe what was made', () => {
    expect(one(headers, 'b,100,#N/A,,started,M1')).toEqual(into.plan.orders[1])
  })

  test('a changed quantity is taken, and what was made stays the same number of units', () => {
    expect(one(headers, 'b,900,,,Liberada,')).toMatchObject({ quantity: 900, done: 40, status: 'started' })
    expect(one(headers, 'a,80,,,Liberada,')).toMatchObject({ quantity: 80, done: 100, status: 'done' })
    const half = imported(lines('order,quantity,% done', 'h,300,50')).draft
    expect(imported(lines('order,quantity', 'h,900'), { into: half, mode }).orders).toMatchObject([{ done: 150 }])
  })

  test('a finished order that is raised has the rest to make, unless the file closes it', () => {
    const closed = imported(lines('order,quantity,status', 'a,300,done')).draft
    const raised = (...rows: string[]) => imported(lines(...rows), { into: closed, mode }).orders[0]
    expect(raised('order,quantity', 'a,900')).toMatchObject({ quantity: 900, done: 300, status: 'open' })
    expect(raised('order,quantity,done,status', 'a,900,0,Liberada')).toMatchObject({ done: 300, status: 'open' })
    expect(raised('order,quantity,status', 'a,900,Terminada').status).toBe('done')
  })
})
