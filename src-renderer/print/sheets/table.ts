import type { Block } from './blocks.ts'
import { across, down, FONTS, INK, OUTLINE, rectangle, RULE, text, type Font, type Mark } from './marks.ts'
import type { Canvas } from './page.ts'

export type Paragraph = [words: string, font: Font]

export interface Column<Row> {
  title: string
  /** A column that has no words in any row drops out, unless it is a box. */
  cell?(row: Row): Paragraph[]
  /** To be filled in by hand. */
  box?: 'time' | 'tick'
  isNumeric?: boolean
  /** It takes the room to spare, and twice the others' share when there is none. */
  isProse?: boolean
  /** It is said again when a row is too tall for one piece. */
  isKey?: boolean
}

export interface TableLine<Row> extends Block {
  row: Row
}

export interface Table<Row> {
  heading: Block
  /** One for a row, or several if it has to be split between pages. */
  lines: TableLine<Row>[]
}

const PADDING = 4
const LINE_HEIGHT = 10.5
const MOST_LINES = 16
const BOX_WIDTHS = { time: 44, tick: 10 }

export function layOutTable<Row>(
  { type, width }: Canvas,
  allColumns: readonly Column<Row>[],
  rows: readonly Row[],
  leastHeight = 0,
): Table<Row> {
  const columns = allColumns
    .map((column) => ({ ...column, cells: rows.map((row) => column.cell?.(row).filter(([words]) => words) ?? []) }))
    .filter(({ box, cells }) => box || cells.some((cell) => cell.length > 0))
  const needs = columns.map(({ title, box, cells, isProse }) => {
    const least = Math.max(type.widest(title.split(' '), FONTS.smallBold), box ? BOX_WIDTHS[box] : 0)
    const content = cells.flat().reduce((most, [words, font]) => Math.max(most, type.width(words, font)), least)
    return { width: Math.min(width, content) + 2 * PADDING, weight: isProse ? 2 : 1, grows: box !== 'tick' }
  })
  const widths = shareWidth(needs, width)
  const lefts = widths.map((_, index) => widths.slice(0, index).reduce((sum, one) => sum + one, 0))

  const wrapped = (cell: Paragraph[], index: number): Paragraph[] =>
    cell.flatMap(([words, font]) =>
      type.wrap(words, widths[index] - 2 * PADDING, font).map((line): Paragraph => [line, font]),
    )
  const heightFor = (cells: Paragraph[][]): number =>
    Math.max(...cells.map((cell) => cell.length)) * LINE_HEIGHT + 1.5 * PADDING
  const drawCells = (cells: Paragraph[][], height: number): Mark[] => [
    ...cells.flatMap((cell, index) => {
      const { isNumeric } = columns[index]
      const x = lefts[index] + (isNumeric ? widths[index] - PADDING : PADDING)
      return cell.map(([words, font], at) => text(words, x, 11.3 + at * LINE_HEIGHT, font, isNumeric ? 'end' : 'start'))
    }),
    ...[...lefts, width].map((x) => down(x, 0, height, RULE)),
    across(0, width, height, OUTLINE),
  ]
  const tickBoxes = (height: number): Mark[] =>
    columns.flatMap(({ box }, index) => {
      const size = BOX_WIDTHS.tick
      const square = { x: lefts[index] + (widths[index] - size) / 2, y: (height - size) / 2, width: size, height: size }
      return box === 'tick' ? [rectangle(square, { ...OUTLINE, weight: 0.8 })] : []
    })

  const titles = columns.map(({ title }, index) => wrapped([[title, FONTS.smallBold]], index))
  const headingBox = { x: 0, y: 0, width, height: heightFor(titles) }
  const heading = {
    height: headingBox.height,
    draw: () => [rectangle(headingBox, { fill: INK.shade, ...RULE }), ...drawCells(titles, headingBox.height)],
  }

  const lines = rows.flatMap((row, rowIndex) => {
    const cells = columns.map((column, index) => wrapped(column.cells[rowIndex], index))
    const pieces = Math.max(1, Math.ceil(Math.max(...cells.map((cell) => cell.length)) / MOST_LINES))
    return Array.from({ length: pieces }, (_, piece): TableLine<Row> => {
      const shown = cells.map((cell, index) =>
        columns[index].isKey && cell.length <= MOST_LINES
          ? cell
          : cell.slice(piece * MOST_LINES, (piece + 1) * MOST_LINES),
      )
      const height = Math.max(leastHeight, heightFor(shown))
      return { row, height, draw: () => [...drawCells(shown, height), ...(piece === 0 ? tickBoxes(height) : [])] }
    })
  })
  return { heading, lines }
}

interface Need {
  width: number
  weight: number
  grows: boolean
}

/** Narrow columns get all they need; the wide ones share what is left, and wrap. */
function shareWidth(needs: readonly Need[], room: number): number[] {
  const widths = needs.map(() => 0)
  let left = room
  let weights = needs.reduce((total, { weight }) => total + weight, 0)
  const modestFirst = [...needs.entries()].sort(([, a], [, b]) => a.width / a.weight - b.width / b.weight)
  for (const [index, { width, weight }] of modestFirst) {
    widths[index] = Math.min(width, (left * weight) / weights)
    left -= widths[index]
    weights -= weight
  }
  const claims = needs.map(({ weight, grows }) => (grows ? weight ** 2 : 0))
  const claimed = claims.reduce((total, claim) => total + claim, 0)
  return widths.map((width, index) => width + (left * claims[index]) / claimed)
}
