import {
  FORBIDDEN,
  isBlankTable,
  isTwin,
  subjectOf,
  type ChangeoverTable,
} from '../../../domain/changeovers/changeover-table.ts'
import { sameName } from '../../../domain/shop/names.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import { newReading, type Problem, type Reading, type Source, type Surroundings } from '../reading.ts'
import { findTables } from './find-tables.ts'
import { areComplementary, merged } from './merge-tables.ts'
import { isAsWritten } from './read-matrix.ts'
import { isSameSubject, subjectIn } from './rules/named-subject.ts'
import { checkRules, inOrdersMeasure } from './rules/rule-checks.ts'
import { machineOf, type KnownLabels } from './table-subjects.ts'

/** A file that does not say so leaves it as the planner ticked it, for that table or for its like on other machines. */
export function neededSetter(table: ChangeoverTable, before: readonly ChangeoverTable[]): boolean {
  const alike = before.filter((other) => subjectOf(other) === subjectOf(table))
  return (alike.find((other) => isTwin(table, other)) ?? alike[0])?.needsSetter ?? true
}

/** The sheets are read together, because it takes several alike tables to show that each is one machine's. */
export function readChangeovers(sources: Source[], shop: Surroundings, known: KnownLabels): Reading[] {
  const readings = sources.map(() => newReading('changeovers'))
  const found = sources.flatMap((source, index) => {
    // A sheet that the planner added to Changeover's workbook is read like any other.
    const around = { ...shop, isOwnWorkbook: shop.isOwnWorkbook && isAsWritten(source.sheet.rows) }
    return findTables(readings[index], source, around, known).map((one, position) => {
      const sheetName = source.sheet.name || source.sheet.file.replace(/^.*[/\\]|\.\w+$/g, '')
      const chosen = source.choices.subjects?.[position]
      const subject = chosen ?? subjectIn(one, sheetName, known, around)
      return { ...one, reading: readings[index], around, sheetName, chosen, subject }
    })
  })
  // A column that was read as the family is read again as an attribute, if a table is about that.
  const familyColumns = shop.familyHeaders.map((name) => ({ name, values: known.families }))
  const inColumns = { ...known, attributes: [...known.attributes, ...familyColumns] }
  const tables: ChangeoverTable[] = []
  for (const one of found) {
    const { reading, subject, around } = one
    const report = (cause: Fault, severity: Problem['severity']): unknown =>
      reading.problems.push({ row: null, column: null, fault: cause, severity })
    const isOneOfSeveral = found.some(
      (other) =>
        other !== one && subjectOf(other.subject) === subjectOf(subject) && !areComplementary(one.table, other.table),
    )
    const machine = one.chosen?.machine ?? machineOf(one, one.sheetName, around.machineNames, isOneOfSeveral)
    const needsSetter =
      one.stated.needsSetter ??
      (around.isOwnWorkbook || neededSetter({ ...one.table, ...subject, machine }, around.tables))
    const table = inOrdersMeasure(reading, { ...one.table, ...subject, machine, needsSetter }, one)
    // The template's sheet, left as it was.
    if (isBlankTable(table) && table.rows.length === 0 && table.basis === 'family' && machine === '') continue
    reading.tables.push(table)
    const twin = tables.find((other) => isTwin(table, other))
    const position = reading.tables.length
    if (!around.isOwnWorkbook) {
      checkDiagonal(reading, table)
      checkRules(reading, table, inColumns, around.tables)
      reading.notes.push(...subjectNotes(table, one.stated.attribute ?? one.header, inColumns))
      if (machine !== '' && !around.machineNames.some((name) => sameName(name, machine)))
        report(fault('machine-unknown', { name: machine }), 'warning')
    }
    if (twin && areComplementary(twin, table)) {
      // Of two tables for one thing, only the first is applied.
      const mode = twin.mode === table.mode ? twin.mode : 'matrix'
      Object.assign(twin, merged(twin, table, 'add'), { mode, needsSetter: one.stated.needsSetter ?? twin.needsSetter })
      reading.notes.push(fault('tables-joined', { position }))
    } else if (twin) {
      const isOnSheet = reading.tables.some((other) => other !== table && isTwin(table, other))
      report(fault('table-twice', { position }), isOnSheet ? 'error' : 'warning')
    }
    tables.push(table)
  }
  return readings
}

function checkDiagonal(reading: Reading, { basis, rows }: ChangeoverTable): void {
  if (rows.length < 2 || rows.some(({ cells }, position) => cells[position] !== FORBIDDEN)) return
  // By order it can only mean "does not apply": no machine could begin otherwise.
  if (basis === 'order') rows.forEach(({ cells }, position) => (cells[position] = null))
  else reading.notes.push(fault('diagonal-forbidden'))
}

/** `name` is what the sheet calls its subject. */
function subjectNotes({ basis, attribute }: ChangeoverTable, name: string | undefined, known: KnownLabels): Fault[] {
  if (basis === 'order') return [fault('table-by-order')]
  if (basis === 'family')
    return name && !/famil|^(to|a|hasta)$/i.test(name) ? [fault('subject-is-family', { name })] : []
  const isMatched = known.attributes.some(
    (column) => isSameSubject(column.name, attribute) && column.values.some(Boolean),
  )
  return isMatched
    ? [fault('table-by-attribute', { attribute })]
    : known.ids.length > 0
      ? []
      : [fault('table-awaits-column', { attribute })]
}
