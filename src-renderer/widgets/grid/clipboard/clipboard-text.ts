/**
 * Reads what a spreadsheet puts on the clipboard. A CSV parser would not do: Excel quotes a cell only for a tab or a
 * line break in it, so `"Big" lid` comes as it is.
 */
export function parseBlock(text: string): string[][] {
  const cell = /(?:"([^"]*(?:""[^"]*)*)"|([^\t\n]*))(\t|\n|$)/y
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '')
  const rows: string[][] = [[]]
  for (;;) {
    const [, quoted, bare, separator] = cell.exec(lines)!
    rows.at(-1)!.push(bare ?? quoted.replaceAll('""', '"'))
    if (separator === '') return rows
    if (separator === '\n') rows.push([])
  }
}

export function blockText(rows: readonly string[][]): string {
  const quoted = (text: string): string => (/[\t\r\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)
  return rows.map((row) => `${row.map(quoted).join('\t')}\n`).join('')
}

/** The same block as a table whose text cells say so, or a spreadsheet would make 42 of 0042 and run `=A1`. */
export function blockHtml(rows: readonly string[][], isText: (row: number, column: number) => boolean): string {
  const escaped = (text: string): string =>
    text
      .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      .replaceAll('\n', '<br style="mso-data-placement:same-cell">')
  const textCell = String.raw`<td style="mso-number-format:'\@'" sdnum="1033;0;@">`
  const lines = rows.map((cells, row) =>
    cells.map((text, column) => `${isText(row, column) ? textCell : '<td>'}${escaped(text)}</td>`).join(''),
  )
  return `<meta charset="utf-8"><table><tr>${lines.join('</tr><tr>')}</tr></table>`
}
