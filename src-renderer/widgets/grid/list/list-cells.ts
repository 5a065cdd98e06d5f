import { rowsOf, type Draft, type ListName, type Lists } from '@domain/editing/draft.ts'
import { isKept, type RowFaults } from '@domain/editing/row-faults.ts'
import { kindOf, NEW_ROW } from '@parsing/fields.ts'
import { setField } from '@parsing/set-field.ts'
import { faultText } from '../../../app/texts.ts'
import { conventionsOf } from '../clipboard/reading.ts'
import type { CellView } from '../sheet.ts'
import { fieldValue, isBlankValue, shownText, typedText, type Style } from './cell-text.ts'
import type { ListSpec } from './list-spec.ts'

/** The cells of one list in one draft, by row and field. */
export class ListCells<List extends ListName> {
  readonly rows: Lists[List][]
  /** Of the rows that have any, by key. */
  readonly faults = new Map<string, RowFaults>()
  private readonly spec: ListSpec<List>
  private readonly style: Style
  private readonly blank: Lists[List]
  private readonly inherited: (row: Lists[List], field: string) => unknown
  private readonly doubt: (row: Lists[List], field: string) => string
  private readonly rowTag: (row: Lists[List]) => string

  constructor(spec: ListSpec<List>, draft: Draft, style: Style) {
    this.spec = spec
    this.style = style
    this.rows = rowsOf(draft, spec.list)
    this.blank = NEW_ROW[spec.list]()
    this.inherited = spec.inherited?.(draft) ?? (() => null)
    this.doubt = spec.doubts?.(draft) ?? (() => '')
    this.rowTag = spec.tags?.(draft) ?? (() => '')
    const check = spec.check(draft)
    for (const row of this.rows) {
      const faults = check(row)
      if (Object.keys(faults).length > 0) this.faults.set(row.key, faults)
    }
  }

  /** Whether any row's field differs from a new row's. */
  holdsData(field: string): boolean {
    const blank = fieldValue(this.blank, field)
    return this.rows.some((row) => {
      const value = fieldValue(row, field)
      return value !== blank && !isBlankValue(value)
    })
  }

  /** Its own value, else the inherited one. */
  value(row: Lists[List], field: string): unknown {
    const own = this.ownValue(row, field)
    return isBlankValue(own) ? this.inherited(row, field) : own
  }

  ownText(row: Lists[List], field: string): string {
    return row.typed[field] ?? typedText(kindOf(this.spec.list, field), this.ownValue(row, field), this.style)
  }

  inheritedText(row: Lists[List], field: string): string {
    if (field in row.typed) return ''
    const kind = kindOf(this.spec.list, field)
    // A blank end would read as "not given", where a blank list of machines reads as all.
    const inWords = kind === 'end' ? this.spec.placeholder?.(field, row) : undefined
    return inWords ?? typedText(kind, this.inherited(row, field), this.style)
  }

  text(row: Lists[List], field: string): string {
    return row.typed[field] ?? shownText(kindOf(this.spec.list, field), this.value(row, field), this.style)
  }

  tag(row: Lists[List], field: string): string {
    return field === this.spec.nameField ? this.rowTag(row) : ''
  }

  view(row: Lists[List], field: string): CellView {
    const [view, tag] = [this.plainView(row, field), this.tag(row, field)]
    return tag ? { ...view, tag } : view
  }

  /** A yes or no has no blank to store, so the answer that a new row has stands for one. */
  private ownValue(row: Lists[List], field: string): unknown {
    const value = fieldValue(row, field)
    return typeof value === 'boolean' && value === fieldValue(this.blank, field) ? null : value
  }

  private plainView(row: Lists[List], field: string): CellView {
    const text = this.text(row, field)
    const fault = this.faults.get(row.key)?.[field]
    if (fault) {
      // Reading the text again gives the exact reason, which the row does not keep.
      const unsettled = conventionsOf({ decimalMark: null, dateOrder: null })
      const exact =
        field in row.typed && !isKept(row, field) ? setField(this.spec.list, row, field, text, unsettled).fault : null
      return { text, look: text === '' ? 'missing' : 'wrong', problem: faultText(exact ?? fault) }
    }
    const problem = this.doubt(row, field)
    if (problem) return { text, look: 'doubtful', problem }
    if (this.spec.isFinished?.(row) && field === this.spec.nameField) return { text, look: 'finished' }
    return isBlankValue(this.ownValue(row, field))
      ? { text: text || (this.spec.placeholder?.(field, row) ?? ''), look: 'inherited' }
      : { text }
  }
}
