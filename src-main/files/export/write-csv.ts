import Papa from 'papaparse'
import { localeConventions } from '../../parsing/cell.ts'
import { conversionTest } from './conversions.ts'
import type { Value } from './table.ts'

const BYTE_ORDER_MARK = '\ufeff'
const FORMULA = /^[-=+@\t\r]/
/**
 * With a locale the file is for that country's Excel: its separator and decimal mark, and `="0042"` for text that
 * Excel would convert. With none it is for other programs: commas, points and bare text. Either way dates are
 * year first, which every Excel reads, and text that looks like a formula has an apostrophe before it.
 */
export function writeCsv(rows: Value[][], locale: string | null): Uint8Array {
  const hasDecimalComma = locale !== null && localeConventions(locale).decimalMark === ','
  const isConverted = locale === null ? null : conversionTest(locale)
  const numberText = (value: number): string =>
    String(Number(value.toFixed(6))).replace('.', hasDecimalComma ? ',' : '.')
  const textOf = (value: Value): string => {
    if (value === null) return ''
    if (typeof value === 'number') return numberText(value)
    if (typeof value === 'string') {
      return FORMULA.test(value) ? `'${value}` : isConverted?.(value) ? `="${value}"` : value
    }
    if (value.kind !== 'date' && value.kind !== 'date-time') return numberText(Number(value.value.toFixed(2)))
    return new Date(value.value * 1000)
      .toISOString()
      .slice(0, value.kind === 'date' ? 10 : 19)
      .replace('T', ' ')
  }
  const text = Papa.unparse(
    rows.map((row) => row.map(textOf)),
    { delimiter: hasDecimalComma ? ';' : ',', newline: '\r\n' },
  )
  return new TextEncoder().encode(`${BYTE_ORDER_MARK}${text}\r\n`)
}
