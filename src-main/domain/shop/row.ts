/** A line of one of the planner's lists. Rows are never changed in place: an edit makes a new one. */
export interface Row {
  /** Stays the same when the row is renamed or moved. Never shown. */
  key: string
  /**
   * The text of cells that are marked, by field. If it could not be read, the field is blank. A field that is not blank
   * is a name that the row keeps until it has a valid new one, or the product of an order after its deletion.
   */
  typed: Record<string, string>
}

/** Values such as colour, mould or width, by the attribute's name. */
export type Attributes = Record<string, string>

/** An order's or a product's attributes, or those that a machine ran last. */
export function attributesOf(row: Row): Attributes {
  const { attributes, lastAttributes } = row as Partial<Record<'attributes' | 'lastAttributes', Attributes>>
  return attributes ?? lastAttributes ?? {}
}

export function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36).padStart(7, '0')).join('')
}

export function withoutTyped({ typed }: Row, field: string): Row['typed'] {
  return Object.fromEntries(Object.entries(typed).filter(([name]) => name !== field))
}

/** Equal for rows that say the same, whatever their keys. */
export function contentOf({ key, ...fields }: { key: string }): string {
  return JSON.stringify(Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1)))
}
