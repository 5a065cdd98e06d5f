import type { OrderStatus } from '../domain/orders/plan.ts'
import { nameKey } from '../domain/shop/names.ts'
import type { PriorityMeaning, Shift } from '../domain/shop/shop.ts'
import type { Outcome } from '../messages/fault.ts'
import type { Language, Translated } from '../messages/language.ts'
import { accept, isEmptyValue, plainText, refuse, textOf, type Cell, type DecimalMark } from './cell.ts'
import { parseNumberIn } from './numbers.ts'

const PRIORITIES: [RegExp, Record<PriorityMeaning, number>][] = [
  [/^(very low|muy baj[ao])$/, { weight: 0.25, rank: 5 }],
  [/^(l|low|baj[ao]|not urgent|no urgente)$/, { weight: 0.5, rank: 4 }],
  [/^(m|med|mid|medium|normal|standard|medi[ao])$/, { weight: 1, rank: 3 }],
  [/^(h|hi|high|alt[ao])$/, { weight: 3, rank: 2 }],
  [/^(urgente?|rush|critical|critic[ao]|very high|muy alt[ao]|muy urgente)$/, { weight: 5, rank: 1 }],
]

/** SAP lists all that apply, as in `REL PRC TECO`. */
const SAP_STATUSES: [RegExp, OrderStatus][] = [
  [/\b(teco|clsd|cnf|dlfl|ctec|cerr)\b/, 'done'],
  [/^(rel|crtd|lib\.?|abie) /, 'open'],
]

const HOLD =
  /^((on|credit|quality|qc|material|customer)[ _-]?hold|hold|held|blocked|locked|lkd|stopped|suspended|paused|frozen|postponed|deferred|parked|(retenid|bloquead|parad|detenid|suspendid|pausad|congelad|aplazad|pospuest)[ao]|en (pausa|suspenso))$/

const STATUSES: [RegExp, OrderStatus][] = [
  [
    /^(open|new|planned|firm planned|scheduled|released|confirmed|pending|waiting|ready|draft|to ?do|not started|no|false|falso|rel|crtd|(abiert|nuev|planificad|programad|liberad|lanzad|confirmad|cread|list)[ao]|pendiente|borrador|en espera|sin (empezar|iniciar))$/,
    'open',
  ],
  [
    /^(started|running|wip|in[ _-](progress|process|production)|(empezad|iniciad|comenzad)[ao]|en (curso|marcha|proceso|progreso|produccion))$/,
    'started',
  ],
  [
    /^(done|finished|completed?|closed|cancell?ed|yes|si|x|true|verdadero|teco|(hech|terminad|finalizad|acabad|completad|complet|cerrad|cancelad|anulad)[ao])$/,
    'done',
  ],
]

const SHIFT_KINDS: [RegExp, Shift['kind']][] = [
  [/^(work|working|shift|trabajo|turno|laboral)$/, 'work'],
  [/^(break|pause|lunch|rest|pausa|descanso|comida|almuerzo)$/, 'break'],
]

const YES_NO: [RegExp, boolean][] = [
  [/^(y|yes|s|si|x|1|true|verdadero|ok|[✓✔☑])\ufe0f?$/, true],
  [/^(n|no|0|false|falso|☐)$/, false],
]

export const YES: Translated = { en: 'Yes', es: 'Sí' }
export const NO: Translated = { en: 'No', es: 'No' }

function meaningOf<Meaning>(cell: Cell, words: [RegExp, Meaning][]): Meaning | undefined {
  const text = plainText(cell)
  return words.find(([pattern]) => pattern.test(text))?.[1]
}

/** A number, or a word for one. As weights, low is 0.5, medium 1 like a blank, high 3 and urgent 5. */
export function parsePriority(
  cell: Cell,
  mark: DecimalMark | null,
  means: PriorityMeaning = 'weight',
): Outcome<number> {
  const named = meaningOf(cell, PRIORITIES)?.[means]
  const weight = named === undefined ? parseNumberIn(cell, numberInPriority(cell) ?? cell, mark) : accept(named)
  return !weight.ok && weight.fault.code === 'not-a-number' ? refuse('not-a-priority', cell) : weight
}

/** The number in `2`, `P2` or `2 - High`. */
export function numberInPriority(cell: Cell): string | undefined {
  return typeof cell === 'string'
    ? /^p? ?(\d+(?:[.,]\d+)*)(?:[ .:-]+\(?[a-z][a-z ]*\)?)?$/.exec(plainText(cell))?.[1]
    : undefined
}

/** A status that holds an order back. It says nothing of its progress. */
export function meansHold(cell: Cell): boolean {
  const text = plainText(cell)
  return HOLD.test(text) || /^on[ _-]hold\b|\b(lkd|bloq)\b/.test(text)
}

export function parseStatus(cell: Cell): Outcome<OrderStatus> {
  const status = meansHold(cell) ? 'open' : (meaningOf(cell, STATUSES) ?? meaningOf(cell, SAP_STATUSES))
  return status ? accept(status) : refuse('not-a-status', cell)
}

/** In place of a day's hours. */
export function meansClosed(cell: Cell): boolean {
  return isEmptyValue(cell) || /^(closed|off|day off|cerrado|libre|festivo|descanso)$/.test(plainText(cell))
}

/** A shift's name such as "Lunch break". */
export function namesBreak(cell: Cell): boolean {
  return /\b(breaks?|pause|lunch|dinner|meal|rest|tea|pausa|descanso|comida|almuerzo|cena|bocadillo|desayuno)\b/.test(
    plainText(cell),
  )
}

export function parseShiftKind(cell: Cell): Outcome<Shift['kind']> {
  const kind = meaningOf(cell, SHIFT_KINDS)
  return kind ? accept(kind) : refuse('not-a-shift-kind', cell)
}

export function parseYesNo(cell: Cell): Outcome<boolean> {
  const answer = meaningOf(cell, YES_NO)
  return answer === undefined ? refuse('not-yes-or-no', cell) : accept(answer)
}

/** What `parseYesNo` reads back. */
export function yesNoText(answer: boolean, language: Language): string {
  return (answer ? YES : NO)[language]
}

/** A word for "no matter which", unless something is called that. */
export function meansAll(cell: Cell, known: readonly string[] = []): boolean {
  const isWord = /^\(?(\*|-|all|any|tod[ao]s|cualquiera)\)?$/.test(plainText(cell))
  return isWord && !known.some((name) => nameKey(name) === nameKey(textOf(cell)))
}

/** Names between commas, semicolons or bars; a name that holds one is in quotes. Known names may also be parted by spaces, `/` or `+`. */
export function parseNames(cell: Cell, known: readonly string[] = []): string[] {
  if (meansAll(cell, known)) return []
  const text = textOf(cell)
  const isKnown = (name: string): boolean => known.some((other) => other === name)
  if (isKnown(text)) return [text]
  const listed = /^[[({]\s*(.*?)\s*[\])}]$/s.exec(text)?.[1]
  // As a program prints a list: `[4 5]`, `['M1', 'M2']`.
  if (listed !== undefined && known.length > 0 && !/[[\](){}]/.test(listed))
    return parseNames(listed.replace(/'([^']*)'/g, '$1'), known)
  const parts = [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"(?=\s*(?:[,;|\n]|$))|([^,;|\n]+))/g)]
  const names = parts.flatMap(([, quoted, bare]) => {
    if (quoted !== undefined) return [quoted.replaceAll('""', '"')]
    const name = bare.trim()
    if (isKnown(name) || !/[\s/+&]/.test(name)) return [name]
    const keys = new Set(known.map(nameKey))
    const splits = [/\s*[/+&]\s*|\s+(?:y|o|and|or)\s+/i, /\s+/].map((separator) => name.split(separator))
    return (!keys.has(nameKey(name)) && splits.find((split) => split.every((one) => keys.has(nameKey(one))))) || [name]
  })
  return names.filter((name) => name !== '')
}

/** What `parseNames` reads back. */
export function namesText(names: readonly string[]): string {
  const needsQuotes = (name: string): boolean => /[,;|\n]|^"/.test(name) || meansAll(name)
  return names.map((name) => (needsQuotes(name) ? `"${name.replaceAll('"', '""')}"` : name)).join(', ')
}
