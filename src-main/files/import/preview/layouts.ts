import { nameKey } from '../../../domain/shop/names.ts'
import { textOf } from '../../../parsing/cell.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import type { Content, Reading, SheetChoices, Source } from '../reading.ts'

/** The choices that were made for a set of headers, to be made again when it comes back. */
export interface Layout {
  headers: string
  headerRow: number
  choices: Pick<SheetChoices, 'content' | 'fields' | 'unit' | 'usual' | 'asTotals'>
}

const TITLE_ROWS = 40

function signatureOf(row: Sheet['rows'][number] = []): string {
  return row
    .map((cell) => nameKey(textOf(cell)))
    .join('|')
    .replace(/\|+$/, '')
    .slice(0, 4000)
}

export function isWorthRemembering(choices: SheetChoices, detected: Content): boolean {
  const { content, subjects, withFinished, withOlderProgress, withoutMissing, priorityMeans, ...others } = choices
  return (content ?? detected) !== detected || Object.keys(others).length > 0
}

/** The titles above the headers may be more or fewer than last time. */
export function layoutFor({ rows }: Sheet, layouts: Layout[]): Layout | undefined {
  const signatures = rows.slice(0, TITLE_ROWS).map(signatureOf)
  const layout = layouts.find(({ headers }) => signatures.includes(headers))
  return layout && { ...layout, headerRow: signatures.indexOf(layout.headers) }
}

export function layoutOf({ sheet, choices }: Source, { headerRow, columns, content }: Reading): Layout[] {
  const headers = signatureOf(sheet.rows[headerRow])
  if (headers === '') return []
  const { unit, asTotals, decimalMark = choices.usual?.decimalMark, dateOrder = choices.usual?.dateOrder } = choices
  // Columns that share a field, as marks under machines do, cannot be stated one by one. The reader finds them again.
  const isShared = (field: string): boolean => field !== '' && columns.filter((one) => one.field === field).length > 1
  const fields = Object.fromEntries(columns.flatMap(({ field }, column) => (isShared(field) ? [] : [[column, field]])))
  return [{ headers, headerRow, choices: { content, fields, unit, asTotals, usual: { decimalMark, dateOrder } } }]
}
