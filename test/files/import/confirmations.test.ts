import { toLocalIso } from '@domain/calendar/time.ts'
import { describeFault } from '@messages/fault.ts'
import { describe, expect, test } from 'vitest'
import { detectContents, type Expected } from '../../../src-main/files/import/detect-content.ts'
import { placed } from '../../../src-main/files/import/places.ts'
import { readSources } from '../../../src-main/files/import/read-sources.ts'
import type { SheetChoices } from '../../../src-main/files/import/reading.ts'
import { openSheets } from '../../../src-main/files/sheets/open-sheets.ts'
import { formatted, imported, lines, workbook } from '../support/spreadsheets.ts'

const { draft } = imported(
  lines('order,quantity,duration,done', 'A,300,60,', 'B,200,60,', 'P,,60,', '0042,10,5,', 'H,100,5,40'),
  {
    into: imported(lines('machine,speed', 'M1,1', 'M2,1')).draft,
  },
)

const sheetsOf = (file: string | Uint8Array, name = 'file') =>
  openSheets(name, typeof file === 'string' ? new TextEncoder().encode(file) : file)

/** Each report as `A M1 21 05:30|21 06:00|21 08:00 300 final`, with its day of December. */
function read(file: string | Uint8Array, choices: SheetChoices = {}) {
  const [sheet] = sheetsOf(file)
  const [content] = detectContents([sheet])
  const [reading] = readSources([{ sheet, choices: { content, ...choices } }], draft, 'update').readings
  const local = (time: number | null) =>
    time === null ? '' : toLocalIso(time, draft.shop.timeZone).slice(8, 16).replace('T', ' ')
  return {
    reports: reading.reports.map(({ report }) =>
      [
        draft.plan.orders.find(({ key }) => key === report.orderKey)!.id,
        draft.shop.machines.find(({ key }) => key === report.machineKey)?.name ?? '?',
        [report.setupStart, report.start, report.end].map(local).join('|'),
        report.made ?? 'rest',
        ...(report.isFinal ? ['final'] : []),
      ].join(' '),
    ),
    problems: reading.problems.map((problem) =>
      describeFault(placed(sheet, problem.fault, { ...problem, columns: reading.columns }), 'en'),
    ),
    notes: reading.notes.map((note) => describeFault(note, 'en')).join('\n'),
  }
}

describe('one confirmation is read the same from', () => {
  test.each([
    [
      'Order,Work center,Actual start,Actual end,Yield,Final confirmation',
      'A,M1,2026-12-21 06:00,2026-12-21 08:30,280,X',
    ],
    ['Orden;Máquina;Fecha;Hora inicio;Hora fin;Cantidad;Terminada', 'a;m1;21/12/2026;6:00;8:30;280;sí'],
    [
      'OF;Puesto de trabajo;Fecha inicio;Hora;Fecha fin;Hora;Cantidad buena;Estado',
      'A;M1;21/12/26;06:00;21/12/26;08:30;280;Cerrada',
    ],
    [
      'Order,Material,Work ctr,Actual start,Actual start,Actual finish,Actual finish,Confirmed qty,System status',
      'A,X9,M1,21.12.2026,06:00:00,21.12.2026,08:30:00,280,REL CNF PRT',
    ],
    ['AUFNR,ARBPL,ISDD,ISDZ,IEDD,IEDZ,LMNGA,AUERU', 'A,M1,20261221,060000,20261221,083000,280,X'],
    ['job_id,machine,start_time,end_time,qty_produced,done', 'A,M1,2026-12-21T05:00:00Z,2026-12-21T07:30:00Z,280,1'],
    [
      'Order,Machine,Start,End,Actual start,Actual end,Quantity (planned),Made,Done',
      'A,M1,07:00,09:00,6:00 AM,8:30 AM,300,280,yes',
    ],
  ])('%s', (...rows) => {
    expect(read(lines(...rows))).toMatchObject({ reports: ['A M1 |21 06:00|21 08:30 280 final'], problems: [] })
  })

  test('a workbook’s own dates and times', () => {
    const [date, time] = [formatted(46_377, 'dd/mm/yyyy'), (hours: number) => formatted(hours / 24, 'hh:mm')]
    const rows = [
      ['Order', 'Line', 'Date', 'Set-up start', 'Start', 'End', 'Made'],
      ['A', 'M1', date, time(6), time(6.5), time(8), 9],
    ]
    expect(read(workbook({ Sheet1: rows })).reports).toEqual(['A M1 21 06:00|21 06:30|21 08:00 9'])
  })
})

describe('what a sheet holds', () => {
  const contentOf = (rows: string[], name?: string, expected?: Expected) =>
    detectContents(sheetsOf(lines(...rows), name), expected)[0]

  test.each([
    ['orders', 'Order,Family,Quantity,Done', 'A,Red,300,20'],
    ['orders', 'Order,Duration,Done', 'A,60,X'],
    ['orders', 'Order,Target qty,Confirmed qty,Actual start,Basic finish date', 'A,300,20,2026-12-21 06:00,2026-12-22'],
    ['orders', 'Order,Product,Quantity,Posting date,Confirmation', 'A,P1,300,2026-12-21,77'],
    ['orders', 'Orden;Familia;Horas;Notificación final', 'A;Rojo;2;X'],
    ['products', 'Product,Family,Rate', 'Order,start,5'],
    ['downtime', 'Machine,From,To,Reason,Work order', 'M1,2026-12-21 06:00,2026-12-21 08:00,Belt,77'],
  ])('%s stay so, even where confirmations are expected: %s', (content, ...rows) => {
    expect([contentOf(rows), contentOf(rows, 'file', 'confirmations')]).toEqual([content, content])
  })

  test.each([
    ['Order,Confirmed qty', 'A,20'],
    ['Order,Product,Quantity,Machine,Start,End', 'A,P1,300,M1,2026-12-21 06:00,2026-12-21 08:00'],
    ['Orden;Estado', 'A;Terminada'],
  ])('%s updates the orders, unless its name or the screen says otherwise', (...rows) => {
    expect([contentOf(rows), contentOf(rows, 'notificaciones.csv'), contentOf(rows, 'file', 'confirmations')]).toEqual([
      'orders',
      'confirmations',
      'confirmations',
    ])
  })
})

describe('times', () => {
  test('run past midnight, and a row with no date is of the plan’s day and night', () => {
    const { reports, notes } = read(
      lines(
        'Order,Machine,Setup start,Start,End,Made',
        'A,M1,23:30,00:15,02:00,1',
        'B,M1,,03:00,04:00,1',
        'B,M2,,05:50,07:00,1',
      ),
    )
    expect(reports).toEqual([
      'B M2 |21 05:50|21 07:00 1',
      'B M1 |22 03:00|22 04:00 1',
      'A M1 21 23:30|22 00:15|22 02:00 1',
    ])
    expect(notes).toMatch(/past midnight: row 2.*\n.*this plan’s day: rows 2-4/)
  })

  test('a set-up before midnight goes back from the start’s date', () => {
    expect(read(lines('Order,Setup start,Actual start', 'A,23:30,2026-12-22 00:15')).reports).toEqual([
      'A ? 21 23:30|22 00:15| 0',
    ])
  })

  test('SAP’s zeros are no end', () => {
    const file = lines(
      'Order,Actual start date,Actual start time,Actual finish date,Actual finish time',
      'A,21.12.2026,06:00:00,00.00.0000,00:00:00',
    )
    expect(read(file).reports).toEqual(['A ? |21 06:00| 0'])
  })

  test('a date that reads both ways is asked about', () => {
    const file = lines('Order,Actual end', 'A,01/02/2027 08:00')
    expect(read(file).problems).toEqual([expect.stringContaining('is ambiguous')])
    expect(read(file, { dateOrder: 'mdy' }).reports).toEqual(['A ? ||02 08:00 rest final'])
  })
})

describe('amounts', () => {
  const made = (choices: SheetChoices, ...rows: string[]) =>
    read(lines(...rows), { content: 'confirmations', ...choices }).reports.map((report) => report.split('|')[2].trim())

  test('are each row’s own, or totals if the header or the user says so', () => {
    expect(made({}, 'Order,Yield', 'A,100', 'A,150')).toEqual(['100', '150'])
    expect(made({}, 'Orden,Cantidad acumulada', 'A,100', 'A,150')).toEqual(['100', '50'])
    expect(made({ asTotals: true }, 'Order,Yield', 'A,100', 'A,150')).toEqual(['100', '50'])
  })

  test('percentages add up unless they would pass 100, and are units of an order with a quantity', () => {
    expect(made({}, 'Order,% done', 'P,40', 'P,60', 'A,10')).toEqual(['40', '60', '30'])
    expect(made({}, 'Order,% done', 'P,60', 'P,100')).toEqual(['60', '40'])
  })

  test('an end with no amount finishes the order, but for an earlier shift or a sheet that ticks what is final', () => {
    expect(made({}, 'Order,Start,End', 'A,06:00,14:00', 'A,14:00,15:00')).toEqual(['21 14:00 0', '21 15:00 rest final'])
    expect(made({}, 'Order,End,Done', 'A,14:00,', 'B,15:00,X')).toEqual(['21 14:00 0', '21 15:00 rest final'])
  })
})

test('a bad row is named with its place, cause and remedy, and the rest goes in', () => {
  const { reports, problems, notes } = read(
    lines(
      'Order,Machine,Actual start,Actual end,Yield,Final confirmation,Reversed',
      'A,M1,2026-12-21 06:00,2026-12-21 08:00,100,,',
      'Z,M1,2026-12-21 08:00,2026-12-21 09:00,1,,',
      'B,M9,2026-12-21 08:00,2026-12-21 09:00,1,,',
      'B,M2,2026-12-21 10:00,08:00,1,,',
      'B,M2,soon,,lots,maybe,',
      'B,M1,2026-12-21 07:00,2026-12-21 09:00,1,,',
      'B,M2,2062-12-21 07:00,,1,,',
      'P,M2,2026-12-21 07:00,,5,,',
      ',M2,2026-12-21 07:00,,5,,',
      'B,M2,,,,,',
      'B,M2,2026-12-21 07:00,2026-12-21 09:00,1,,X',
      'H,M2,2026-12-18 07:00,2026-12-18 09:00,40,,',
      '42,M1,2026-12-21 08:00,2026-12-21 09:00,10,X,',
    ),
  )
  expect(reports).toEqual(['A M1 |21 06:00|21 08:00 100', '0042 M1 |21 08:00|21 09:00 10 final'])
  expect(problems).toEqual(
    [
      /row 3, column A \(Order\): .* the order “Z”. Correct its ID/,
      /row 4, column B .*no machine “M9”. Write one of M1, M2/,
      /row 5, column D .*“08:00”, is before the start/,
      /row 6, column C .*“soon” is not a date or a time/,
      /row 6, column E .*“lots” is not a number/,
      /row 6, column F .*“maybe” is neither yes nor no/,
      /row 7, column C .*“B” begins while “A” \(row 2\)/,
      /row 8, column C .*Check its year/,
      /row 9, column E .*“P” has no quantity/,
      /row 10, column A .*names no order/,
    ].map((pattern) => expect.stringMatching(pattern)),
  )
  expect(notes).toMatch(/no work: row 11.*cancelled: row 12.*quantity done: row 13/s)
})

test.each(['42', '000042', '42.0'])('%s is the order 0042, since no other has that number', (id) => {
  expect(read(lines('Order,Yield', `${id},5`)).reports).toEqual(['0042 ? || 5'])
})

test('the order and one fact are needed', () => {
  const problemsOf = (...rows: string[]) => read(lines(...rows), { content: 'confirmations' }).problems
  expect(problemsOf('Machine,Yield', 'M1,5')).toEqual([expect.stringContaining('No column was found for “order”')])
  expect(problemsOf('Order,Machine', 'A,M1')).toEqual([expect.stringContaining('No column says what was done')])
})
