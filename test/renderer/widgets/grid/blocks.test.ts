import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fillWrites, pastedRange } from '../../../../src-renderer/widgets/grid/clipboard/block-writes.ts'
import { blockHtml, blockText, parseBlock } from '../../../../src-renderer/widgets/grid/clipboard/clipboard-text.ts'
import { suggestionsFor } from '../../../../src-renderer/widgets/grid/input/suggestions.ts'
import { jump } from '../../../../src-renderer/widgets/grid/selection.ts'
import type { Column } from '../../../../src-renderer/widgets/grid/sheet.ts'

describe('the clipboard', () => {
  it('reads back any block that it wrote', () => {
    const text = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', ' ', 'ñ'), maxLength: 5 })
    const block = fc.array(fc.array(text, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 })
    fc.assert(
      fc.property(block, (rows) => void expect(parseBlock(blockText(rows))).toEqual(rows)),
      { seed: 1, numRuns: 500 },
    )
  })

  it('takes stray quotes as they come, and keeps blank cells', () => {
    expect(parseBlock('"Big" lid\t3" pipe\r\n\t"open\r\n')).toEqual([
      ['"Big" lid', '3" pipe'],
      ['', '"open'],
    ])
  })

  it('escapes markup', () => {
    expect(blockHtml([['<b>&']], () => false)).toContain('<td>&#60;b&#62;&#38;</td>')
  })

  it('tiles a selection only if the block goes into it evenly', () => {
    const selected = (bottom: number) => ({ top: 1, left: 0, bottom, right: 0 })
    expect(pastedRange([['a', 'b'], ['c']], selected(4))).toEqual({ ...selected(4), right: 1 })
    expect(pastedRange([['a'], ['c']], selected(3))).toEqual(selected(2))
  })
})

describe('the fill handle', () => {
  function filled(texts: string[], column: Partial<Column>) {
    const sheet = {
      columns: [{ kind: 'text', ...column } as Column],
      ownText: ({ row }: { row: number }) => texts[row],
    }
    const source = { top: 0, left: 0, bottom: texts.length - 1, right: 0 }
    return fillWrites(sheet, source, { ...source, bottom: source.bottom + 3 }, true).map(({ text }) => text)
  }

  it.each([
    [['OF-098'], { isName: true }, ['OF-099', 'OF-100', 'OF-101']],
    [['RAL 9010'], {}, ['RAL 9010', 'RAL 9010', 'RAL 9010']],
    [['10', '15'], { kind: 'duration' }, ['20', '25', '30']],
    [['1.5', '1.7'], { kind: 'factor' }, ['1.5', '1.7', '1.5']],
    [['White', 'Black'], {}, ['White', 'Black', 'White']],
  ] as [string[], Partial<Column>, string[]][])('continues %j', (texts, column, expected) => {
    expect(filled(texts, column)).toEqual(expected)
  })
})

it('jumps to the end of a run, then over the gap, then to the edge', () => {
  const line = 'xxx..xx..'
  const next = (from: number) => jump(from, 1, line.length, (index) => line[index] === 'x')
  expect([0, 2, 5, 6, 8].map(next)).toEqual([2, 5, 6, 8, 8])
})

it('suggests without regard to accents, beginnings first, and completes the last name of a list', () => {
  const texts = (typed: string, values: string[], isList = false) =>
    suggestionsFor(typed, values, isList).map(({ text }) => text)
  expect(texts('am', ['Caramelo', 'Ámbar', 'Rojo'])).toEqual(['Ámbar', 'Caramelo'])
  expect(texts('f1', ['F1', 'F10'])).toEqual([])
  expect(texts('M1, m', ['M1', 'M2'], true)).toEqual(['M1, M2'])
})
