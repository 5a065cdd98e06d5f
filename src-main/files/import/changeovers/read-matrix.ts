import { LIMITS } from '../../../domain/limits.ts'
import { nameKey } from '../../../domain/shop/names.ts'
import { fault } from '../../../messages/fault.ts'
import { isSpreadsheetError, plainText, textOf, type Cell, type Conventions } from '../../../parsing/cell.ts'
import { parseChangeoverCell } from '../../../parsing/durations.ts'
import { unitInTitle } from '../../../parsing/header-units.ts'
import { meansAll } from '../../../parsing/words.ts'
import { isBlank } from '../../sheets/sheet.ts'
import { settleDecimalMark } from '../columns/conventions.ts'
import { fatal, noteRows, someOf, type Reading, type Source, type Surroundings } from '../reading.ts'
import { findBareBlock } from './bare-block.ts'
import { refuseLabels, tableOf, type FoundTable } from './found-table.ts'
import { findBlocks, isOwnCorner, isValue, type Block, type Line } from './matrix-blocks.ts'
import { labelled } from './matrix-labels.ts'
import { namesAbove, timesAmong, warnOfUnknownRules, withProperties } from './rules/read-properties.ts'
import { isRuleHeader, withRuleBlocks } from './rules/rule-blocks.ts'
import { ANY_VALUE, isAnyWord, labelOrAny, type StatedTime } from './rules/wildcards.ts'
import { propertyOf, statesRule } from './table-properties.ts'
import type { KnownLabels } from './table-subjects.ts'

const TO_BEFORE_FROM = /^(to|a|hasta|hacia|destino|next)\W+(from|de|desde|origen|previous)\b/
const SPANISH = /\b(de|desde|hasta|cambios?|familias?|tiempos?|minutos|horas|atributo|cuando|escala|por)\b/

export function matricesIn(rows: Cell[][], known: ReadonlySet<string>): Block[] {
  if (rows.slice(0, 20).some(isRuleHeader) && !isAsWritten(rows)) return withRuleBlocks(rows, [])
  const blocks = findBlocks(rows, known)
  const bare = blocks.length > 0 ? null : findBareBlock(rows)
  // Among rules, a stray line or two is no matrix.
  const isAllTimes = ({ down, across }: Block): boolean =>
    across.length > 1 && down.every((row) => across.every((column) => isValue(rows[row.index][column.index])))
  const hasRules = (): boolean => rows.some((cells) => statesRule(cells) || propertyOf(cells)?.name === 'scale')
  return withRuleBlocks(rows, bare && (!hasRules() || isAllTimes(bare)) ? [bare] : blocks)
}

/** Whether a sheet is laid out as Changeover writes a table. */
export function isAsWritten(rows: Cell[][]): boolean {
  const corner = rows.slice(0, 20).findIndex((cells) => !propertyOf(cells))
  return corner > 0 && isOwnCorner(rows[corner][0]) && propertyOf(rows[0])!.name === 'basis'
}

export function readMatrices(reading: Reading, source: Source, around: Surroundings, known: KnownLabels): FoundTable[] {
  const { rows } = source.sheet
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0)
  if (Math.min(width, rows.length) > LIMITS.families + 100) {
    refuseLabels(
      reading,
      width - 1,
      rows.map((row) => textOf(row[0])),
      known,
    )
    return []
  }
  const blocks = matricesIn(rows, known.keys)
  if (blocks.length === 0) reading.problems.push(fatal('no-changeovers'))
  const used = new Set(blocks.flatMap((block) => block.used))
  reading.dataRows = [...used]
  const isSkipped = (row: Cell[], index: number): boolean => !used.has(index) && !row.every(isBlank) && !propertyOf(row)
  if (blocks.length > 0 && !around.isOwnWorkbook) {
    const skipped = rows.flatMap((row, index) => (isSkipped(row, index) ? [index] : []))
    const hasRules = blocks.some(({ across }) => across.length === 0)
    const unknown = hasRules
      ? warnOfUnknownRules(
          reading,
          skipped.map((row) => ({ row, cells: rows[row] })),
        )
      : []
    const others = skipped.filter((row) => !unknown.includes(row) && !isRuleHeader(rows[row]))
    noteRows(reading, hasRules ? 'titles-skipped' : 'other-rows-skipped', others)
  }
  return blocks.flatMap((found) => {
    const block = labelled(reading, found, source, known)
    const named = new Set(block.across.map(({ label }) => nameKey(label ?? '')))
    const isStray = ({ label }: Line): boolean =>
      Boolean(label) && !isAnyWord(label!) && !named.has(nameKey(label!)) && !known.keys.has(nameKey(label!))
    const strays = block.down.filter(isStray).map(({ label }) => label!)
    if (strays.length > 0) reading.notes.push(fault('rows-without-column', { labels: someOf(strays) }))
    return readBlock(reading, source, block, around, known)
  })
}

function readBlock(
  reading: Reading,
  { sheet, choices }: Source,
  block: Block,
  around: Surroundings,
  known: KnownLabels,
): FoundTable[] {
  const { rows } = sheet
  const names = [block.corner, ...namesAbove(block.titles)].filter(Boolean)
  const statedUnit = [...names, sheet.name].map(unitInTitle).find(Boolean)
  const cells = block.down.flatMap((row) => block.across.map((column) => rows[row.index][column.index] ?? ''))
  const isSpanish = SPANISH.test(plainText([...names, ...block.titles.map(({ cells }) => textOf(cells[0]))].join(' ')))
  const conventions: Conventions = {
    ...around,
    unit: choices.unit ?? statedUnit ?? around.unit,
    decimalMark: settleDecimalMark(
      [...cells, ...timesAmong(block.titles)],
      () => [],
      { sheet, choices, isSpanish },
      reading.notes,
    ),
    dateOrder: null,
  }
  reading.conventions.set(0, conventions)
  if (block.across.length > 0) reading.transposed = choices.transposed ?? TO_BEFORE_FROM.test(plainText(block.corner))
  if (reading.transposed && block.across.length > 0 && choices.transposed === undefined)
    reading.notes.push(fault('matrix-transposed', { corner: block.corner }))

  const isVerbatim = isAsWritten(rows)
  // Changeover gives each label a row and a column, so there only a line with no counterpart is a wildcard.
  const [rowKeys, columnKeys] = [block.down, block.across].map((lines) =>
    lines.map(({ label }) => nameKey(label ?? '')),
  )
  const real = around.isOwnWorkbook ? new Set(rowKeys.filter((key) => columnKeys.includes(key))) : known.names
  checkLabels(reading, block.across, real, (index) => ({ row: block.used[0], column: index }))
  const byMachine =
    block.down.length > 0 ? Map.groupBy(block.down, ({ machine }) => machine) : new Map([[undefined, []]])
  return [...byMachine].flatMap(([machine, down]): FoundTable[] => {
    checkLabels(reading, down, real, (index) => ({ row: index, column: null }))
    const labels = [...down, ...block.across].flatMap(({ label }) => labelOrAny(label ?? '', real) || [])
    const table = tableOf(reading, labels, timesOf(reading, rows, down, block, conventions, real), known)
    const stated = machine === undefined ? {} : { machine: meansAll(machine, around.machineNames) ? '' : machine }
    return table ? [withProperties(reading, { table, stated, names }, block.titles, conventions, isVerbatim)] : []
  })
}

function timesOf(
  reading: Reading,
  rows: Cell[][],
  down: Line[],
  { across, used }: Block,
  conventions: Conventions,
  real: ReadonlySet<string>,
): StatedTime[] {
  const times: StatedTime[] = []
  const sideOf = (label: string | null): string | null => label && labelOrAny(label, real)
  const columnSides = across.map(({ label }) => sideOf(label))
  const acrossKeys = across.map(({ label }) => nameKey(label ?? ''))
  // A large matrix has the same few texts over and over.
  const known = new Map<string, ReturnType<typeof parseChangeoverCell>>()
  const readOffDiagonal = (cell: Cell): ReturnType<typeof parseChangeoverCell> => {
    if (typeof cell !== 'string') return parseChangeoverCell(cell, conventions, false)
    return known.get(cell) ?? known.set(cell, parseChangeoverCell(cell, conventions, false)).get(cell)!
  }
  for (const { index: row, label } of down) {
    const rowSide = sideOf(label)
    const key = rowSide === ANY_VALUE ? null : nameKey(label ?? '')
    across.forEach(({ index: column, label: columnLabel }, position) => {
      const cell = rows[row][column]
      const [from, to] = reading.transposed ? [columnLabel, label] : [label, columnLabel]
      if (cell === undefined || cell === '' || !to || from === '') return
      const read = key === acrossKeys[position] ? parseChangeoverCell(cell, conventions, true) : readOffDiagonal(cell)
      if (!read.ok)
        reading.problems.push({
          row,
          column,
          fault: fault('in-pair', { from: from ?? fault('start-up'), to, cause: read.fault }),
          severity: 'error',
        })
      if (read.ok && read.value === null) return
      const [fromSide, toSide] = reading.transposed
        ? [columnSides[position], rowSide]
        : [rowSide, columnSides[position]]
      times.push({ from: fromSide, to: toSide!, value: read.ok ? read.value : textOf(cell), row, column })
    })
    const width = Math.max(rows[used[0]].length, (across.at(-1)?.index ?? 0) + 1)
    const column = rows[row].findIndex((cell, index) => index === width && /^\s*\d+\s*$/.test(textOf(cell)))
    if (column >= 0)
      reading.problems.push({
        row,
        column,
        fault: fault('no-label-above', { text: textOf(rows[row][column]) }),
        severity: 'error',
      })
  }
  return times
}

function checkLabels(
  reading: Reading,
  lines: Line[],
  real: ReadonlySet<string>,
  placeOf: (index: number) => { row: number; column: number | null },
): void {
  const seen = new Set<string>()
  for (const { index, label } of lines) {
    const key = label === null ? '\n' : nameKey(labelOrAny(label, real))
    const code =
      label === ''
        ? 'label-missing'
        : isSpreadsheetError(label ?? '')
          ? 'spreadsheet-error'
          : seen.has(key)
            ? 'label-repeated'
            : null
    if (code)
      reading.problems.push({
        ...placeOf(index),
        fault: fault(code, { text: label ?? fault('start-up') }),
        severity: 'error',
      })
    seen.add(key)
  }
}
