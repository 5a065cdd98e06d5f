import { nameKey } from '../../../domain/shop/names.ts'
import { textOf, type Cell } from '../../../parsing/cell.ts'

/** A sheet's headers, with the first filled cells under each. */
export interface Sample {
  headers: string[]
  cells: Cell[][]
}

/** A column that is known for a field by more than its header. */
export interface Placed {
  field: string
  column: number
}

export function columnsWhere({ headers, cells }: Sample, test: (header: string, cells: Cell[]) => boolean): number[] {
  return headers.flatMap((header, column) => (cells[column].length > 0 && test(header, cells[column]) ? column : []))
}

export function isMostly<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length * 2 > items.length
}

export function holdsNames(cells: readonly Cell[], keys: ReadonlySet<string>): boolean {
  return keys.size > 0 && isMostly(cells, (cell) => keys.has(nameKey(textOf(cell))))
}
