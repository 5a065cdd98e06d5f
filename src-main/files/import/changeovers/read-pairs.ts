import type { CellEdit, ChangeoverCell } from '../../../domain/changeovers/changeover-table.ts'
import { cachedNameKey } from '../../../domain/shop/names.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import { isSpreadsheetError, textOf, type Cell } from '../../../parsing/cell.ts'
import { parseChangeoverCell } from '../../../parsing/durations.ts'
import { parseNames } from '../../../parsing/words.ts'
import { settleConventions } from '../conventions.ts'
import { readHeadedTable } from '../headed-table.ts'
import { columnMissing, columnOf } from '../read-list.ts'
import type { Reading, Source, Surroundings } from '../reading.ts'
import { tableOf, type FoundTable } from './found-table.ts'
import { isStartLabel } from './matrix-blocks.ts'
import type { KnownLabels } from './table-subjects.ts'

interface Pairs {
  machine: string
  attribute: string
  /** By the keys of the two labels. */
  cells: Map<string, CellEdit & { row: number }>
  fallback: number | null
}

/** Reads changeovers written one to a row. `*` for both labels gives the default; an attribute with no pairs is "when it differs". */
export function readPairs(
  reading: Reading,
  { sheet, choices }: Source,
  around: Surroundings,
  known: KnownLabels,
): FoundTable[] {
  readHeadedTable(reading, sheet, 'pairs', choices, around)
  const [from, to, time, machine, attribute] = ['from', 'to', 'time', 'machine', 'attribute'].map((field) =>
    columnOf(reading, field),
  )
  const needed = attribute >= 0 && from < 0 && to < 0 ? (['time'] as const) : (['from', 'to', 'time'] as const)
  const missing = needed.find((field) => columnOf(reading, field) < 0)
  if (missing) {
    reading.problems.push(columnMissing(reading, missing))
    return []
  }
  settleConventions(reading, sheet, 'pairs', choices, around)

  const keyOf = cachedNameKey()
  const targets = new Set([...known.keys, ...reading.dataRows.map((row) => keyOf(textOf(sheet.rows[row][to])))])
  const groups = new Map<string, Pairs>()
  for (const row of reading.dataRows) {
    const cells = sheet.rows[row]
    const report = (column: number, cause: Fault): unknown =>
      reading.problems.push({ row, column, fault: cause, severity: 'error' })
    const [fromLabel, toLabel] = [from, to].map((column) => textOf(cells[column]))
    const isDefault = [fromLabel, toLabel].every((label) => label === '*' || (label === '' && attribute >= 0))
    const broken = [from, to].find((column) => isSpreadsheetError(cells[column] ?? ''))
    if (broken !== undefined) report(broken, fault('spreadsheet-error', { text: textOf(cells[broken]) }))
    else if (toLabel === '' && !isDefault) report(to, fault('label-missing'))
    else {
      const cell: Cell = cells[time] ?? ''
      const read = parseChangeoverCell(cell, reading.conventions.get(time)!, keyOf(fromLabel) === keyOf(toLabel))
      if (!read.ok) report(time, read.fault)
      const value: ChangeoverCell = read.ok ? read.value : textOf(cell)
      const machines = parseNames(cells[machine] ?? '', around.machineNames)
      for (const name of machines.length > 0 ? machines : ['']) {
        const subject = { machine: name, attribute: textOf(cells[attribute]) }
        const signature = `${keyOf(name)}\n${keyOf(subject.attribute)}`
        const group =
          groups.get(signature) ??
          groups.set(signature, { ...subject, cells: new Map(), fallback: null }).get(signature)!
        if (isDefault) {
          if (typeof value === 'number') group.fallback = value
          continue
        }
        const isStart = fromLabel === '' || isStartLabel(fromLabel, targets)
        const pair = `${isStart ? '' : keyOf(fromLabel)}\n${keyOf(toLabel)}`
        const earlier = group.cells.get(pair)
        if (!earlier) group.cells.set(pair, { from: isStart ? null : fromLabel, to: toLabel, value, row })
        else if (earlier.value !== value) {
          report(
            time,
            fault('pair-repeated', { from: fromLabel, to: toLabel, text: textOf(cell), first: earlier.row + 1 }),
          )
        }
      }
    }
  }

  return [...groups.values()].flatMap((group): FoundTable[] => {
    const edits = [...group.cells.values()]
    const table = tableOf(reading, [...new Set(edits.flatMap((edit) => [edit.from ?? edit.to, edit.to]))], edits, known)
    const mode = group.attribute && edits.length === 0 ? 'differs' : 'matrix'
    const stated = {
      ...(machine >= 0 && { machine: group.machine }),
      ...(group.attribute && { basis: 'attribute' as const, attribute: group.attribute }),
    }
    return table ? [{ table: { ...table, mode, fallback: group.fallback }, stated, names: [] }] : []
  })
}
