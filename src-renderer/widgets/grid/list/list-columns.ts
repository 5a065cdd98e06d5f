import type { ListName } from '@domain/editing/draft.ts'
import { machineRatedBy } from '@domain/shop/machine-rates.ts'
import { distinctNames } from '@domain/shop/names.ts'
import {
  attributeField,
  attributeNamedBy,
  fieldsOf,
  hasAttributes,
  isDateKind,
  kindOf,
  type FieldKind,
} from '@parsing/fields.ts'
import { computed, reactive, watch, watchEffect, type ComputedRef } from 'vue'
import { useRemembered } from '../../../app/remembered.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useDraft } from '../../../app/stores/draft.ts'
import type { Column } from '../sheet.ts'
import { attributeNames, tabledAttributes } from './known-names.ts'
import type { ListCells } from './list-cells.ts'
import type { ListSpec } from './list-spec.ts'
import { t } from './texts.ts'

const LEAST_WIDTHS: Partial<Record<FieldKind, number>> = {
  text: 100,
  start: 140,
  end: 140,
  day: 130,
  duration: 110,
  days: 110,
}
/** A rate's blank says in words that the machine cannot run it. */
const MACHINE_WIDTH = 100
const CHARACTER_WIDTH = 7.2
const WIDEST = 300
/** The rows by whose texts a column's width is chosen. */
const MEASURED_ROWS = 200

/** In characters of the usual width: capitals are wider, and a tag has its margins. */
function lengthOf(text: string, tag: string): number {
  return text.length + (text.match(/\p{Lu}/gu)?.length ?? 0) / 4 + (tag === '' ? 0 : tag.length + 2)
}

export interface ListColumns {
  /** Every field that could be a column, in order. */
  fields: ComputedRef<string[]>
  shown: ComputedRef<Column[]>
  takesAttributes: boolean
  label(field: string): string
  /** A column with a fault in it stays, as do the first and those of the shop's machines. */
  canHide(field: string): boolean
  choose(field: string, isShown: boolean): void
}

/** A column shows if it is a usual one, holds data or was picked, unless it was hidden. */
export function useListColumns<List extends ListName>(
  spec: ListSpec<List>,
  cells: ComputedRef<ListCells<List>>,
): ListColumns {
  const { list } = spec
  const drafts = useDraft()
  const appearance = useAppearance()
  const remembered = useRemembered<Record<string, boolean>>(`columns.${list}`, {})
  const chosenNow = reactive<Record<string, boolean>>({})
  // Once a choice is stored, the stored one counts: a rename may change it.
  watch(remembered, (stored) => {
    for (const field in chosenNow) if (stored[field] === chosenNow[field]) delete chosenNow[field]
  })
  const choices = computed(() => ({ ...remembered.value, ...chosenNow }))
  const takesAttributes = hasAttributes(list)

  const ownFields = computed(() => {
    const after = spec.placedAfter ?? {}
    const listed = Object.keys(fieldsOf(list))
    const withFollowers = (field: string): string[] => [
      field,
      ...listed.filter((one) => after[one] === field).flatMap(withFollowers),
    ]
    const own = listed.filter((field) => !(field in after)).flatMap(withFollowers)
    if (!takesAttributes) return [...own, ...(spec.moreFields?.(drafts.draft) ?? [])]
    const picked = Object.keys(choices.value).map((field) => (choices.value[field] && attributeNamedBy(field)) || '')
    const attributes = distinctNames([...attributeNames(drafts.draft), ...picked]).map(attributeField)
    return own.toSpliced(own.findIndex((field) => /family$/i.test(field)) + 1, 0, ...attributes)
  })
  const fields = computed(() => [...ownFields.value, ...cells.value.readOnly.keys()])
  const faulty = computed(() => new Set([...cells.value.faults.values()].flatMap(Object.keys)))
  const canHide = (field: string): boolean =>
    field !== fields.value[0] && !faulty.value.has(field) && machineRatedBy(field) === null

  // Emptying a column's last cell must not take the column from under the cursor, nor narrow it.
  const widthsSoFar = new Map<string, number>()
  watchEffect((onCleanup) => drafts.planKey && onCleanup(() => widthsSoFar.clear()), { flush: 'sync' })

  function label(field: string): string {
    const readOnly = cells.value.readOnly.get(field)
    if (readOnly) return readOnly.label
    const attribute = attributeNamedBy(field)
    if (attribute !== null) return list === 'machines' ? t('lastAttribute', { attribute }) : attribute
    const name = machineRatedBy(field) ?? fieldsOf(list)[field].label[appearance.language]
    return field === 'rate' ? `${name} (/h)` : name
  }

  function columnOf(field: string): Column {
    const readOnly = cells.value.readOnly.get(field)
    const kind = readOnly?.kind ?? kindOf(list, field)
    const texts = isDateKind(kind) ? [] : cells.value.rows.slice(0, MEASURED_ROWS)
    const lengths = texts.map((row) => lengthOf(cells.value.text(row, field), cells.value.tag(row, field)))
    const longest = Math.max(label(field).length + 3, ...lengths)
    const fitted = Math.min(WIDEST, Math.ceil((longest * CHARACTER_WIDTH + 18) / 10) * 10)
    const least = machineRatedBy(field) === null ? (LEAST_WIDTHS[kind] ?? 80) : MACHINE_WIDTH
    const width = Math.max(fitted, readOnly?.width ?? 0, widthsSoFar.get(field) ?? least)
    widthsSoFar.set(field, width)
    return {
      id: field,
      label: label(field),
      kind,
      width,
      isName: field === spec.nameField,
      isReadOnly: readOnly !== undefined,
    }
  }

  const shown = computed(() => {
    const usual = [
      ...spec.usualFields(drafts.draft),
      ...cells.value.readOnly.keys(),
      ...tabledAttributes(drafts.draft).map(attributeField),
    ]
    const isWanted = (field: string): boolean =>
      usual.includes(field) || widthsSoFar.has(field) || (field !== spec.foldedField && cells.value.holdsData(field))
    return fields.value.filter((field) => !canHide(field) || (choices.value[field] ?? isWanted(field))).map(columnOf)
  })

  function choose(field: string, isShown: boolean): void {
    chosenNow[field] = isShown
    remembered.value = choices.value
  }

  return { fields, shown, takesAttributes, label, canHide, choose }
}
