import { crc32 } from 'node:zlib'
import { z } from 'zod'
import type { Parts } from './parts.ts'

const MEAN_ITEMS_IN_A_PART = 64

/**
 * Lists that are stored in parts. A part ends at an item chosen by its name, not by its place, so that adding, removing
 * or changing an item leaves the other parts as they were.
 * A list that was read and is still in use is not read again.
 */
export class SharedLists {
  private readonly parts: Parts
  private readonly keysOf = new WeakMap<object, string[]>()
  private readonly lists = new Map<string, WeakRef<object>>()
  private readonly forgetting = new FinalizationRegistry<string>((keys) => {
    if (!this.lists.get(keys)?.deref()) this.lists.delete(keys)
  })

  constructor(parts: Parts) {
    this.parts = parts
  }

  /** Gives the keys of the list's parts. */
  write<Item>(items: Item[], nameOf: (item: Item) => string): string[] {
    return [...this.writeInSteps(items, nameOf)]
  }

  *writeInSteps<Item>(items: Item[], nameOf: (item: Item) => string): Generator<string, void> {
    const known = this.keysOf.get(items)
    if (known?.every((key) => this.parts.has(key))) return yield* known
    const keys: string[] = []
    for (let start = 0, end = 1; end <= items.length; end++) {
      if (end < items.length && crc32(nameOf(items[end - 1])) % MEAN_ITEMS_IN_A_PART !== 0) continue
      keys.push(this.parts.write(items.slice(start, end)))
      start = end
      yield keys.at(-1)!
    }
    this.keysOf.set(items, keys)
  }

  read<Item>(keys: string[], item: z.ZodType<Item>): Item[] {
    const known = this.lists.get(keys.join())?.deref()
    if (known) return known as Item[]
    const items = keys.flatMap((key) => z.array(item).parse(this.parts.read(key)))
    this.keysOf.set(items, keys)
    this.lists.set(keys.join(), new WeakRef(items))
    this.forgetting.register(items, keys.join())
    return items
  }
}
