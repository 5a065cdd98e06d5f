import { sum } from '@domain/sum.ts'
import { stack, type Block } from './blocks.ts'
import { shareWidth, type Need } from './column-widths.ts'
import { across, down, FONTS, INK, OUTLINE, rectangle, RULE, text, type Font, type Mark } from './marks.ts'
import type { Canvas } from './page.ts'

/** What goes past `mostLines` is left out. */
export type Paragraph = [words: string, font: Font, mostLines?: number]

export interface Column<Row> {
  title: string
  /** A column that has no words in any row drops out, unless it is a box. */
  cell?(row: Row): Paragraph[]
  /** To be filled in by hand. */
  box?: keyof typeof BOX_WIDTHS
  isNumeric?: boolean
  /** Its share of the width that is to spare; 1 unless stated. With 0 it has just what it needs, and never wraps. */
  weight?: number
  /** What is too long for the column goes across the table under its row, after this heading. */
  overflow?(row: Row): string
}

export interface TableLine<Row> extends Block {
  row: Row
}

export interface Table<Row> {
  heading: Block
  /** One for a row, and more for what overflows it. A page may end after any. */
  lines: TableLine<Row>[]
}

const PADDING = 4
const LINE_HEIGHT = 10.5
const FIRST_BASELINE = 11.3
const MOST_LINES = 14
const MOST_BEFORE_OVERFLOW = 4
/** In points. A longer word may be broken, and a longer text wins its column no more room. */
const [LONGEST_WORD, LONGEST_TEXT] = [56, 400]
const BOX_WIDTHS = { time: 44, quantity: 44, tick: 10 }

const heightFor = (lines: number): number => lines * LINE_HEIGHT + 1.5 * PADDING
const mostLinesOf = (cells: Paragraph[][]): number => Math.max(...cells.map((cell) => cell.length))

export function layOutTable<Row>(
  canvas: Canvas,
  allColumns: readonly Column<Row>[],
  rows: readonly Row[],
  leastHeight = 0,
  /** What to say across the table just above a row, on the same page. */
  leadOf?: (row: Row) => Paragraph[],
): Table<Row> {
  const { width } = canvas
  const columns = allColumns
    .map((column) => ({ ...column, cells: rows.map((row) => column.cell?.(row).filter(([words]) => words) ?? []) }))
    .filter(({ box, cells }) => box || cells.some((cell) => cell.length > 0))
  const needs = columns.map((column) => needOf(canvas, column, column.cells))
  const widths = shareWidth(needs, width)
  const lefts = widths.map((_, index) => widths.slice(0, index).reduce((sum, one) => sum + one, 0))

  const drawCells = (cells: Paragraph[][], height: number): Mark[] => [
    ...cells.flatMap((cell, index) =>
      columns[index].isNumeric
        ? drawLines(cell, lefts[index] + widths[index] - PADDING, 'end')
        : drawLines(cell, lefts[index] + PADDING, 'start'),
    ),
    ...[...lefts, width].map((x) => down(x, 0, height, RULE)),
    across(0, width, height, OUTLINE),
  ]
  const tickBoxes = (height: number): Mark[] =>
    columns.flatMap(({ box }, index) => {
      const size = BOX_WIDTHS.tick
      const square = { x: lefts[index] + (widths[index] - size) / 2, y: (height - size) / 2, width: size, height: size }
      return box === 'tick' ? [rectangle(square, { ...OUTLINE, weight: 0.8 })] : []
    })

  const titles = columns.map(({ title }, index) => wrapped(canvas, [[title, FONTS.smallBold]], widths[index]))
  const headingBox = { x: 0, y: 0, width, height: heightFor(mostLinesOf(titles)) }
  const heading = {
    height: headingBox.height,
    draw: () => [rectangle(headingBox, { fill: INK.shade, ...RULE }), ...drawCells(titles, headingBox.height)],
  }

  const lines = rows.flatMap((row, rowIndex) => {
    const overflows: Block[] = []
    const cells = columns.map(({ cells: contents, overflow }, index): Paragraph[] => {
      const content = contents[rowIndex]
      const cell = wrapped(canvas, content, widths[index], Math.floor(MOST_LINES / content.length))
      if (!overflow || cell.length <= MOST_BEFORE_OVERFLOW) return cell
      overflows.push(...acrossTable(canvas, overflow(row), content))
      return [['↓', FONTS.bold]]
    })
    const height = Math.max(leastHeight, heightFor(mostLinesOf(cells)))
    const line = { height, draw: () => [...drawCells(cells, height), ...tickBoxes(height)] }
    const lead = wrapped(canvas, leadOf?.(row) ?? [], width)
    return [lead.length > 0 ? stack([band(width, lead), line]) : line, ...overflows].map((block) => ({ ...block, row }))
  })
  return { heading, lines }
}

function needOf({ type }: Canvas, { title, box, weight = 1 }: Omit<Column<never>, 'cell'>, cells: Paragraph[][]): Need {
  const heading = Math.max(type.widest(title.split(' '), FONTS.smallBold), box ? BOX_WIDTHS[box] : 0)
  const widest = cells.flat().reduce((most, [words, font]) => Math.max(most, type.width(words, font)), heading)
  const least = weight === 0 ? widest : Math.max(heading, Math.min(widest, LONGEST_WORD))
  // A text that may be cut short asks for little.
  const loadOf = ([words, font, most = Infinity]: Paragraph): number =>
    Math.min(type.width(words, font), most * LONGEST_WORD)
  // The mean of the squares, so that a column which is often empty still counts where it is not.
  const load = Math.sqrt(sum(cells, (cell) => Math.min(LONGEST_TEXT, sum(cell, loadOf)) ** 2) / cells.length)
  return { width: widest + 2 * PADDING, least: least + 2 * PADDING, load, weight }
}

function acrossTable(canvas: Canvas, heading: string, content: Paragraph[]): Block[] {
  const { type, width } = canvas
  const title: Paragraph = [type.shorten(heading, width - 2 * PADDING, FONTS.smallBold), FONTS.smallBold]
  const lines = wrapped(canvas, content, width)
  return Array.from({ length: Math.ceil(lines.length / MOST_LINES) }, (_, piece) =>
    band(width, [title, ...lines.slice(piece * MOST_LINES, (piece + 1) * MOST_LINES)]),
  )
}

function band(width: number, lines: Paragraph[]): Block {
  const height = heightFor(lines.length)
  return {
    height,
    draw: () => [rectangle({ x: 0, y: 0, width, height }, OUTLINE), ...drawLines(lines, PADDING, 'start')],
  }
}

function wrapped({ type }: Canvas, cell: Paragraph[], width: number, mostLines?: number): Paragraph[] {
  const room = width - 2 * PADDING
  return cell.flatMap(([words, font, most = Infinity]) => {
    const lines = type.wrap(words, room, font, mostLines)
    const shown =
      lines.length > most ? [...lines.slice(0, most - 1), type.fit(lines.slice(most - 1).join(' '), room, font)] : lines
    return shown.map((line): Paragraph => [line, font])
  })
}

function drawLines(lines: Paragraph[], x: number, anchor: 'start' | 'end'): Mark[] {
  return lines.map(([words, font], index) => text(words, x, FIRST_BASELINE + index * LINE_HEIGHT, font, anchor))
}
