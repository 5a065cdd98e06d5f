import { sum } from '@domain/sum.ts'

export interface Need {
  /** What it takes to show every cell on one line. */
  width: number
  /** What it takes to break no word. */
  least: number
  /** The length of a usual cell's text. */
  load: number
  /** Its share of a surplus. */
  weight: number
}

/** Of a surplus, every column gets this much first. */
const EASE = 10
const HALVINGS = 40

export function shareWidth(needs: readonly Need[], room: number): number[] {
  const spare = room - sum(needs, ({ width }) => width)
  if (spare < 0) return narrowed(needs, room)
  const ease = Math.min(EASE, spare / needs.length)
  const perWeight = (spare - ease * needs.length) / sum(needs, ({ weight }) => weight)
  return needs.map(({ width, weight }) => width + ease + (weight && weight * perWeight))
}

/** A row is as tall as its tallest cell, so the columns that must wrap get widths that give them the same number of lines. */
function narrowed(needs: readonly Need[], room: number): number[] {
  const widthsAt = (share: number): number[] =>
    needs.map(({ width, least, load }) => Math.min(width, Math.max(least, share * Math.max(1, load))))
  let [fitting, tooMuch] = [0, room]
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (fitting + tooMuch) / 2
    if (sum(widthsAt(middle), Number) <= room) fitting = middle
    else tooMuch = middle
  }
  const widths = widthsAt(fitting)
  // If even that is too much, words must break: first in the columns that may wrap.
  const excess = sum(widths, Number) - room
  const wrapping = needs.map(({ weight }, index) => (weight > 0 ? widths[index] : 0))
  const giving = sum(wrapping, Number) > 2 * excess ? wrapping : widths
  return excess > 0 ? widths.map((width, index) => width - (excess * giving[index]) / sum(giving, Number)) : widths
}
