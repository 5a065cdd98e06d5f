/** Rows as aligned columns, the first row being the headers. A column of numbers is aligned to the right. */
export function textTable(rows: (string | number)[][]): string {
  const cells = rows.map((row) => row.map(String))
  const columns = cells[0].map((_, column) => ({
    width: cells.reduce((widest, row) => Math.max(widest, row[column].length), 0),
    numeric: cells.slice(1).every((row) => /^[-+]?[\d.]*%?$/.test(row[column])),
  }))
  const line = (row: string[]): string =>
    columns.map(({ width, numeric }, column) => row[column][numeric ? 'padStart' : 'padEnd'](width)).join('  ')
  return cells.map((row) => line(row).trimEnd()).join('\n')
}
