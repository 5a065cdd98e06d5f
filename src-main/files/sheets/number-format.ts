import type { NumericCell } from '../../parsing/cell.ts'

/** What a number format says of the numbers that it shows. */
export interface FormatMeaning extends Pick<NumericCell, 'kind' | 'unit'> {
  /** It writes a per cent sign as mere text, so the cell holds 120 and not 1.2. */
  isOutOf100?: boolean
  /** As `mm:ss.0`. With hours it may be a time of day, which is whole seconds. */
  hasPartsOfSeconds?: boolean
}

/** Quoted or escaped text, padding, a colour, condition or currency in brackets, and then single codes. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|estándar|am\/pm|e[-+](?=[0#])|./giu
const DIGIT = /^([0#?]|general|estándar)$/i
const SILENT = /^([_*].|\[(?![hms]+\]).*|am\/pm)$/iu
const MONEY = /\p{Sc}|^(kr|zł|kč|ft|lei|лв|руб|pts|ptas?|bs|s\/|euros?|pesos?|soles|d[oó]lar(es)?|dollars?)\.?$/iu
/** KGS is a currency too, but on a shop floor it is kilos. */
const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency').filter((code) => code !== 'KGS'))

const isLiteral = (token: string): boolean => /^["\\]./u.test(token)

export function meaningOfFormat(format: string): FormatMeaning {
  const sections: string[][] = [[]]
  for (const token of format.match(TOKEN) ?? []) {
    if (token === ';') sections.push([])
    else if (!SILENT.test(token)) sections.at(-1)!.push(token)
  }
  const codes = sections[0].map((token) => (isLiteral(token) ? '' : DIGIT.test(token) ? '0' : token)).join('')
  const clock = codes.replace(/(?<=s\]?)[.,]0+/i, '')
  if (!clock.includes('0')) {
    if (/[hs]|\[m+\]/i.test(clock))
      return {
        kind: /[dy]/i.test(clock) ? 'date-time' : 'time',
        hasPartsOfSeconds: clock !== codes && !/h/i.test(clock),
      }
    if (/[dmy]/i.test(clock)) return { kind: 'date' }
  }
  if (codes.includes('%')) return { kind: 'percent' }
  const word = sections.map(wordAfterNumber).find((one) => one !== null) ?? ''
  if (word === '%') return { kind: 'percent', isOutOf100: true }
  const isUnit = /\p{L}/u.test(word) && !MONEY.test(word) && !CURRENCY_CODES.has(word)
  return isUnit ? { kind: 'number', unit: word } : { kind: 'number' }
}

/** Null where the word is not about the cell's number: `0.0,"t"` shows it in thousands, `0"h"00"m"` in two parts. */
function wordAfterNumber(tokens: string[]): string | null {
  const textOf = (some: string[]): string =>
    some.map((token) => (isLiteral(token) ? token.slice(1, token[0] === '"' ? -1 : undefined) : token)).join('')
  const [first, last] = [tokens.findIndex((one) => DIGIT.test(one)), tokens.findLastIndex((one) => DIGIT.test(one))]
  if (last < 0 || tokens[last + 1] === ',' || /\p{L}/u.test(textOf(tokens.slice(first, last).filter(isLiteral))))
    return null
  return textOf(tokens.slice(last + 1)).replace(/^[\s.([]+|[\s)\]]+$/g, '')
}

/** Whether it shows a date, a time or both. */
export function isTimeFormat(format: string): boolean {
  return !['number', 'percent'].includes(meaningOfFormat(format).kind)
}
