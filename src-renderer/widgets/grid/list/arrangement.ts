import type { ListName, Lists } from '@domain/editing/draft.ts'
import { plainText } from '@parsing/cell.ts'
import { computed, shallowRef, type ComputedRef } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import type { ListCells } from './list-cells.ts'
import { sortedBy, type Direction } from './sorting.ts'

export interface Criteria {
  sort: { field: string; direction: Direction } | null
  search: string
  /** By field, the texts that its rows may have. */
  filters: Record<string, string[] | undefined>
  onlyFaulty: boolean
}

export const NO_FILTERS = { search: '', filters: {}, onlyFaulty: false } satisfies Partial<Criteria>

/**
 * The order in which a list's rows are shown, and which are hidden. As in a spreadsheet, both are settled when the
 * user asks, so that a row never jumps away or vanishes while it is being edited. New rows go last. A row that
 * comes from elsewhere, by an undo or an import, meets the filters as it arrives.
 */
export class Arrangement<List extends ListName> {
  readonly rows: ComputedRef<Lists[List][]>
  private readonly settled = shallowRef({
    criteria: { sort: null, ...NO_FILTERS } as Criteria,
    ranks: new Map<string, number>(),
    /** By key. */
    isShown: new Map<string, boolean>(),
  })
  private readonly cells: ComputedRef<ListCells<List>>
  private readonly searchedFields: () => string[]

  constructor(cells: ComputedRef<ListCells<List>>, searchedFields: () => string[]) {
    this.cells = cells
    this.searchedFields = searchedFields
    this.rows = computed(() => {
      const { criteria, ranks, isShown } = this.settled.value
      const passes = this.test(criteria)
      for (const row of cells.value.rows) if (!isShown.has(row.key)) isShown.set(row.key, passes(row))
      const rankOf = ({ key }: Lists[List]): number => ranks.get(key) ?? ranks.size
      const shown = cells.value.rows.filter(({ key }) => isShown.get(key))
      return ranks.size > 0 ? shown.sort((one, other) => rankOf(one) - rankOf(other)) : shown
    })
  }

  get criteria(): Criteria {
    return this.settled.value.criteria
  }

  change(changes: Partial<Criteria>): void {
    const criteria = { ...this.criteria, ...changes }
    const sorted = criteria.sort ? this.sorted(criteria.sort) : []
    const passes = this.test(criteria)
    this.settled.value = {
      criteria,
      ranks: new Map(sorted.map(({ key }, rank) => [key, rank])),
      isShown: new Map(this.cells.value.rows.map((row) => [row.key, passes(row)])),
    }
  }

  /** Drops the sorting and the filters of columns that are gone. */
  keepTo(fields: readonly string[]): void {
    const { sort, filters } = this.criteria
    const kept = Object.entries(filters).filter(([field]) => fields.includes(field))
    const isSortKept = !sort || fields.includes(sort.field)
    if (!isSortKept || kept.length < Object.keys(filters).length)
      this.change({ sort: isSortKept ? sort : null, filters: Object.fromEntries(kept) })
  }

  /** For rows that are being typed or pasted here. */
  keepInView(rows: readonly Lists[List][]): void {
    for (const { key } of rows) this.settled.value.isShown.set(key, true)
  }

  sorted({ field, direction }: NonNullable<Criteria['sort']>): Lists[List][] {
    const cells = this.cells.value
    return sortedBy(cells.rows, (row) => cells.value(row, field), direction, useAppearance().locale)
  }

  private test({ search, filters, onlyFaulty }: Criteria): (row: Lists[List]) => boolean {
    const cells = this.cells.value
    const words = plainText(search).split(' ').filter(Boolean)
    const fields = words.length > 0 ? this.searchedFields() : []
    const allowed = Object.entries(filters).flatMap(([field, texts]) =>
      texts ? [{ field, texts: new Set(texts) }] : [],
    )
    return (row) => {
      if (onlyFaulty && !cells.faults.has(row.key)) return false
      const whole = plainText(fields.map((field) => cells.text(row, field)).join(' '))
      return (
        words.every((word) => whole.includes(word)) &&
        allowed.every(({ field, texts }) => cells.filterTexts(row, field).some((text) => texts.has(text)))
      )
    }
  }
}
