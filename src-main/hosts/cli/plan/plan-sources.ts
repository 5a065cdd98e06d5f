import { readFileSync, statSync } from 'node:fs'
import { nameKey, sameName } from '../../../domain/shop/names.ts'
import { likeliestContent, likeness, type Importable } from '../../../files/import/detect-content.ts'
import { someOf, type SheetChoices, type Source } from '../../../files/import/reading.ts'
import { checkFileSize, openSheets } from '../../../files/sheets/open-sheets.ts'
import type { Sheet } from '../../../files/sheets/sheet.ts'
import { fault, FaultError, type Fault } from '../../../messages/fault.ts'
import { textOf } from '../../../parsing/cell.ts'
import { fieldNamed, filesOf, type PlanOptions } from './plan-options.ts'
import { unusedSheetNotes } from './plan-unused-sheets.ts'

const HEADER_ROWS = 60

export interface PlanSource extends Source {
  /** Says that its sheet was picked among others, and how to pick another. */
  guess: Fault | null
}

/** The sheets that the flags name, with what the flags settle about each. One workbook may serve several flags. */
export function sourcesOf(options: PlanOptions, warnings: Fault[]): PlanSource[] {
  const opened = new Map<string, Sheet[]>()
  const sources = filesOf(options).flatMap(([content, file]) => {
    if (!opened.has(file)) opened.set(file, openSheets(file, readBytes(file)))
    const choicesFor = (sheet: Sheet): SheetChoices => ({
      content,
      dateOrder: options.dateOrder,
      priorityMeans: options.priority,
      decimalMark: options.decimalMark,
      headers: headersIn(sheet, content, options),
    })
    const sheets = opened.get(file)!
    const named = (options.sheet ?? []).flatMap(([flag, name]) => (flag === content ? [sheetNamed(sheets, name)] : []))
    const chosen = named.length > 0 ? named : likeliestSheets(sheets, content, choicesFor, warnings)
    const others = named.length > 0 ? [] : sheets.filter((sheet) => !chosen.includes(sheet))
    return chosen.map((sheet) => {
      // A list of products that has a row for each machine is one of rates.
      const isRates = content === 'products' && likeliestContent(sheet).content === 'rates'
      const choices: SheetChoices = {
        ...choicesFor(sheet),
        ...(isRates && { content: 'rates', headers: headersIn(sheet, 'rates', options) }),
      }
      return { sheet, choices, guess: guessOf(sheet, others, content) }
    })
  })
  const unread = [...opened.values()].flat().filter((sheet) => sources.every((source) => source.sheet !== sheet))
  warnings.push(...unusedSheetNotes(unread, options))
  return sources
}

function guessOf(sheet: Sheet, others: Sheet[], content: Importable): Fault | null {
  if (others.length === 0) return null
  const cause = fault('sheet-guessed', {
    sheet: sheet.name,
    others: someOf(
      others.map(({ name }) => `“${name}”`),
      20,
    ),
  })
  return fault('with-flag', { cause, flag: `--sheet ${content}=NAME for another` })
}

export function readBytes(file: string): Uint8Array {
  return reading(file, () => {
    checkFileSize(file, statSync(file).size)
    return readFileSync(file)
  })
}

/** Words a failure to read a file that a flag names. */
export function reading<Result>(file: string, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    if (error instanceof FaultError) throw error
    const { code = 'EIO' } = error as NodeJS.ErrnoException
    const cause =
      code === 'ENOENT'
        ? 'spreadsheet-not-found'
        : code === 'EISDIR'
          ? 'spreadsheet-is-folder'
          : 'spreadsheet-unreadable'
    throw new FaultError('in-file', { file, cause: fault(cause, { code }) })
  }
}

/** The `--column` flags that are about this sheet: it has both the field and the header. */
function headersIn({ rows }: Sheet, content: Importable, { column = [] }: PlanOptions): Record<string, string> {
  const texts = new Set(
    column.length > 0 ? rows.slice(0, HEADER_ROWS).flatMap((row) => row.map((cell) => nameKey(textOf(cell)))) : [],
  )
  return Object.fromEntries(
    column.flatMap(([name, header]) => {
      const field = fieldNamed(content === 'changeovers' ? 'pairs' : content, name)
      return field && (header === '' ? content === 'orders' : texts.has(nameKey(header))) ? [[field, header]] : []
    }),
  )
}

function sheetNamed(sheets: Sheet[], name: string): Sheet {
  const sheet = sheets.find((one) => sameName(one.name, name))
  if (sheet) return sheet
  const cause = fault('no-such-sheet', {
    sheet: name,
    sheets: someOf(
      sheets.map((one) => one.name || one.file),
      20,
    ),
  })
  throw new FaultError('in-file', { file: sheets[0].file, cause })
}

function likeliestSheets(
  sheets: Sheet[],
  content: Importable,
  choicesFor: (sheet: Sheet) => SheetChoices,
  warnings: Fault[],
): Sheet[] {
  if (sheets.length === 1) return sheets
  const ranked = sheets
    .map((sheet) => ({
      sheet,
      score: likeness(sheet, content, choicesFor(sheet)),
      isAlike: !sheet.hidden && likeliestContent(sheet).content === content,
    }))
    .sort(
      (a, b) =>
        Number(b.isAlike) - Number(a.isAlike) ||
        b.score - a.score ||
        b.sheet.rows.length * Number(b.score === 0) - a.sheet.rows.length * Number(a.score === 0),
    )
  const [{ sheet: best }, ...others] = ranked
  const alike = others.filter(({ isAlike }) => isAlike).map(({ sheet }) => sheet)
  if (content === 'changeovers') return [best, ...alike]
  if (alike.length > 0) {
    const cause = fault('sheets-unused', { sheet: best.name, others: someOf(alike.map(({ name }) => `“${name}”`)) })
    warnings.push(
      fault('in-file', {
        file: best.file,
        cause: fault('with-flag', { cause, flag: `--sheet ${content}=NAME for another` }),
      }),
    )
  }
  return [best]
}
