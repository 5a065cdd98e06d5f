import { readXml, type Attributes } from './xlsx/xml.ts'

/** A blank row is repeated down to the end of the sheet. */
const MOST_REPEATS = 100_000

/** The hidden and filtered-out rows of an OpenDocument file's sheets, by their names. SheetJS does not tell them. */
export function odsHiddenRows(content: Uint8Array | undefined): Map<string, number[]> {
  const bySheet = new Map<string, number[]>()
  if (!content || !Buffer.from(content.buffer, content.byteOffset, content.length).includes('table:visibility'))
    return bySheet
  let hidden: number[] = []
  let row = 0
  function open(name: string, attributes: Attributes): void {
    if (name === 'table') {
      hidden = []
      row = 0
      bySheet.set(attributes['table:name'] ?? '', hidden)
    } else if (name === 'table-row') {
      const count = Number(attributes['table:number-rows-repeated'] ?? 1)
      if ((attributes['table:visibility'] ?? 'visible') !== 'visible')
        for (let at = row; at < row + count && hidden.length < MOST_REPEATS; at++) hidden.push(at)
      row += count
    }
  }
  readXml(content, { open })
  return bySheet
}
