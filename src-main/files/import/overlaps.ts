import { nameKey } from '../../domain/shop/names.ts'
import { fault } from '../../messages/fault.ts'
import { columnOf, nameOf } from './read-list.ts'
import { NAME_FIELDS, someOf, type ImportMode, type Problem, type Reading } from './reading.ts'

const NAMES_SHOWN = 3
const WORDING = { add: 'overlap-first-counts', update: 'overlap-last-counts', replace: 'overlap-in-replace' } as const

/**
 * For each sheet, the earlier files that name some of its rows too, as Monday's and Tuesday's orders do. Replace would
 * list those rows twice, so there it is fatal.
 */
export function overlapsOf(files: readonly string[], readings: readonly Reading[], mode: ImportMode): Problem[][] {
  const names = readings.map((reading) => {
    const field = NAME_FIELDS[reading.content]
    const isNamed = field !== undefined && columnOf(reading, field) >= 0
    return isNamed ? reading.rows.map((row) => nameOf(reading, row)).filter(Boolean) : []
  })
  return readings.map(({ content }, index) =>
    readings.slice(0, index).flatMap((earlier, at): Problem[] => {
      if (earlier.content !== content || files[at] === files[index]) return []
      const known = new Set(names[at].map(nameKey))
      const shared = names[index].filter((name) => known.has(nameKey(name)))
      if (shared.length === 0) return []
      const params = { file: files[at], count: shared.length, names: someOf(shared, NAMES_SHOWN) }
      const severity = mode === 'replace' ? 'fatal' : 'warning'
      return [{ row: null, column: null, fault: fault(WORDING[mode], params), severity }]
    }),
  )
}
