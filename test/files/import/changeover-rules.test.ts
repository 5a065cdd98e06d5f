import type { ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import type { Draft } from '@domain/editing/draft.ts'
import { describe, expect, test } from 'vitest'
import { formatted, imported, lines, pairsOf, workbook } from '../support/spreadsheets.ts'

const MACHINES = lines('machine', 'Line 1', 'Line 2')
const shopWith = (...files: string[]) =>
  files.reduce((into, file) => imported(file, { into }).draft, imported(MACHINES).draft)
const cellsOf = (...rows: string[]) => rows.map((row) => row.split(','))

/** All that a table states, in minutes: `*>A` is from anything to A. */
function stated(table: ChangeoverTable) {
  const { to, from, perUnit, scale, up, down } = table.rules
  const entries = [
    ...to.map(({ label, value }) => [`*>${label}`, value] as const),
    ...from.map(({ label, value }) => [`${label}>*`, value] as const),
    ...Object.entries({ '*>*': table.fallback, perUnit, up, down, scale: scale.join(' ') || null }),
  ].filter(([, value]) => value !== null)
  return {
    of: [table.attribute || table.basis, table.machine, table.mode === 'differs' && 'differs']
      .filter(Boolean)
      .join(', '),
    ...pairsOf(table),
    ...Object.fromEntries(entries.map(([name, value]) => [name, typeof value === 'number' ? value / 60 : value])),
  }
}

function read(file: string | Uint8Array, into: Draft = shopWith()) {
  const result = imported(file, { into })
  expect([...result.errors, ...result.warnings]).toEqual([])
  return result.changeovers.map(stated)
}

const MOUNTS = { '*>M-1': 90, '*>M-2': 45 }
const WIDTH = { of: 'Width', '*>*': 5, perUnit: 0.2 }
const SHADE = { of: 'Shade', scale: 'White Red Black', up: 15, down: 45 }
const mounts = ['Mould,Change time', 'M-1,90', 'M-2,45']
const wildcards = ['from,to,minutes', '*,White,90', 'White,*,10']
const width = ['Attribute,Width', 'When it differs,5', 'Per unit of difference,0.2']
const shade = ['Attribute,Shade', 'Scale,White,Red,Black', 'Going up,15', 'Going down,45']

describe('a time to mount each value', () => {
  test.each([
    ['plain', lines(...mounts)],
    ['in hours', lines('Mould,Setup time (h)', 'M-1,1.5', 'M-2,0.75')],
    ['with units in the cells', lines('Mould,Mounting', 'M-1,1 h 30 min', 'M-2,0:45')],
    ['with the unit in a title', lines('Mould changes in hours', '', 'Mould,Change', 'M-1,1.5', 'M-2,0.75')],
    ['with a column of units', lines('Mould,Change time,Unit', 'M-1,1.5,h', 'M-2,45,min')],
    ['with a row of units', lines('Mould,Change time', ',sec', 'M-1,5400', 'M-2,2700')],
    ['with a description', lines('Mould,Description,Change time', 'M-1,Cap,90', 'M-2,Lid,45')],
    ['with other columns', lines('#,Mould No.,Cavities,Maker,setup_min', '1,M-1,4,Acme,90', '2,M-2,8,Acme,45')],
    ['under a plain header of time', lines('Mould,Minutes', 'M-1,90', 'M-2,45')],
    ['with repeated headers and a total', lines(...mounts.slice(0, 2), '', mounts[0], mounts[2], 'Total,135')],
    ['on a sheet named for the tools', workbook({ Moulds: cellsOf('Mould,Mounting', 'M-1,90', 'M-2,45') })],
    [
      'as times of a workbook',
      workbook({
        S: [
          ['Mould', 'Setup'],
          ['M-1', formatted(1.5 / 24, 'h:mm')],
          ['M-2', 45],
        ],
      }),
    ],
  ])('%s', (_, file) => expect(read(file)).toEqual([{ of: 'Mould', ...MOUNTS }]))

  test('in Spanish', () => {
    expect(read(lines('Molde;Tiempo de cambio (h)', 'M-1;1,5', 'M-2;0,75'))).toEqual([{ of: 'Molde', ...MOUNTS }])
  })

  test.each([
    ['the orders’ families', lines('order,mould,duration', 'o1,M-1,5'), 'family'],
    ['the products’ families', lines('product,mould,colour,rate', 'p1,M-1,Red,5'), 'family'],
    ['an attribute beside the family', lines('order,family,mould,duration', 'o1,A,M-1,5'), 'mould'],
    ['an attribute of another name', lines('order,family,Attribute: Tool,duration', 'o1,A,M-1,5'), 'Tool'],
  ])('is about %s', (_, list, of) => expect(read(lines(...mounts), shopWith(list))).toEqual([{ of, ...MOUNTS }]))

  test.each(['Family', 'Product'])('under the header %s is by family', (header) => {
    expect(read(lines(`${header},Setup time`, ...mounts.slice(1)))).toEqual([{ of: 'family', ...MOUNTS }])
  })

  test('counts for orders that come later', () => {
    const { orders } = imported(lines('order,mould,duration', 'o1,M-1,5'), { into: shopWith(lines(...mounts)) })
    expect(orders[0].attributes).toEqual({ Mould: 'M-1' })
  })

  test.each([
    ['a column', lines('Press,Mould,Change time', 'Line 1,M-1,90', 'Line 2,M-1,45')],
    ['titles', lines('Line 1', mounts[0], 'M-1,90', '', 'Line 2', mounts[0], 'M-1,45')],
    ['rows above', lines('Machine,Line 1', mounts[0], 'M-1,90', 'Machine,Line 2', mounts[0], 'M-1,45')],
  ])('for machines named by %s', (_, file) => {
    expect(read(file)).toEqual([
      { of: 'Mould, Line 1', '*>M-1': 90 },
      { of: 'Mould, Line 2', '*>M-1': 45 },
    ])
  })

  test.each(['Default,30', '*,30'])('with %s for the others', (row) => {
    expect(read(lines(...mounts, row))).toEqual([{ of: 'Mould', ...MOUNTS, '*>*': 30 }])
  })

  test('with a default and the need of a setter under it', () => {
    const [table] = imported(lines(...mounts, '', 'Default,30', 'Needs a setter,No')).changeovers
    expect([stated(table), table.needsSetter]).toEqual([{ of: 'Mould', ...MOUNTS, '*>*': 30 }, false])
  })

  test('warns of a value with no time, and of a list that nothing uses', () => {
    expect(imported(lines(...mounts, 'M-3,n/a')).warnings).toEqual([expect.stringMatching(/row 4.*has no time/)])
    const into = shopWith(lines('order,family,duration', 'o1,A,5'))
    expect(imported(lines('Family,Setup time', ...mounts.slice(1)), { into }).warnings).toEqual([
      expect.stringContaining('uses any of M-1, M-2'),
    ])
  })

  test('two times for one value name both rows, and a second time is not dropped quietly', () => {
    expect(imported(lines(...mounts, 'm-1,60')).errors).toEqual([expect.stringMatching(/row 4.*differs from row 2/)])
    const { warnings, notes } = imported(lines('Mould,Maker,Mounting,Removal time', 'M-1,Acme,90,20', 'M-2,Best,45,10'))
    expect(warnings).toEqual([expect.stringContaining('“Removal time” is not used')])
    expect(notes).toContain('Maker')
  })

  test.each([
    ['orders', lines('Order,Mould,Duration,Setup time', 'o1,M-1,60,90')],
    ['orders', lines('Mould,Quantity,Setup time', 'M-1,600,90')],
    ['orders', lines('Family,Minutes', 'A,60', 'B,30')],
    ['products', lines('Product,Mould,Rate,Setup time', 'p1,M-1,60,90')],
    ['products', lines('Product,Family,Setup time', 'p1,A,90', 'p2,A,90')],
    ['tools', lines('Mould,Copies', 'M-1,2')],
    ['machines', lines('Machine,Speed,Setup time', 'L1,2,30')],
  ])('leaves a list of %s alone', (content, file) => expect(imported(file).contents).toEqual([content]))
})

describe('wildcards', () => {
  const WHITE = { of: 'family', '*>White': 90, 'White>*': 10, '*>*': 30 }

  test.each([
    ['a long table', lines(...wildcards, '*,*,30')],
    ['words', lines('from,to,minutes', 'Any,White,90', 'White,(all),10', 'any,any,30')],
    ['Spanish', lines('Desde;Hasta;Horas', 'Cualquiera;White;1,5', 'White;todos;10 min', 'todos;todos;0,5')],
    ['a long table under a default', lines('Default,30', ...wildcards)],
    ['a long table with units', lines('from,to,time,uom', '*,White,1.5,H', 'White,*,600,s', '*,*,30,MIN')],
    ['a long table with a title', lines('Times in seconds', 'from,to,time', '*,White,5400', 'White,*,600', '*,*,1800')],
    ['a matrix', lines(',White,Red,*', 'White,,,10', 'Red,,,', '*,90,,30')],
    ['a transposed matrix', lines('To \\ From,Any,White,Red', 'Any,30,10,', 'White,90,,', 'Red,,,')],
    ['a matrix over a default', lines(',White,Red,Any', 'Any,90,,', 'White,,,10', 'Red,,,', 'Default,30')],
  ])('in %s', (_, file) => expect(read(file)).toEqual([WHITE]))

  test('are no wildcards where a family is called that', () => {
    const into = shopWith(lines('order,family,duration', 'o1,All,5', 'o2,White,5'))
    expect(read(lines('from,to,minutes', 'All,White,90', 'White,*,10'), into)).toEqual([
      { of: 'family', 'All>White': 90, 'White>*': 10 },
    ])
  })

  test('find their attribute by the few values that they name', () => {
    const into = shopWith(lines('order,mould,colour,duration', 'o1,M-1,White,5', 'o2,M-1,Red,5', 'o3,M-2,Blue,5'))
    expect(read(lines(...wildcards), into)[0].of).toBe('colour')
  })

  test('that contradict each other name both rows', () => {
    expect(imported(lines(...wildcards, 'any,white,60', '*,*,5', 'all,all,6')).errors).toEqual([
      expect.stringMatching(/row 4.*differs from row 2/),
      expect.stringMatching(/row 6.*differs from row 5/),
    ])
  })
})

describe('a time per unit of difference, and a scale', () => {
  test.each([
    [lines(...width), WIDTH],
    [lines('Width rules', '', 'Attribute:,Width', 'When it differs (s),300', 'Per cm of difference (s/cm),12'), WIDTH],
    [lines('Atributo;Width', 'Cuando cambia;5', 'Por unidad de diferencia;0,2'), WIDTH],
    [lines('Attribute,Width,', 'When it differs,5,min', 'Per unit of difference,12,s'), WIDTH],
    [lines('Attribute,Width', 'When it differs,0:05', 'Per unit of difference,0.2 min/cm'), WIDTH],
    [lines('Attribute,When it differs,Per unit of difference', 'Width,5,0.2'), WIDTH],
    [lines('Attribute,Width', 'Per unit of difference,0.005'), { of: 'Width', perUnit: 0.005 }],
    [lines('Machine,Line 2', ...width), { ...WIDTH, of: 'Width, Line 2' }],
    [lines(...shade), SHADE],
    [lines(shade[0], ',-', 'Scale,White; Red; Black', 'Up,15', 'Down,45'), SHADE],
    [lines(shade[0], 'Scale,"White, Red, Black"', ...shade.slice(2)), SHADE],
    [
      lines('Tiempos en horas', 'Atributo;Shade', 'Escala;White > Red > Black', 'Subiendo;0,25', 'Al bajar;0,75'),
      SHADE,
    ],
    [lines(...shade, 'From \\ To,White,Black', 'White,,', 'Black,X,'), { ...SHADE, 'Black>White': 'X' }],
    [lines(...width, '', ',140,200', '140,0,60', '200,,0'), { ...WIDTH, '140>140': 0, '140>200': 60, '200>200': 0 }],
  ])('%s', (file, table) => expect(read(file)).toEqual([table]))

  const withOrders = (rules: string[], ...orders: string[]) =>
    imported(workbook({ Orders: cellsOf(...orders), Rules: cellsOf(...rules) }))

  test('a scale with no attribute is told by its labels', () => {
    const result = withOrders(shade.slice(1), 'Order,Family,Tone,Duration', 'o1,A,Red,5')
    expect([result.changeovers[0].attribute, result.orders[0].attributes]).toEqual(['Tone', { Tone: 'Red' }])
  })

  test('an attribute that was read as the family is the family', () => {
    const into = shopWith(lines('Order,Colour,Duration', 'o1,Red,5'))
    expect(read(lines(...shade), into)).toEqual([{ ...SHADE, of: 'family' }])
    expect(read(lines('Attribute,Colour', 'When it differs,20'), into)).toEqual([{ of: 'family, differs', '*>*': 20 }])
  })

  test('a column that is read as the family with the rule is the family, unless the shop has other families', () => {
    const file = workbook({
      Orders: cellsOf('Order,Product,Colour,Duration', 'o1,p1,Red,5'),
      Rules: cellsOf('Attribute,Colour', 'When it differs,20'),
    })
    expect(read(file)).toEqual([{ of: 'family, differs', '*>*': 20 }])
    const into = shopWith(lines('Product,Family,Rate', 'p1,A,5'), lines(',A,B', 'A,,10', 'B,20,'))
    expect(read(file, into).map(({ of }) => of)).toEqual(['family', 'Colour, differs'])
  })

  test('the unit in the orders’ header does not hide the attribute, and another unit is converted', () => {
    const same = withOrders(width, 'Order,Width (cm),Duration', 'o1,140,5')
    expect(same.changeovers.map(stated)).toEqual([{ ...WIDTH, of: 'Width (cm)' }])
    expect(same.orders[0].attributes).toEqual({ 'Width (cm)': '140' })
    const other = withOrders(['Attribute,Width (cm)', ...width.slice(1)], 'Order,Width (mm),Duration', 'o1,1400,5')
    expect(other.changeovers[0].rules.perUnit).toBe(1.2)
    expect(other.notes).toContain('converted to one for each mm')
  })

  test.each([
    [width, ['o1,140,Red,5', 'o2,wide,Red,5'], /not numbers.*: wide\./],
    [width, ['o1,140 cm,Red,5', 'o2,1.5 m,Red,5'], /140 cm, 1.5 m\. Write all in one unit/],
    [shade, ['o1,140,Red,5', 'o2,140,Teal,5'], /not on the scale.*: Teal\./],
    [['Attribute,Gauge', ...width.slice(1)], ['o1,140,Red,5'], /No order or product has a “Gauge”/],
    [[width[0], 'When it differs,', width[2]], ['o1,140,Red,5'], /row 2: This row has no time/],
    [[...width, 'Per 10 cm,3'], ['o1,140,Red,5'], /row 4: “Per 10 cm” is not a known rule/],
  ])('warns of what a rule will not reach: %j %j', (rules, orders, warning) => {
    expect(withOrders(rules, 'Order,Width,Shade,Duration', ...orders).warnings).toEqual([
      expect.stringMatching(warning),
    ])
  })

  test.each([
    [[...width.slice(0, 2), 'Per unit of difference,0,2'], /row 3: This rule has two numbers/],
    [[...width.slice(0, 2), 'Per unit of difference,some'], /row 3: “some”/],
    [[...shade, 'Going up,20'], /row 5: “Going up” has another time in row 3/],
    [shade.slice(0, 2), /row 2: This scale has no times/],
    [[shade[0], ...shade.slice(2)], /row 2: This time is for a scale/],
    [[shade[0], 'Scale,White,Red,white', ...shade.slice(2)], /row 2: “white” is on the scale twice/],
  ])('names a broken rule: %j', (rows, error) => {
    expect(imported(lines(...rows)).errors).toEqual([expect.stringMatching(error)])
  })

  test('a rule’s word may still be a matrix’s corner or a family', () => {
    const positions = [{ of: 'family', 'Up>Down': 10, 'Down>Up': 20 }]
    expect(read(lines(',Up,Down', 'Up,,10', 'Down,20,'))).toEqual(positions)
    expect(read(lines('from,to,minutes', 'Up,Down,10', 'Down,Up,20'))).toEqual(positions)
    expect(read(lines('Scale,A,B', 'A,,10', 'B,20,'))).toEqual([{ of: 'family', 'A>B': 10, 'B>A': 20 }])
    expect(read(lines(',Scale,B', 'Scale,,10', 'B,20,'))).toEqual([{ of: 'family', 'Scale>B': 10, 'B>Scale': 20 }])
  })
})

describe('several on one sheet', () => {
  const all = [{ of: 'Mould', ...MOUNTS }, { of: 'family', '*>White': 90, 'White>*': 10 }, WIDTH, SHADE]
  const forms = [mounts, wildcards, width, shade]

  test('below each other, with and without blank rows, in either order', () => {
    expect(read(lines(...forms.flatMap((form) => [...form, ''])))).toEqual(all)
    expect(read(lines(...forms.flat()))).toEqual(all)
    expect(read(lines(...forms.toReversed().flatMap((form) => [...form, ''])))).toEqual(all.toReversed())
  })

  test('side by side', () => {
    const padded = (row = '') => [...row.split(','), '', '', '', '', ''].slice(0, 5)
    expect(read(lines(...[0, 1, 2, 3].map((row) => forms.flatMap((form) => padded(form[row])).join())))).toEqual(all)
  })

  test('a sheet for each', () => {
    expect(read(workbook(Object.fromEntries(forms.map((form, index) => [`S${index}`, cellsOf(...form)]))))).toEqual(all)
  })

  test('rules and a matrix of something else', () => {
    const matrix = [',A,B', 'A,,10', 'B,20,']
    const families = { of: 'family', 'A>B': 10, 'B>A': 20 }
    expect(read(lines(...width, '', ...matrix))).toEqual([WIDTH, families])
    expect(read(lines(...matrix, '', ...shade))).toEqual([families, SHADE])
    expect(read(lines(...mounts, '', ...matrix))).toEqual([all[0], families])
    expect(read(lines(...matrix, '', ...mounts))).toEqual([families, all[0]])
  })

  test('a list and a matrix of its exceptions are one table', () => {
    const into = shopWith(lines('order,mould,duration', 'o1,M-1,5', 'o2,M-2,5'))
    expect(read(lines(...mounts, '', ',M-1,M-2', 'M-1,,20', 'M-2,,'), into)).toEqual([
      { of: 'family', ...MOUNTS, 'M-1>M-2': 20 },
    ])
  })

  test('one attribute on two machines', () => {
    const file = lines(width[0], 'Machine,Line 1', ...width.slice(1), 'Machine,Line 2', 'When it differs,8')
    expect(read(file)).toEqual([
      { ...WIDTH, of: 'Width, Line 1' },
      { of: 'Width, Line 2, differs', '*>*': 8 },
    ])
  })
})

test('add fills in the rules, update overwrites them and replace drops the rest', () => {
  const into = shopWith(lines(...shade, 'from,to,minutes', '*,White,90', '*,Red,20'))
  const file = lines(shade[0], 'Scale,White,Black', 'Going up,10', 'from,to,minutes', '*,White,60', 'Black,*,70')
  const after = (mode: 'add' | 'update' | 'replace') => imported(file, { into, mode }).changeovers.map(stated)
  const incoming = { of: 'Shade', scale: 'White Black', up: 10, '*>White': 60, 'Black>*': 70 }
  expect(after('add')).toEqual([{ ...SHADE, '*>White': 90, '*>Red': 20, 'Black>*': 70 }])
  expect(after('update')).toEqual([{ ...incoming, down: 45, '*>Red': 20 }])
  expect(after('replace')).toEqual([incoming])
})

test('rules that are added to “when it differs” count', () => {
  const into = shopWith(lines(...width.slice(0, 2)))
  expect(imported(lines(...width), { into, mode: 'add' }).changeovers.map(stated)).toEqual([WIDTH])
})
