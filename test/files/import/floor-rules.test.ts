import { HOUR, MINUTE } from '@domain/calendar/time.ts'
import { lotsIn } from '@domain/orders/lots.ts'
import { split } from '@domain/orders/splitting.ts'
import { newMachine, newProduct, newSetterShift, newTool } from '@domain/shop/shop.ts'
import { describe, expect, test } from 'vitest'
import { detectContents, type Expected } from '../../../src-main/files/import/detect-content.ts'
import { IMPORT_MODES } from '../../../src-main/files/import/reading.ts'
import { openSheets } from '../../../src-main/files/sheets/open-sheets.ts'
import { draftOf, order, table, WEEKDAYS } from '../../support/shops.ts'
import { formatted, imported, lines, workbook } from '../support/spreadsheets.ts'

const contentOf = (name: string, text: string, expected?: Expected) =>
  detectContents(openSheets(name, new TextEncoder().encode(text)), expected)[0]

/** Its tool is the attribute "Screen", which has no table. */
const printShop = () =>
  draftOf(
    ['S-1', 'S-2'].map((Screen) => order(`on ${Screen}`, 'A', 60, { attributes: { Screen } })),
    { toolKind: { basis: 'attribute', attribute: 'Screen' } },
  )

describe('what a sheet holds', () => {
  test.each([
    ['a.csv', 'Mould,Copies|M-1,2', 'tools'],
    ['a.csv', 'Molde;Nº de copias|M-1;2', 'tools'],
    ['moldes.csv', 'Molde;Cantidad|M-1;2', 'tools'],
    ['tools.csv', 'Tool|M-1|M-2', 'tools'],
    ['a.csv', 'Days,From,To,Setters|Mon-Fri,06:00,18:00,2', 'setters'],
    ['a.csv', 'Días;Desde;Hasta;Nº montadores|L-V;6:00;18:00;2', 'setters'],
    ['turnos preparadores.csv', 'Días;Desde;Hasta;Personas|L-V;6:00;18:00;2', 'setters'],
    ['setters.csv', 'Name,Days,From,To|Ana,Mon-Fri,06:00,14:00', 'setters'],
    ['a.csv', 'Tool,From,To|M-1,2026-12-21,2026-12-22', 'downtime'],
    ['moulds.csv', 'Mould,From,To|M-1,2026-12-21,2026-12-22', 'downtime'],
    ['a.csv', 'Product,Batch size|P,500', 'products'],
    ['a.csv', 'Days,From,To,People|Mon-Fri,06:00,18:00,12', 'shifts'],
    ['shifts.csv', 'Days,From,To,Setters|Mon-Fri,06:00,18:00,2', 'shifts'],
    ['a.csv', 'Job,Die,Copies,Due|1,D1,5000,2026-12-22', 'orders'],
    ['a.csv', 'Mould,Qty|M-1,5000', 'orders'],
    ['moulds.csv', 'Part,Mould,Rate|P,M-1,500', 'products'],
    ['moldes.csv', 'Molde,M-1,M-2|M-1,0,30|M-2,45,0', 'changeovers'],
  ])('%s with %s is %s', (name, text, content) => {
    expect(contentOf(name, lines(...text.split('|')))).toBe(content)
  })

  test('the grid that cells are pasted into settles a doubt, but does not make shifts of setters', () => {
    expect(contentOf('', lines('Mould,Qty', 'M-1,2'), 'tools')).toBe('tools')
    expect(contentOf('', lines('Days,From,To', 'Mon,6:00,14:00'), 'setters')).toBe('setters')
    expect(contentOf('', lines('Days,From,To,Setters', 'Mon,6:00,14:00,2'), 'shifts')).toBe('setters')
  })

  test('Lot, Batch, Tool and Mould still name an ID, a family or an attribute', () => {
    expect(imported(lines('Lot,Tool,Minutes', 'L1,T1,5')).fields).toEqual({
      id: 'Lot',
      family: 'Tool',
      duration: 'Minutes',
    })
    expect(imported(lines('Batch No,Mould,Colour,Batch size,Qty', 'B1,M1,Red,5,10')).fields).toEqual({
      id: 'Batch No',
      family: 'Mould',
      'attribute:Colour': 'Colour',
      lotSize: 'Batch size',
      quantity: 'Qty',
    })
  })
})

describe('columns', () => {
  test('no pause takes the usual marks, and names any other', () => {
    const marks = ['yes', 'Sí', 'X', 'TRUE', '1', 'no', '0', 'FALSO', '', '-', 'maybe']
    const read = imported(lines('Orden;Minutos;Sin pausa', ...marks.map((mark, index) => `${index};5;${mark}`)))
    expect(read.orders.map(({ noPause }) => Number(noPause)).join('')).toBe('11111000000')
    expect(read.errors).toEqual([expect.stringMatching(/row 12.*“maybe” is neither yes nor no/)])
  })

  test.each([
    ['Line,Wash every,Wash takes', 'L1,24 h,1:30'],
    ['Line,Wash every (h),Wash takes (min)', 'L1,24,90'],
    ['line,cip_interval_hours,cip_time_min', 'L1,24,90'],
    ['Line,Hours between washes,Cleaning time', 'L1,24,90'],
    ['Line,CIP frequency,CIP duration', 'L1,daily,1 h 30 min'],
    ['Línea;Lavado cada (días);Duración del lavado (h)', 'L1;1;1,5'],
    ['Línea;Frecuencia de limpieza;Tiempo de limpieza', 'L1;cada 24 horas;90'],
  ])('%s', (...rows) => {
    const { machines, errors, warnings } = imported(lines(...rows))
    expect(machines).toMatchObject([{ washEvery: 24 * HOUR, washTakes: 90 * MINUTE, changeoverWashes: true }])
    expect([errors, warnings]).toEqual([[], []])
  })

  test('a workbook’s times are no bare numbers', () => {
    const rows = [
      ['Line', 'Wash every', 'Wash takes'],
      ['L1', formatted(2, '[h]:mm'), formatted(1 / 12, 'h:mm')],
    ]
    expect(imported(workbook({ Lines: rows }))).toMatchObject({
      machines: [{ washEvery: 48 * HOUR, washTakes: 2 * HOUR }],
      warnings: [],
    })
  })

  test('a bare interval is hours, or minutes if it is large, and the reading is stated', () => {
    const read = (cells: string) => imported(lines('Line,Wash every,Wash takes', `L1,${cells}`))
    expect(read('24,45')).toMatchObject({
      machines: [{ washEvery: 24 * HOUR }],
      warnings: [expect.stringMatching(/“24”.* 24 h\./)],
    })
    expect(read('2880,45')).toMatchObject({
      machines: [{ washEvery: 48 * HOUR }],
      warnings: [expect.stringMatching(/“2880”.* 48 h\./)],
    })
    expect(read('48 h,2').warnings).toEqual([expect.stringMatching(/“2”.* 2 min\./)])
  })

  test('half a wash is named, but a cleaning time alone is no wash', () => {
    expect(imported(lines('Line,Wash every', 'L1,24 h')).errors).toEqual([expect.stringMatching(/row 2.*how long/)])
    expect(imported(lines('Line,Cleaning time', 'L1,30'))).toMatchObject({
      machines: [{ washTakes: null }],
      errors: [],
    })
  })

  test('a machine’s mould is its last family only where the family is the tool', () => {
    const read = (toolKind) =>
      imported(lines('Prensa;Molde montado', 'P1;A'), { into: draftOf([], { machines: [], toolKind }) })
    expect([{ basis: 'family', attribute: '' }, null].map((kind) => read(kind).machines[0].lastFamily)).toEqual([
      'A',
      '',
    ])
  })

  test('a lot size with no quantity is named', () => {
    expect(imported(lines('Order,Minutes,Lot size', 'a,5,100')).warnings).toEqual([
      expect.stringMatching(/stay whole: a\./),
    ])
  })

  test('the tool’s attribute is found in each list though it has no table', () => {
    const into = printShop()
    expect(imported(lines('Order,Screen no.,Minutes', 'x,S-3,5'), { into }).orders[2].attributes).toEqual({
      Screen: 'S-3',
    })
    expect(imported(lines('Product,Rate,Screen', 'P,5,S-3'), { into }).products[0].attributes).toEqual({
      Screen: 'S-3',
    })
    expect(imported(lines('Machine,Current screen', 'M1,S-2'), { into }).machines[0].lastAttributes).toEqual({
      Screen: 'S-2',
    })
    const tools = imported(lines('Screen,Copies', 'S-1,2', 'S-9,3', 'S-2,1.5'), { into, choices: { content: 'tools' } })
    expect(tools.tools.map(({ name, copies }) => `${name} ${copies}`)).toEqual(['S-1 2', 'S-9 3', 'S-2 1'])
    expect([tools.errors, tools.warnings]).toEqual([
      [expect.stringMatching(/“1.5” is not a whole/)],
      [expect.stringMatching(/needs S-9\./)],
    ])
  })
})

describe('a tool’s stop', () => {
  const read = (header: string, cell: string, into = printShop()) =>
    imported(lines(`From,To,${header}`, `2026-12-22,,${cell}`), { into })

  test.each(['Tool', 'Molde', 'Screen', 'Asset', 'Resource', 'Machine / tool'])(
    'under “%s” is no holiday',
    (header) => {
      expect(read(header, 'S-1')).toMatchObject({
        downtime: [{ tool: 'S-1', machine: '', to: null }],
        errors: [],
        warnings: [],
      })
    },
  )

  test('nor is it in a shop that has no tools yet, or with a slip in its name', () => {
    expect(read('Mould', 'S-1', draftOf([]))).toMatchObject({
      downtime: [{ tool: 'S-1' }],
      warnings: [expect.stringMatching(/counts once/)],
    })
    expect(read('Tool', 'S1')).toMatchObject({
      downtime: [{ tool: 'S1' }],
      warnings: [expect.stringMatching(/“S1”.*Check the name/)],
    })
  })

  test('one column may hold tools and machines, and a reason may be a tool’s name', () => {
    const { downtime } = imported(lines('From,To,Asset', '2026-12-22,,S-1', '2026-12-22,,M1'), { into: printShop() })
    expect(downtime).toMatchObject([
      { tool: 'S-1', machine: '' },
      { tool: '', machine: 'M1' },
    ])
    expect(read('Description', 'S-2')).toMatchObject({
      downtime: [{ tool: 'S-2' }],
      warnings: [expect.stringMatching(/only it stops/)],
    })
  })

  test('a dash is no tool, and a holiday that mentions one is named', () => {
    expect(read('Tool', '-')).toMatchObject({ downtime: [{ tool: '', to: expect.any(Number) }], warnings: [] })
    expect(read('Reason', 'Repair of S-2').warnings).toEqual([
      expect.stringMatching(/closes the whole shop.*Repair of S-2/),
    ])
    const leftOut = imported(lines('From,To,Tool', '2026-12-22,,S-1'), { choices: { fields: { 2: '' } } })
    expect(leftOut.warnings).toEqual([
      expect.stringMatching(/“Tool” .* is not used/),
      expect.stringMatching(/closes the whole shop/),
    ])
  })
})

describe('setters', () => {
  const into = draftOf([], { setters: [newSetterShift({ days: WEEKDAYS, from: 6 * HOUR, to: 18 * HOUR, count: 2 })] })
  const read = (row: string, mode) => imported(lines('Days,From,To,Setters', row), { into, mode })

  test.each([
    ['add', 2],
    ['update', 3],
    ['replace', 3],
  ])('%s does not add up the same hours twice', (mode, count) => {
    expect(read('Mon-Fri,06:00,18:00,3', mode)).toMatchObject({ setters: [{ count }], warnings: [] })
  })

  test('other hours add up, which is said if they overlap', () => {
    expect(read('Mon-Fri,06:00,14:00,2', 'update').warnings).toEqual([expect.stringMatching(/4 setters at once/)])
    expect(read('Mon-Fri,18:00,06:00,1', 'update')).toMatchObject({
      setters: [{ count: 2 }, { count: 1 }],
      warnings: [],
    })
  })

  test('a blank among counts is nobody', () => {
    const { setters, notes } = imported(lines('Days,From,To,Setters', 'Mon,6:00,22:00,2', 'Mon,22:00,6:00,'))
    expect([setters.map(({ count }) => count), notes]).toEqual([[2, 0], expect.stringMatching(/none on duty: row 3/)])
  })

  test('with no days it is every day, and with no count each row is one', () => {
    const { setters, notes } = imported(lines('From,To', '6:00,14:00', '6:00,14:00'), {
      choices: { content: 'setters' },
    })
    expect(setters.map(({ days, count }) => `${days.length} ${count}`)).toEqual(['7 1', '7 1'])
    expect(notes).toMatch(/each row is one[^]*every day/)
  })
})

describe.each(IMPORT_MODES)('%s keeps what the file has no column for', (mode) => {
  const whole = order('big', 'A', 0, { duration: null, quantity: 900, rate: 100, lotSize: 600, noPause: true })
  const shop = {
    machines: [newMachine({ name: 'M1', washEvery: HOUR, washTakes: MINUTE, changeoverWashes: false, noPause: true })],
    products: [newProduct({ code: 'P', lotSize: 50, noPause: true })],
    changeovers: [table({ 'A>B': 5 }, { needsSetter: false })],
    tools: [newTool({ name: 'A', copies: 2 })],
  }
  const into = draftOf([split(draftOf([]).shop, whole, 'big', 200)], shop)
  const read = (...rows: string[]) => imported(lines(...rows), { into, mode })
  const sizes = ({ draft }: ReturnType<typeof read>) =>
    lotsIn(draft.shop, draft.plan.orders).map(({ quantity }) => quantity)

  test('an order’s lots, lot size and mark', () => {
    const same = read('Order,Family,Quantity,Rate', 'big,A,900,100')
    expect(same.orders[0]).toBe(into.plan.orders[0])
    expect(sizes(same)).toEqual([200, 300, 400])
    expect(sizes(read('Order,Family,Quantity,Rate', 'big,A,1000,100'))).toEqual(
      mode === 'add' ? [200, 300, 400] : [200, 300, 400, 100],
    )
  })

  test('but a blank cell clears', () => {
    const [{ lotSize, noPause }] = read('Order,Quantity,Lot size,No pause', 'big,900,,').orders
    expect([lotSize, noPause]).toEqual(mode === 'add' ? [600, true] : [null, false])
  })

  test('the settings of machines, products and tables', () => {
    expect(read('Machine,Speed', 'M1,1').machines).toEqual(shop.machines)
    expect(read('Product,Family', 'P,').products).toEqual(shop.products)
    expect(read('From,To,Minutes', 'A,B,7').changeovers[0].needsSetter).toBe(false)
    expect(read('Needs a setter,yes', 'From,A,B', 'A,,7', 'B,7,').changeovers[0].needsSetter).toBe(mode !== 'add')
  })
})

test('lots in per cent become units when their order gains a quantity', () => {
  const into = draftOf([split(draftOf([]).shop, order('a', 'A', 60), 'a', 25)])
  const { draft } = imported(lines('Order,Quantity', 'a,800'), { into })
  expect(lotsIn(draft.shop, draft.plan.orders).map(({ quantity }) => quantity)).toEqual([200, 600])
})
