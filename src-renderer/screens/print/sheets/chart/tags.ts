import type { Operation } from '@domain/schedule/operation.ts'
import { FONTS, group, INK, LINE, polygon, text, type Mark, type Point } from '../layout/marks.ts'
import type { Typesetter } from '../layout/typesetter.ts'

export type Sign = 'late' | 'pinned' | 'before' | 'after'

export const SIGN_WIDTH = 8

/** Drawn, not typed: the bundled font has no such characters. The origin is on the baseline. */
// prettier-ignore
const SIGN_SHAPES: Record<Sign, Point[]> = {
  late: [[0, 0], [6.6, 0], [3.3, -6.4]],
  pinned: [[0, -3], [3.3, 0.4], [6.6, -3], [3.3, -6.4]],
  before: [[0.5, -3], [4, 0.3], [6, 0.3], [2.7, -3], [6, -6.3], [4, -6.3]],
  after: [[7, -3], [3.5, 0.3], [1.5, 0.3], [4.8, -3], [1.5, -6.3], [3.5, -6.3]],
}

/** An order's ID with its signs. Its origin is its top left. */
export interface Tag {
  width: number
  height: number
  draw(colour?: string): Mark[]
}

const WIDEST_LINE = 100
const MOST_LINES = 10
const BASELINE = 8

export function drawSign(sign: Sign, x: number, baseline: number, colour = INK.black): Mark {
  return group(x, baseline, [polygon(SIGN_SHAPES[sign], { fill: colour })])
}

/** Of one bar. `from` and `to` are the page's: an order that goes on beyond them says so. */
export function signsOf(lots: readonly Operation[], from: number, to: number): Sign[] {
  const { setupStart, setupEnd, start } = lots[0]
  const holds: Record<Sign, boolean> = {
    before: start < from || (setupStart < from && setupEnd > from),
    // Not the last lot's alone: one that was interrupted has no lateness of its own.
    late: lots.some(({ lateness }) => lateness > 0),
    pinned: lots.some(({ fixed, order }) => fixed || order.pinnedMachine !== ''),
    after: lots.at(-1)!.end > to,
  }
  return (Object.keys(holds) as Sign[]).filter((sign) => holds[sign])
}

/** On one line, unless it `wraps`. A `tool` takes one more. */
export function tagOf(type: Typesetter, id: string, signs: readonly Sign[], wraps: boolean, tool = ''): Tag {
  const lines = wraps ? type.wrap(id, WIDEST_LINE, FONTS.smallBold, MOST_LINES) : [id]
  const leading = signs.filter((sign) => sign !== 'after')
  const indent = leading.length * SIGN_WIDTH
  const textEnd = indent + type.widest(lines, FONTS.smallBold)
  const below = tool === '' ? [] : [type.shorten(tool, WIDEST_LINE, FONTS.small)]
  const goesOn = signs.includes('after')
  return {
    width: Math.max(textEnd + (goesOn ? SIGN_WIDTH : 0), indent + type.widest(below, FONTS.small)),
    height: (lines.length + below.length) * LINE,
    draw: (colour) => [
      ...leading.map((sign, index) => drawSign(sign, index * SIGN_WIDTH, BASELINE, colour)),
      ...lines.map((words, index) => text(words, indent, BASELINE + index * LINE, { ...FONTS.smallBold, colour })),
      ...below.map((words) => text(words, indent, BASELINE + lines.length * LINE, { ...FONTS.small, colour })),
      ...(goesOn ? [drawSign('after', textEnd, BASELINE, colour)] : []),
    ],
  }
}
