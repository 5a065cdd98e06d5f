import { nameKey } from '@domain/shop/names.ts'
import { plainText } from '@parsing/cell.ts'
import { namesText } from '@parsing/words.ts'

const MOST_SHOWN = 50

export interface Suggestion {
  label: string
  /** The cell's whole text once it is taken. */
  text: string
}

/**
 * The values that match what is typed, those that begin with it first. In a list of names, the last one is being
 * typed. A name that is complete needs none, which leaves the arrows free to move on.
 */
export function suggestionsFor(typed: string, values: readonly string[], isList: boolean): Suggestion[] {
  const kept = isList ? typed.slice(0, typed.lastIndexOf(',') + 1) : ''
  const last = typed.slice(kept.length)
  if (values.some((value) => nameKey(value) === nameKey(last))) return []
  const taken = new Set(kept.split(',').map(nameKey))
  const sought = plainText(last)
  const matches = values.filter((value) => plainText(value).includes(sought) && !taken.has(nameKey(value)))
  const begins = (value: string): number => Number(plainText(value).startsWith(sought))
  return matches
    .sort((one, other) => begins(other) - begins(one))
    .slice(0, MOST_SHOWN)
    .map((label) => ({ label, text: isList ? `${kept} ${namesText([label])}`.trimStart() : label }))
}
