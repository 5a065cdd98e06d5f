/**
 * A list that is read from the database when it is first needed. States of the undo history share it, so it must stay
 * the same list for ever: before its rows are overwritten, `hold` takes it into memory for good.
 */
export class LazyList<Item> {
  private items: Item[] | null
  private read: (() => Item[]) | null

  constructor(source: Item[] | (() => Item[])) {
    this.items = Array.isArray(source) ? source : null
    this.read = Array.isArray(source) ? null : source
  }

  get(): Item[] {
    return (this.items ??= this.read!())
  }

  hold(): Item[] {
    const items = this.get()
    this.read = null
    return items
  }

  /** For a list that is in the database as it is here. */
  unload(read: () => Item[]): void {
    this.read = read
    this.items = null
  }
}
