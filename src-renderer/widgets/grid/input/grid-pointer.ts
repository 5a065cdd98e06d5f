import type { Grid } from '../grid.ts'
import type { GridView } from '../grid-view.ts'
import { contains, type Range } from '../selection.ts'
import type { Position } from '../sheet.ts'

/** How often a drag that rests beyond the grid's edge scrolls on. */
const SCROLL_MS = 60

export interface Hit extends Position {
  part: 'cell' | 'gutter' | 'header' | 'corner' | 'menu' | 'handle' | 'nothing'
}

export function hitOf(target: EventTarget | null): Hit {
  const element = (target as HTMLElement).closest<HTMLElement>('[data-part]')
  const { row = 0, column = 0 } = element?.closest<HTMLElement>('[data-row], [data-column]')?.dataset ?? {}
  return { part: (element?.dataset.part ?? 'nothing') as Hit['part'], row: Number(row), column: Number(column) }
}

/** Selects or fills from a press of a mouse button until its release. */
export function pressPointer(grid: Grid, view: GridView, event: MouseEvent): void {
  const { part, row, column } = hitOf(event.target)
  grid.commit()
  if (part === 'nothing') return
  if (part === 'menu') return grid.select({ ...grid.active, column })
  if (part === 'handle') return dragFillHandle(grid, view)
  if (part === 'corner') return grid.select({ row: 0, column: 0 }, grid.last)

  const pressed = {
    row: part === 'header' ? grid.range.top : row,
    column: part === 'gutter' ? grid.range.left : column,
  }
  if (event.button !== 0 && contains(grid.range, pressed)) return
  const from = event.shiftKey ? grid.active : { row, column }
  const selectTo = (to: Position): void => {
    if (part === 'gutter') grid.select({ ...from, column: 0 }, { ...to, column: grid.last.column })
    else if (part === 'header') grid.select({ ...from, row: 0 }, { ...to, row: grid.last.row })
    else grid.select(from, to)
  }
  selectTo({ row, column })
  if (event.button !== 0) return
  follow(view, event, (cell) => {
    selectTo(cell)
    if (part !== 'header') view.reveal(part === 'gutter' ? { ...grid.far, column: 0 } : grid.far)
  })
}

/** A double click on the handle fills to the last row. */
export function fillToEnd(grid: Grid): void {
  grid.fill({ ...grid.range, bottom: Math.max(grid.range.bottom, grid.last.row) })
}

function dragFillHandle(grid: Grid, view: GridView): void {
  const source = grid.range
  const stretch = (cell: Position): void => {
    grid.fillTarget.value = stretched(source, cell)
    view.reveal(cell)
  }
  follow(view, null, stretch, () => {
    const target = grid.fillTarget.value
    grid.fillTarget.value = null
    if (target) grid.fill(target)
  })
}

/** Grown towards a cell, in the one direction in which that is furthest away. */
function stretched(range: Range, { row, column }: Position): Range {
  const rowsAway = Math.max(range.top - row, row - range.bottom)
  const columnsAway = Math.max(range.left - column, column - range.right)
  return rowsAway >= columnsAway
    ? { ...range, top: Math.min(range.top, row), bottom: Math.max(range.bottom, row) }
    : { ...range, left: Math.min(range.left, column), right: Math.max(range.right, column) }
}

function follow(view: GridView, press: MouseEvent | null, onCell: (cell: Position) => void, onEnd?: () => void): void {
  const listening = new AbortController()
  let pointer: MouseEvent | null = null
  const report = (): void => void (pointer && onCell(view.cellAt(pointer.clientX, pointer.clientY)))
  const timer = setInterval(report, SCROLL_MS)
  const move = (event: MouseEvent): void => {
    const isTremor = press && !pointer && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < 4
    if (!isTremor) pointer = event
    report()
  }
  const end = (): void => {
    clearInterval(timer)
    listening.abort()
    onEnd?.()
  }
  addEventListener('mousemove', move, { signal: listening.signal })
  addEventListener('mouseup', end, { signal: listening.signal })
}
