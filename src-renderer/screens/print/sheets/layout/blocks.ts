import { group, type Mark } from './marks.ts'

/** A band across the page. Its height is all that paging needs, so it is drawn only when its page is shown. */
export interface Block {
  height: number
  draw(): Mark[]
}

export function gap(height: number): Block {
  return { height, draw: () => [] }
}

function heightOf(blocks: readonly { height: number }[]): number {
  return blocks.reduce((total, block) => total + block.height, 0)
}

export function stack(blocks: readonly Block[]): Block {
  return {
    height: heightOf(blocks),
    draw() {
      let top = 0
      return blocks.map((block) => {
        const placed = group(0, top, block.draw())
        top += block.height
        return placed
      })
    },
  }
}

/** Deals items, in order, into as few runs as keep each within `room`. An item too large for any has one to itself. */
export function pack<Item>(items: readonly Item[], room: number, sizeOf: (item: Item) => number): Item[][] {
  const runs: Item[][] = []
  let left = -Infinity
  for (const item of items) {
    const size = sizeOf(item)
    if (size > left) {
      runs.push([])
      left = room
    }
    runs.at(-1)!.push(item)
    left -= size
  }
  return runs
}

/** As few runs as `pack` makes, but of like size, so that a last page is not left with one line. */
export function packEvenly<Item>(items: readonly Item[], room: number, sizeOf: (item: Item) => number): Item[][] {
  let runs = pack(items, room, sizeOf)
  for (let [tooSmall, enough] = [0, room]; runs.length > 1 && enough - tooSmall > 1;) {
    const middle = (tooSmall + enough) / 2
    const tighter = pack(items, middle, sizeOf)
    if (tighter.length > runs.length) tooSmall = middle
    else [enough, runs] = [middle, tighter]
  }
  return runs
}
