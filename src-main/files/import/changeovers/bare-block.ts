import { LIMITS } from '../../../domain/limits.ts'
import { textOf, type Cell } from '../../../parsing/cell.ts'
import { filledCells, isBlank } from '../../sheets/sheet.ts'
import { isTotalLabel } from '../columns/headed-table.ts'
import { isValue, type Block } from './matrix-blocks.ts'
import { propertyOf } from './table-properties.ts'

/** One square of times with labels on one side only, or on neither. */
export function findBareBlock(rows: Cell[][]): Block | null {
  const filled = rows.flatMap((row, index) => (filledCells(row).length > 0 ? [index] : []))
  const hasTimes = (row: number): boolean => {
    const cells = filledCells(rows[row])
    return !propertyOf(rows[row]) && cells.filter(isValue).length * 2 >= cells.length && !isTotalLabel(cells[0])
  }
  const body = filled.length > LIMITS.families + 100 ? [] : filled.filter(hasTimes)
  if (body.length === 0) return null
  const left = Math.min(...body.map((row) => rows[row].findIndex((cell) => !isBlank(cell))))
  const right = Math.max(...body.map((row) => rows[row].findLastIndex((cell) => !isBlank(cell))))
  const above = filled.filter((row) => row < body[0])
  const firstColumn = right - body.length + 1
  const hasLabelsDown = firstColumn === left + 1
  if (firstColumn !== left && (!hasLabelsDown || body.length < 2)) return null

  const top = filledCells(rows[above.at(-1)!] ?? []).map(textOf)
  const hasLabelsAcross = top.length === body.length && body.length > 1
  if (hasLabelsDown && (top.length > body.length || body.every((row) => isValue(rows[row][left])))) return null
  const labelsDown = body.map((row, position) =>
    hasLabelsDown ? textOf(rows[row][left]) : hasLabelsAcross ? top[position] : '',
  )
  return {
    titles: above.slice(0, hasLabelsAcross ? -1 : undefined).map((row) => ({ row, cells: rows[row] })),
    corner: '',
    across: (hasLabelsAcross ? top : labelsDown).map((label, position) => ({ index: firstColumn + position, label })),
    down: body.map((index, position) => ({ index, label: labelsDown[position] })),
    descriptions: [],
    used: [...(hasLabelsAcross ? above.slice(-1) : []), ...body],
  }
}
