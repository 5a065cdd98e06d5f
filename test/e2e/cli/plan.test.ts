import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as XLSX from '@e965/xlsx'
import { describe, expect, test } from 'vitest'
import { lines, workbook } from '../../files/support/spreadsheets.ts'
import { temporaryFolder } from '../support/temporary-folder.ts'
import { runPlan } from './run-plan.ts'

const MATRIX = lines(',A,B', 'A,,20', 'B,60,')
const ONE_ORDER = lines('order,family,duration', 'a,A,60')

/** Each file goes to the flag of its name. */
async function run(files: Record<string, string | Uint8Array>, ...flags: string[]) {
  const folder = temporaryFolder()
  const named = Object.entries({ orders: ONE_ORDER, changeovers: MATRIX, ...files }).flatMap(([flag, content]) => {
    const name = `${flag}.${typeof content === 'string' ? 'csv' : 'xlsx'}`
    writeFileSync(join(folder, name), content)
    return [`--${flag}`, name]
  })
  const usual = ['--machines', '1', '--start', '2026-12-21T06:00', '--time-zone', 'Europe/Madrid']
  return { ...(await runPlan(folder, [...usual, ...named, ...flags])), folder }
}

async function plan(files: Record<string, string | Uint8Array>, ...flags: string[]) {
  const { code, stdout, stderr } = await run(files, '--json', ...flags)
  expect(code, stderr).toBe(0)
  const result = JSON.parse(stdout)
  const short = (time: string) => time.slice(8, 16).replace('T', ' ')
  const times = result.operations.map(
    (one: Record<string, string>) => `${one.order} ${one.machine} ${short(one.start)} to ${short(one.end)}`,
  )
  return { ...result, times, stderr }
}

describe('the rules of time', () => {
  test('T1: the set-up comes between two orders', async () => {
    const result = await plan({ orders: lines('order,family,duration', 'b,B,60', 'a,A,240') })
    expect(result.operations[1]).toMatchObject({ setupStart: '2026-12-21T10:00:00', start: '2026-12-21T10:20:00' })
  })

  test('T2: a machine changes over from its last family, in the documented shape', async () => {
    const result = await plan({
      orders: lines('order,family,duration', '0042,White,60'),
      changeovers: lines('from,to,minutes', 'Black,White,45'),
      machines: lines('machine,last family', 'M1,Black'),
    })
    expect(result).toMatchObject({ makespanMinutes: 105, setupMinutes: 45, lateOrders: 0, unplanned: [] })
    expect(result.operations).toEqual([
      {
        order: '0042',
        machine: 'M1',
        family: 'White',
        setupStart: '2026-12-21T06:00:00',
        setupEnd: '2026-12-21T06:45:00',
        start: '2026-12-21T06:45:00',
        end: '2026-12-21T07:45:00',
      },
    ])
  })

  test('T3: each machine takes its own cheap direction', async () => {
    const orders = lines('order,family,duration,machines', 'a1,A,60,M1', 'b1,B,60,M1', 'a2,A,60,M2', 'b2,B,60,M2')
    const changeovers = lines('from,to,minutes,machine', 'A,B,10,M1', 'B,A,60,M1', 'A,B,60,M2', 'B,A,10,M2')
    const result = await plan({ orders, changeovers }, '--machines', '2')
    expect(result.operations.map(({ order }: { order: string }) => order)).toEqual(['a1', 'b1', 'b2', 'a2'])
  })

  test('T4 and T10: what is left, at the product’s rate, after a start-up', async () => {
    const result = await plan({
      orders: lines('order,product,quantity,done', 'a,P,"1,400",400', 'finished,P,5,5'),
      products: lines('product,family,rate', 'P,A,500'),
      changeovers: lines(',A', '(start),30', 'A,'),
    })
    expect([result.makespanMinutes, result.times]).toEqual([150, ['a M1 21 06:30 to 21 08:30']])
    expect(result.stderr).toContain('not scheduled: finished')
  })

  test('T6: an order goes round a stopped machine, or is listed with a reason', async () => {
    const orders = lines('order,family,duration,machines', 'a,A,60,"M1, M2"', 'b,A,60,M1')
    const result = await plan({ orders, downtime: lines('from,to,machine', '2026-12-20,,M1') }, '--machines', '2')
    expect(result.times).toEqual(['a M2 21 06:00 to 21 07:00'])
    expect(result.unplanned).toEqual([{ order: 'b', reason: expect.stringContaining('working time') }])
  })

  test.each([
    ['T7', ['Mon-Fri,09:00,13:00', 'Mon-Fri,14:00,18:00'], '6 h,', '21 09:00 to 21 16:00'],
    ['T8', ['Mon-Fri,08:00,16:00'], '40 h,2026-12-05', '07 08:00 to 11 16:00'],
    ['T9', ['lun-vie,8:00,16:30'], '2:00,2026-12-04 15:30', '04 15:30 to 07 09:00'],
  ])('%s: work pauses outside shifts', async (name, shifts, order, times) => {
    const files = {
      orders: lines('order,family,duration,release', `a,A,${order}`),
      shifts: lines('days,from,to', ...shifts),
    }
    expect((await plan(files, '--start', name === 'T7' ? '2026-12-21T09:00' : '2026-12-04T06:00')).times).toEqual([
      `a M1 ${times}`,
    ])
  })

  test('a break that leaves a night out is remarked on', async () => {
    const shifts = lines('days,from,to,kind', 'Mon-Fri,22:00,06:00,work', 'Mon-Fri,02:00,02:30,break')
    const { stderr } = await plan({ orders: lines('order,family,duration', 'a,A,60'), shifts })
    expect(stderr).toContain('Tue-Sat for the nights of Mon-Fri')
  })

  test('T11: others fill the morning before a pin', async () => {
    const orders = lines('order,family,duration,pinned machine,pinned start', 'x,B,60,M1,2026-12-21 14:00', 'a,A,120,,')
    const { operations, times } = await plan({ orders })
    expect([times, operations[1].setupStart]).toEqual([
      ['a M1 21 06:00 to 21 08:00', 'x M1 21 14:00 to 21 15:00'],
      '2026-12-21T13:40:00',
    ])
  })

  test('T12: eight hours over the night on which the clocks go back', async () => {
    const result = await plan(
      { orders: lines('order,family,duration', 'a,A,8') },
      '--unit',
      'h',
      '--start',
      '2026-10-24T22:00',
    )
    expect(result.times).toEqual(['a M1 24 22:00 to 25 05:00'])
  })

  test('by order IDs, the diagonal is the first set-up', async () => {
    const result = await plan({
      orders: lines('order,duration', '1,8', '2,12'),
      changeovers: lines(',1,2', '1,3,4', '2,9,6'),
    })
    expect(result.makespanMinutes).toBe(3 + 8 + 4 + 12)
  })
})

describe('flags', () => {
  test('columns, conventions, a default and the objective', async () => {
    const orders = lines('Ticket,Shade,Work,Promise', 'a,A,0.500,', 'z,Z,1.000,01/12/2026')
    const columns = ['order=Ticket', 'family=shade', 'duration=Work', 'due=Promise'].flatMap((flag) => [
      '--column',
      flag,
    ])
    const rest = [
      '--decimal-mark',
      'point',
      '--date-order',
      'dmy',
      '--default-changeover',
      '5',
      '--objective',
      'tardiness',
    ]
    const result = await plan({ orders }, ...columns, ...rest)
    expect([result.makespanMinutes, result.lateOrders, result.operations[0].order]).toEqual([6.5, 1, 'z'])
  })

  test('one workbook serves every flag', async () => {
    const orders = workbook({
      Lines: [
        ['Machine', 'Speed'],
        ['Fast', 2],
      ],
      Matrix: [
        [null, 'A', 'B'],
        ['A', null, 20],
        ['B', 60],
      ],
      Monday: [
        ['Order', 'Family', 'Duration'],
        ['a', 'A', 60],
      ],
      Tuesday: [
        ['Order', 'Family', 'Duration'],
        ['b', 'B', 120],
      ],
    })
    const flags = ['--machines', 'orders.xlsx', '--changeovers', 'orders.xlsx']
    const first = await plan({ orders }, ...flags)
    expect([first.times, first.stderr]).toEqual([
      ['a Fast 21 06:00 to 21 06:30'],
      expect.stringContaining('not “Tuesday”'),
    ])
    expect((await plan({ orders }, ...flags, '--sheet', 'orders=tuesday')).times).toEqual([
      'b Fast 21 06:00 to 21 07:00',
    ])
  })

  test('F1: --out writes a workbook or CSV beside the table for people', async () => {
    const orders = lines('order,family,duration', '0001234,A,60', '1234,A,30')
    const book = await run({ orders }, '--out', 'day.xlsx', '--method', 'lpt')
    expect(book.stdout).toMatch(/M1 +0001234 +A +2026-12-21 06:00 +2026-12-21 07:00/)
    const { C2, C3 } = XLSX.read(readFileSync(join(book.folder, 'day.xlsx'))).Sheets.Operations
    expect([C2.v, C3.v]).toEqual(['0001234', '1234'])
    const { folder } = await run({ orders }, '--out', 'day.csv', '--method', 'lpt')
    expect(readFileSync(join(folder, 'day.csv'), 'utf8')).toMatch(/\nM1,1,0001234,.*\nM1,2,1234,/s)
    expect(readdirSync(folder).sort()).toEqual(['changeovers.csv', 'day.csv', 'orders.csv'])
  })
})

test.each([
  [
    { orders: lines('order,family,duration', 'a,A,-5') },
    [],
    /^orders\.csv, row 2, column C \(duration\): “-5” is negative/,
  ],
  [
    { orders: lines('order,family,duration', 'a,A,5', 'a,A,6') },
    [],
    /^orders\.csv, row 3, column A \(order\): “a” is a duplicate: row 2/,
  ],
  [
    { orders: lines('order,family,duration,due', 'a,A,5,03/04/2026') },
    [],
    /row 2, column D \(due\): “03\/04\/2026”.*--date-order/,
  ],
  [{ orders: lines('order,family,duration', 'a,A,1.234') }, [], /“1\.234”.*--decimal-mark/],
  [
    { orders: lines('order,family,length', 'a,A,5') },
    [],
    /^orders\.csv: No column was found for “duration or quantity”.*--column/,
  ],
  [
    { orders: lines('order,family,duration', 'a,A,5', 'c,C,5') },
    [],
    /^changeovers\.csv: No changeover time from A to C/,
  ],
  [
    { shifts: lines('days,from,to,machine', 'Mon,6,14,M7') },
    [],
    /^shifts\.csv, row 2, column D \(machine\): There is no machine “M7”/,
  ],
  [{}, ['--orders', 'nowhere.csv'], /^nowhere\.csv: There is no such file/],
  [{}, ['--machines', '201'], /^--machines: “201”.*200/],
  [{}, ['--start', 'soon'], /^--start: “soon” is not a date/],
  [{}, ['--column', 'due=Nothing'], /No file has the header “Nothing”/],
  [{}, ['--out', 'orders.csv'], /one of the files being read/],
])('bad input %# is exit 2 with one message', async (files, flags, message) => {
  const { code, stdout, stderr } = await run(files, '--json', ...flags)
  expect([code, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringMatching(message)]])
})

test('the help lists the fields of --column', async () => {
  expect((await run({}, '--help')).stdout.replace(/\s+/g, ' ')).toContain('order, product, family, duration, quantity')
})

test('unplanned orders are counted in a note, and an empty schedule is not called optimal', async () => {
  const orders = lines('order,family,duration,machines', 'a,A,5,M9', 'b,A,5,M9')
  const { code, stdout, stderr } = await run({ orders })
  expect(code).toBe(0)
  expect(stderr).toContain('Note: Orders that could not be planned: 2 (a, b)')
  expect(stdout).toContain('no order is scheduled')
  expect((await plan({ orders })).provenOptimal).toBe(false)
})
