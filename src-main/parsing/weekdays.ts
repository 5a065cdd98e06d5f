import type { Outcome } from '../messages/fault.ts'
import type { Language } from '../messages/language.ts'
import { accept, plainText, refuse, type Cell } from './cell.ts'

export const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7]
const NAMES = [
  ['monday', 'lunes'],
  ['tuesday', 'martes'],
  ['wednesday', 'miercoles'],
  ['thursday', 'jueves'],
  ['friday', 'viernes'],
  ['saturday', 'sabado'],
  ['sunday', 'domingo'],
]
const SHORT_NAMES: Record<Language, string[]> = {
  en: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'],
  es: ['lun', 'mar', 'mié', 'jue', 'vie', 'sáb', 'dom'],
}
const SPANISH_LETTERS = 'lmxjvsd'
/** A lone T or S could be either of two days. */
const ENGLISH_LETTERS = 'm-w-f--'

const PHRASES: [RegExp, string][] = [
  [/\b(every ?day|daily|all( days| week)?|todos( los dias)?|(a )?diario|toda la semana)\b|\*/g, '1-7'],
  [/\b(week ?days|work(ing)? ?days|(dias )?(laborables|habiles)|entre semana)\b/g, '1-5'],
  [/\b(week-?ends?|fin(es)? de semana)\b/g, '6-7'],
  [/^(de|from) /g, ''],
  [/ (to|through|thru|a|al|hasta) | ?(-+|\.\.+) ?/g, '-'],
]

/** `word` is plain text, of two letters or more. Monday is 1; 0 is no day. */
export function weekdayNamed(word: string): number {
  const matches = (name: string): boolean => name.startsWith(word) || `${name}s` === word
  return word.length < 2 ? 0 : NAMES.findIndex((names) => names.some(matches)) + 1
}

/** `Mon-Fri`, `Sat, Sun`, `lun-vie`, `de lunes a viernes`, `L-V`, `LMXJV`, `1-5`, `weekdays`. */
export function parseWeekdays(cell: Cell): Outcome<number[]> {
  let text = PHRASES.reduce((said, [phrase, short]) => said.replace(phrase, short), plainText(cell))
  if (/^(l?m?x?j?v?s?d?|[1-7]+)$/.test(text)) text = [...text].join(' ')
  const letters = /\b[lxjvd]\b|^s$/.test(text) ? SPANISH_LETTERS : ENGLISH_LETTERS
  const dayOf = (word: string): number =>
    /^[1-7]$/.test(word) ? Number(word) : word.length === 1 ? letters.indexOf(word) + 1 : weekdayNamed(word)

  const days = new Set<number>()
  for (const part of text.replaceAll('.', '').split(/[ ,;/+&|]+/)) {
    if (/^(y|e|and|)$/.test(part)) continue
    const ends = part.split('-').map(dayOf)
    if (ends.includes(0)) return refuse('not-days', cell)
    for (const day of ends) days.add(day)
    if (ends.length === 2) for (let day = ends[0]; day !== ends[1]; day = (day % 7) + 1) days.add(day)
  }
  return days.size > 0 ? accept(EVERY_DAY.filter((day) => days.has(day))) : refuse('not-days', cell)
}

/** `Mon-Fri, Sun`: what `parseWeekdays` reads back. */
export function weekdaysText(days: readonly number[], language: Language): string {
  const runs: number[][] = []
  for (const day of EVERY_DAY.filter((one) => days.includes(one))) {
    if (runs.at(-1)?.at(-1) === day - 1) runs.at(-1)!.push(day)
    else runs.push([day])
  }
  const name = (day: number): string => SHORT_NAMES[language][day - 1]
  return runs
    .map((run) => (run.length > 2 ? `${name(run[0])}-${name(run.at(-1)!)}` : run.map(name).join(', ')))
    .join(', ')
}
