import type { ListName } from '../../../domain/editing/draft.ts'
import type { Row } from '../../../domain/shop/row.ts'
import type { Fault } from '../../../messages/fault.ts'
import { plainText, textOf, type Cell, type Conventions } from '../../../parsing/cell.ts'
import { unitNamed } from '../../../parsing/durations.ts'
import { kindOf, type FieldKind } from '../../../parsing/fields.ts'
import { blankValue, parseCell } from '../../../parsing/set-field.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { warning, type Reading, type Surroundings } from '../reading.ts'

/** A list's sheet, once its columns and their conventions are settled. Rows are counted among its data rows. */
export class ListSheet {
  readonly list: ListName
  readonly reading: Reading
  readonly sheet: Sheet
  readonly around: Surroundings
  private readonly columns = new Map<string, number>()
  /** By column: how its cells are to be understood. */
  private readonly meanings = new Map<number, (cell: Cell, index: number) => Cell>()
  private readonly replacements = new Map<number, (index: number) => Cell>()

  constructor(list: ListName, reading: Reading, sheet: Sheet, around: Surroundings) {
    this.list = list
    this.reading = reading
    this.sheet = sheet
    this.around = around
    reading.columns.forEach(({ field }, column) => this.columns.has(field) || this.columns.set(field, column))
  }

  /** -1 if it has none. */
  column(field: string): number {
    return this.columns.get(field) ?? -1
  }

  has(field: string): boolean {
    return this.columns.has(field)
  }

  header(field: string): string {
    return this.reading.columns[this.column(field)]?.header ?? ''
  }

  /** Has every cell of the column read as what `meaning` makes of it. */
  reword(column: number, meaning: (cell: Cell, index: number) => Cell): void {
    this.meanings.set(column, meaning)
  }

  /** The same for a column whose blanks are not blank either. */
  replace(column: number, cellOf: (index: number) => Cell): void {
    this.replacements.set(column, cellOf)
  }

  cellIn(index: number, column: number): Cell {
    const replaced = this.replacements.get(column)
    if (replaced) return replaced(index)
    const cell = this.sheet.rows[this.reading.dataRows[index]][column] ?? ''
    return cell === '' ? cell : (this.meanings.get(column)?.(cell, index) ?? cell)
  }

  cell(index: number, field: string): Cell {
    return this.cellIn(index, this.column(field))
  }

  cellsIn(column: number): Cell[] {
    return this.reading.dataRows.map((_, index) => this.cellIn(index, column))
  }

  /** The field that a column of units of time is about. */
  timedField(): string | undefined {
    return ['duration', 'length', 'cycleTime'].find((field) => this.has(field))
  }

  conventions(index: number, column: number): Conventions {
    const conventions = this.reading.conventions.get(column)!
    const isTimed = this.has('durationUnit') && this.reading.columns[column].field === this.timedField()
    const unit = isTimed ? unitNamed(plainText(this.cell(index, 'durationUnit'))) : null
    return unit ? { ...conventions, unit, cycleUnit: unit } : conventions
  }

  /** Undefined if it is blank. One that cannot be read is reported, and marks the field `marks` of its row. */
  value<Value = number>(
    index: number,
    field: string,
    marks: string,
    kind: FieldKind = kindOf(this.list, field),
  ): Value | undefined {
    const column = this.column(field)
    if (column < 0) return undefined
    const read = parseCell(kind, this.cellIn(index, column), this.conventions(index, column))
    if (read.ok) return read.value as Value | undefined
    this.refuse(index, column, read.fault, marks)
    return undefined
  }

  /** The application imports the row with the cell's text in that field, marked. */
  refuse(index: number, column: number, cause: Fault, marks: string): void {
    const row: Row = this.reading.rows[index]
    this.reading.problems.push({ row: this.reading.dataRows[index], column, fault: cause, severity: 'error' })
    if (marks === '') return
    row.typed = { ...row.typed, [marks]: textOf(this.cellIn(index, column)) }
    if (marks in row) Object.assign(row, { [marks]: blankValue(this.list, marks) })
  }

  /** A null index is the whole column. */
  warn(index: number | null, column: number, cause: Fault): void {
    const row = index === null ? null : this.reading.dataRows[index]
    this.reading.problems.push(warning(cause, row, column < 0 ? null : column))
  }
}
