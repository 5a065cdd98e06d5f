import type { ColumnRegular } from '@revolist/revogrid'
import { defineCustomElements } from '@revolist/revogrid/loader'
import { shallowRef } from 'vue'
import { GUTTER_WIDTH, revoColumns } from './cell-drawing.ts'
import type { Grid } from './grid.ts'
import { drawSelection } from './selection-drawing.ts'
import type { Position } from './sheet.ts'

defineCustomElements()

export const ROW_HEIGHT = 27
export const HEADER_HEIGHT = 30
const PATIENCE_FRAMES = 30

export interface Box {
  left: number
  top: number
  width: number
}

/** The widths that the user has dragged columns to, by sheet and column. */
const draggedWidths = new Map<string, number>()

/**
 * Shows a grid with RevoGrid, which draws the cells in view, freezes the header and the first column, scrolls and
 * resizes columns. Its own selection and editor stay off: they act a timer tick after each key, one range cannot
 * cross their frozen edge, and they write into the rows, which here only the planner may change.
 */
export class GridView {
  readonly element: HTMLRevoGridElement
  private readonly grid: Grid
  private readonly scroll = shallowRef({ x: 0, y: 0 })
  /** The left edge of each column, and the right edge of the last. */
  private readonly edges = shallowRef<number[]>([])
  private layout = ''
  private awaited: Position | null = null
  private scrollFrame = 0

  constructor(grid: Grid) {
    this.grid = grid
    this.element = Object.assign(document.createElement('revo-grid'), {
      rowSize: ROW_HEIGHT,
      readonly: true,
      canFocus: false,
      useClipboard: false,
      filter: false,
      exporting: false,
      canMoveColumns: false,
      canDrag: false,
      accessible: false,
    })
    this.element.addEventListener('viewportscroll', ({ detail: { dimension, coordinate } }) => {
      if (dimension === 'rgRow') this.scroll.value = { ...this.scroll.value, y: coordinate }
      else if (dimension === 'rgCol') this.scroll.value = { ...this.scroll.value, x: coordinate }
    })
    this.element.addEventListener('aftercolumnresize', ({ detail }) => {
      for (const { prop, size } of Object.values<ColumnRegular>(detail)) draggedWidths.set(this.widthKey(prop), size!)
      this.draw()
    })
    for (const type of ['wheel', 'pointerdown']) {
      this.element.addEventListener(type, () => (this.awaited = null), { capture: true, passive: true })
    }
    this.element.addEventListener('afterrender', () => this.afterDrawing())
    this.element.addEventListener('afterheaderrender', () => this.afterDrawing())
  }

  draw(): void {
    const { sheet } = this.grid
    const widths = sheet.columns.map(({ id, width }) => draggedWidths.get(this.widthKey(id)) ?? width)
    const gutter = sheet.rowNumber ? GUTTER_WIDTH : 0
    const layout = JSON.stringify([gutter, widths, sheet.columns.map(({ id }) => id)])
    if (layout !== this.layout) {
      this.layout = layout
      let edge = gutter
      this.edges.value = [edge, ...widths.map((width) => (edge += width))]
      this.element.columns = revoColumns(this.grid, widths)
    }
    if (this.element.source?.length !== sheet.rowCount) {
      this.element.source = Array.from({ length: sheet.rowCount }, () => ({}))
    }
    // The cells read the grid as they are drawn; a new object is what makes RevoGrid draw them again.
    this.element.additionalData = {}
  }

  drawSelection(): void {
    drawSelection(this.element, this.grid, this.edges.value, ROW_HEIGHT)
  }

  /** From the grid's top left corner. */
  boxOf({ row, column }: Position): Box {
    const [left = 0, right = 0] = this.edges.value.slice(column, column + 2)
    const { x, y } = this.scroll.value
    return { left: left - (column > 0 ? x : 0), top: HEADER_HEIGHT + row * ROW_HEIGHT - y, width: right - left }
  }

  /** The cell under a point of the window, or the one that would be there if the grid had no end. */
  cellAt(clientX: number, clientY: number): Position {
    const { left, top } = this.element.getBoundingClientRect()
    const edges = this.edges.value
    const x = clientX - left + this.scroll.value.x
    return {
      row: Math.max(0, Math.floor((clientY - top - HEADER_HEIGHT + this.scroll.value.y) / ROW_HEIGHT)),
      column: Math.max(
        0,
        Math.min(
          edges.length - 2,
          edges.findLastIndex((edge) => edge <= x),
        ),
      ),
    }
  }

  rowsInView(): number {
    return Math.max(1, Math.floor(this.room().height / ROW_HEIGHT) - 1)
  }

  /** Keeps a cell in view until the user scrolls. Its row or column may not be drawn yet. */
  reveal(cell: Position): void {
    this.awaited = cell
    this.scrollSoon()
  }

  private widthKey(column: string | number): string {
    return `${this.grid.sheet.label}\n${column}`
  }

  /** The part that scrolls both ways. */
  private viewport(): Element | null {
    return this.element.querySelector('revogr-viewport-scroll:last-of-type')
  }

  private room(): { width: number; height: number } {
    const viewport = this.viewport()
    return { width: viewport?.clientWidth ?? 0, height: (viewport?.clientHeight ?? 0) - HEADER_HEIGHT }
  }

  private afterDrawing(): void {
    this.describe()
    this.drawSelection()
    if (this.awaited) this.scrollSoon()
  }

  /** RevoGrid drops a scroll that comes while it is still measuring itself, so this looks again until it has held. */
  private scrollSoon(framesLeft = PATIENCE_FRAMES): void {
    cancelAnimationFrame(this.scrollFrame)
    this.scrollFrame = requestAnimationFrame(() => {
      const target = this.awaited && this.scrollNeeded(this.awaited)
      if (!target || framesLeft === 0) return
      void this.element.scrollToCoordinate(target)
      this.scrollSoon(framesLeft - 1)
    })
  }

  /** The nearest scroll position that shows a cell, unless the grid is there already. */
  private scrollNeeded({ row, column }: Position): { x: number; y: number } | null {
    const viewport = this.viewport()
    const { width, height } = this.room()
    if (!viewport || height <= 0) return null
    const [left, top] = [viewport.scrollLeft, viewport.querySelector('.vertical-inner')?.scrollTop ?? 0]
    const edges = this.edges.value.map((edge) => edge - this.edges.value[1])
    const nearest = (scroll: number, start: number, end: number, room: number): number =>
      Math.max(0, Math.min(start, Math.max(scroll, end - room)))
    const y = nearest(top, row * ROW_HEIGHT, (row + 1) * ROW_HEIGHT, height)
    // The frozen column lies before zero, so going to it, as Enter and Home do, brings back the ones beside it.
    const x = nearest(left, edges[column] ?? 0, edges[column + 1] ?? 0, width)
    const isThere = [left - x, top - y, this.scroll.value.x - x, this.scroll.value.y - y].every(
      (gap) => Math.abs(gap) < 2,
    )
    return isThere ? null : { x, y }
  }

  /** RevoGrid's own roles leave the headers outside any row; and the whole grid should be one stop for Tab. */
  private describe(): void {
    const { label, rowCount, columns } = this.grid.sheet
    const table = this.element.querySelector('.main-viewport')
    const counts = { ariaRowCount: String(rowCount + 1), ariaColCount: String(columns.length + 1) }
    if (table) assignChanged(table, { role: 'grid', ariaLabel: label, ...counts })
    for (const extra of this.element.querySelectorAll(':is(revogr-scroll-virtual, a):not([tabindex])')) {
      Object.assign(extra, { tabIndex: -1, ariaHidden: 'true' })
    }
    for (const row of this.element.querySelectorAll<HTMLElement>('.rgRow, .actual-rgRow')) {
      assignChanged(row, { role: 'row', ariaRowIndex: String(Number(row.dataset.rgrow ?? -1) + 2) })
    }
  }
}

/** Setting an attribute to the value that it has still costs the browser work. */
function assignChanged(element: Element, values: Partial<ARIAMixin>): void {
  const changed = Object.entries(values).filter(([name, value]) => element[name as keyof ARIAMixin] !== value)
  Object.assign(element, Object.fromEntries(changed))
}
