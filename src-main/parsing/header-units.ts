// The units that a header or a title states.
import { plainText, textOf, type Cell, type Unit } from './cell.ts'
import { unitNamed } from './durations.ts'
import { wordsOf } from './header-words.ts'
import { measureNamed } from './measures.ts'

const EACH = /^(unit|u|pc|pcs|pieces?|parts?|units|item|shot|cycle|kg|t|m|l|unidad|ud|uds|pieza|pz|pza|ciclo)$/
/** Pieces, units, bottles, cases or metres a minute or an hour. */
export const SHORT_RATE = /^([pubcm]p[mh]|tph)$/

/** The unit of time that a header names, and whether it comes after "per". */
export function unitIn(header: Cell | undefined): { unit: Unit; isPer: boolean } | null {
  const text = textOf(header)
  const words = wordsOf(text)
  const isUnit = (word: string, position: number): boolean => {
    const isLast = position === words.length - 1 && (position > 0 || /^[[(]/.test(text))
    return unitNamed(word) !== null && (word.length > 1 || isLast)
  }
  const short = words.find((word) => SHORT_RATE.test(word))
  if (short) return { unit: short.endsWith('m') ? 'min' : 'h', isPer: true }
  // In `s/pc` the unit of time is a letter, and not the last.
  const isTimeEach = unitsTimedIn(text) !== null
  const position = words.findLastIndex(
    (word, at) =>
      (isUnit(word, at) && !(isTimeEach && /^p[eo]r$/.test(words[at - 1] ?? ''))) ||
      (isTimeEach && unitNamed(word) !== null && /^p[eo]r$/.test(words[at + 1] ?? '')),
  )
  if (position < 0) return null
  const [before, unit] = [words[position - 1] ?? '', unitNamed(words[position])!]
  // `kg_h` has lost its stroke; `qty_min` has not.
  const isStrokeless =
    !isTimeEach && measureNamed(before) !== null && (unit === 'h' || /^(rate|speed|ritmo|velocidad)$/.test(words[0]))
  return { unit, isPer: /^p[eo]r$/.test(before) || isStrokeless }
}

/** What a header counts in, as in `Quantity (t)` or `kg/h`. */
export function measureIn(header: string): string | null {
  const words = wordsOf(header)
  const per = words.findIndex((word) => /^p[eo]r$/.test(word))
  const counted = per > 0 && unitIn(header)?.isPer ? words.slice(0, per) : words
  return counted.findLast((word) => measureNamed(word) !== null) ?? null
}

/** For how many units a header such as `min/pc`, `Time per unit (s)` or `Hours per 100` gives the time; else null. */
export function unitsTimedIn(header: string): number | null {
  const words = wordsOf(header.replace(/(?<=\d)[.,](?=000)/g, ''))
  const per = words.findIndex(
    (word, at) => /^p[eo]r$/.test(word) && (EACH.test(words[at + 1] ?? '') || /^10+$/.test(words[at + 1] ?? '')),
  )
  const before = words[per - 1] ?? ''
  const isTime = /^(time|tiempo|cycle|ciclo)$/.test(before) || (unitNamed(before) !== null && before !== 'm')
  return isTime ? Number(words[per + 1]) || 1 : null
}

/** A span of no fixed length, as in `Rate (pcs/shift)` or `Duration (weeks)`. */
export function vagueUnitIn(header: string): string | null {
  return (
    wordsOf(header).find(
      (word, at) => at > 0 && /^(shifts?|turnos?|weeks?|wk|semanas?|months?|mes|meses|years?|anos?)$/.test(word),
    ) ?? null
  )
}

/** A title has other words too, as in "Line H" or "Second floor", so there a unit must be plainly one. */
export function unitInTitle(title: string): Unit | null {
  const plainly =
    /[[(] ?([a-z]+)\.? ?[\])]|\b(?:in|en) ([a-z]+)\b|\b(seconds|segundos|minutes|minutos|mins?|hours|horas)\b/g
  const units = [...plainText(title).matchAll(plainly)].map((found) => unitNamed(found[1] ?? found[2] ?? found[3]))
  return units.find((unit) => unit !== null && unit !== 'd') ?? null
}
