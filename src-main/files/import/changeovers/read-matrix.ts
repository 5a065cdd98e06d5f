import { newChangeoverTable, type CellEdit } from '../../../domain/changeovers/changeover-table.ts'
import { LIMITS } from '../../../domain/limits.ts'
import { nameKey } from '../../../domain/shop/names.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import {
  isEmptyValue,
  isSpreadsheetError,
  plainText,
  textOf,
  type Cell,
  type Conventions,
} from '../../../parsing/cell.ts'
import { parseChangeoverCell, parseDuration } from '../../../parsing/durations.ts'
import { unitIn, unitInTitle } from '../../../parsing/headers.ts'
import { meansAll, parseYesNo } from '../../../parsing/words.ts'
import { filledCells, isBlank } from '../../sheets/sheet.ts'
import { settleDecimalMark } from '../conventions.ts'
import { fatal, noteRows, someOf, type Reading, type Source, type Surroundings } from '../reading.ts'
import { findBareBlock } from './bare-block.ts'
import { refuseLabels, tableOf, type FoundTable } from './found-table.ts'
import { findBlocks, type Block, type Line } from './matrix-blocks.ts'
import { labelled } from './matrix-labels.ts'
import { BASIS_WORDS, propertyOf, wordIn } from './table-properties.ts'
import type { KnownLabels } from './table-subjects.ts'

const TO_BEFORE_FROM = /^(to|a|hasta|hacia|destino|next)\W+(from|de|desde|origen|previous)\b/
const SPANISH = /\b(de|desde|hasta|cambios?|familias?|tiempos?|minutos|horas)\b/

export function matricesIn(rows: Cell[][], known: ReadonlySet<string>): Block[] {
  const blocks = findBlocks(rows, known)
  if (blocks.length > 0) return blocks
  const bare = findBareBlock(rows)
  if (bare) return [bare]
  // "When it differs", or a default alone, needs no matrix.
  const used = rows.flatMap((row, index) => (propertyOf(row) ? [index] : []))
  const statesTable = used.some((row) => !/^(machine|attribute|needsSetter)$/.test(propertyOf(rows[row])!.name))
  return statesTable ? [{ titles: rows, corner: '', across: [], down: [], descriptions: [], used }] : []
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
    noteRows(
      reading,
      'other-rows-skipped',
      rows.flatMap((row, index) => (isSkipped(row, index) ? [index] : [])),
    )
  }
  return blocks.flatMap((found) => {
    const block = labelled(reading, found, source, known)
    const named = new Set(block.across.map(({ label }) => nameKey(label ?? '')))
    const isStray = ({ label }: Line): boolean =>
      Boolean(label) && !named.has(nameKey(label!)) && !known.keys.has(nameKey(label!))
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
  const titles = block.titles.filter((row) => !propertyOf(row)).map((row) => filledCells(row).map(textOf).join(' '))
  const names = [block.corner, ...titles.toReversed()].filter(Boolean)
  const statedUnit = [...names, sheet.name].map(unitInTitle).find(Boolean)
  const cells = block.down.flatMap((row) => block.across.map((column) => rows[row.index][column.index] ?? ''))
  const isSpanish = SPANISH.test(plainText(names.join(' ')))
  const conventions: Conventions = {
    ...around,
    unit: choices.unit ?? statedUnit ?? around.unit,
    decimalMark: settleDecimalMark(cells, () => [], { sheet, choices, isSpanish }, reading.notes),
    dateOrder: null,
  }
  reading.conventions.set(0, conventions)
  reading.transposed = choices.transposed ?? TO_BEFORE_FROM.test(plainText(block.corner))
  if (reading.transposed && choices.transposed === undefined)
    reading.notes.push(fault('matrix-transposed', { corner: block.corner }))

  const { stated, fields } = readProperties(reading, block, rows, conventions)
  checkLabels(reading, block.across, (index) => ({ row: block.used[0], column: index }))
  const byMachine =
    block.down.length > 0 ? Map.groupBy(block.down, ({ machine }) => machine) : new Map([[undefined, []]])
  return [...byMachine].flatMap(([machine, down]): FoundTable[] => {
    checkLabels(reading, down, (index) => ({ row: index, column: null }))
    const labels = [...down, ...block.across].flatMap(({ label }) => (label ? [label] : []))
    const table =
      labels.length > 0
        ? tableOf(reading, labels, editsOf(reading, rows, down, block, conventions), known)
        : newChangeoverTable()
    const owner = machine === undefined ? {} : { machine: meansAll(machine, around.machineNames) ? '' : machine }
    return table ? [{ table: { ...table, ...fields }, stated: { ...stated, ...owner }, names }] : []
  })
}

function editsOf(
  reading: Reading,
  rows: Cell[][],
  down: Line[],
  { across, used }: Block,
  conventions: Conventions,
): CellEdit[] {
  const edits: CellEdit[] = []
  const acrossKeys = across.map(({ label }) => nameKey(label ?? ''))
  // A large matrix has the same few texts over and over.
  const known = new Map<string, ReturnType<typeof parseChangeoverCell>>()
  const readOffDiagonal = (cell: Cell): ReturnType<typeof parseChangeoverCell> => {
    if (typeof cell !== 'string') return parseChangeoverCell(cell, conventions, false)
    return known.get(cell) ?? known.set(cell, parseChangeoverCell(cell, conventions, false)).get(cell)!
  }
  for (const { index: row, label } of down) {
    const key = nameKey(label ?? '')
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
      if (!read.ok || read.value !== null) edits.push({ from, to, value: read.ok ? read.value : textOf(cell) })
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
  return edits
}

function checkLabels(
  reading: Reading,
  lines: Line[],
  placeOf: (index: number) => { row: number; column: number | null },
): void {
  const seen = new Set<string>()
  for (const { index, label } of lines) {
    const key = label === null ? '\n' : nameKey(label)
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

function readProperties(
  reading: Reading,
  block: Block,
  rows: Cell[][],
  conventions: Conventions,
): { stated: FoundTable['stated']; fields: Partial<FoundTable['table']> } {
  const stated: FoundTable['stated'] = {}
  const fields: Partial<FoundTable['table']> = {}
  for (const { name, label, value } of block.titles.flatMap((row) => propertyOf(row) ?? [])) {
    const report = (cause: Fault): unknown =>
      reading.problems.push({
        row: rows.findIndex((row) => propertyOf(row)?.value === value),
        column: null,
        fault: cause,
        severity: 'error',
      })
    if (name === 'needsSetter') {
      const answer = isEmptyValue(value) ? null : parseYesNo(value)
      if (answer?.ok) stated.needsSetter = answer.value
      else if (answer) report(answer.fault)
    } else if (name === 'machine') stated.machine = meansAll(value, conventions.machineNames) ? '' : textOf(value)
    else if (name === 'basis') stated.basis = wordIn(BASIS_WORDS, value) ?? stated.basis
    else if (name === 'attribute')
      Object.assign(stated, isBlank(value) ? {} : { basis: 'attribute', attribute: textOf(value) })
    else {
      if (name === 'differs') fields.mode = 'differs'
      if (isEmptyValue(value)) continue
      const time = parseDuration(value, { ...conventions, unit: unitIn(label)?.unit ?? conventions.unit })
      if (time.ok) fields.fallback = time.value
      else report(time.fault)
    }
  }
  return { stated, fields }
}
