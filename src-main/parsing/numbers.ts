import type { Outcome } from '../messages/fault.ts'
import { accept, agreed, plainText, refuse, type Cell, type DecimalMark } from './cell.ts'

const SIGNED = /^(?:([-+]) ?)?([\d.,' ]*\d[.,]?)(e[-+]?\d{1,3})?(-)?$/
const WRITTEN_WITH: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d*))?$/,
}

/** What the text is worth under each decimal mark; null under one that it cannot be written with. */
function readings(text: string): Record<DecimalMark, number | null> {
  const [, sign, digits, exponent = '', trailingMinus] = SIGNED.exec(text.replace(/^\((.*)\)$/, '-$1')) ?? []
  const under = (mark: DecimalMark): number | null => {
    const parts = digits === undefined ? null : WRITTEN_WITH[mark].exec(digits)
    if (!parts || (exponent && /\D/.test(parts[1]))) return null
    const size = Number(`0${parts[1].replace(/\D/g, '')}.${parts[2] ?? ''}0${exponent}`)
    if (!Number.isFinite(size)) return null
    return (sign === '-' || trailingMinus) && size > 0 ? -size : size
  }
  return { '.': under('.'), ',': under(',') }
}

/** Reads either decimal mark. `mark` decides only what reads both ways, such as `1.234`. */
export function parseNumber(cell: Cell, mark: DecimalMark | null): Outcome<number> {
  if (typeof cell === 'object') {
    return cell.kind === 'number' || cell.kind === 'percent' ? accept(cell.value) : refuse('not-a-number', cell)
  }
  if (/^\d{1,15}$/.test(cell)) return accept(Number(cell))
  const both = readings(plainText(cell))
  if (both['.'] === null && both[','] === null) return refuse('not-a-number', cell)
  const value = agreed(Object.values(both)) ?? (mark && both[mark])
  return value === null ? refuse('number-ambiguous', cell) : accept(value)
}

/** Reads a number within a cell, so that a fault quotes the whole cell. */
export function parseNumberIn(cell: Cell, part: Cell, mark: DecimalMark | null): Outcome<number> {
  const number = parseNumber(part, mark)
  if (!number.ok) return refuse(number.fault.code, cell)
  return number.value < 0 ? refuse('negative', cell) : number
}

/** A quantity, which may name what it counts: `1.200 kg`. */
export function parseAmount(cell: Cell, mark: DecimalMark | null): Outcome<number> {
  if (typeof cell === 'object' && cell.kind === 'percent') return refuse('not-a-number', cell)
  const counted = /(?<=\d)(?: [a-z]{2,}|(?: ?)(?:kg|g|t|l|m|m2|m3|u|uds?|un|pcs?|pzs?))\.?$/
  const text = typeof cell === 'string' ? plainText(cell) : ''
  const isMultiplier = / (mil|mill\w*|thousands?|mm|mio)\.?$/.test(text)
  return parseNumberIn(cell, text && !isMultiplier ? text.replace(counted, '') : cell, mark)
}

/** From 0 to 100, with or without the sign. */
export function parsePercent(cell: Cell, mark: DecimalMark | null): Outcome<number> {
  const number = parseNumberIn(cell, typeof cell === 'string' ? cell.replace(/\s*%\s*$/, '') : cell, mark)
  if (!number.ok) return number
  const isShare = typeof cell === 'object' && cell.kind === 'percent'
  const percent = isShare ? Number((number.value * 100).toPrecision(15)) : number.value
  return percent > 100 ? refuse('not-a-percentage', cell) : accept(percent)
}

/** A speed: `1.5`, `150%` or `1.5x`. */
export function parseFactor(cell: Cell, mark: DecimalMark | null): Outcome<number> {
  const text = typeof cell === 'string' ? plainText(cell) : ''
  const number = parseNumberIn(cell, text ? text.replace(/^[x×] ?| ?[x×%]$/, '') : cell, mark)
  if (!number.ok) return number
  return number.value === 0 ? refuse('not-a-speed', cell) : accept(number.value / (text.endsWith('%') ? 100 : 1))
}

/** The decimal marks that the numbers among these cells can only have been written with. */
export function decimalMarkClues(cells: Iterable<Cell>): Set<DecimalMark> {
  const clues = new Set<DecimalMark>()
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/\d[.,]\d/.test(cell) || /[:/]/.test(cell)) continue
    const both = readings(/\d[\d.,' ]*\d/.exec(plainText(cell))![0])
    if ((both['.'] === null) !== (both[','] === null)) clues.add(both['.'] === null ? ',' : '.')
  }
  return clues
}

export function inferDecimalMark(cells: Iterable<Cell>): DecimalMark | null {
  return agreed(decimalMarkClues(cells))
}

export function parseCount(cell: Cell, mark: DecimalMark | null): Outcome<number> {
  const amount = parseAmount(cell, mark)
  const isCount = amount.ok ? Number.isSafeInteger(amount.value) : amount.fault.code !== 'not-a-number'
  return isCount ? amount : refuse('not-a-count', cell)
}
