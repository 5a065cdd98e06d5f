import { LANGUAGES, type Language } from '../messages/language.ts'
import { plainText, type Cell } from './cell.ts'
import { unitNamed } from './durations.ts'
import { SHORT_RATE, unitIn, unitsTimedIn } from './header-units.ts'
import { withoutBrackets, wordsOf } from './header-words.ts'
import { measureNamed } from './measures.ts'
import { HEADER_NAMES, type Shape } from './header-names.ts'

const LINKS = /^(de|del|la|el|of|the|in|en)$/
const NUMBERINGS = /^(no|n|nr|nro|num|number|numero|id|code|codigo|cod|name|nombre)$/
const COUNTED =
  /^(units?|u|pcs?|pieces?|parts?|qty|quantity|cases|kg|t|m|l|unidad|unidades|uds?|piezas?|pzs|cajas|kilos|cantidad)$/
/** Words that narrow a header without changing what it is, as in "Customer due date". */
const QUALIFIERS =
  /^(order|job|customer|requested|planned|estimated|standard|std|total|net|orden|pedido|cliente|(previst|planificad|estimad|solicitad)[ao])$/
const QUALIFIED_FIELDS = ['due', 'release', 'duration', 'quantity', 'priority', 'rate']
const TIMED_FIELDS = [
  'duration',
  'time',
  'rate',
  'washEvery',
  'washTakes',
  'cycleTime',
  'length',
  'breakFrom',
  'breakTo',
]
const MEASURED_FIELDS = ['quantity', 'done', 'remaining', 'lotSize']
/** As in "Current mould", in a list of machines. */
const MOUNTED = /^(last|current|mounted|fitted|ultim[oa]|actual|montad[oa])$/

export interface HeaderMatch {
  field: string
  /** Higher is likelier. */
  score: number
  /** Counts only if the cells under it fit. */
  isWeak: boolean
  /** Null where both languages have the header. */
  language: Language | null
}

function without(words: string[], isSpare: (word: string) => boolean): string[] {
  const rest = words.filter((word) => !isSpare(word))
  return rest.length > 0 ? rest : words
}

function keyOf(words: string[]): string {
  return without(words, (word) => LINKS.test(word) || word === 'per').join('')
}

const indexes = new Map<Shape, Map<string, HeaderMatch[]>>()

function indexOf(shape: Shape): Map<string, HeaderMatch[]> {
  if (indexes.has(shape)) return indexes.get(shape)!
  const index = new Map<string, HeaderMatch[]>()
  for (const [field, lists] of Object.entries(HEADER_NAMES[shape])) {
    for (const language of LANGUAGES) {
      lists[language].split(', ').forEach((name, rank) => {
        const key = keyOf(wordsOf(name))
        const matches = index.get(key) ?? index.set(key, []).get(key)!
        const known = matches.find((match) => match.field === field)
        const isWeak = name.startsWith('?')
        if (!known) matches.push({ field, score: (isWeak ? 50 : 100) - rank, isWeak, language })
        else if (known.language !== language) known.language = null
      })
    }
  }
  indexes.set(shape, index)
  return index
}

/** Finding a sheet's headers asks about the same cells many times. */
const recent = new Map<string, HeaderMatch[]>()
const RECENT_KEPT = 20_000

/** The fields that a header could name, the likeliest first. */
export function matchHeader(shape: Shape, header: Cell | undefined): readonly HeaderMatch[] {
  if (typeof header !== 'string' || header.length > 80 || !/\p{L}/u.test(header)) return []
  const key = `${shape} ${header}`
  if (recent.size > RECENT_KEPT) recent.clear()
  return recent.get(key) ?? recent.set(key, lookUp(shape, header)).get(key)!
}

/** Whether a header could name the field, if only doubtfully. */
export function mayName(shape: Shape, header: Cell, field: string): boolean {
  return matchHeader(shape, header).some((match) => match.field === field)
}

/** The same, by a header that seldom means anything else. */
export function plainlyNames(shape: Shape, header: Cell, field: string): boolean {
  return matchHeader(shape, header).some((match) => match.field === field && !match.isWeak)
}

function lookUp(shape: Shape, header: string): HeaderMatch[] {
  const index = indexOf(shape)
  const whole = wordsOf(header)
  const bare = wordsOf(withoutBrackets(header))
  const found = (words: string[], penalty: number): HeaderMatch[] =>
    (index.get(keyOf(words)) ?? []).map((match) => ({ ...match, score: match.score - penalty }))

  const stated = unitIn(header)
  if (unitsTimedIn(header) !== null)
    return 'cycleTime' in HEADER_NAMES[shape] && !/set ?-?up|cambio|prepar|labou?r|obra/.test(plainText(header))
      ? [{ field: 'cycleTime', score: 90, isWeak: false, language: null }]
      : []
  // A time for so many units, such as h/1000 pcs, is neither a duration nor a rate.
  const isForMany = (word: string, at: number): boolean =>
    /^p[eo]r$/.test(word) && (/^\d/.test(whole[at + 1] ?? '') || COUNTED.test(whole[at + 1] ?? ''))
  if (stated && !stated.isPer && whole.some(isForMany)) return []
  const timeless = without(bare, (word) => unitNamed(word) !== null || /^p[eo]r$/.test(word))
  if (stated?.isPer) {
    const isCounted = (word: string): boolean =>
      COUNTED.test(word) || SHORT_RATE.test(word) || measureNamed(word) !== null
    const rates = found(without(timeless, isCounted), 0).filter(({ field }) => field === 'rate')
    const isCount = timeless.every(isCounted) && 'rate' in HEADER_NAMES[shape]
    return isCount ? [{ field: 'rate', score: 90, isWeak: false, language: null }] : rates
  }
  const unnumbered = without(bare, (word) => NUMBERINGS.test(word) || LINKS.test(word))
  const unqualified = timeless.filter((word) => !QUALIFIERS.test(word))
  const qualified = (/^(time|tiempo|)$/.test(keyOf(unqualified)) ? [] : found(unqualified, 60))
    .filter(({ field, isWeak }) => !isWeak && QUALIFIED_FIELDS.includes(field))
    .map((match) => ({ ...match, isWeak: true }))
  const measureless = without(bare, (word) => measureNamed(word) !== null)
  const matches = [
    // In Spanish "OF" is an order, and no link.
    keyOf(without(bare, (word) => NUMBERINGS.test(word))) === 'of' ? found(['of'], 0) : [],
    found(whole, 0),
    found(bare, 0.1),
    found(unnumbered, bare.some((word) => /^(name|nombre)$/.test(word)) ? 10 : 0.2),
    found(timeless, 0.1).filter(({ field }) => TIMED_FIELDS.includes(field)),
    found(measureless, 0.1).filter(({ field }) => MEASURED_FIELDS.includes(field)),
    found(
      without(bare, (word) => /^(pct|percent)$/.test(word)),
      0.1,
    ).filter(({ field }) => field === 'speed'),
    // A shift may have several breaks.
    found(
      without(timeless, (word) => /^\d$/.test(word)),
      0.1,
    ).filter(({ field }) => field.startsWith('break')),
    qualified,
  ].find((some) => some.length > 0)
  return (matches ?? []).sort((a, b) => b.score - a.score)
}

/** How many different fields of a shape a row names. One with only a doubtful header counts half. */
export function headerScore(shape: Shape, row: readonly Cell[]): number {
  const worth = new Map<string, number>()
  for (const cell of row) {
    const [match] = matchHeader(shape, cell)
    if (match) worth.set(match.field, Math.max(worth.get(match.field) ?? 0, match.isWeak ? 0.5 : 1))
  }
  return [...worth.values()].reduce((sum, one) => sum + one, 0)
}

/** Whether a header is that name, but for a unit in brackets and words such as "No." or "current". */
export function isHeaderOf(name: string, header: string): boolean {
  const coreOf = (text: string): string =>
    keyOf(without(wordsOf(withoutBrackets(text)), (word) => NUMBERINGS.test(word) || MOUNTED.test(word)))
  return coreOf(name) !== '' && coreOf(name) === coreOf(attributeInHeader(header) ?? header)
}

/** The attribute in a header such as `Attribute: Colour`. */
export function attributeInHeader(header: string): string | null {
  return /^(?:attribute|atributo)\s*:\s*(.+)$/is.exec(header)?.[1] ?? null
}
