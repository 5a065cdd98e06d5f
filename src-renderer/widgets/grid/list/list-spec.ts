import type { Draft, ListName, Lists } from '@domain/editing/draft.ts'
import type { RowCheck } from '@domain/editing/row-faults.ts'
import type { Conventions } from '@parsing/cell.ts'
import type { FieldKind } from '@parsing/fields.ts'
import type { CellView, SheetCommand } from '../sheet.ts'

export interface KindedValue {
  kind: FieldKind
  value: unknown
}

/** An inherited figure that depends on the machine. It is shown and sorted by, but not copied. */
export interface Spread {
  least: number
  most: number
}

export interface ReadOnlyCell extends CellView {
  /** What it is sorted by. */
  value: string | number | null
  /** What a filter lists it under, if not under its text. */
  filterTexts?(): string[]
}

/** A column that shows what is no part of the rows. It is sorted, filtered and copied, but never written. */
export interface ReadOnlyColumn<Row> {
  field: string
  label: string
  kind: FieldKind
  /** The least that it has. */
  width?: number
  hint: string
  cellOf(row: Row): ReadOnlyCell
}

/** What sets one of the planner's lists apart from the others in a grid. Fields are named as in `FIELDS`. */
export interface ListSpec<List extends ListName> {
  list: List
  title(): string
  /** The field that names a row, if one does. */
  nameField?: string
  /** The fields that are shown even while they are empty. */
  usualFields(draft: Draft): string[]
  /** Those after the ones in `FIELDS`, where they depend on the shop. They are always shown. */
  moreFields?(draft: Draft): string[]
  /** They come last, so that rows are typed and pasted as without them. */
  readOnlyColumns?(draft: Draft): ReadOnlyColumn<Lists[List]>[]
  /** A field that another's cell speaks for, through `standIn`. Holding data does not bring up its own column. */
  foldedField?: string
  /** What a cell shows in place of its own field, if anything. */
  standIn?(row: Lists[List], field: string): KindedValue | null
  /** By field, the one that its column comes right after, where that is not as in `FIELDS`. */
  placedAfter?: Record<string, string>
  check(draft: Draft): RowCheck<Lists[List]>
  /** Why a cell that is not wrong has no effect, or blank. It stops no run. */
  doubts?(draft: Draft): (row: Lists[List], field: string) => string
  /** A few words beside a row's name, or blank. */
  tags?(draft: Draft): (row: Lists[List]) => string
  /** What to type into a field; all attributes go by the name `attribute`. */
  hints(field: string): string
  /** What a row's blank fields stand for: a value, or a `Spread`. */
  inherited?(draft: Draft): (row: Lists[List], field: string) => unknown
  /** What a blank field means, in words. */
  placeholder?(field: string, row: Lists[List]): string
  /** Fills in what the texts that were written to a row, by field, imply. */
  completed?(
    row: Lists[List],
    before: Lists[List] | undefined,
    texts: Record<string, string>,
    conventions: Conventions,
  ): Lists[List]
  /** Whether a pasted block's first row is headers by which only this list would know it. */
  isHeaderRow?(cells: string[], draft: Draft): boolean
  /** Asks before rows go on which others depend. Null if there is nothing to ask. */
  confirmRemoval?(keys: string[]): Promise<boolean> | null
  /** What the cell menu offers for the selected rows. `change` gives them all some fields, in one step. */
  commands?(rows: Lists[List][], change: (fields: Partial<Lists[List]>) => void): SheetCommand[]
  isFinished?(row: Lists[List]): boolean
  isSetAside?(row: Lists[List]): boolean
}
