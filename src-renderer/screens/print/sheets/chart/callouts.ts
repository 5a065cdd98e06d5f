import type { Block } from '../layout/blocks.ts'
import { group, INK, line, type Mark } from '../layout/marks.ts'
import { spread } from './spread.ts'
import type { Tag } from './tags.ts'

/** The tag of a bar that is too short to hold it, and the middle of that bar. */
export interface Callout {
  tag: Tag
  anchor: number
}

const SPACE_BETWEEN = 5
/** Level tags read best, but not when they are pushed further than this from their bars. */
const FURTHEST_LEVEL = 60
const LEADER = { shortest: 5, tallest: 26, slope: 0.22, stub: 1.5 }

/** The room along the axis that a callout needs at the least, which is when it is turned. */
export function leastRoom({ tag }: Callout): number {
  return tag.height
}

/** A row of tags under their bars and in their order, each tied to its own by a line. No two lines cross. */
export function calloutRow(callouts: readonly Callout[], left: number, right: number): Block {
  if (callouts.length === 0) return { height: 0, draw: () => [] }
  const arranged = (sizeOf: (callout: Callout) => number): { centres: number[]; furthest: number; fits: boolean } => {
    const wishes = callouts.map((callout) => ({ centre: callout.anchor, size: sizeOf(callout) }))
    const centres = spread(wishes, left, right)
    return {
      centres,
      furthest: Math.max(...centres.map((centre, index) => Math.abs(centre - callouts[index].anchor))),
      fits: wishes.reduce((total, { size }) => total + size, 0) <= right - left,
    }
  }
  const level = arranged(({ tag }) => tag.width + SPACE_BETWEEN)
  const upright = arranged(leastRoom)
  const isTurned = !level.fits || level.furthest > Math.max(FURTHEST_LEVEL, upright.furthest)
  const { centres, furthest } = isTurned ? upright : level
  const drop = Math.min(LEADER.tallest, LEADER.shortest + furthest * LEADER.slope)

  const draw = ({ tag, anchor }: Callout, index: number): Mark[] => {
    const centre = centres[index]
    const leader = line(
      [
        [anchor, 0],
        [anchor, LEADER.stub],
        [centre, drop - LEADER.stub],
        [centre, drop],
      ],
      { stroke: INK.black, weight: 0.4 },
    )
    return isTurned
      ? [leader, group(centre - tag.height / 2, drop + 1 + tag.width, tag.draw(), true)]
      : [leader, group(centre - tag.width / 2, drop, tag.draw())]
  }
  const depth = Math.max(...callouts.map(({ tag }) => (isTurned ? tag.width + 1 : tag.height)))
  return { height: drop + depth, draw: () => callouts.flatMap(draw) }
}
