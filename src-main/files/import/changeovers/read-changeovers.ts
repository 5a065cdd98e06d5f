import {
  FORBIDDEN,
  isBlankTable,
  isTwin,
  subjectOf,
  type ChangeoverTable,
} from '../../../domain/changeovers/changeover-table.ts'
import { sameName } from '../../../domain/shop/names.ts'
import { fault } from '../../../messages/fault.ts'
import { matchHeader } from '../../../parsing/headers.ts'
import { complete, filledCells, type Sheet } from '../../sheets/sheet.ts'
import { findHeader } from '../headed-table.ts'
import { newReading, type Reading, type SheetChoices, type Source, type Surroundings } from '../reading.ts'
import type { FoundTable } from './found-table.ts'
import { findBlocks, isValue } from './matrix-blocks.ts'
import { matricesIn, readMatrices } from './read-matrix.ts'
import { readPairs } from './read-pairs.ts'
import { basisOf, machineOf, type KnownLabels } from './table-subjects.ts'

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

/** Two labels and a time in every row, under no headers or unknown ones. */
export function isBarePairs({ rows }: Sheet): boolean {
  const filled = rows
    .slice(0, 200)
    .map(filledCells)
    .filter((row) => row.length > 0)
  const body = filled.length > 1 && filled[0].length === 3 && !isValue(filled[0][2]) ? filled.slice(1) : filled
  return (
    body.every((row) => row.length === 3 && isValue(row[2])) &&
    body.filter((row) => !isValue(row[1])).length * 2 > body.length
  )
}

function findTables(reading: Reading, source: Source, around: Surroundings, known: KnownLabels): FoundTable[] {
  const { sheet, choices } = source
  complete(sheet)
  const asPairs = (assumed: SheetChoices = {}): FoundTable[] =>
    readPairs(reading, { sheet, choices: { ...assumed, ...choices } }, around, known)
  if (!around.isOwnWorkbook) {
    if (hasPairHeaders(sheet, choices)) return asPairs()
    if (isBarePairs(sheet) && findBlocks(sheet.rows.slice(0, 60), known.keys).length === 0) {
      const first = sheet.rows.findIndex((row) => filledCells(row).length > 0)
      reading.notes.push(fault('pairs-assumed'))
      return asPairs({
        headerRow: isValue(sheet.rows[first][2]) ? -1 : first,
        fields: { 0: 'from', 1: 'to', 2: 'time' },
      })
    }
    const isNoMatrix = (): boolean => matricesIn(sheet.rows.slice(0, 1200), known.keys).length === 0
    if (findHeader(sheet.rows, 'pairs', choices).score >= 1 && isNoMatrix()) return asPairs()
  }
  return readMatrices(reading, source, around, known)
}

/** A file that does not say so leaves it as the planner ticked it, for that table or for its like on other machines. */
export function neededSetter(table: ChangeoverTable, before: readonly ChangeoverTable[]): boolean {
  const alike = before.filter((other) => subjectOf(other) === subjectOf(table))
  return (alike.find((other) => isTwin(table, other)) ?? alike[0])?.needsSetter ?? true
}

/** The sheets are read together, because it takes several alike tables to show that each is one machine's. */
export function readChangeovers(sources: Source[], around: Surroundings, known: KnownLabels): Reading[] {
  const readings = sources.map(() => newReading('changeovers'))
  const found = sources.flatMap((source, index) =>
    findTables(readings[index], source, around, known).map((one, position) => {
      const sheetName = source.sheet.name || source.sheet.file.replace(/^.*[/\\]|\.\w+$/g, '')
      const chosen = source.choices.subjects?.[position]
      return { ...one, reading: readings[index], sheetName, chosen, subject: chosen ?? basisOf(one, sheetName, known) }
    }),
  )
  const tables: ChangeoverTable[] = []
  for (const one of found) {
    const { reading, subject } = one
    const isOneOfSeveral = found.some((other) => other !== one && subjectOf(other.subject) === subjectOf(subject))
    const machine = one.chosen?.machine ?? machineOf(one, one.sheetName, around.machineNames, isOneOfSeveral)
    const table = { ...one.table, ...subject, machine }
    table.needsSetter = one.stated.needsSetter ?? (around.isOwnWorkbook || neededSetter(table, around.tables))
    // The template's sheet, left as it was.
    if (isBlankTable(table) && table.rows.length === 0 && table.basis === 'family' && machine === '') continue
    reading.tables.push(table)
    if (tables.some((other) => isTwin(table, other))) {
      const severity = reading.tables.some((other) => other !== table && isTwin(table, other)) ? 'error' : 'warning'
      reading.problems.push({
        row: null,
        column: null,
        fault: fault('table-twice', { position: reading.tables.length }),
        severity,
      })
    }
    tables.push(table)
    if (around.isOwnWorkbook) continue
    if (table.rows.length > 1 && table.rows.every(({ cells }, position) => cells[position] === FORBIDDEN)) {
      // By order it can only mean "does not apply": no machine could begin otherwise.
      if (table.basis === 'order') table.rows.forEach(({ cells }, position) => (cells[position] = null))
      else reading.notes.push(fault('diagonal-forbidden'))
    }
    if (table.basis === 'order') reading.notes.push(fault('table-by-order'))
    if (table.basis === 'attribute') reading.notes.push(fault('table-by-attribute', { attribute: table.attribute }))
    if (machine !== '' && !around.machineNames.some((name) => sameName(name, machine))) {
      reading.problems.push({
        row: null,
        column: null,
        fault: fault('machine-unknown', { name: machine }),
        severity: 'warning',
      })
    }
  }
  return readings
}
