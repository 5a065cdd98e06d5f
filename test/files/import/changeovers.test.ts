import { newChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { describe, expect, test } from 'vitest'
import { formatted, imported, lines, pairsOf, workbook } from '../support/spreadsheets.ts'

const ORDERS = lines('order,family,duration', 'o1,A,10', 'o2,B,10', 'o3,A,10')
const MACHINES = lines('machine', 'Line 1', 'Line 2')
const shopWith = (...files: string[]) =>
  files.reduce((into, file) => imported(file, { into }).draft, imported(MACHINES).draft)

function tables(file: string | Uint8Array, into = shopWith(ORDERS)) {
  const read = imported(file, { into })
  expect(read.errors).toEqual([])
  return read.changeovers
}

describe('one matrix', () => {
  test.each([
    ['a blank corner', lines(',A,B', 'A,,10', 'B,20,')],
    ['a From corner', lines('From,A,B', 'A,,10', 'B,20,')],
    ['a From \\ To corner under a title', lines('Changeovers', '', 'From \\ To;A;B', 'A;-;10', 'B;20;-')],
    ['To over the labels', lines(',,To,', ',,A,B', 'From,A,,10', ',B,20,')],
    ['To \\ From, which is transposed', lines('To \\ From,A,B', 'A,,20', 'B,10,')],
    ['no corner at all', lines('A,B', 'A,,10', 'B,20,')],
    ['rows in another order and spelling', lines(',b ,a', 'A,10,', 'B,,20')],
    ['no labels', lines('-1,10', '20,-1')],
    ['no labels, parted by spaces', lines('-1  10', '20  -1')],
    ['labels across only', lines('A,B', '-1,10', '20,-1')],
    ['labels down only', lines('A,-1,10', 'B,20,-1')],
    ['totals', lines(',A,B,Total', 'A,,10,10', 'B,20,,20', 'Total,20,10,30')],
    ['a column of descriptions', lines('Family,Name,A,B', 'A,Amber,,10', 'B,Blue,20,')],
    ['seconds in the corner', lines('seconds,A,B', 'A,,600', 'B,1200,')],
    ['a title that only seems to name a unit', lines('Second floor, hall H', ',A,B', 'A,,10', 'B,20,')],
    ['a long table', lines('from_sku,to_sku,changeover_min', 'A,B,10', 'B,A,20')],
    ['a Spanish long table', lines('De;A;Tiempo', 'A;B;0:10', 'B;A;0:20')],
    ['a long table with unknown headers', lines('old shade,new shade,wash', 'A,B,10', 'B,A,20')],
    ['a long table with no headers', lines('A,B,10', 'B,A,20')],
  ])('with %s', (_, file) => expect(tables(file).map(pairsOf)).toEqual([{ 'A>B': 10, 'B>A': 20 }]))

  test('with rows of codes and groups between the header and the times', () => {
    const file = lines(
      'Produkt,P_1,P_2,P_3',
      'Kode,409705,46014,18452',
      'Group,Los,Los,Mas',
      ',,,',
      'P_1,0,60,15',
      'P_2,60,0,15',
      'P_3,45,20,0',
    )
    const read = imported(file)
    expect(read.changeovers[0].rows.map(({ label, cells }) => [label, ...cells])).toEqual([
      ['P_1', 0, 3600, 900],
      ['P_2', 3600, 0, 900],
      ['P_3', 2700, 1200, 0],
    ])
    expect(read.notes).toContain('rows 2-3')
    const byCode = tables(file, shopWith(lines('order,product,duration', 'o1,46014,5')))
    expect(pairsOf(byCode[0])['18452>46014']).toBe(20)
  })

  test('the row of codes can be chosen, and is taken again once the orders use it', () => {
    const file = lines('Produkt,P_1,P_2', 'Kode,409705,46014', 'Group,Los,Los', 'P_1,,60', 'P_2,45,')
    const [byName, byCode] = [
      { 'P_1>P_2': 60, 'P_2>P_1': 45 },
      { '409705>46014': 60, '46014>409705': 45 },
    ]
    const read = (options: Parameters<typeof imported>[1]) => pairsOf(imported(file, options).changeovers[0])
    expect(read({})).toEqual(byName)
    expect(read({ choices: { labelRow: 1 } })).toEqual(byCode)
    const into = shopWith(file, lines('order,product,duration', 'o1,46014,5'))
    expect(read({ into, mode: 'replace' })).toEqual(byCode)
    expect(read({ into, mode: 'replace', choices: { labelRow: 0 } })).toEqual(byName)
  })

  test('a time that only another cell settles is noted', () => {
    const read = imported(lines(',A,B', 'A,,20.5', 'B,1.200,'))
    expect(pairsOf(read.changeovers[0])).toEqual({ 'A>B': 20.5, 'B>A': 1.2 })
    expect(read.notes).toContain('“1.200” was read with the point as the decimal mark')
  })

  test('off the diagonal -1, No and X forbid, and Yes is the default', () => {
    const [table] = tables(lines('Default,25', ',A,B,C', 'A,-1,-1,Yes', 'B,No,No,1 h 15 min', 'C,X,Yes,Yes'))
    expect([pairsOf(table), table.fallback]).toEqual([{ 'A>B': 'X', 'B>A': 'X', 'B>C': 75, 'C>A': 'X' }, 1500])
  })

  test('a start row, and a row for a family that is only left', () => {
    const [table] = tables(lines(',A,B', 'Black,45,50', '(start),5,6', 'A,1,10', 'B,20,2'))
    expect(pairsOf(table)).toMatchObject({ 'Black>A': 45, '>A': 5, '>B': 6, 'A>A': 1 })
  })

  test('labels like 1/2 are no dates, and numbers are labels too', () => {
    expect(pairsOf(tables(lines(',1/2,3/4', '1/2,,10', '3/4,20,'))[0])).toEqual({ '1/2>3/4': 10, '3/4>1/2': 20 })
    const [half, quarters] = [formatted(46_024, 'm/d'), formatted(46_085, 'm/d')]
    expect(
      pairsOf(
        tables(
          workbook({
            S: [
              [null, half, quarters],
              [half, null, 10],
              [quarters, 20],
            ],
          }),
        )[0],
      ),
    ).toEqual({ '1/2>3/4': 10, '3/4>1/2': 20 })
    expect(pairsOf(tables(lines(',200,330', '200,0,10', '330,20,0'))[0])).toMatchObject({
      '200>330': 10,
      '330>200': 20,
    })
  })

  test('a symmetric matrix with no labels keeps its first row', () => {
    const [table] = tables(lines('0,10,20', '10,0,5', '20,5,0'))
    expect([table.basis, pairsOf(table)['o1>o3']]).toEqual(['order', 20])
  })

  test('labels that are the order IDs make it the paper’s form', () => {
    expect(tables(lines(',o1,o2,o3', 'o1,3,4,9', 'o2,2,6,9', 'o3,2,6,9'))[0].basis).toBe('order')
    expect(tables(lines(',A,B', 'A,3,4', 'B,2,6'))[0].basis).toBe('family')
    expect(pairsOf(tables(lines(',o1,o2', 'o1,X,4', 'o2,2,X'))[0])).toEqual({ 'o1>o2': 4, 'o2>o1': 2 })
  })

  test('a long table keeps its diagonal, start row and default', () => {
    const [table] = tables(lines('from,to,minutes', 'A,A,5', '(start),A,7', '*,*,30'))
    expect([pairsOf(table), table.fallback]).toEqual([{ 'A>A': 5, '>A': 7 }, 1800])
  })

  test('bad cells and repeats are named', () => {
    expect(imported(lines(',A,B', 'A,,-5', 'B,soon,', 'B,1,')).errors).toEqual([
      expect.stringMatching(/row 2, column C: From A to B: “-5”/),
      expect.stringMatching(/row 3, column B: From B to A: “soon”/),
      expect.stringMatching(/row 4: “B” is a duplicate/),
    ])
    expect(imported(lines('from,to,minutes', 'A,B,5', 'a,b,6')).errors).toEqual([
      expect.stringMatching(/row 3.*differs from row 2/),
    ])
  })

  test('add fills the blanks, update overwrites and replace drops the rest', () => {
    const into = shopWith(lines(',A,B,C', 'A,,1,2'))
    const after = (mode: 'add' | 'update' | 'replace') =>
      pairsOf(imported(lines(',A,B', 'A,,10', 'B,20,'), { into, mode }).changeovers[0])
    expect(after('add')).toEqual({ 'A>B': 1, 'A>C': 2, 'B>A': 20 })
    expect(after('update')).toEqual({ 'A>B': 10, 'A>C': 2, 'B>A': 20 })
    expect(after('replace')).toEqual({ 'A>B': 10, 'B>A': 20 })
  })
})

describe('one matrix for each line', () => {
  const matrix = (time: number) => [
    [null, 'A', 'B'],
    ['A', null, time],
    ['B', 5],
  ]

  test.each([
    ['on sheets', workbook({ 'Line 1': matrix(10), 'line 2': matrix(20) })],
    [
      'under titles',
      lines('Changeovers on Line 1', ',A,B', 'A,,10', 'B,5,', '', 'Changeovers on Line 2', ',A,B', 'A,,20', 'B,5,'),
    ],
    ['named in their corners', lines('Line 1,A,B', 'A,,10', 'B,5,', 'Line 2,A,B', 'A,,20', 'B,5,')],
    ['side by side', lines('Line 1,,,,Line 2,,', ',A,B,,,A,B', 'A,,10,,A,,20', 'B,5,,,B,5,')],
    ['with a column for the line', lines('Line,From,A,B', 'Line 1,A,,10', ',B,5,', 'Line 2,A,,20', ',B,5,')],
    ['as a long table', lines('from,to,minutes,machine', 'A,B,10,Line 1', 'A,B,20,Line 2', 'B,A,5,"Line 1, Line 2"')],
  ])('%s', (_, file) => {
    expect(tables(file).map((table) => [table.machine, pairsOf(table)])).toEqual([
      ['Line 1', { 'A>B': 10, 'B>A': 5 }],
      ['Line 2', { 'A>B': 20, 'B>A': 5 }],
    ])
  })

  test('two that name no line are not silently one', () => {
    expect(imported(lines(',A,B', 'A,,1', 'B,2,', '', ',A,B', 'A,,3', 'B,4,')).errors).toEqual([
      expect.stringContaining('Table 2'),
    ])
  })
})

test('a table for each attribute is matched with the orders’ columns', () => {
  const read = imported(
    workbook({
      Orders: [
        ['Order', 'Duration', 'Finish', 'Width'],
        ['o1', 5, 'Matt', 40],
        ['o2', 5, 'Gloss', 60],
      ],
      Sheet2: [
        [null, 'Matt', 'Gloss'],
        ['Matt', null, 10],
        ['Gloss', 20],
      ],
      Width: [['When it differs', 15]],
    }),
  )
  expect(read.changeovers).toMatchObject([
    { basis: 'attribute', attribute: 'Finish', mode: 'matrix' },
    { basis: 'attribute', attribute: 'Width', mode: 'differs', fallback: 900 },
  ])
  expect(read.orders[1].attributes).toEqual({ Finish: 'Gloss', Width: '60' })
})

test('a table is matched with an attribute that the orders spell in another case', () => {
  const into = shopWith(lines('order,duration,Attribute: Finish', 'o1,5,Matt', 'o2,5,Gloss'))
  into.shop.changeovers = [newChangeoverTable({ basis: 'attribute', attribute: 'finish' })]
  const read = tables(lines(',Matt,Gloss', 'Matt,,10', 'Gloss,20,'), into)
  expect(read).toMatchObject([
    { basis: 'attribute', attribute: 'finish', rows: [{ label: 'Matt' }, { label: 'Gloss' }] },
  ])
})
