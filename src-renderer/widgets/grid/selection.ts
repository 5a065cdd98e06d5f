import type { Position } from './sheet.ts'

/** All four edges are inside it. */
export interface Range {
  top: number
  left: number
  bottom: number
  right: number
}

export function rangeBetween(one: Position, other: Position): Range {
  return {
    top: Math.min(one.row, other.row),
    left: Math.min(one.column, other.column),
    bottom: Math.max(one.row, other.row),
    right: Math.max(one.column, other.column),
  }
}

export function contains({ top, left, bottom, right }: Range, { row, column }: Position): boolean {
  return row >= top && row <= bottom && column >= left && column <= right
}

export function numbersBetween(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}

/** Row by row. */
export function cellsOf({ top, left, bottom, right }: Range): Position[][] {
  const columns = numbersBetween(left, right)
  return numbersBetween(top, bottom).map((row) => columns.map((column) => ({ row, column })))
}

export function sizeOf({ top, left, bottom, right }: Range): number {
  return (bottom - top + 1) * (right - left + 1)
}

/** Where Ctrl and an arrow lead along a line: to the end of the filled run, else the next filled cell, else the edge. */
export function jump(from: number, step: number, length: number, isFilled: (index: number) => boolean): number {
  const isInside = (index: number): boolean => index >= 0 && index < length
  if (!isInside(from + step)) return from
  const isInRun = isFilled(from) && isFilled(from + step)
  let at = from + step
  while (isInside(at + step) && (isInRun ? isFilled(at + step) : !isFilled(at))) at += step
  return at
}
