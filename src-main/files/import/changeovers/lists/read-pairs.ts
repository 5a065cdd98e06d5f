import type { ChangeoverCell } from '../../../../domain/changeovers/changeover-table.ts'
import { cachedNameKey } from '../../../../domain/shop/names.ts'
import { fault, type Fault } from '../../../../messages/fault.ts'
import { isEmptyValue, isSpreadsheetError, textOf, type Cell, type Conventions } from '../../../../parsing/cell.ts'
import { parseChangeoverCell } from '../../../../parsing/durations.ts'
import { unitInTitle } from '../../../../parsing/header-units.ts'
import { parseNames } from '../../../../parsing/words.ts'
import { isBlank } from '../../../sheets/sheet.ts'
import { settleConventions } from '../../columns/conventions.ts'
import { readHeadedTable } from '../../columns/headed-table.ts'
import { columnMissing, columnOf } from '../../lists/read-list.ts'
import type { Reading, Source, Surroundings } from '../../reading.ts'
import { tableOf, type FoundTable } from '../found-table.ts'
import { isStartLabel, type Title } from '../matrix-blocks.ts'
import { namesAbove, warnOfUnknownRules, withProperties } from '../rules/read-properties.ts'
import { ANY_VALUE, labelOrAny, type StatedTime } from '../rules/wildcards.ts'
import type { KnownLabels } from '../table-subjects.ts'
import { settleSpareColumns } from './list-columns.ts'
import { unitOfCell } from './list-headers.ts'

/** The times of one table, by the keys of their two labels. */
interface Group {
  machine: string
  attribute: string
  times: Map<string, StatedTime>
}

export interface ListForm {
  /** The list has no "from": each time is from anything to its label. */
  isMounts: boolean
  titles: Title[]
}

/** Reads changeovers written one to a row. An attribute with no pairs is "when it differs". */
export function readPairs(
  reading: Reading,
  { sheet, choices }: Source,
  around: Surroundings,
  known: KnownLabels,
  { isMounts, titles }: ListForm,
): FoundTable[] {
  readHeadedTable(reading, sheet, 'pairs', choices, around)
  const [from, to, time, machine, attribute] = ['from', 'to', 'time', 'machine', 'attribute'].map((field) =>
    columnOf(reading, field),
  )
  const labelFields =
    attribute >= 0 && from < 0 && to < 0 ? [] : isMounts ? (['to'] as const) : (['from', 'to'] as const)
  const missing = [...labelFields, 'time' as const].find((field) => columnOf(reading, field) < 0)
  if (missing) {
    reading.problems.push(columnMissing(reading, missing))
    return []
  }
  warnOfUnknownRules(reading, titles)
  const names = namesAbove(titles)
  const unit = [...names, sheet.name].map(unitInTitle).find(Boolean) ?? around.unit
  settleConventions(reading, sheet, 'pairs', choices, { ...around, unit })
  const conventions = reading.conventions.get(time)!
  const groups = groupsIn(reading, sheet.rows, conventions, around, known)

  return groups.flatMap((group): FoundTable[] => {
    const times = [...group.times.values()]
    const labels = [...new Set(times.flatMap((one) => [one.from ?? ANY_VALUE, one.to]))].filter(Boolean)
    const table = tableOf(reading, labels, times, known)
    if (!table) return []
    const stated = {
      ...(machine >= 0 && { machine: group.machine }),
      ...(group.attribute && { basis: 'attribute' as const, attribute: group.attribute }),
    }
    const mode = group.attribute && labels.length === 0 ? 'differs' : 'matrix'
    const header = from < 0 ? reading.columns[to]?.header : undefined
    return [withProperties(reading, { table: { ...table, mode }, stated, names, header }, titles, conventions, false)]
  })
}

function groupsIn(
  reading: Reading,
  rows: Cell[][],
  conventions: Conventions,
  { machineNames }: Surroundings,
  known: KnownLabels,
): Group[] {
  const [from, to, time, machine, attribute] = ['from', 'to', 'time', 'machine', 'attribute'].map((field) =>
    columnOf(reading, field),
  )
  const units = settleSpareColumns(reading, rows)
  const keyOf = cachedNameKey()
  const targets = new Set([...known.keys, ...reading.dataRows.map((row) => keyOf(textOf(rows[row][to])))])
  const groups = new Map<string, Group>()
  for (const row of reading.dataRows) {
    const cells = rows[row]
    const report = (column: number, cause: Fault): unknown =>
      reading.problems.push({ row, column, fault: cause, severity: 'error' })
    const [fromLabel, toLabel] = [from, to].map((column) => textOf(cells[column]))
    const isDefault = fromLabel === '' && toLabel === '' && attribute >= 0
    const broken = [from, to].find((column) => isSpreadsheetError(cells[column] ?? ''))
    const unit = isBlank(cells[units]) ? conventions.unit : unitOfCell(cells[units])
    if (broken !== undefined) report(broken, fault('spreadsheet-error', { text: textOf(cells[broken]) }))
    else if (toLabel === '' && !isDefault) report(to, fault('label-missing'))
    else if (unit === null) report(units, fault('not-a-time-unit', { text: textOf(cells[units]) }))
    else {
      const isStart = from >= 0 && !isDefault && (fromLabel === '' || isStartLabel(fromLabel, targets))
      const pair = { from: isStart ? null : labelOrAny(fromLabel, known.names), to: labelOrAny(toLabel, known.names) }
      const key = `${pair.from === null ? '\n' : keyOf(pair.from)}\n${keyOf(pair.to)}`
      const cell: Cell = cells[time] ?? ''
      const isDiagonal = pair.to !== ANY_VALUE && keyOf(fromLabel) === keyOf(toLabel)
      const read = parseChangeoverCell(cell, { decimalMark: conventions.decimalMark, unit }, isDiagonal)
      if (!read.ok) report(time, read.fault)
      const value: ChangeoverCell = read.ok ? read.value : textOf(cell)
      if (isEmptyValue(cell) && (pair.from === ANY_VALUE || pair.to === ANY_VALUE))
        reading.problems.push({ row, column: time, fault: fault('rule-without-time'), severity: 'warning' })
      const machines = parseNames(cells[machine] ?? '', machineNames)
      for (const name of machines.length > 0 ? machines : ['']) {
        const subject = { machine: name, attribute: textOf(cells[attribute]) }
        const signature = `${keyOf(name)}\n${keyOf(subject.attribute)}`
        const { times } =
          groups.get(signature) ?? groups.set(signature, { ...subject, times: new Map() }).get(signature)!
        const earlier = times.get(key)
        if (!earlier) times.set(key, { ...pair, value, row, column: time })
        else if (earlier.value !== value) {
          const params = {
            from: fromLabel || fault('start-up'),
            to: toLabel || subject.attribute,
            text: textOf(cell),
            first: earlier.row + 1,
          }
          report(time, fault(from < 0 ? 'mount-repeated' : 'pair-repeated', params))
        }
      }
    }
  }
  return [...groups.values()]
}
