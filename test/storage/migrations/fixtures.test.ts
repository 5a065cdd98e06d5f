import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { describe, expect, it } from 'vitest'
import { closing, versionOf, type Connection } from '../../../src-main/storage/connection.ts'
import { openDatabase } from '../../../src-main/storage/database.ts'
import { MIGRATIONS } from '../../../src-main/storage/migrations/migrations.ts'
import { dataFolder } from '../support/data-folder.ts'
import { openSession } from '../support/session.ts'

type Session = Awaited<ReturnType<typeof openSession>>

/** A time of December 2026 in Madrid. */
const at = (dayAndTime: string) => Date.parse(`2026-12-${dayAndTime.replace(' ', 'T')}+01:00`) / 1000

/** The sample plant in Spanish: Monday with four schedules, and Tuesday with what was left and two new orders. */
async function expectVersion1({ call, state }: Session) {
  const { settings, shop, plans, plan } = await state()
  expect(settings).toMatchObject({
    language: 'es',
    theme: 'dark',
    welcomed: true,
    methods: ['lpt-star', 'optimize'],
    run: { seed: 7, timeLimit: 0.5 },
    remembered: { example: { paper: 'A3' } },
  })

  const { machines, products, shifts, downtime, changeovers } = shop
  expect(shop).toMatchObject({ timeZone: 'Europe/Madrid', combine: 'sum' })
  expect([machines, products, shifts, downtime].map((list) => list.length)).toEqual([5, 24, 5, 2])
  expect(machines[3]).toMatchObject({
    name: 'Línea 4',
    speed: 1,
    lastFamily: 'Rojo',
    lastAttributes: { Envase: '1 L' },
    availableFrom: at('21 07:00'),
  })
  expect(products[0]).toMatchObject({ code: 'WH-1L', family: 'Blanco', rate: 600, attributes: { Envase: '1 L' } })
  expect(shifts.slice(3)).toMatchObject([
    { days: [1, 2, 3, 4, 5], from: 18 * 3600, to: 18.5 * 3600, machine: '', kind: 'break' },
    { days: [1, 2, 3, 4], from: 22 * 3600, to: 2 * 3600, machine: 'Línea 1', kind: 'work' },
  ])
  expect(downtime).toMatchObject([
    { from: at('21 15:00'), to: at('21 18:00'), machine: 'Línea 3', reason: 'Revisión de boquillas' },
    { from: at('25 00:00'), to: at('26 00:00'), machine: '', reason: 'Inventario' },
  ])
  expect(changeovers).toMatchObject([
    { basis: 'family', machine: '', mode: 'matrix', fallback: null, rows: { length: 8 } },
    { basis: 'family', machine: 'Línea 2', rows: { length: 3 } },
    { basis: 'attribute', attribute: 'Envase', mode: 'differs', fallback: 900 },
  ])
  const darkest = { label: 'Negro', startup: 1200, cells: ['X', 'X', 5400, 3600, 3300, 3000, 1800, null] }
  expect(changeovers[0].rows.at(-1)).toEqual(darkest)

  expect(plans.slice(0, 2)).toMatchObject([
    { name: 'Lunes', start: at('21 06:00'), objective: 'tardiness', follows: null, orderCount: 56 },
    { name: 'Martes', start: at('22 06:00'), follows: plans[0].key, released: null, orderCount: 8 },
  ])
  expect(plan.orders.at(-1)).toMatchObject({ id: '1234', duration: null, typed: { duration: 'hora y media' } })
  expect(plan.orders.at(-2)).toMatchObject({
    id: '0001234',
    product: 'WH-5L',
    family: 'Blanco',
    attributes: { Molde: 'Ø 12' },
    duration: 5400,
    quantity: 1234.5,
    rate: 250.5,
    done: 34,
    percentDone: 12.5,
    due: at('23 00:00'),
    release: at('22 08:00'),
    priority: 2.5,
    machines: ['Línea 1', 'Línea 2'],
    pinnedMachine: 'Línea 2',
    pinnedStart: at('22 12:00'),
    status: 'started',
    customer: '=Año & <b>Cía</b>',
    notes: 'dos\nlíneas',
  })

  await call('plan/open', { plan: plans[0].key })
  const { schedules } = await state()
  const kpis = (makespan: number, setupSeconds: number, weightedLateness: number) => ({
    kpis: { orders: 56, makespan, setupSeconds, weightedLateness },
  })
  expect(schedules).toMatchObject([
    { method: 'lpt-star', name: '', lowerBound: 126_600, settings: { seed: 7 }, ...kpis(175_500, 108_600, 1_215_990) },
    {
      method: 'optimize',
      name: 'Turno de mañana',
      key: plans[0].released,
      revision: 1,
      ...kpis(175_500, 108_600, 1_215_990),
    },
    { edited: true, basedOn: schedules[0].key, ...kpis(175_500, 111_900, 1_231_890) },
    { replanned: true, basedOn: schedules[1].key, lowerBound: 132_840, ...kpis(179_940, 56_700, 46_110) },
  ])
  const { schedule } = await call('schedule/read', { schedule: schedules[0].key })
  expect(schedule.trace).toMatchObject([{ makespan: 175_500 }])
}

/** The same, and on Tuesday a schedule that leaves out the mistyped order. */
async function expectVersion2(session: Session) {
  const { schedules } = await session.state()
  const { schedule } = await session.call('schedule/read', { schedule: schedules[0].key })
  expect(schedules).toMatchObject([{ method: 'lpt', kpis: { orders: 7, unplanned: 1 } }])
  expect(schedule.unplanned).toMatchObject([{ reason: { code: 'cell-unreadable', params: { text: 'hora y media' } } }])
  expect(schedule.operations.slice(0, 2)).toMatchObject([
    { kind: 'setup', start: at('22 06:00'), end: at('22 07:00'), seconds: 3600, waitedFor: null },
    {
      kind: 'run',
      start: at('22 07:00'),
      end: at('22 09:24'),
      family: 'Crema',
      changeFrom: 'Gris · 5 L',
      fixed: false,
    },
  ])
  await expectVersion1(session)
}

/** The same, and a third plan: released, reported on, replanned, and carried to a fourth in a set-up. */
async function expectVersion3(session: Session) {
  const { plans, plan } = await session.state()
  expect(plan).toMatchObject({ name: 'Jueves', follows: plans[2].key, releases: [{ revision: 4 }], record: [] })
  expect(plan.setupsBegun).toEqual({ b: 300 })
  expect((await session.state()).schedules).toMatchObject([
    { origin: { kind: 'carried' }, revision: 4, outOfDate: false },
  ])
  expect((await session.state()).shop.machines[0].lastFamily).toBe('Blanco')

  await session.call('plan/open', { plan: plans[2].key })
  const { plan: wednesday, schedules } = await session.state()
  expect(wednesday.record.filter(({ source }) => source === 'reported')).toMatchObject([
    { orderId: 'A', family: 'Blanco', start: at('23 07:10'), end: at('23 08:00'), made: 90, outOf: 100, state: 'done' },
  ])
  expect(wednesday.record.at(-1)).toMatchObject({ orderId: 'B', source: 'assumed', state: 'setting-up' })
  expect(schedules).toMatchObject([{ revision: 2 }, { revision: 3, origin: { kind: 'replan', at: at('23 08:00') } }])
  const { schedule } = await session.call('schedule/read', { schedule: schedules[1].key })
  expect(schedule.operations.find(({ kind }) => kind === 'run')).toMatchObject({ past: true, made: 90 })

  await session.call('plan/open', { plan: plans[1].key })
  await expectVersion2(session)
}

/** A small shop of its own, with every rule of the floor: released on Monday, and carried on from 11:00 in a lot. */
async function expectVersion4({ call, state }: Session) {
  const { shop, plan, plans, schedules } = await state()
  expect(shop).toMatchObject({
    toolKind: { basis: 'attribute', attribute: 'Mould' },
    tools: [{ name: 'Y', copies: 2 }],
    setters: [{ days: [1, 2, 3, 4, 5], from: 6 * 3600, to: 18 * 3600, count: 2 }],
    downtime: [{ tool: 'Y', machine: '', to: at('21 07:00') }],
    changeovers: [{ needsSetter: true }, { needsSetter: false }],
    machines: [{ washEvery: 3 * 3600, washTakes: 1800, changeoverWashes: false }, { noPause: true }],
    products: [{ lotSize: 2400 }, { noPause: true }],
  })
  const lots = [
    { size: 2400, made: 2400, status: 'done' },
    { size: 2400, made: 300, status: 'started', pinnedMachine: 'P1' },
  ]
  expect(plan.orders).toMatchObject([{ done: 2700, lots }, { noPause: true }])
  expect(plan.handover[shop.machines[0].key]).toMatchObject({ unwashedSince: at('21 09:30'), orderKey: 'a' })
  expect(schedules).toMatchObject([{ outOfDate: false, kpis: { orders: 2 } }])
  expect((await call('schedule/read', { schedule: schedules[0].key })).schedule.operations).toMatchObject([
    { kind: 'wash', start: at('21 12:30'), end: at('21 13:00') },
    { kind: 'run', lot: 2, tool: 'X', toolCopy: 1, end: at('21 15:00') },
    { kind: 'setup', start: at('21 15:00'), waitedFor: 'tool' },
    { kind: 'run', lot: null, setter: 1 },
  ])

  await call('plan/open', { plan: plans[0].key })
  const { plan: monday } = await state()
  expect(monday.washes).toMatchObject([{ start: at('21 09:00') }])
  expect(monday.orders[2]).toMatchObject({ lotSize: 150, status: 'done' })
}

/** The shop of version 4, come to have rates by machine, rules, dated shifts, a hold and ranks. */
async function expectVersion5({ call, state }: Session) {
  const { shop, plan, schedules } = await state()
  const christmasEve = Date.UTC(2026, 11, 24) / 1000
  expect(shop).toMatchObject({
    priorityMeans: 'rank',
    machines: [{ rate: 50, ownShiftsOnly: true }, { rate: null }],
    rates: [{ name: 'Tapa', rates: { P1: 200 } }],
    shifts: [{ date: christmasEve, machine: 'P1' }],
    setters: [{ date: null }, { date: christmasEve }],
    changeovers: [
      { rules: { to: [{ label: 'Z', value: 1200 }], perUnit: null } },
      { rules: { scale: ['White', 'Red'], up: 300, down: 900 } },
    ],
  })
  expect(shop.products.at(-1)).toMatchObject({
    description: 'Tapa de 20',
    machines: ['P1'],
    cycleTime: 30.9,
    cavities: 4,
  })
  expect(plan.orders.at(-1)).toMatchObject({ onHold: true, holdStatus: 'Bloqueada' })
  const { schedule } = await call('schedule/read', { schedule: schedules[0].key })
  expect(schedules).toMatchObject([{ outOfDate: false }])
  expect(schedule.unplanned).toMatchObject([{ reason: { code: 'on-hold' } }])
  expect(schedule.operations).toMatchObject([
    { kind: 'setup', start: at('24 08:00'), end: at('24 08:20') },
    { kind: 'run', end: at('24 10:20') },
  ])
}

/** Version 5's, with a colour chosen for the family Z. */
async function expectVersion6(session: Session) {
  await expectVersion5(session)
  const { shop } = await session.state()
  expect(shop.colours.filter(({ chosen }) => chosen)).toEqual([
    { basis: 'family', attribute: '', name: 'Z', hue: 'teal', stripe: 'top', chosen: true },
  ])
}

/** What each version's fixture holds. A new migration fails here until it has its own. */
const EXPECTATIONS = [expectVersion1, expectVersion2, expectVersion3, expectVersion4, expectVersion5, expectVersion6]

describe.each(MIGRATIONS.map((_, index) => index + 1))('the database of schema version %i', (version) => {
  const fixture = join(import.meta.dirname, `../../fixtures/schema-${version}.db`)

  function copyOfFixture() {
    const { file } = dataFolder()
    copyFileSync(fixture, file)
    return file
  }

  it('opens whole', async () => {
    await EXPECTATIONS[version - 1](await openSession(copyOfFixture()))
  })

  it('restores whole', async () => {
    const session = await openSession(dataFolder().file)
    await session.call('backups/restore-file', { name: 'old.db', bytes: readFileSync(fixture) })
    await EXPECTATIONS[version - 1](session)
  })

  it('has the schema that the migrations make, so no released one was edited, and a row in every table', () => {
    const schemaOf = (database: Connection) => ({
      version: versionOf(database),
      objects: database.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all(),
    })
    closing(new Database(copyOfFixture()), (database) => {
      expect(schemaOf(database)).toEqual(closing(openDatabase(':memory:', MIGRATIONS.slice(0, version)), schemaOf))
      const tables = database.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all()
      expect(tables.filter((table) => !database.prepare(`SELECT 1 FROM ${table}`).get())).toEqual([])
    })
  })
})
