import { distinctNames, nameKey } from '../../../domain/shop/names.ts'
import { fault } from '../../../messages/fault.ts'
import { columnOf, nameOf } from '../lists/read-list.ts'
import { fatal, someOf, type ImportMode, type Problem, type Reading } from '../reading.ts'

const NAMES_SHOWN = 3
const WORDING = { add: 'overlap-first-counts', update: 'overlap-last-counts', replace: 'overlap-in-replace' } as const

/**
 * For each sheet, the earlier files that name some of its rows too, as Monday's and Tuesday's orders do. Replace would
 * list those rows twice, so there it is fatal. So it is where orders were merely numbered, as one would be lost.
 */
export function overlapsOf(files: readonly string[], readings: readonly Reading[], mode: ImportMode): Problem[][] {
  const names = readings.map((reading) => reading.rows.map((row) => nameOf(reading, row)).filter(Boolean))
  const isNumbered = (reading: Reading): boolean => reading.content === 'orders' && columnOf(reading, 'id') < 0
  return readings.map(({ content }, index) =>
    readings.slice(0, index).flatMap((earlier, at): Problem[] => {
      if (earlier.content !== content || files[at] === files[index]) return []
      const known = new Set(names[at].map(nameKey))
      const shared = distinctNames(names[index]).filter((name) => known.has(nameKey(name)))
      if (shared.length === 0) return []
      if (isNumbered(earlier) || isNumbered(readings[index])) return [fatal('numbers-collide', { file: files[at] })]
      const params = { file: files[at], count: shared.length, names: someOf(shared, NAMES_SHOWN) }
      const severity = mode === 'replace' ? 'fatal' : 'warning'
      return [{ row: null, column: null, fault: fault(WORDING[mode], params), severity }]
    }),
  )
}
