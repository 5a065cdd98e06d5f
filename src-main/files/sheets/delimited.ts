import Papa from 'papaparse'
import { fault, FaultError } from '../../messages/fault.ts'
import { HEADER_NAMES, type Shape } from '../../parsing/header-names.ts'
import { headerScore } from '../../parsing/headers.ts'
import type { DecodedText } from './decode-text.ts'
import { FIRST_ROWS, type Sheet } from './sheet.ts'

/** A tie goes to the earlier: commas are the likeliest to be part of a value. */
const SEPARATORS = ['\t', ';', '|', ',']
const SHAPES = Object.keys(HEADER_NAMES) as Shape[]

export function readDelimited(file: string, decoded: DecodedText): Sheet {
  // eslint-disable-next-line no-control-regex -- MS-DOS ends a file with Ctrl+Z, and some programs pad it with zeros.
  const whole = decoded.text.replace(/\r\n?/g, '\n').replace(/\ufeff|[\x00\x1a]/g, '')
  const stated = /^"?sep=(.)"?[,;\t]*\n/i.exec(whole)
  let text = stated ? whole.slice(stated[0].length) : whole
  if (/^[-\d. \n]+$/.test(text)) text = text.replace(/^ +| +$/gm, '').replace(/ +/g, '\t')
  const separator = stated?.[1] ?? likeliestSeparator(text)

  const read = (limit: number): string[][] => {
    const strict = split(text, separator, limit)
    const { data, errors } =
      strict.errors.length > 0 ? split(withQuotesAsText(text, separator), separator, limit) : strict
    const broken = errors.find((error) => error.type === 'Quotes')
    if (!broken) return data.map((row) => row.map(unwrapped))
    // Cells copied from a spreadsheet may begin with a quote that opens nothing.
    if (separator === '\t') return text.split('\n', limit || undefined).map((line) => line.split('\t'))
    throw new FaultError('in-file', { file, cause: fault('quote-unclosed', { row: (broken.row ?? 0) + 1 }) })
  }
  const rows = read(FIRST_ROWS)
  const rest = rows.length < FIRST_ROWS ? null : { rowCount: lineCount(text), read: () => read(0) }
  return { file, name: '', rows, hidden: false, text: { encoding: decoded.encoding, separator }, rest }
}

function split(text: string, delimiter: string, preview: number): Papa.ParseResult<string[]> {
  // Typed by hand, a quoted value often has a space before it, which would make its quotes part of the text.
  const padded = new RegExp(`"(?:[^"]|"")*"|(?<=^|[${inBrackets(delimiter)}]) +(?=")`, 'gm')
  const tight = text.includes(' "') ? text.replace(padded, (found) => (found[0] === '"' ? found : '')) : text
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview, fastMode: false })
}

/** Quotes anew the cells that only begin with a quotation, such as `"Big" lid`. */
function withQuotesAsText(text: string, separator: string): string {
  const inCell = `[^\\n${inBrackets(separator)}]`
  const cell = new RegExp(`(?<!${inCell})(?:"(?:[^"]|"")*" *(?!${inCell})|("${inCell}*"${inCell}+))`, 'g')
  return text.replace(cell, (found, loose?: string) => (loose ? `"${loose.replaceAll('"', '""')}"` : found))
}

function inBrackets(separator: string): string {
  return separator.replace(/[\\\]^]/, '\\$&')
}

function lineCount(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}

/** The one under which a row reads as headers, else the one that gives most rows the same length. */
function likeliestSeparator(text: string): string {
  const scoreOf = (separator: string): number => {
    const rows = split(text.slice(0, 200_000), separator, 60).data.filter((row) => row.length > 1)
    const headers = Math.max(0, ...rows.flatMap((row) => SHAPES.map((shape) => headerScore(shape, row.slice(0, 100)))))
    const lengths = Map.groupBy(rows, (row) => row.length)
    const regular = Math.max(0, ...[...lengths.values()].map((alike) => alike.length))
    return (headers >= 2 ? 1000 * headers : 0) + regular + rows.length
  }
  const scores = SEPARATORS.map(scoreOf)
  const best = Math.max(...scores)
  return best === 0 ? ',' : SEPARATORS[scores.indexOf(best)]
}

/** Undoes the two ways in which a CSV file keeps a spreadsheet from converting text. */
function unwrapped(cell: string): string {
  if (cell[0] === '=') return /^="(.*)"$/s.exec(cell)?.[1].replaceAll('""', '"') ?? cell
  return /^'[-=+@\d]/.test(cell) && !cell.endsWith("'") ? cell.slice(1) : cell
}
