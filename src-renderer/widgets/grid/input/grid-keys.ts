import type { Grid } from '../grid.ts'
import { jump } from '../selection.ts'
import type { Position } from '../sheet.ts'

const ARROWS: Record<string, [keyof Position, number]> = {
  ArrowUp: ['row', -1],
  ArrowDown: ['row', 1],
  ArrowLeft: ['column', -1],
  ArrowRight: ['column', 1],
}

/** Does what a spreadsheet does for a key, and says whether it did anything. */
export function pressKey(grid: Grid, event: KeyboardEvent): boolean {
  const { key, shiftKey } = event
  const withControl = event.ctrlKey || event.metaKey
  const entry = grid.entry.value
  // AltGr counts as Ctrl and Alt, and types characters. Ctrl with Cmd is the system's.
  if (event.altKey || (event.ctrlKey && event.metaKey)) return false
  if (withControl && key.length === 1 && !entry) return pressShortcut(grid, key.toLowerCase())

  if (key === 'Enter' && withControl) {
    // The window's own shortcut follows, and must find the cell stored.
    grid.commit()
    return false
  }
  if (key === 'Tab') return !withControl && tab(grid, shiftKey)
  if (key === 'Enter') enter(grid, shiftKey)
  else if (key === 'F2') grid.edit()
  else if (key === 'Escape' && entry) grid.cancel()
  else if (entry && (entry.movesCaret || !(key in ARROWS))) return false
  // Not Excel's Ctrl+−, which zooms out here.
  else if (key === (event.metaKey ? 'Backspace' : 'Delete') && withControl) grid.removeRows()
  else if (key === 'Delete' || key === 'Backspace') grid.clear()
  else if (key === ' ' && shiftKey) grid.selectRange({ ...grid.range, left: 0, right: grid.last.column })
  else return move(grid, key, withControl, shiftKey)
  return true
}

function pressShortcut(grid: Grid, key: string): boolean {
  if (key === 'a') grid.selectAll()
  else if (key === ' ') grid.selectRange({ ...grid.range, top: 0, bottom: grid.last.row })
  else if (key === 'd') grid.fillFromEdge('top')
  else if (key === 'r') grid.fillFromEdge('left')
  else return false
  return true
}

function enter(grid: Grid, isBackwards: boolean): void {
  const step = isBackwards ? -1 : Number(!grid.hasWrapped || grid.entry.value !== null)
  grid.commit()
  const { row, column } = grid.active
  grid.goTo({ row: row + step, column: grid.tabOrigin ?? column })
}

/** Wraps after the last cell of a row that can be typed in. Before the first cell and after the last, it is left to move the focus on. */
function tab(grid: Grid, isBackwards: boolean): boolean {
  grid.commit()
  const { active, lastWritableColumn, sheet } = grid
  const step = isBackwards ? -1 : 1
  const origin = grid.tabOrigin ?? active.column
  if (isBackwards ? active.column > 0 : active.column < lastWritableColumn) {
    grid.goTo({ row: active.row, column: active.column + step })
    grid.tabOrigin = Math.min(origin, grid.active.column)
    return true
  }
  if (active.row === (isBackwards ? 0 : sheet.rowCount - 1)) return false
  grid.goTo({ row: active.row + step, column: isBackwards ? lastWritableColumn : sheet.home.column })
  grid.hasWrapped = !isBackwards
  return true
}

function move(grid: Grid, key: string, withControl: boolean, extend: boolean): boolean {
  grid.commit()
  const { sheet, last } = grid
  const from = extend ? grid.far : grid.active
  const page = grid.surface?.rowsInView() ?? 1
  const targets: Record<string, Position> = {
    Home: withControl ? sheet.home : { ...from, column: sheet.home.column },
    End: withControl ? last : { ...from, column: last.column },
    PageUp: { ...from, row: from.row - page },
    PageDown: { ...from, row: from.row + page },
  }
  if (key in ARROWS) {
    const [axis, step] = ARROWS[key]
    const length = axis === 'row' ? sheet.rowCount : sheet.columns.length
    const isFilled = (index: number): boolean => sheet.view({ ...from, [axis]: index }).text !== ''
    const reached = withControl ? jump(from[axis], step, length, isFilled) : from[axis] + step
    // A selection to the end of a column stops before the blank row, which a fill would turn into an order.
    const stopsShort = withControl && extend && axis === 'row'
    targets[key] = { ...from, [axis]: stopsShort ? Math.min(reached, last.row) : reached }
  }
  if (key in targets) grid.goTo(targets[key], extend)
  return key in targets
}
