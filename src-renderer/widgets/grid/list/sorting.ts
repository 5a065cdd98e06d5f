import { isBlankValue } from './cell-text.ts'

export type Direction = 'ascending' | 'descending'

/** As a spreadsheet sorts: numbers before texts, blanks last in both directions, and equal rows as they were. */
export function sortedBy<Row>(
  rows: readonly Row[],
  valueOf: (row: Row) => unknown,
  direction: Direction,
  locale: string,
): Row[] {
  const { compare } = new Intl.Collator(locale, { numeric: true })
  const sign = direction === 'ascending' ? 1 : -1
  return rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort(({ value: one }, { value: other }) => {
      if (isBlankValue(one) || isBlankValue(other)) return Number(isBlankValue(one)) - Number(isBlankValue(other))
      if (typeof one === 'number') return sign * (typeof other === 'number' ? one - other : -1)
      return sign * (typeof other === 'number' ? 1 : compare(String(one), String(other)))
    })
    .map(({ row }) => row)
}
