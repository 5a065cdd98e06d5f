/** What two names must share to be the same name: case, spacing and Unicode form do not count. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\u200b]+/g, '')
}

/** A `nameKey` that remembers, for the same few names met up to a million times. */
export function cachedNameKey(): (name: string) => string {
  const keys = new Map<string, string>()
  return (name) => keys.get(name) ?? keys.set(name, nameKey(name)).get(name)!
}

export function sameName(a: string, b: string): boolean {
  return a === b || nameKey(a) === nameKey(b)
}

/** Finds items by the key of their name; the first of two namesakes wins. */
export function indexByName<Item>(items: readonly Item[], nameOf: (item: Item) => string): Map<string, Item> {
  const index = new Map<string, Item>()
  for (const item of items) {
    const key = nameKey(nameOf(item))
    if (key && !index.has(key)) index.set(key, item)
  }
  return index
}

/** Each name once, in its first spelling, without blanks. */
export function distinctNames(names: readonly string[]): string[] {
  // Exact repeats go first, since comparing names is the slow part.
  return [...indexByName([...new Set(names)], (name) => name).values()]
}
