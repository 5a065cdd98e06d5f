// Lists in the forms that plants keep them in.
import { calendarOf, workingIntervals } from '@domain/calendar/calendar.ts'
import { DAY, HOUR } from '@domain/calendar/time.ts'
import { newOrder } from '@domain/orders/plan.ts'
import { describeFault } from '@messages/fault.ts'
import { LANGUAGES } from '@messages/language.ts'
import { describe, expect, test } from 'vitest'
import { shopTables } from '../../../src-main/files/export/shop-tables.ts'
import { writeWorkbook } from '../../../src-main/files/export/write-workbook.ts'
import { senseOf } from '../../../src-main/files/import/preview/sense.ts'
import { emptyDraft, formatted, imported, lines, visible, workbook } from '../support/spreadsheets.ts'

const withMachines = (...names: string[]) => imported(lines('Machine', ...names)).draft
const sheets = (texts: Record<string, string[]>) =>
  workbook(Object.fromEntries(Object.entries(texts).map(([name, rows]) => [name, rows.map((row) => row.split(','))])))
const ratesOf = ({ rates }) => Object.fromEntries(rates.map(({ name, rates }) => [name, rates]))

describe('headers', () => {
  test.each(['N° OF', 'Nº OF', 'Nro. OF', 'Num OF', 'OF N°', 'Cód. OF', 'Código OF', 'work_order_no'])(
    '%s is the ID',
    (header) => {
      expect(imported(lines(`Código,${header},Horas`, 'P1,7,2')).fields).toMatchObject({ id: header })
    },
  )

  test.each([
    ['qty_kg', 'quantity'],
    ['Quantity pcs', 'quantity'],
    ['Cantidad toneladas', 'quantity'],
    ['rate_kg_h', 'rate'],
    ['units_per_hour', 'rate'],
    ['cycle_time_s', 'cycleTime'],
    ['Seconds per piece', 'cycleTime'],
    ['min/pc', 'cycleTime'],
    ['No. of cavities', 'cavities'],
    ['run_time_hrs', 'duration'],
  ])('%s is the %s', (header, field) => {
    expect(imported(lines(`Order,Family,${header}`, 'a,A,2')).fields[field]).toBe(header)
  })

  test('Update by ID with no ID column stops, and Add goes on', () => {
    const file = lines('Family,Minutes', 'A,10')
    const into = imported(file).draft
    expect(imported(file, { into }).errors).toEqual([expect.stringMatching(/No column holds the orders’ IDs/)])
    expect(imported(file, { into, mode: 'add' })).toMatchObject({ errors: [], orders: [{ id: '1' }, { id: '2' }] })
  })
})

describe('units', () => {
  test.each([
    ['Rate', '20 s/pc', 180],
    ['Rate', '1.5 min per piece', 40],
    ['Cycle time', '30', 120],
    ['Cycle time', '0:45', 80],
    ['Cycle time (min)', '0.5', 120],
    ['Ciclo', '12 s/ud', 300],
    ['min/pc', '2', 30],
    ['Rate (s/pc)', '10', 360],
    ['Run time per unit (min)', '6', 10],
    ['Hours per 100', '0.5', 200],
    ['Rate (h/1000 pcs)', '2', 500],
    ['Speed (ppm)', '10', 600],
    ['Rate,Unit', '10,pcs/min', 600],
    ['Cycle time,Unit', '2,min', 30],
  ])('%s %s is %d an hour', (header, cell, rate) => {
    expect(imported(lines(`Order,Quantity,${header}`, `a,10,${cell}`)).orders[0].rate).toBe(rate)
  })

  test.each(['Rate (pcs/shift)', 'Rate (t/week)', 'Duration (weeks)'])('%s is refused', (header) => {
    expect(imported(lines(`Order,Quantity,${header}`, 'a,10,2')).errors).toEqual([
      expect.stringMatching(/no fixed number of working hours/),
    ])
  })

  test('a number format counts', () => {
    const rows = [
      ['Order', 'Duration', 'Quantity', 'Rate'],
      ['a', formatted(1.5, '0.0 "h"'), formatted(2, '0 "t"'), formatted(8, '0 "kg/min"')],
    ]
    expect(imported(workbook({ Orders: rows })).orders).toMatchObject([
      { duration: 1.5 * HOUR, quantity: 2, rate: 0.48 },
    ])
  })

  test('rates take the measure of the orders, in whichever sheet they are', () => {
    const read = imported(
      sheets({
        Orders: ['Order,SKU,Quantity,UoM', 'a,P,2,t', 'b,Q,0.5,t'],
        Products: ['SKU,Rate (kg/h),Lot size (kg)', 'P,500,1000', 'Q,2 t/h,'],
      }),
    )
    expect(read).toMatchObject({
      orders: [{ quantity: 2 }, { quantity: 0.5 }],
      products: [{ rate: 0.5, lotSize: 1 }, { rate: 2 }],
    })
    expect(read.notes).toContain('Amounts in kg were converted to t')
  })

  test('measures that cannot be converted are refused, and one that is assumed is said', () => {
    expect(imported(lines('Order,Quantity (kg),Rate (m/min)', 'a,5,2')).errors).toEqual([
      expect.stringMatching(/row 2.*in kg and its rate in m/),
    ])
    expect(imported(lines('Order,Quantity (kg),Units/h', 'a,5,2')).errors).toEqual([])
    const into = imported(lines('SKU,Rate', 'P,500')).draft
    expect(imported(lines('Order,SKU,Quantity (t)', 'a,P,5'), { into }).warnings).toEqual([
      expect.stringMatching(/taken to count t/),
    ])
  })

  test.each([
    ['OEE', '85', '60', [0.85, 0.6], 0],
    ['Speed (%)', '120', '2', [1.2, 0.02], 0],
    ['Efficiency', '0.9', '1', [0.9, 1], 0],
    ['Speed', '120', '75', [1.2, 0.75], 1],
    ['Speed', '120x', '1.5', [120, 1.5], 0],
    ['Speed', '800', '400', [800, 400], 1],
  ])('%s of %s and %s', (header, first, second, speeds, warnings) => {
    const read = imported(lines(`Machine,${header}`, `A,${first}`, `B,${second}`))
    expect([read.machines.map(({ speed }) => speed), read.warnings.length]).toEqual([speeds, warnings])
  })

  test('a width for a rule by difference loses its thousands mark', () => {
    const into = imported(lines('Attribute,Ancho', 'When it differs,5', 'Per unit of difference,0.2')).draft
    const { orders } = imported(lines('Orden;Horas;Ancho', 'a;1;1.400', 'b;1;950,5'), { into })
    expect(orders.map(({ attributes }) => attributes.Ancho)).toEqual(['1400', '950,5'])
  })
})

describe('one value in two columns', () => {
  test.each([
    ['Due date,Due time', '2026-12-22,14:30', '2026-12-22T14:30'],
    ['Hora entrega,Fecha entrega', '1430,22/12/2026', '2026-12-22T14:30'],
    ['Due date,Due hour', '2026-12-22,8', '2026-12-22T08:00'],
    ['Due date,Due time', '46378,14:30', '2026-12-22T14:30'],
    ['Due,Time', '2026-12-22,2:30 PM', '2026-12-22T14:30'],
    ['Due date,Due time', '2026-12-22,00:00:00', '2026-12-23T00:00'],
  ])('%s', (headers, cells, due) => {
    const read = imported(lines(`Order,Duration,${headers}`, `a,1 h,${cells}`))
    expect([read.local(read.orders[0].due), read.orders[0].duration, read.warnings]).toEqual([due, HOUR, []])
  })

  test('a lone Time beside a due date is the run time', () => {
    expect(imported(lines('Order,Due,Time', 'a,2026-12-22,2:30')).orders[0].duration).toBe(2.5 * HOUR)
  })

  test('a machine is available from a date and its time', () => {
    const read = imported(lines('Machine,Available from,Time', 'M1,2026-12-22,08:00'), {
      choices: { content: 'machines' },
    })
    expect(read.local(read.machines[0].availableFrom)).toBe('2026-12-22T08:00')
  })

  test.each([
    ['Date,Start,End', '2026-12-28,22:00,02:00', '29T02:00'],
    ['Date,From,To', '2026-12-28,22,23', '28T23:00'],
    ['Start date,Start time,End date,End time', '2026-12-28,22:00,2026-12-30,06:00', '30T06:00'],
    ['From,To,Start time,End time', '2026-12-28,2026-12-30,22:00,06:00', '30T06:00'],
    ['Start date,Start time,End time', '2026-12-28,22:00,23:30', '28T23:30'],
    ['Start,End', '2026-12-28 22:00,23:30', '28T23:30'],
    ['Start,Duration (h)', '2026-12-28 22:00,4', '29T02:00'],
    ['Fecha,Hora inicio,Minutos', '28/12/2026,22:00,45', '28T22:45'],
    ['Date,Time,Duration', '2026-12-28,22:00,3 h', '29T01:00'],
    ['Date,Hours', '2026-12-28,22:00-23:00', '28T23:00'],
  ])('a stop by %s', (headers, cells, end) => {
    const read = imported(lines(`Machine,${headers}`, `M1,${cells}`), { into: withMachines('M1') })
    expect([read.errors, read.warnings]).toEqual([[], []])
    expect(read.downtime.map(({ from, to }) => [read.local(from), read.local(to)])).toEqual([
      ['2026-12-28T22:00', `2026-12-${end}`],
    ])
  })

  test('among timed stops, one with a date alone is that day; one with no date is warned of', () => {
    const read = imported(
      lines('Machine,Date,Start,End', 'M1,2026-12-28,,', 'M1,,08:00,09:00', 'M1,2026-12-29,08:00,09:00'),
      { into: withMachines('M1') },
    )
    expect(read.downtime[0].to! - read.downtime[0].from!).toBe(DAY)
    expect(read.warnings).toEqual([expect.stringMatching(/no date.*row 3/)])
  })

  test.each(['Line item', 'Item', 'Line', 'Pos.', 'Posición'])('an order beside its %s', (header) => {
    const read = imported(lines(`Sales order,${header},Material,Minutes`, '500,10,A,5', '500,20,B,5', '501,10,A,5'))
    expect(read.orders).toMatchObject([
      { id: '500-10', product: 'A', machines: [] },
      { id: '500-20' },
      { id: '501-10' },
    ])
    // Tomorrow's list may have no order twice.
    const next = imported(lines(`Sales order,${header},Material,Minutes`, '500,20,B,9'), { into: read.draft })
    expect(next.orders.map(({ id, duration }) => [id, duration])).toEqual([
      ['500-10', 300],
      ['500-20', 540],
      ['501-10', 300],
    ])
  })

  test('an order that the plan has under its number alone is not taken twice', () => {
    const into = imported(lines('Order,Minutes', '500,5')).draft
    const { orders } = imported(lines('Order,Line item,Minutes', '500,10,5', '501,10,5'), { into })
    expect(orders.map(({ id }) => id)).toEqual(['500', '501-10'])
  })

  test('what is left beside what was ordered', () => {
    expect(imported(lines('Order,Quantity,Open qty', 'a,900,300', 'b,5,5')).orders).toMatchObject([
      { done: 600 },
      { done: null },
    ])
    expect(imported(lines('Order,SKU,Open qty', 'a,P,300')).orders).toMatchObject([{ quantity: 300, done: null }])
  })
})

describe('shifts', () => {
  /** When the shop works in the plan's first three days. */
  function hoursOf(...rows: string[]) {
    const read = imported(lines(...rows), { choices: { content: 'shifts' } })
    const { shop, plan } = read.draft
    const intervals = workingIntervals(calendarOf(shop, ''), plan.start, plan.start + 3 * DAY)
    return {
      ...read,
      hours: intervals.map(([from, to]) => `${read.local(from).slice(8)}-${read.local(to).slice(11)}`).join(' '),
    }
  }

  test.each([
    ['Days,Start,Length (h)', 'Mon,06:00,8', '21T06:00-14:00'],
    ['When,From,To', 'Tue-Wed,06:00,14:00', '22T06:00-14:00 23T06:00-14:00'],
    ['Days,Hours', 'Mon,06:00-14:00', '21T06:00-14:00'],
    ['Days,From,To', '2026-12-22,06:00,14:00', '22T06:00-14:00'],
    ['Start,End', '2026-12-22 22:00,2026-12-23 06:00', '22T22:00-06:00'],
    ['Fecha,Día,Hora inicio,Hora fin', '22/12/2026,martes,06:00,14:00', '22T06:00-14:00'],
    ['From date,To date,Start time,End time', '2026-12-22,2026-12-23,06:00,14:00', '22T06:00-14:00 23T06:00-14:00'],
    ['Start date,Start time,End date,End time', '2026-12-21,22:00,2026-12-22,06:00', '21T22:00-06:00'],
    ['Days,From,To,Break', 'Mon,06:00,14:00,10:00-10:30', '21T06:00-10:00 21T10:30-14:00'],
    ['Days,From,To,Break start,Break (min)', 'Mon,06:00,14:00,10:00,30', '21T06:00-10:00 21T10:30-14:00'],
    ['Días,Desde,Hasta,Inicio descanso,Fin descanso', 'lun,22:00,06:00,02:00,02:30', '21T22:00-02:00 22T02:30-06:00'],
    [
      'Days,From,To,Break 1 start,Break 1 end,Break 2 start,Break 2 end',
      'Mon,6:00,14:00,8:00,8:15,12:00,13:00',
      '21T06:00-08:00 21T08:15-12:00 21T13:00-14:00',
    ],
    ['Start,End,Mon,Tue,Wed', '06:00,14:00,,x,x', '22T06:00-14:00 23T06:00-14:00'],
    ['Day,Open,Close', 'Mon,closed,\nTue,06:00,14:00', '22T06:00-14:00'],
    ['Days,From,To,Type', 'Mon,6:00,14:00,Morning\nMon,8:00,9:00,Lunch break', '21T06:00-08:00 21T09:00-14:00'],
    ['Shift,Days,From,To', 'Lunch shift,Mon,10:00,16:00', '21T10:00-16:00'],
  ])('by %s', (headers, row, hours) => {
    expect(hoursOf(headers, row)).toMatchObject({ hours, errors: [], warnings: [] })
  })

  test.each([
    ['Days,From,To,Break (min)', 'Mon,06:00,14:00,30', /break “30” is left out/],
    ['Days,From,To,Valid from', 'Mon,06:00,14:00,2027-01-04', /“Valid from” has dates/],
    ['Week starting,Days,From,To', '2026-12-21,Mon-Tue,06:00,14:00', /seven days from that date/],
  ])('%s has a warning', (headers, row, said) => {
    expect(hoursOf(headers, row).warnings).toEqual([expect.stringMatching(said)])
  })

  test.each([
    ['Machine,21/12/2026,22/12/2026,23/12/2026', { date: Date.UTC(2026, 11, 21) / 1000 }],
    ['Línea,Lun,Mar,Mié', { days: [1] }],
  ])('a rota with %s', (headers, first) => {
    const read = imported(lines(headers, 'M1,06:00-14:00,OFF,6-10 y 12-16', 'M2,,22:00-06:00,', 'M3,OFF,OFF,OFF'), {
      into: withMachines('M1', 'M2', 'M3'),
    })
    const hours = read.shifts.map(({ machine, from, to }) => `${machine} ${from! / HOUR}-${to! / HOUR}`)
    expect([hours, read.errors]).toEqual([['M1 6-14', 'M2 22-6', 'M1 6-10', 'M1 12-16'], []])
    expect([read.shifts[0], read.warnings]).toMatchObject([first, [expect.stringMatching(/row 4.*no hours/)]])
  })

  test('a rota is told from stops by its shift column, and setters have dates too', () => {
    expect(imported(lines('Date,Shift,Start,End', '2026-12-26,Early,06:00,14:00')).contents).toEqual(['shifts'])
    const { setters } = imported(lines('Date,From,To,Setters', '2026-12-26,06:00,14:00,2'))
    expect(setters).toMatchObject([{ date: Date.UTC(2026, 11, 26) / 1000, days: [], count: 2 }])
  })
})

describe('rates by machine', () => {
  const into = withMachines('Line 1', 'North')

  test.each([
    ['one to a row', ['SKU,Line,Units/h', 'P,Line 1,100', 'P,North,50', 'Q,North,7']],
    ['by cycle', ['Part,Press,Cycle (s),Cavities', 'P,Line 1,72,2', 'P,North,72,1', 'Q,North,3600,7']],
    ['beside the products', ['SKU,Family,Line 1 (u/h),North', 'P,F,100,50', 'Q,F,X,7']],
    ['by family', ['Family,Machine,Rate', 'P,Line 1,100', 'P,North,50', 'Q,North,7']],
  ])('%s', (_, rows) => {
    const read = imported(lines(...rows), { into })
    expect([ratesOf(read), read.errors, read.warnings]).toEqual([
      { P: { 'Line 1': 100, North: 50 }, Q: { North: 7 } },
      [],
      [],
    ])
  })

  test('a grid may have a blank corner, and its unit in a title', () => {
    const read = imported(lines('Rates (units/min)', ',Line 1,North', 'P,2,1'), { into, choices: { content: 'rates' } })
    expect(ratesOf(read)).toEqual({ P: { 'Line 1': 120, North: 60 } })
  })

  test('a grid needs no machines yet, and a list of rates gives its products their families', () => {
    expect(ratesOf(imported(lines('Family,M1,M2', 'P,5,', 'Q,6,7')))).toEqual({ P: { M1: 5 }, Q: { M1: 6, M2: 7 } })
    const { products } = imported(lines('SKU,Family,Line,Rate', 'P,F,Line 1,1', 'P,F,North,2'), { into })
    expect(products).toMatchObject([{ code: 'P', family: 'F', rate: null, machines: [] }])
  })

  test('Update clears a blank and keeps the machines that the file lacks; the same file again changes nothing', () => {
    const file = lines('SKU,Family,Line 1,North', 'P,F,100,50', 'Q,F,,7')
    const first = imported(file, { into })
    expect(imported(file, { into: first.draft }).rates).toEqual(first.rates)
    expect(ratesOf(imported(lines('SKU,Family,North', 'P,F,', 'Q,F,8'), { into: first.draft }))).toEqual({
      P: { 'Line 1': 100 },
      Q: { North: 8 },
    })
    expect(imported(lines('SKU,Family', 'P,G', 'Q,G'), { into: first.draft, mode: 'replace' }).rates).toEqual(
      first.rates,
    )
  })

  test('a product’s line is a machine only if it names one, and a capacity is a rate only with a warning', () => {
    const machinesBy = (line: string) => imported(lines('SKU,Rate,Line', `P,5,${line}`), { into }).products[0].machines
    expect([machinesBy('North'), machinesBy('Premium')]).toEqual([['North'], []])
    expect(imported(lines('Machine,Capacity', 'Tank,5000')).warnings).toEqual([
      expect.stringMatching(/taken as units an hour/),
    ])
  })

  test('rates that no order has are named', () => {
    const ordered = imported(lines('Order,SKU,Quantity', 'a,0042,5'), { into }).draft
    const warningsOf = (code: string) =>
      imported(lines('SKU,Line,Rate', `${code},North,1`, `${code},Line 1,2`), { into: ordered }).warnings
    expect([warningsOf('42'), warningsOf('0042')]).toEqual([[expect.stringMatching(/No order is of any of 42/)], []])
  })

  test('faults name their rows', () => {
    const read = imported(lines('SKU,Line,Rate', 'P,North,1', 'P,North,2', 'P,South,3', 'P,,4', 'Q,North,fast'), {
      into,
    })
    expect(read.errors).toEqual(
      [/row 3.*Row 2 gives P another rate/, /row 5.*no machine/, /row 6.*not a number/].map((said) =>
        expect.stringMatching(said),
      ),
    )
    expect(read.warnings).toEqual([expect.stringMatching(/row 4.*no machine “South”/)])
  })

  test('marks under the machines are where a product may run', () => {
    const read = imported(lines('SKU,Rate,Line 1,North', 'P,5,x,', 'Q,5,yes,yes'), { into })
    expect([read.products.map(({ machines }) => machines), read.rates]).toEqual([[['Line 1'], ['Line 1', 'North']], []])
  })
})

describe('orders', () => {
  const statuses = (status: string, into = emptyDraft()) =>
    imported(lines('Order,Minutes,Status', `a,5,${status}`), { into })

  test('a status lifts the hold that a status set, but not the planner’s', () => {
    const held = statuses('Bloqueada')
    expect(held.orders).toMatchObject([{ onHold: true, status: 'open' }])
    expect(statuses('Liberada', held.draft).orders[0].onHold).toBe(false)
    expect(imported(lines('Order,Minutes', 'a,6'), { into: held.draft, mode: 'replace' }).orders[0].onHold).toBe(true)
    const byHand = { ...held.draft, plan: { ...held.draft.plan, orders: [newOrder({ id: 'a', onHold: true })] } }
    expect(statuses('Released', statuses('Blocked', byHand).draft).orders[0].onHold).toBe(true)
  })

  test('statuses are read though most are unknown, SAP’s among them', () => {
    const read = imported(lines('Order,Minutes,Status', 'a,5,Z1', 'b,5,Z2', 'c,5,Z3', 'd,5,REL PRC TECO'))
    expect([read.orders.map(({ status }) => status), read.warnings.length]).toEqual([
      ['open', 'open', 'open', 'done'],
      3,
    ])
  })

  test('bare priorities are asked about once, and words follow the answer', () => {
    const file = lines('Order,Minutes,Priority', 'a,5,1', 'b,5,4', 'c,5,urgent')
    expect(imported(file).warnings).toEqual([expect.stringMatching(/read as weights/)])
    const ranked = imported(file, { choices: { priorityMeans: 'rank' } })
    expect([ranked.priorityMeans, ranked.orders.map(({ priority }) => priority)]).toEqual(['rank', [1, 4, 1]])
    expect(imported(file, { into: ranked.draft })).toMatchObject({
      warnings: [],
      priorityMeans: 'rank',
      orders: ranked.orders,
    })
  })

  test.each([
    ['Status', 'Z9', /could change the schedule/],
    ['Promised for', '2026-12-22', /has dates/],
    ['Where', 'North', /about machines/],
    ['Preferred', 'North', /about machines/],
    ['North', '30', /about machines/],
    ['Scrap %', '4', /could change the schedule/],
  ])('an unused column “%s” has its own warning', (header, cell, said) => {
    const read = imported(lines(`Order,Minutes,${header},Buyer,Created on`, `a,5,${cell},x,2026-12-01`), {
      into: withMachines('North'),
    })
    expect([read.warnings, read.notes]).toEqual([[expect.stringMatching(said)], 'Columns not used: Buyer, Created on.'])
  })

  test.each([
    ['M1,M2,M3', 'x,yes,'],
    ['Machine,Alternative machine', 'M1,M2'],
    ['Machine 1,Machine 2,Machine 3', 'M1,M2,'],
  ])('machines under %s', (headers, cells) => {
    const read = imported(lines(`Order,Minutes,${headers}`, `a,5,${cells}`), { into: withMachines('M1', 'M2', 'M3') })
    expect([read.orders[0].machines, read.warnings]).toEqual([['M1', 'M2'], []])
  })

  test('a stop’s machine is found by its cells, or its loss is a warning', () => {
    const file = lines('Asset tag,Date,Start,Hours,Reason', 'E1,12 Jan,08:00,4,Screw')
    expect(imported(file, { into: withMachines('E1') })).toMatchObject({ downtime: [{ machine: 'E1' }], warnings: [] })
    expect(imported(file).warnings).toEqual([expect.stringMatching(/close the whole shop.*“Asset tag”/)])
  })

  test('a quantity done of 0 changes no order', () => {
    const first = imported(lines('Order,Quantity,Rate', 'a,5,1'))
    expect(imported(lines('Order,Quantity,Rate,Qty done', 'a,5,1,0'), { into: first.draft }).orders[0]).toBe(
      first.orders[0],
    )
  })

  test('a stop of several machines is one for each', () => {
    const read = imported(lines('Machines,From,To', '"M1, M2",2026-12-22,2026-12-23'), {
      into: withMachines('M1', 'M2', 'M3'),
    })
    expect([read.downtime.map(({ machine }) => machine), read.errors]).toEqual([['M1', 'M2'], []])
  })

  test('a priority may be P1 or “2 - High”', () => {
    const read = imported(lines('Order,Minutes,Priority', 'a,5,P1', 'b,5,2 - High'))
    expect([read.orders.map(({ priority }) => priority), read.warnings.length]).toEqual([[1, 2], 1])
  })

  test.each(['[M1 M2]', "\"['M1', 'M2']\"", '(M1; M2)'])('machines as %s', (cell) => {
    expect(
      imported(lines('Order,Minutes,Machines', `a,5,${cell}`), { into: withMachines('M1', 'M2') }).orders[0].machines,
    ).toEqual(['M1', 'M2'])
  })
})

test('a matrix whose labels no order has is not passed over in silence', () => {
  const into = imported(lines('Order,Family,Minutes', 'a,F,5')).draft
  expect(imported(lines('From,To,Minutes', 'X1,Y1,30'), { into }).warnings).toEqual([
    expect.stringMatching(/uses any of X1, Y1/),
  ])
})

test.each([
  ['Extruder,OEE', 'E1,0.8\nE2,0.65', 'machines'],
  ['Date,Name', '2026-12-25,Christmas', 'downtime'],
])('%s is told for what it is', (headers, rows, content) => {
  expect(imported(lines(headers, rows)).contents).toEqual([content])
})

test.each(LANGUAGES)('the hours since a wash come with the machines, and go through a workbook in %s', (language) => {
  const sinceOf = ({ shop, plan }) => shop.machines.map(({ key }) => plan.handover[key]?.unwashedSince ?? null)
  const { draft, local } = imported(
    lines('Line,Wash every,Wash takes,Last washed', 'L1,48 h,2 h,2026-12-19 20:00', 'L2,48 h,2 h,'),
  )
  expect(sinceOf(draft).map(local)).toEqual(['2026-12-19T20:00', null])
  expect(sinceOf(imported(writeWorkbook(shopTables(draft, language)), { mode: 'replace' }).draft)).toEqual(
    sinceOf(draft),
  )
})

test('a workbook’s holidays and its maintenance are both read', () => {
  const file = sheets({
    Holidays: ['Date,Name', '2026-12-25,Christmas'],
    Maintenance: ['Machine,From,To,Reason', 'M1,2026-12-28,2026-12-29,Belt'],
  })
  expect(imported(file, { into: withMachines('M1') }).downtime.map(({ reason }) => reason)).toEqual([
    'Christmas',
    'Belt',
  ])
})

test('the check of sense adds up the runs, and flags the absurd', () => {
  const said = (...rows: string[]) => {
    const { summary, doubts } = senseOf(
      imported(lines('Order,Duration,Due,Status', ...rows), { into: withMachines('M1') }).draft,
    )!
    return [summary, ...doubts].map((one) => describeFault(one, 'en'))
  }
  expect(said('a,4 h,,', 'b,30 h,,', 'c,1 s,,done', 'd,1 s,,on hold')).toEqual([
    '2 orders, 34 h of running, from 4 h to 30 h each.',
  ])
  expect(said('a,30 s,,', 'b,90 d,,', 'c,,2062-01-01,').slice(1)).toEqual(
    [/no run time.*\(c\)/, /under a minute.*\(a\)/, /over a month, up to 2160 h.*\(b\)/, /over a year.*\(c\)/].map(
      (said) => expect.stringMatching(said),
    ),
  )
})

test.each(LANGUAGES)('a plant’s workbook in %s comes back identical', (language) => {
  const file = sheets({
    Orders: ['Order,SKU,Quantity,Rank,Status,On hold', 'a,P,5,1,Blocked,', 'b,Q,5,2,,yes'],
    Machines: ['Machine,Rate,Own shifts only', 'Family,12.5,yes', 'M2,,'],
    Products: ['SKU,Description,Machines,Cycle time,Cavities', 'P,=Cap,M2,30.95,4', 'Q,,,,'],
    Rates: ['SKU,Machine,Rate', 'Q,Family,0.25', 'Q,Gone,3', 'F,M2,0'],
    Shifts: ['Date,Days,From,To,Machine', '2026-12-26,,22:00,06:00,M2', ',Mon,06:00,14:00,'],
    Setters: ['Date,From,To,Setters', '2026-12-26,06:00,14:00,2'],
  })
  const { draft, errors } = imported(file)
  expect([errors, draft.shop.priorityMeans, draft.shop.rates.length]).toEqual([[], 'rank', 2])
  const back = imported(writeWorkbook(shopTables(draft, language)), { mode: 'replace' })
  expect([back.errors, visible(back.draft)]).toEqual([[], visible(draft)])
})
