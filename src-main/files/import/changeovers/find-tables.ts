// Which reader a sheet, or each part of it, goes to.
import { fault } from '../../../messages/fault.ts'
import { matchHeader } from '../../../parsing/headers.ts'
import { complete, filledCells, isBlank, type Sheet } from '../../sheets/sheet.ts'
import { findHeader } from '../columns/headed-table.ts'
import { newReading, type Reading, type SheetChoices, type Source, type Surroundings } from '../reading.ts'
import type { FoundTable } from './found-table.ts'
import { readPairs } from './lists/read-pairs.ts'
import { partsOf, type SheetPart } from './lists/sheet-parts.ts'
import { findBlocks, isValue } from './matrix-blocks.ts'
import { isAsWritten, matricesIn, readMatrices } from './read-matrix.ts'
import { isRuleHeader } from './rules/rule-blocks.ts'
import { propertyOf } from './table-properties.ts'
import type { KnownLabels } from './table-subjects.ts'

/** Whether a sheet has the headers of changeovers written one to a row. */
export function hasPairHeaders(sheet: Sheet, choices: SheetChoices = {}): boolean {
  const { row } = findHeader(sheet.rows, 'pairs', choices)
  const named = Object.keys(choices.headers ?? {})
  const fields = new Set([...named, ...(sheet.rows[row] ?? []).map((cell) => matchHeader('pairs', cell)[0]?.field)])
  if (fields.has('attribute') && fields.has('time')) return true
  if (!fields.has('from') || !fields.has('to')) return false
  // "From" in the corner of a matrix with a family "A" reads as both.
  return findBlocks(sheet.rows.slice(0, row + 60), new Set()).every((block) => block.used[0] > row)
}

/** So many labels and a time in every row, under no headers or unknown ones. */
export function isBareList({ rows }: Sheet, labels: 1 | 2): boolean {
  const filled = rows
    .slice(0, 200)
    .map(filledCells)
    .filter((row) => row.length > 0)
  const hasHeaders = filled.length > 1 && filled[0].length === labels + 1 && !isValue(filled[0][labels])
  const body = hasHeaders ? filled.slice(1) : filled
  return (
    body.every((row) => row.length === labels + 1 && isValue(row[labels])) &&
    body.filter((row) => !isValue(row[labels - 1])).length * 2 > body.length &&
    (labels === 2 || rows.every((row) => row.slice(2).every(isBlank))) &&
    !filled.some((row) => propertyOf(row) || isRuleHeader(row))
  )
}

export function findTables(reading: Reading, source: Source, around: Surroundings, known: KnownLabels): FoundTable[] {
  const { sheet, choices } = source
  complete(sheet)
  if (around.isOwnWorkbook) return readMatrices(reading, source, around, known)
  const parts = isAsWritten(sheet.rows) ? [] : partsOf(sheet.rows, known.keys, around.machineNames)
  const isChosen =
    (choices.headerRow ?? parts[0]?.list?.row) !== parts[0]?.list?.row || choices.headers?.from !== undefined
  const readPart = (into: Reading, { rows, list }: SheetPart, own: SheetChoices): FoundTable[] => {
    const part = { sheet: { ...sheet, rows }, choices: own }
    if (!list) return readUnheaded(into, part, around, known)
    const isMounts = list.label !== undefined
    const fields = isMounts ? { [list.label!]: 'to', ...(!own.headers?.time && { [list.time]: 'time' }) } : {}
    const assumed = { headerRow: list.row, ...own, fields: { ...fields, ...own.fields } }
    return readPairs(into, { ...part, choices: assumed }, around, known, { isMounts, titles: list.titles })
  }
  if (parts.length === 0 || isChosen) return readUnheaded(reading, source, around, known)
  if (parts.length === 1) return readPart(reading, parts[0], choices)

  // The sheet has no one row of headers, so it is shown as the tables that it gives.
  return parts.flatMap((part) => {
    const own = newReading('changeovers')
    const tables = readPart(own, part, { ...choices, fields: {} })
    reading.problems.push(...own.problems)
    reading.notes.push(...own.notes)
    reading.dataRows = [...new Set([...reading.dataRows, ...own.dataRows])]
    reading.transposed ||= own.transposed
    for (const conventions of own.conventions.values())
      if (!part.list || !reading.conventions.has(0)) reading.conventions.set(0, conventions)
    return tables
  })
}

/** Matrices and rules, or a list whose headers are unknown or were chosen by hand. */
function readUnheaded(reading: Reading, source: Source, around: Surroundings, known: KnownLabels): FoundTable[] {
  const { sheet, choices } = source
  const asList = (isMounts: boolean, assumed: SheetChoices = {}): FoundTable[] =>
    readPairs(reading, { sheet, choices: { ...assumed, ...choices } }, around, known, { isMounts, titles: [] })
  const chosen = Object.values(choices.fields ?? {})
  if (hasPairHeaders(sheet, choices)) return asList(false)
  for (const labels of [2, 1] as const) {
    if (!isBareList(sheet, labels) || findBlocks(sheet.rows.slice(0, 60), known.keys).length > 0) continue
    const first = sheet.rows.findIndex((row) => filledCells(row).length > 0)
    reading.notes.push(fault(labels === 2 ? 'pairs-assumed' : 'mounts-assumed'))
    return asList(labels === 1, {
      headerRow: isValue(sheet.rows[first][labels]) ? -1 : first,
      fields: labels === 2 ? { 0: 'from', 1: 'to', 2: 'time' } : { 0: 'to', 1: 'time' },
    })
  }
  const isNoMatrix = (): boolean => matricesIn(sheet.rows.slice(0, 1200), known.keys).length === 0
  if (findHeader(sheet.rows, 'pairs', choices).score >= 1 && isNoMatrix()) return asList(chosen.includes('to'))
  return readMatrices(reading, source, around, known)
}
