import { cellsOf, contains, numbersBetween, type Range } from '../selection.ts'
import type { CellWrite, Position, Sheet, CellText } from '../sheet.ts'

/** What is copied from a cell is what it shows. */
export function shownIn(sheet: Pick<Sheet, 'ownText' | 'inheritedText'>, cell: Position): CellText {
  const own = sheet.ownText(cell)
  const inherited = own === '' ? sheet.inheritedText(cell) : ''
  return inherited === '' ? { text: own } : { text: inherited, isInherited: true }
}

/** The range that a pasted block covers: a selection that is a multiple of its size is tiled with it. */
export function pastedRange(block: readonly unknown[][], selected: Range): Range {
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 1)
  const lastOf = (first: number, last: number, size: number): number =>
    (last - first + 1) % size === 0 ? last : first + size - 1
  return {
    ...selected,
    bottom: lastOf(selected.top, selected.bottom, block.length),
    right: lastOf(selected.left, selected.right, width),
  }
}

export function pasteWrites(block: readonly CellText[][], range: Range): CellWrite[] {
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 1)
  return cellsOf(range)
    .flat()
    .map(({ row, column }) => ({
      row,
      column,
      ...(block[(row - range.top) % block.length][(column - range.left) % width] ?? { text: '' }),
    }))
}

/** Extends `source` over the rest of `target`, which is longer in one direction. */
export function fillWrites(
  sheet: Pick<Sheet, 'columns' | 'ownText' | 'inheritedText'>,
  source: Range,
  target: Range,
  countsOn: boolean,
): CellWrite[] {
  const isVertical = target.top !== source.top || target.bottom !== source.bottom
  const lines = isVertical ? numbersBetween(source.left, source.right) : numbersBetween(source.top, source.bottom)
  const [first, last] = isVertical ? [source.top, source.bottom] : [source.left, source.right]
  const steps = isVertical ? numbersBetween(target.top, target.bottom) : numbersBetween(target.left, target.right)

  return lines.flatMap((line) => {
    const at = (step: number): Position => (isVertical ? { row: step, column: line } : { row: line, column: step })
    const shown = numbersBetween(first, last).map((step) => shownIn(sheet, at(step)))
    const texts = shown.map(({ text }) => text)
    const { isName = false, kind } = sheet.columns[at(first).column]
    const mayCount = countsOn && (kind === 'text' || texts.every((text) => /^\d+$/.test(text)))
    const series = mayCount && seriesOf(texts, isName && isVertical)
    const cellAt = (index: number): CellText => (series ? { text: series(index) } : shown.at(index % shown.length)!)
    return steps.filter((step) => !contains(source, at(step))).map((step) => ({ ...at(step), ...cellAt(step - first) }))
  })
}

/** Texts that differ only in a last number that goes in even steps. A lone name goes in steps of one. */
function seriesOf(texts: string[], isName: boolean): ((index: number) => string) | null {
  const parts = texts.map((text) => /^(.*?)(\d{1,15})$/.exec(text))
  if (!parts.every((part) => part !== null) || (texts.length === 1 && !isName)) return null
  const [, stem, digits] = parts[0]
  const step = parts.length > 1 ? Number(parts[1][2]) - Number(digits) : 1
  const numberAt = (index: number): number => Number(digits) + index * step
  if (parts.some((part, index) => part[1] !== stem || Number(part[2]) !== numberAt(index))) return null
  const width = digits.startsWith('0') ? digits.length : 1
  return (index) => (numberAt(index) < 0 ? '' : stem + String(numberAt(index)).padStart(width, '0'))
}
