import type { Operation } from '@domain/schedule/operation.ts'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { sortedBy, type Direction } from '../../../widgets/grid/list/sorting.ts'
import type { ColumnId, ListColumn } from './columns.ts'

/** How the board's list is sorted and filtered. It outlasts a look at the chart, and follows every move. */
export const useListCriteria = defineStore('list-criteria', () => {
  const appearance = useAppearance()
  const workspace = useWorkspace()
  /** Null is by machine, in running order. */
  const sort = shallowRef<{ id: ColumnId; direction: Direction } | null>(null)
  const filters = shallowRef<Partial<Record<ColumnId, string[]>>>({})

  /** Ascending, descending, and as it was. */
  function sortBy(id: ColumnId): void {
    const now = sort.value?.id === id ? sort.value.direction : null
    sort.value = now === 'descending' ? null : { id, direction: now ? 'descending' : 'ascending' }
  }

  function filter(id: ColumnId, texts: string[]): void {
    filters.value = { ...filters.value, [id]: texts.length > 0 ? texts : undefined }
  }

  function unfilter(): void {
    filters.value = {}
  }

  function arranged(operations: Operation[], columns: readonly ListColumn[]): Operation[] {
    let rows = operations
    for (const { id, textsOf } of columns) {
      const allowed = new Set(filters.value[id])
      if (allowed.size > 0) rows = rows.filter((row) => textsOf(row).some((text) => allowed.has(text)))
    }
    const column = columns.find(({ id }) => id === sort.value?.id)
    return column ? sortedBy(rows, column.valueOf, sort.value!.direction, appearance.locale) : rows
  }

  // A filter holds the words and days of one plan, in one language.
  watch([() => workspace.plan.key, () => appearance.locale], unfilter)

  return { sort, filters, sortBy, filter, unfilter, arranged }
})
