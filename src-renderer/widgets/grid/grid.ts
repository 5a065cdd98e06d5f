import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import { fillWrites } from './clipboard/block-writes.ts'
import { ownReading } from './clipboard/reading.ts'
import { cellsOf, numbersBetween, rangeBetween, sizeOf, type Range } from './selection.ts'
import type { CellWrite, Position, Reading, Sheet } from './sheet.ts'

export interface CellEntry {
  text: string
  /** Begun with F2 or a double click, so that the arrows move the caret and not the selection. */
  movesCaret: boolean
}

/** What the grid asks of the component that shows it. */
export interface Surface {
  focus(): void
  reveal(cell: Position): void
  rowsInView(): number
}

/**
 * The selection in a sheet, the text being typed, and what can be done with them. Each step takes effect before the
 * next key is read, whatever the planner or the drawing are still doing, so no keystroke is lost.
 */
export class Grid {
  readonly entry = shallowRef<CellEntry | null>(null)
  /** Where the fill handle has been dragged to. */
  readonly fillTarget = shallowRef<Range | null>(null)
  surface: Surface | null = null
  /** The column in which a run of Tabs began, and to which Enter returns. */
  tabOrigin: number | null = null
  /** Tab has just gone on to the next row, which an Enter typed out of habit must not skip. */
  hasWrapped = false
  private readonly source: ComputedRef<Sheet>
  private readonly corners
  private readonly selection

  constructor(source: ComputedRef<Sheet>) {
    this.source = source
    this.corners = shallowRef({ active: source.value.home, far: source.value.home })
    this.selection = computed(() => {
      const [active, far] = [this.inside(this.corners.value.active), this.inside(this.corners.value.far)]
      return { active, far, range: rangeBetween(active, far) }
    })
    watch(
      () => source.value.columns,
      (columns, before) => {
        // A column that appears must not push another under the cursor.
        const moved = (column: number): number => {
          const now = columns.length === before.length ? -1 : columns.findIndex(({ id }) => id === before[column]?.id)
          return now < 0 ? column : now
        }
        const { active, far } = this.corners.value
        if (this.tabOrigin !== null) this.tabOrigin = moved(this.tabOrigin)
        this.corners.value = {
          active: { ...active, column: moved(active.column) },
          far: { ...far, column: moved(far.column) },
        }
      },
      { flush: 'sync' },
    )
  }

  get sheet(): Sheet {
    return this.source.value
  }

  /** The cell that typing goes to. */
  get active(): Position {
    return this.selection.value.active
  }

  /** The corner of the selection that Shift moves. */
  get far(): Position {
    return this.selection.value.far
  }

  get range(): Range {
    return this.selection.value.range
  }

  /** The last cell before the blank row. */
  get last(): Position {
    return { row: Math.max(0, this.sheet.rowCount - 2), column: this.sheet.columns.length - 1 }
  }

  get lastWritableColumn(): number {
    return this.sheet.columns.findLastIndex(({ isReadOnly }) => !isReadOnly)
  }

  get hasWholeRows(): boolean {
    return this.range.left === 0 && this.range.right >= this.lastWritableColumn
  }

  /** The selected rows, without the blank one. */
  get rows(): number[] {
    return numbersBetween(this.range.top, this.range.bottom).filter((row) => row < this.sheet.rowCount - 1)
  }

  attach(surface: Surface): void {
    this.surface = surface
  }

  select(active: Position, far = active): void {
    this.commit()
    this.tabOrigin = null
    this.hasWrapped = false
    this.corners.value = { active: this.inside(active), far: this.inside(far) }
  }

  selectAll(): void {
    this.select({ row: 0, column: 0 }, this.last)
  }

  selectRange({ top, left, bottom, right }: Range): void {
    this.select({ row: top, column: left }, { row: bottom, column: right })
  }

  goTo(cell: Position, extend = false): void {
    this.select(extend ? this.active : cell, cell)
    this.surface?.reveal(this.far)
  }

  /** Goes to a cell from elsewhere in the window. */
  show(cell: Position): void {
    this.goTo(cell)
    this.surface?.focus()
  }

  type(text: string, movesCaret = this.entry.value?.movesCaret ?? false): void {
    if (this.sheet.columns[this.active.column].isReadOnly) return
    if (!this.entry.value) this.surface?.reveal(this.active)
    this.entry.value = { text, movesCaret }
  }

  edit(): void {
    this.type(this.entry.value?.text ?? this.sheet.ownText(this.active), true)
  }

  cancel(): void {
    this.entry.value = null
  }

  commit(text = this.entry.value?.text): void {
    this.entry.value = null
    if (text === undefined) return
    const isMarked = this.sheet.view(this.active).look === 'wrong'
    if (isMarked || text !== this.sheet.ownText(this.active)) this.write([{ ...this.active, text }])
  }

  /** A paste brings its own reading. */
  write(cells: CellWrite[], pasted?: Reading): void {
    const writable = cells.filter(({ column }) => !this.sheet.columns[column].isReadOnly)
    if (writable.length > 0) this.sheet.write(writable, pasted ?? ownReading(), pasted !== undefined)
  }

  /** Empties the selection. Whole rows go altogether, unless they are headed rows, whose headers stay. */
  clear(): void {
    if (this.hasWholeRows && !this.sheet.columns[0].isHeader) return this.removeRows()
    const filled = cellsOf(this.range)
      .flat()
      .filter((cell) => this.sheet.ownText(cell) !== '')
    this.writeBlock(filled.map((cell) => ({ ...cell, text: '' })))
  }

  removeRows(): void {
    const cell = { row: this.range.top, column: this.active.column }
    if (this.rows.length > 0) this.sheet.removeRows(this.rows)
    this.goTo(cell)
  }

  /** Copies the selection's first line over the rest of it, or the line before into a selection of one line. */
  fillFromEdge(edge: 'top' | 'left'): void {
    const opposite = edge === 'top' ? 'bottom' : 'right'
    const line = this.range[edge] - (this.range[edge] === this.range[opposite] ? 1 : 0)
    const isHeader = edge === 'left' && this.sheet.columns[line]?.isHeader
    if (line < 0 || isHeader) return
    const target = { ...this.range, [edge]: line }
    this.writeBlock(fillWrites(this.sheet, { ...target, [opposite]: line }, target, false))
  }

  fill(target: Range): void {
    if (sizeOf(target) === sizeOf(this.range)) return
    this.writeBlock(fillWrites(this.sheet, this.range, target, true))
    this.selectRange(target)
  }

  private writeBlock(cells: CellWrite[]): void {
    this.write(cells.filter(({ column }) => !this.sheet.columns[column].isHeader))
  }

  private inside({ row, column }: Position): Position {
    const within = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1))
    return { row: within(row, this.sheet.rowCount), column: within(column, this.sheet.columns.length) }
  }
}
