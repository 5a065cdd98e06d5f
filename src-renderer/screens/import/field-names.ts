import type { ListName } from '@domain/editing/draft.ts'
import { machineRatedBy, rateField } from '@domain/shop/machine-rates.ts'
import { distinctNames } from '@domain/shop/names.ts'
import type { Language } from '@messages/language.ts'
import { attributeField, attributeNamedBy, columnFieldsOf, hasAttributes } from '@parsing/fields.ts'
import type { SheetPreview } from '@planner/handlers/import.ts'
import { t } from './texts.ts'

export type Listed = ListName | 'confirmations'

export function fieldLabel(list: Listed, field: string, language: Language): string {
  const machine = machineRatedBy(field)
  if (machine !== null) return t('rateOn', { machine })
  return attributeNamedBy(field) ?? columnFieldsOf(list)[field].label[language]
}

/** What a column can be taken for, with the name of each. `machines` are those that the shop will have. */
export function fieldOptions(
  list: Listed,
  { header, field }: SheetPreview['columns'][number],
  machines: readonly string[],
  language: Language,
): [string, string][] {
  const attributes = hasAttributes(list) ? distinctNames([attributeNamedBy(field) ?? header]) : []
  // The list of machines may come later, and until then the header is the only name that there is.
  const own = machineRatedBy(field) ?? (machines.length === 0 ? header : '')
  const rated = list === 'products' || list === 'rates' ? distinctNames([own, ...machines]) : []
  return [
    ...[...Object.keys(columnFieldsOf(list)), ...rated.map(rateField)].map((one): [string, string] => [
      one,
      fieldLabel(list, one, language),
    ]),
    ...attributes.map((name): [string, string] => [attributeField(name), t('attributeNamed', { name })]),
  ]
}
