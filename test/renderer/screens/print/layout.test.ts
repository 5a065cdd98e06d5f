import fc from 'fast-check'
import { expect, test } from 'vitest'
import { spread } from '../../../../src-renderer/screens/print/sheets/chart/spread.ts'
import { flow, gap, pack, packEvenly } from '../../../../src-renderer/screens/print/sheets/layout/blocks.ts'
import { shareWidth } from '../../../../src-renderer/screens/print/sheets/layout/column-widths.ts'
import { Typesetter } from '../../../../src-renderer/screens/print/sheets/layout/typesetter.ts'
import { usualPaper } from '../../../../src-renderer/screens/print/usual-paper.ts'

const monospace = new Typesetter(() => 1)
const FONT = { size: 1 }

test('text wraps at spaces and hyphens, and inside a word only if it must', () => {
  expect(monospace.wrap('one two three\nfour', 7, FONT)).toEqual(['one two', 'three', 'four'])
  expect(monospace.wrap('OF-2026-000123', 8, FONT)).toEqual(['OF-2026-', '000123'])
  expect(monospace.wrap('0123456789', 4, FONT)).toEqual(['0123', '4567', '89'])
})

test('a name that is shortened keeps both its ends', () => {
  expect(monospace.shorten('Extrusion line 12', 9, FONT)).toBe('Extr…e 12')
  expect(monospace.wrap('North hall extrusion line 12', 11, FONT, 2)).toEqual(['North hall', 'extru…ne 12'])
  expect(monospace.fit('White gloss', 6, FONT)).toBe('White…')
})

test('pages are filled evenly, with no more of them', () => {
  const rows = Array(11).fill(10)
  expect(pack(rows, 100, Number).map(({ length }) => length)).toEqual([10, 1])
  expect(packEvenly(rows, 100, Number).map(({ length }) => length)).toEqual([6, 5])
  expect(packEvenly([500, 10], 100, Number)).toEqual([[500], [10]])
})

test('narrow columns keep their width, wide ones share a shortage by their text and a surplus by weight', () => {
  const needs = [
    { width: 500, least: 20, load: 400, weight: 2 },
    { width: 30, least: 30, load: 30, weight: 0 },
    { width: 10, least: 10, load: 10, weight: 1 },
    { width: 500, least: 20, load: 200, weight: 1 },
  ]
  expect(shareWidth(needs, 190).map(Math.round)).toEqual([100, 30, 10, 50])
  expect(shareWidth(needs, 1120)).toEqual([530, 40, 30, 520])
  // Too narrow even for their words: the column that may not wrap is the last to give.
  expect(shareWidth(needs, 70).map(Math.round)).toEqual([16, 30, 8, 16])
})

test('a section that one page can hold is not split, and a longer one repeats its heading', () => {
  const section = (rows: number) => ({ heading: gap(5), rows: Array.from({ length: rows }, () => gap(30)) })
  const heights = (pages) => pages.map((blocks) => blocks.map(({ height }) => height))
  expect(heights(flow([section(2), section(4)], 100, 50))).toEqual([[], [5, 30, 30, 5, 30], [5, 30, 30, 30]])
})

test('labels that collide part equally, and the others stay under their bars', () => {
  const wishes = [10, 50, 52, 99].map((centre) => ({ centre, size: 10 }))
  expect(spread(wishes, 0, 100)).toEqual([10, 46, 56, 95])
})

test('spread labels keep their order, never overlap and stay inside', () => {
  const wish = fc.record({ centre: fc.integer({ min: 0, max: 400 }), size: fc.integer({ min: 1, max: 20 }) })
  fc.assert(
    fc.property(fc.array(wish, { maxLength: 20, size: 'max' }), (unsorted) => {
      const wishes = unsorted.toSorted((one, other) => one.centre - other.centre)
      const edges = spread(wishes, 0, 400).flatMap((centre, index) =>
        [-0.5, 0.5].map((side) => centre + side * wishes[index].size),
      )
      for (const [index, edge] of [...edges, 400].entries())
        expect(edge).toBeGreaterThan((edges[index - 1] ?? 0) - 1e-9)
    }),
    { seed: 6 },
  )
})

test('Letter is the paper where the locale uses it', () => {
  expect(['en-US', 'es-MX', 'es-CO', 'es-419', 'fr-CA'].map(usualPaper)).toEqual(Array(5).fill('Letter'))
  expect(['en-GB', 'es-ES', 'es-AR', 'es', 'zh-Hans-CN'].map(usualPaper)).toEqual(Array(5).fill('A4'))
})
