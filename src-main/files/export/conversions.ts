import { plainText } from '../../parsing/cell.ts'

const CONSTANT =
  /^(true|false|verdadero|falso|wahr|falsch|vrai|faux|vero|verdadeiro|waar|onwaar|#\p{L}[\p{L}/0]*[!?]|#n\/[ad]|#[¡¿].*)$/u
/** Excel keeps these as they are. */
const WHOLE_NUMBER = /^[1-9]\d{0,10}$/
const CURRENCY_OR_CLOCK = /\p{Sc}|(?<=\d ?)[ap]\.? ?m\b\.?|(?<=\d )[ap]\b|(?<=\d)[et](?=[-+]?\d)/gu

/**
 * Tells the texts that a spreadsheet of that region would turn into another number, a date or a truth value: `0042`,
 * `1E5`, `1/2`, `March 5`, `1 pm`, `$5`, `TRUE`. They are figures with nothing but such words and marks between them.
 */
export function conversionTest(region: string): (text: string) => boolean {
  const months = ['en', 'es', region].flatMap((locale) => {
    const names = new Intl.DateTimeFormat(locale, { month: 'long', timeZone: 'UTC' })
    return Array.from({ length: 12 }, (_, month) => plainText(names.format(Date.UTC(2000, month))))
  })
  const isMonth = (word: string): boolean => word.length >= 3 && months.some((month) => month.startsWith(word))
  return (text) => {
    const plain = plainText(text)
    if (CONSTANT.test(plain)) return true
    if (!/\d/.test(plain) || WHOLE_NUMBER.test(text)) return false
    const rest = plain
      .replace(CURRENCY_OR_CLOCK, '')
      .replace(/\p{L}+/gu, (word) => (isMonth(word) || word === 'de' ? '' : word))
    return /^[\d.,:/ %()'+-]*$/.test(rest) || /^\d+[-/ ]\p{L}{3,4}([-/ ]\d+)?$/u.test(plain)
  }
}
