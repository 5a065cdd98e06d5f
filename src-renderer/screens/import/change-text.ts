import type { ListName } from '@domain/editing/draft.ts'
import { attributeNamedBy, isDateKind, kindOf, type FieldKind } from '@parsing/fields.ts'
import type { ChangedRow } from '@planner/handlers/import.ts'
import { isBlankValue, shownText, type Style } from '../../widgets/grid/list/cell-text.ts'
import { fieldLabel } from './field-names.ts'
import { t } from './texts.ts'

const LONGEST_VALUE = 40
const YEAR = /[/.-] ?\d{4}\.?|^\d{4}[/.-] ?/

/** "quantity 300 → 900, due 22/12 → 23/12" */
export function changeText(
  list: ListName,
  { fields }: ChangedRow,
  style: Style,
  wording: 'fromTo' | 'againstFile',
): string {
  const parts = fields.map(([field, ...values]) => {
    const kind = kindOf(list, field)
    const texts = values.map((value) => valueText(kind, value, style))
    const years = new Set(texts.flatMap((text) => YEAR.exec(text) ?? []))
    const [from, to] = isDateKind(kind) && years.size === 1 ? texts.map((text) => text.replace(YEAR, '')) : texts
    const label =
      attributeNamedBy(field) ??
      fieldLabel(list, field, style.language).replace(/^./, (initial) => initial.toLowerCase())
    return t(wording, { label, from, to })
  })
  return parts.join(', ')
}

function valueText(kind: FieldKind, value: unknown, style: Style): string {
  if (isBlankValue(value)) return t('blank')
  // Whatever the field, a cell that could not be read comes as its text.
  const isText = typeof value === 'string' && !(kind === 'status' && /^(open|started|done)$/.test(value))
  const text = isText ? value : shownText(kind, value, style)
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text
}
