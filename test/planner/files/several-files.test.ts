import { fromLocalIso, toLocalMinute } from '@domain/calendar/time.ts'
import { LIMITS, MEGABYTE } from '@domain/limits.ts'
import { describeFault } from '@messages/fault.ts'
import { unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { openFiles } from '../../../src-main/files/sheets/open-files.ts'
import { emptyDraft, lines, visible, workbook } from '../../files/support/spreadsheets.ts'
import { testPlanner } from '../../support/planner.ts'

type Files = Record<string, string | Uint8Array>

const SHOP: Files = {
  'orders.csv': lines('order,product,quantity,machines', 'A,P1,100,L1', 'B,P2,50,'),
  'items.csv': lines('product,family,rate', 'P1,Red,100', 'P2,Blue,50'),
  'lines.csv': lines('machine', 'L1', 'L2'),
  'changes.csv': lines(',Red,Blue', 'Red,,10', 'Blue,20,'),
}

const given = (files: Files) => Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) }))

async function opened(files: Files, expected?: 'orders') {
  const planner = await testPlanner(emptyDraft())
  const open = (some: Files) => planner.call('import/open', { import: 'x', files: given(some), expected })
  const request = (changes: object) => ({ import: 'x', mode: null, choices: [], ...changes })
  return {
    ...planner,
    ...(await open(files)),
    open,
    preview: (changes = {}) => planner.call('import/preview', request(changes)),
    apply: (changes = {}) => planner.call('import/apply', request(changes)),
  }
}

describe('several files', () => {
  test('are one import and one undo step, whatever their order', async () => {
    const [one, other] = [await opened(SHOP), await opened(Object.fromEntries(Object.entries(SHOP).reverse()))]
    const empty = visible(await one.state())
    expect(one.files).toEqual(['changes.csv', 'items.csv', 'lines.csv', 'orders.csv'])
    expect((await one.preview()).sheets.map(({ content, problems }) => [content, problems])).toEqual(
      ['changeovers', 'products', 'machines', 'orders'].map((content) => [content, []]),
    )
    await Promise.all([one.apply(), other.apply()])
    expect((await one.state()).plan.orders).toHaveLength(2)
    expect(visible(await other.state())).toEqual(visible(await one.state()))
    await one.call('history/undo')
    expect(visible(await one.state())).toEqual(empty)
  })

  test('are not lost for one that does not open, or that looks like nothing', async () => {
    const strays = {
      'plan.pdf': '%PDF-1.7',
      'empty.csv': '',
      'README.md': lines('| machine | rule |', '| L9 | none |'),
      'to do.txt': lines('Ask Ana.'),
    }
    const { refused, files, preview, apply, state } = await opened({ ...strays, ...SHOP }, 'orders')
    expect(refused.map(({ fault }) => describeFault(fault, 'en'))).toEqual([
      expect.stringMatching(/^empty.csv: It is empty/),
      expect.stringMatching(/^plan.pdf: This is not a spreadsheet/),
    ])
    const { sheets } = await preview()
    expect(files.filter((_, at) => sheets[at].content === 'none')).toEqual(['README.md', 'to do.txt'])
    await apply()
    expect((await state()).plan.orders.map(({ id }) => id)).toEqual(['A', 'B'])
  })

  test('of one kind are all read, and rows that two of them name are told', async () => {
    const { preview, apply, state } = await opened({
      'day 10.csv': lines('order,duration', 'b,7', 'C,5'),
      'day 9.csv': lines('order,duration', 'A,5', 'B,5'),
    })
    const [first, second] = (await preview()).sheets
    expect([first.problems, describeFault(second.problems[0].fault, 'en')]).toEqual([
      [],
      expect.stringMatching(/^day 9.csv has 1 of these rows too \(b\)\. This file’s values count/),
    ])
    await expect(apply({ mode: 'replace' })).rejects.toThrow(/day 10.csv: day 9.csv has 1 of these rows too/)
    await apply()
    expect((await state()).plan.orders.map(({ id, duration }) => id + duration)).toEqual(['A300', 'B420', 'C300'])
  })

  test('with no IDs do not overwrite each other’s numbers, and the advice works', async () => {
    const files = { 'a.csv': lines('family,duration', 'Red,5', 'Red,6'), 'b.csv': lines('family,duration', 'Blue,7') }
    const { open, apply, state } = await opened(files)
    await expect(apply()).rejects.toThrow(/b.csv: .*a.csv would share numbers/)
    for (const [name, text] of Object.entries(files)) {
      await open({ [name]: text })
      await apply({ mode: 'add' })
    }
    expect((await state()).plan.orders.map(({ id, family }) => id + family)).toEqual(['1Red', '2Red', '3Blue'])
  })

  test('are held to the limit of orders together', async () => {
    const list = (tag: string) =>
      `order,duration\n${Array.from({ length: 3000 }, (_, at) => `${tag}${at},5\n`).join('')}`
    const { preview, apply } = await opened({ 'a.csv': list('A'), 'b.csv': list('B') })
    expect(describeFault((await preview()).overLimit, 'en')).toContain('6000 orders')
    await expect(apply()).rejects.toThrow('6000 orders')
  })

  test('are held to the limits of size together, zipped and unzipped', () => {
    const parts = unzipSync(workbook({ S: [['machine'], ['L1']] }))
    const padded = (bytes: number, level: 0 | 1) => zipSync({ ...parts, pad: new Uint8Array(bytes) }, { level })
    const refusals = (book: Uint8Array) =>
      openFiles(given({ a: book, b: book, c: SHOP['lines.csv'] })).refused.map(({ fault }) =>
        describeFault(fault, 'en'),
      )
    expect(refusals(padded(LIMITS.fileBytes / 2, 0))).toEqual([expect.stringMatching(/^b: With the other.*50 MB/)])
    expect(refusals(padded(LIMITS.unzippedBytes / 2 + MEGABYTE, 1))).toEqual([
      expect.stringMatching(/^b: Unzipped, it and/),
    ])
  })

  test('a request needs a file', async () => {
    await expect((await opened(SHOP)).open({})).rejects.toThrow(/file/)
  })
})

describe('a plan that starts on Mon 21 Dec at 06:00', () => {
  const due = (...dates: string[]) => ({
    'lines.csv': SHOP['lines.csv'],
    'orders.csv': lines('order,duration,due', ...dates.map((date, at) => `A${at},5,${date}`)),
  })

  test.each([
    [['2027-01-14', '2027-01-20'], '2027-01-11 06:00'],
    [['2027-01-11'], '2027-01-11 06:00'],
    [['2027-01-10'], '2027-01-04 06:00'],
    [['2027-01-11 05:00'], '2027-01-04 06:00'],
    [['2027-03-30'], '2027-03-29 06:00'],
    [['2026-12-16', '2026-12-18'], '2026-12-14 06:00'],
    [['2026-11-03', '2026-12-22', '2026-12-23'], null],
    [['2026-12-24', '2027-03-01'], null],
    [[''], null],
  ])('with orders due %j is offered the start %s', async (dates, start) => {
    const { startOffer } = await (await opened(due(...dates))).preview()
    expect(startOffer && toLocalMinute(startOffer.suggested, 'Europe/Madrid')).toBe(start)
  })

  test('takes another start in the import’s own undo step, and is offered none once it has a schedule', async () => {
    const { call, apply, preview, state, run } = await opened(due('2027-03-30'))
    const [before, start] = [(await state()).plan.start, fromLocalIso('2027-01-11T06:00', 'Europe/Madrid')]
    await apply({ start })
    expect((await state()).plan.start).toBe(start)
    await call('history/undo')
    expect((await state()).plan).toMatchObject({ start: before, orders: [] })
    await apply()
    await run({ methods: ['lpt'] })
    expect((await preview()).startOffer).toBeNull()
  })
})
