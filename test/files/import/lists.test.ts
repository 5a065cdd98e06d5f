import { newOrder } from '@domain/orders/plan.ts'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { emptyDraft, formatted, imported, lines, workbook } from '../support/spreadsheets.ts'

describe('headers', () => {
  const SEEN = {
    id: [
      'Order',
      'Prod. Order',
      'order_id',
      'Job',
      'WO Number',
      'AUFNR',
      'Orden',
      'OP',
      'OF',
      'OT SAP',
      'Pedido',
      'Nº de orden',
    ],
    product: ['Material', 'Material Number', 'Item', 'SKU', 'Item To Manufacture', 'Producto', 'Artículo', 'Código'],
    family: ['Family', 'Group', 'Grade Name', 'Mould', 'Familia', 'Color', 'Troquel'],
    quantity: ['Order qty', 'qty_cases', 'Order quantity (GMEIN)', 'GAMNG', 'Qty To Manufacture', 'Cantidad', 'Kilos'],
    done: ['Quantity completed', 'Confirmed quantity (GMEIN)', 'Manufactured Qty', 'Cantidad producida', 'Fabricadas'],
    duration: ['Processing time', 'Time in Mins', 'Duración [min]', 'Tiempo de proceso', 'Horas', 'duration_h'],
    due: [
      'due_date',
      'Deadline',
      'Basic finish date',
      'GLTRP',
      'Fecha de entrega',
      'FECH/ENT.',
      'Fecha límite',
      'Customer due date',
    ],
    release: ['Basic start date', 'GSTRP', 'Fecha de inicio extrema'],
    machines: ['Resource', 'Work Center', 'Workstation', 'Lines', 'Máquina', 'Línea', 'Centro de trabajo'],
    rate: ['Rate', 'Units/h', 'Rate (units per hour)', 'uds/hora'],
  }

  test.each(Array.from({ length: 12 }, (_, turn) => turn))('set %i of those seen in planners’ files', (turn) => {
    const headers = Object.fromEntries(
      Object.entries(SEEN).map(([field, names]) => [field, names[turn % names.length]]),
    )
    const read = imported(lines(Object.values(headers).join(';'), 'A1;P;F;10;2;5;2026-12-22;2026-12-21;M1;4'))
    expect(read.fields).toEqual(headers)
  })

  test('the unit comes from the header, a row of units or a column of them', () => {
    const minutes = (...rows: string[]) => imported(lines(...rows)).orders.map((order) => order.duration! / 60)
    expect(minutes('Orden;Horas', 'A;1,5')).toEqual([90])
    expect(minutes('order,duration (mm:ss)', 'A,2:30')).toEqual([2.5])
    expect(minutes('order,duration (s)', 'A,90')).toEqual([1.5])
    expect(minutes('order,duration', ',h', 'A,2')).toEqual([120])
    expect(minutes('order,duration,unit', 'A,2,h', 'B,2,min')).toEqual([120, 2])
    expect(imported(lines('order,quantity,pcs/min', 'A,10,2')).orders[0].rate).toBe(120)
  })

  test('Done is a quantity, a share or a status, by what is under it', () => {
    const fieldFor = (cell: unknown) =>
      Object.keys(
        imported(
          workbook({
            S: [
              ['order', 'quantity', 'done'],
              ['A', 9, cell],
            ],
          }),
        ).fields,
      )[2]
    expect([4, '50%', formatted(0.5, '0%'), 'yes'].map(fieldFor)).toEqual([
      'done',
      'percentDone',
      'percentDone',
      'status',
    ])
  })

  test('a time for each unit is not taken for a rate', () => {
    expect(imported(lines('order,quantity,Rate (min/pc)', 'A,10,2')).fields.rate).toBeUndefined()
  })

  test('Referencia is the order only where nothing else is', () => {
    expect(imported(lines('Referencia;Producto;Horas', 'WH/1;Mesa;1', 'WH/2;Mesa;1')).fields.id).toBe('Referencia')
    expect(imported(lines('OF;Referencia;Horas', '1;R7;1', '2;R8;1')).fields).toMatchObject({
      id: 'OF',
      product: 'Referencia',
    })
  })

  test('an ORDEN that repeats beside a true ID is the product', () => {
    const read = imported(lines('ORDEN;OT SAP;Horas', 'P1;100;1', 'P1;101;1', 'P2;102;1'))
    expect(read.fields).toMatchObject({ id: 'OT SAP', product: 'ORDEN' })
  })

  test('of two columns that could be the family, the other is an attribute', () => {
    const [order] = imported(lines('Orden;Color;Molde;Horas', '1;Rojo;M7;2')).orders
    expect([order.family, order.attributes]).toEqual(['M7', { Color: 'Rojo' }])
  })

  test('near misses are left alone', () => {
    const read = imported(lines('Order type,Order date,Order,Setup time,Duration,Weight', 'Z,2026-01-01,A,5,60,80'))
    expect(read.fields).toEqual({ id: 'Order', duration: 'Duration' })
    expect(read.notes).toContain('Order type, Order date, Weight')
    expect(read.warnings).toEqual([expect.stringMatching(/“Setup time” .* could change the schedule/)])
  })
})

describe('rows', () => {
  test('a report of 60 columns with titles, repeated headers, totals and mixed cells', () => {
    const spare = Array.from({ length: 52 }, (_, column) => `Field ${column}`)
    const header = [
      'Orden',
      'Código',
      'Cantidad',
      'Tiempo de proceso',
      'FECH/ENT.',
      'Prioridad',
      'Lines',
      ...spare,
      'Cantidad',
    ]
    const read = imported(
      workbook({
        Notas: [['Revisado por planta']],
        Hoja1: [
          ['Programa de producción'],
          [],
          header,
          [1001, 4711, 250.5, '00:28:16', '23/01/2026', 'LOW', 'Plant1, Plant2', ...spare.map(() => 1)],
          ['1001-B', 'A47', ' 5.315,46', formatted(1.25, '[h]:mm'), '12-dic-25', 'HIGH'],
          [],
          header,
          [formatted(42, '0000000'), 4711, '1.200', 90, null, 'MED'],
          ['Total', null, 6765.96],
        ],
      }),
    )
    expect(read.errors).toEqual([])
    expect(
      read.orders.map((order) => [
        order.id,
        order.product,
        order.quantity,
        order.duration,
        read.local(order.due),
        order.priority,
      ]),
    ).toEqual([
      ['1001', '4711', 250.5, 1696, '2026-01-24T00:00', 0.5],
      ['1001-B', 'A47', 5315.46, 108_000, '2025-12-13T00:00', 3],
      ['0000042', '4711', 1200, 5400, null, 1],
    ])
    expect(read.orders[0].machines).toEqual(['Plant1', 'Plant2'])
    for (const note of ['remarks: row 1.', 'blank: row 6.', 'headers: row 7.', 'totals: row 9.'])
      expect(read.notes).toContain(note)
  })

  test('an order that is only called Total is kept, and a bare sum is not', () => {
    const read = imported(lines('order,family,duration', 'Total,Red,10', 'TOTAL-7,Red,20', 'B,Red,30', ',,60'))
    expect(read.orders.map(({ id }) => id)).toEqual(['Total', 'TOTAL-7', 'B'])
    expect(read.errors).toEqual([])
  })

  test('bad cells are named by row, column and value, and kept', () => {
    const read = imported(lines('order,family,duration', 'A,Red,-5', 'a ,#N/A,10', ',Red,10', 'D,Red,1,5'))
    expect(read.errors).toEqual([
      expect.stringMatching(/row 2, column C \(duration\): “-5” is negative/),
      expect.stringMatching(/row 3, column A \(order\): “a” is a duplicate: row 2/),
      expect.stringMatching(/row 3, column B \(family\): “#N\/A” is a spreadsheet error/),
      expect.stringMatching(/row 4, column A \(order\): It needs a name/),
      expect.stringMatching(/row 5, column D: “5” lies past the last header/),
    ])
    expect(read.orders[0]).toMatchObject({ duration: null, typed: { duration: '-5' } })
  })

  test('an error cell or a formula with no value in a workbook is named', () => {
    const parts = unzipSync(
      workbook({
        S: [
          ['order', 'duration'],
          ['A', { t: 'e', v: 0x2a }],
          ['B', { t: 'n', f: 'B2*2', v: 77 }],
        ],
      }),
    )
    const sheet = strToU8(strFromU8(parts['xl/worksheets/sheet1.xml']).replace('<v>77</v>', '<v></v>'))
    const read = imported(zipSync({ ...parts, 'xl/worksheets/sheet1.xml': sheet }))
    expect(read.errors).toEqual([expect.stringContaining('#N/A'), expect.stringContaining('#CALC!')])
  })

  test('a family merged down several rows is in each', () => {
    const rows = [
      ['order', 'family', 'duration'],
      ['A', 'Red', 1],
      ['B', null, 2],
    ]
    const file = workbook(
      { S: rows },
      'xlsx',
      (book) => (book.Sheets.S['!merges'] = [{ s: { r: 1, c: 1 }, e: { r: 2, c: 1 } }]),
    )
    expect(imported(file).orders.map(({ family }) => family)).toEqual(['Red', 'Red'])
  })

  test('a machine may be called Press or Total 5', () => {
    const { machines } = imported(lines('name', 'Press', 'Total 5'), { choices: { content: 'machines' } })
    expect(machines.map(({ name }) => name)).toEqual(['Press', 'Total 5'])
    expect(imported(lines('Machines', 'Machine', 'M1')).machines).toMatchObject([{ name: 'M1' }])
  })

  test('the other lists are told by their headers', () => {
    const machines = imported(lines('Máquina;Velocidad;Última familia', 'L1;1,5;Negro'))
    expect(machines.machines).toMatchObject([{ name: 'L1', speed: 1.5, lastFamily: 'Negro' }])
    expect(imported(lines('product,family,rate', 'P,F,500')).products).toMatchObject([
      { code: 'P', family: 'F', rate: 500 },
    ])
    expect(imported(lines('days,from,to', 'L-V,22:00,06:00')).shifts).toMatchObject([
      { days: [1, 2, 3, 4, 5], from: 79_200, to: 21_600 },
    ])
    const stops = imported(lines('from,to,reason', '2026-12-24,2026-12-25,Christmas'))
    expect([stops.local(stops.downtime[0].from), stops.local(stops.downtime[0].to)]).toEqual([
      '2026-12-24T00:00',
      '2026-12-26T00:00',
    ])
  })
})

describe('numbers and dates', () => {
  test('F2: a Spanish file reads 1.234,5 and 03/04/2026 its own way', () => {
    const read = imported(lines('Orden;Cantidad;Fecha de entrega', 'OF1;1.234,5;03/04/2026'))
    expect([read.orders[0].quantity, read.local(read.orders[0].due), read.errors]).toEqual([
      1234.5,
      '2026-04-04T00:00',
      [],
    ])
  })

  test('what is truly ambiguous is named until it is settled', () => {
    const file = lines('order,quantity,due', 'A,1.234,03/04/2026')
    expect(imported(file).errors).toEqual([expect.stringContaining('“1.234”'), expect.stringContaining('“03/04/2026”')])
    const read = imported(file, { choices: { decimalMark: ',', dateOrder: 'mdy' } })
    expect([read.orders[0].quantity, read.local(read.orders[0].due)]).toEqual([1234, '2026-03-05T00:00'])
  })

  test('another cell settles it, unless a third disagrees', () => {
    const read = imported(lines('order,quantity,rate,due,release', 'A,1.234,2.5,03/04/2026,01/23/2026'))
    expect([read.orders[0].quantity, read.local(read.orders[0].due)]).toEqual([1.234, '2026-03-05T00:00'])
    expect(
      imported(lines('order,duration,due', 'A,1,03/04/2026', 'B,1,23/01/2026', 'C,1,01/23/2026')).errors,
    ).toHaveLength(1)
  })

  describe.each(['Europe/Madrid', 'America/Bogota', 'America/Argentina/Buenos_Aires'])('F3 in %s', (zone) => {
    test.each(['xlsx', 'xls', 'ods'] as const)('a date through an .%s is the same day', (type) => {
      const rows = [
        ['order', 'duration', 'release', 'due'],
        [
          '0001234',
          formatted(1.5 / 24, 'h:mm'),
          formatted(46_115, 'dd/mm/yyyy'),
          formatted(46_115.75, 'dd/mm/yyyy\\ hh:mm'),
        ],
      ]
      const { orders, local } = imported(workbook({ S: rows }, type), { into: emptyDraft(zone) })
      expect([orders[0].id, orders[0].duration, local(orders[0].release), local(orders[0].due)]).toEqual([
        '0001234',
        5400,
        '2026-04-03T00:00',
        '2026-04-03T18:00',
      ])
    })
  })

  test('a workbook that counts from 1904 gives the same day', () => {
    const rows = [
      ['order', 'duration', 'release'],
      ['A', 1, formatted(46_115 - 1462, 'dd/mm/yyyy')],
    ]
    const read = imported(workbook({ S: rows }, 'xlsx', (book) => (book.Workbook = { WBProps: { date1904: true } })))
    expect(read.local(read.orders[0].release)).toBe('2026-04-03T00:00')
  })
})

describe('modes', () => {
  const before = emptyDraft()
  before.plan.orders = [newOrder({ id: 'A', duration: 60, notes: 'keep' }), newOrder({ id: 'B', duration: 60 })]
  const after = (mode: 'add' | 'update' | 'replace') =>
    imported(lines('order,duration', 'a,2', 'C,3'), { into: before, mode })
  const summary = (read: ReturnType<typeof after>) =>
    read.orders.map(({ id, duration, notes }) => `${id} ${duration} ${notes}`.trim())

  test('add leaves what is there, and says so', () => {
    expect(summary(after('add'))).toEqual(['A 60 keep', 'B 60', 'C 180'])
    expect(after('add').warnings).toEqual([expect.stringContaining('“a” is already there')])
  })

  test('update changes only the columns in the file', () =>
    expect(summary(after('update'))).toEqual(['A 120 keep', 'B 60', 'C 180']))

  test('replace drops the rest, and a row that stays keeps its key', () => {
    expect(summary(after('replace'))).toEqual(['a 120', 'C 180'])
    expect(after('replace').orders[0].key).toBe(before.plan.orders[0].key)
  })
})

describe('replacing the orders', () => {
  const into = imported(
    lines('order,quantity,done,% done,status,pinned machine', 'a,100,25,,started,M1', 'b,,,40,open,M2'),
  ).draft
  const after = (...rows: string[]) => imported(lines(...rows), { into, mode: 'replace' }).orders

  test('keeps their progress, and the pin of a started one', () => {
    expect(after('order,quantity', 'a,200', 'b,')).toMatchObject([
      { quantity: 200, done: 25, status: 'started', pinnedMachine: 'M1' },
      { percentDone: 40, status: 'open', pinnedMachine: '' },
    ])
    expect(after('order,duration', 'a,60')).toMatchObject([{ done: null, percentDone: 25 }])
  })

  test('takes the progress that the file states, if it is further on or asked for', () => {
    const file = lines('order,quantity,done,status', 'a,100,,open')
    expect(imported(file, { into, mode: 'replace', choices: { withOlderProgress: true } }).orders).toMatchObject([
      { done: null, status: 'open', pinnedMachine: '' },
    ])
    expect(after('order,quantity,% done', 'a,100,80')).toMatchObject([{ done: null, percentDone: 80 }])
  })
})

test.each(['Confirmed qty', 'Delivered quantity'])('SAP’s short headers are known, with %s', (done) => {
  const file = lines(`Order,Target qty,${done},Bas. start,Basic fin.`, '1001,500,20,2027-01-04,2027-01-05')
  expect(imported(file).fields).toEqual({
    id: 'Order',
    quantity: 'Target qty',
    done,
    release: 'Bas. start',
    due: 'Basic fin.',
  })
})

test('an order whose product is not listed is told so', () => {
  const into = imported(lines('product,rate', 'P1,100', 'P2,')).draft
  expect(imported(lines('order,product,quantity', 'a,P1,5', 'b,P2,5', 'c,P9,5'), { into }).warnings).toEqual([
    expect.stringMatching(/row 3.*no rate/),
    expect.stringMatching(/row 4.*“P9” is not in the list of products/),
  ])
})
