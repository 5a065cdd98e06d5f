import { group, text, type Font, type Mark } from './marks.ts'
import type { Typesetter } from './typesetter.ts'

/** A band across the page. Its height is all that paging needs, so it is drawn only when its page is shown. */
export interface Block {
  height: number
  draw(): Mark[]
}

export function gap(height: number): Block {
  return { height, draw: () => [] }
}

export function paragraph({ type, width }: { type: Typesetter; width: number }, words: string, font: Font): Block {
  const lines = type.wrap(words, width, font)
  const pitch = font.size + 3
  return {
    height: lines.length * pitch,
    draw: () => lines.map((line, index) => text(line, 0, font.size + index * pitch - 2, font)),
  }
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

/** Rows under a heading, which is repeated on every page that they run on to. */
export interface Section {
  heading: Block
  rows: readonly Block[]
}

/** Each page's blocks. A section that one page can hold is not split, so the first page may stay empty. */
export function flow(sections: readonly Section[], room: number, firstRoom = room): Block[][] {
  const pages: Block[][] = [[]]
  let left = firstRoom
  for (const { heading, rows } of sections) {
    const whole = heading.height + heightOf(rows)
    rows.forEach((row, index) => {
      const needed = index > 0 ? row.height : whole <= room ? whole : heading.height + row.height
      const turns = needed > left && left < room
      if (turns) {
        pages.push([])
        left = room
      }
      const added = turns || index === 0 ? [heading, row] : [row]
      pages.at(-1)!.push(...added)
      left -= heightOf(added)
    })
  }
  return pages
}
