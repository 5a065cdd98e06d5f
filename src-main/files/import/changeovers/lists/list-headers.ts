// The headers of changeovers written one to a row: pairs, or a time to mount each value.
import { nameKey } from '../../../../domain/shop/names.ts'
import { plainText, textOf, type Cell } from '../../../../parsing/cell.ts'
import { unitNamed } from '../../../../parsing/durations.ts'
import { unitIn } from '../../../../parsing/header-units.ts'
import { matchHeader } from '../../../../parsing/headers.ts'
import { filledCells, isBlank } from '../../../sheets/sheet.ts'
import { isMatrixHeader, isValue } from '../matrix-blocks.ts'
import { propertyOf } from '../table-properties.ts'

const MOST_COLUMNS = 60
const SAMPLE = 50

const CHANGE =
  /\b(change|changes|changeovers?|set ?ups?|mount|mounting|install|installation|fitting|make ?ready|cambios?|montaje|montar|preparacion|ajuste|alistamiento|instalacion|puesta a punto)\b/
const NO_TIME =
  /\b(family|group|code|type|date|start|end|cost|crew|count|last|familia|grupo|codigo|tipo|fecha|inicio|fin|coste?o?|ultimo)\b/
const REMOVAL = /\b(dismount\w*|unmount\w*|demount\w*|remov\w+|tear ?down|strip\w*|desmont\w+|retir\w+)\b/
const DESCRIPTION =
  /^(descr\w*|desc|name|notes?|comments?|remarks?|nombre|denominacion|notas?|comentarios?|observaciones)$|descrip/
const ROW_NUMBER = /^(|n|no|nr|num|row|fila|pos)$/
const UNIT = /^(time |tiempo )?(units?|uom|um|u m|unidad(es)?|ud)( of (time|measure)| de (tiempo|medida))?$/

/** Lower case words with single spaces between, whatever parts them in the header. */
export function wordsIn(header: Cell | undefined): string {
  const spaced = textOf(header).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
  return (plainText(spaced).match(/[a-z\d]+/g) ?? []).join(' ')
}

export function namesChangeTime(header: Cell | undefined): boolean {
  const words = wordsIn(header)
  return CHANGE.test(words) && !NO_TIME.test(words) && !REMOVAL.test(words)
}

export function namesRemoval(header: Cell | undefined): boolean {
  return REMOVAL.test(wordsIn(header))
}

export function isUnitColumn(header: Cell | undefined, cells: Cell[]): boolean {
  const isUnit = (cell: Cell): boolean => unitOfCell(cell) !== null
  return cells.some(isUnit) && (UNIT.test(wordsIn(header)) || cells.every(isUnit))
}

export function unitOfCell(cell: Cell | undefined): ReturnType<typeof unitNamed> {
  return unitNamed(plainText(cell).replace(/\.$/, ''))
}

export interface ListHeader {
  row: number
  time: number
  /** Of a list of times to mount: the column of the values. */
  label?: number
}

function fieldOf(header: Cell | undefined): string | undefined {
  return matchHeader('pairs', header)[0]?.field
}

export function listHeaderAt(rows: Cell[][], row: number, known: ReadonlySet<string>): ListHeader | null {
  const cells = rows[row]
  if (cells.length > MOST_COLUMNS || cells.some((cell) => /^\d/.test(textOf(cell)) && isValue(cell))) return null
  if (filledCells(cells).length < 2) return null
  const fields = cells.map(fieldOf)
  const isPairs = fields.includes('from') && fields.includes('to')
  const header =
    isPairs || (fields.includes('attribute') && fields.includes('time'))
      ? { row, time: fields.includes('time') ? fields.indexOf('time') : cells.findLastIndex((cell) => !isBlank(cell)) }
      : propertyOf(cells) || fields.includes('from')
        ? null
        : mountHeaderAt(rows, row)
  return header && !isMatrixHeader(rows, row, known) ? header : null
}

function mountHeaderAt(rows: Cell[][], row: number): ListHeader | null {
  const headers = rows[row]
  const columns = headers.flatMap((header, column) => (isBlank(header) ? [] : column))
  const timed = [
    ...columns.filter((column) => namesChangeTime(headers[column])),
    ...columns.filter((column) => fieldOf(headers[column]) === 'time'),
    ...columns.slice(1).filter((column) => columns.length === 2 && unitIn(headers[column])?.isPer === false),
  ]
  if (timed.length === 0) return null
  const below = rows.slice(row + 1, row + 1 + SAMPLE)
  const first = below.findIndex((cells) => !cells.every(isBlank))
  const isPast = (cells: Cell[]): boolean =>
    cells.every(isBlank) ||
    propertyOf(cells) !== null ||
    (filledCells(cells).length > 1 && !filledCells(cells).some(isValue))
  const gap = below.findIndex((cells, offset) => offset > first && isPast(cells))
  const body = below.slice(Math.max(0, first), gap < 0 ? undefined : gap)
  const cellsOf = (column: number): Cell[] => filledCells(body.map((cells) => cells[column] ?? ''))
  const time = timed.find((column) => {
    const cells = cellsOf(column)
    return cells.filter((cell) => /\d/.test(textOf(cell)) && isValue(cell)).length * 2 >= Math.max(1, cells.length)
  })
  const others = columns.filter(
    (column) =>
      column !== time &&
      fieldOf(headers[column]) !== 'machine' &&
      !ROW_NUMBER.test(wordsIn(headers[column])) &&
      !isUnitColumn(headers[column], cellsOf(column)),
  )
  const named = others.filter((column) => !DESCRIPTION.test(wordsIn(headers[column])))
  const [label = others[0], second] = named
  if (time === undefined || label === undefined) return null
  if (second === undefined) return { row, time, label }

  // Two columns of the same values are a pair's, whatever their headers.
  const [keys, secondKeys] = [label, second].map((column) => cellsOf(column).map((cell) => nameKey(textOf(cell))))
  const hasMachine = headers.some((header) => fieldOf(header) === 'machine')
  const arePairs =
    secondKeys.some((key) => keys.includes(key)) ||
    [label, second].some((column) => fieldOf(headers[column]) === 'to') ||
    (second < time &&
      !namesTool(headers[label]) &&
      (keys.length < 2 || (!hasMachine && new Set(keys).size < keys.length)))
  return arePairs ? null : { row, time, label }
}

export function namesTool(header: Cell | undefined): boolean {
  return matchHeader('downtime', header)[0]?.field === 'tool'
}
