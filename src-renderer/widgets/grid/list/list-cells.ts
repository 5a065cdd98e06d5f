import { rowsOf, type Draft, type ListName, type Lists } from '@domain/editing/draft.ts'
import { isKept, type RowFaults } from '@domain/editing/row-faults.ts'
import { kindOf, NEW_ROW } from '@parsing/fields.ts'
import { setField } from '@parsing/set-field.ts'
import { faultText } from '../../../app/texts.ts'
import { conventionsOf } from '../clipboard/reading.ts'
import type { CellView } from '../sheet.ts'
import { fieldValue, isBlankValue, shownText, typedText, type Style } from './cell-text.ts'
import type { KindedValue, ListSpec, ReadOnlyCell, ReadOnlyColumn, Spread } from './list-spec.ts'

function isSpread(value: unknown): value is Spread {
  return typeof value === 'object' && value !== null && 'least' in value
}

/** The cells of one list in one draft, by row and field. */
export class ListCells<List extends ListName> {
  readonly rows: Lists[List][]
  /** Of the rows that have any, by key. */
  readonly faults = new Map<string, RowFaults>()
  /** By field. */
  readonly readOnly: Map<string, ReadOnlyColumn<Lists[List]>>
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
    this.readOnly = new Map(spec.readOnlyColumns?.(draft).map((column) => [column.field, column]))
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
    const { value } = this.readOnlyCell(row, field) ?? this.shown(row, field)
    return isSpread(value) ? value.least : value
  }

  ownText(row: Lists[List], field: string): string {
    if (this.readOnly.has(field)) return this.text(row, field)
    const { kind, value } = this.own(row, field)
    return row.typed[field] ?? typedText(kind, value, this.style)
  }

  inheritedText(row: Lists[List], field: string): string {
    if (field in row.typed || this.readOnly.has(field)) return ''
    const kind = kindOf(this.spec.list, field)
    // A blank end would read as "not given", where a blank list of machines reads as all.
    const inWords = kind === 'end' ? this.spec.placeholder?.(field, row) : undefined
    const value = this.inherited(row, field)
    return inWords ?? (isSpread(value) ? '' : typedText(kind, value, this.style))
  }

  text(row: Lists[List], field: string): string {
    const given = this.readOnlyCell(row, field)?.text ?? row.typed[field]
    if (given !== undefined) return given
    const { kind, value } = this.shown(row, field)
    if (!isSpread(value)) return shownText(kind, value, this.style)
    return [value.least, value.most].map((end) => shownText(kind, end, this.style)).join(' – ')
  }

  /** A row passes a filter that has any of them. */
  filterTexts(row: Lists[List], field: string): string[] {
    return this.readOnlyCell(row, field)?.filterTexts?.() ?? [this.text(row, field)]
  }

  tag(row: Lists[List], field: string): string {
    return field === this.spec.nameField ? this.rowTag(row) : ''
  }

  view(row: Lists[List], field: string): CellView {
    const [view, tag] = [{ ...(this.readOnlyCell(row, field) ?? this.plainView(row, field)) }, this.tag(row, field)]
    if (tag) view.tag = tag
    if (this.spec.isSetAside?.(row)) view.isSetAside = true
    return view
  }

  private readOnlyCell(row: Lists[List], field: string): ReadOnlyCell | undefined {
    return this.readOnly.get(field)?.cellOf(row)
  }

  private shown(row: Lists[List], field: string): KindedValue {
    const own = this.own(row, field)
    if (!isBlankValue(own.value)) return own
    const value = this.inherited(row, field)
    // A rate that comes of a cycle has decimals without end.
    const isLong = own.kind === 'rate' && typeof value === 'number' && value >= 100
    return { ...own, value: isLong ? Number(value.toFixed(1)) : value }
  }

  private own(row: Lists[List], field: string): KindedValue {
    return this.spec.standIn?.(row, field) ?? { kind: kindOf(this.spec.list, field), value: this.ownValue(row, field) }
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
    return isBlankValue(this.own(row, field).value)
      ? { text: text || (this.spec.placeholder?.(field, row) ?? ''), look: 'inherited' }
      : { text }
  }
}
