import { withRules, type ChangeoverTable } from '../../../../domain/changeovers/changeover-table.ts'
import { hasRules } from '../../../../domain/changeovers/rules.ts'
import { LIMITS } from '../../../../domain/limits.ts'
import { distinctNames, nameKey } from '../../../../domain/shop/names.ts'
import { fault, type Fault, type Outcome } from '../../../../messages/fault.ts'
import { isEmptyValue, plainText, refuse, textOf, type Conventions, type Unit } from '../../../../parsing/cell.ts'
import { parseDuration, parseExactDuration, unitNamed } from '../../../../parsing/durations.ts'
import { unitIn } from '../../../../parsing/header-units.ts'
import { meansAll, parseYesNo } from '../../../../parsing/words.ts'
import { filledCells, isBlank } from '../../../sheets/sheet.ts'
import type { Problem, Reading } from '../../reading.ts'
import type { FoundTable } from '../found-table.ts'
import { isValue, type Title } from '../matrix-blocks.ts'
import { BASIS_WORDS, isTimed, propertyOf, wordIn, type Property, type TableProperty } from '../table-properties.ts'

/** The first of these that a cell holds parts its labels, so that `1,5; 2,5` is two. */
const SEPARATORS = [/\n/, /[;|]/, /->|[<>→]/, /,/, / [-–/] /]
/** As in `0.2 min/cm`, `(s per cm)` and `Per cm of difference`. */
const PER_MEASURE = /(?:\/ ?|\b(?:per|for each|por cada|por) )(\p{L}+)\.?/u

/** Across the row, or as a list in one cell. */
export function scaleIn({ value, rest }: Property): string[] {
  if (rest.length > 0) return [value, ...rest].map(textOf)
  const text = textOf(value)
  return filledCells(text.split(SEPARATORS.find((separator) => separator.test(text)) ?? '\n')).map(textOf)
}

/** The titles that are no property, as text, the nearest first. */
export function namesAbove(titles: readonly Title[]): string[] {
  return titles.flatMap(({ cells }) => (propertyOf(cells) ? [] : filledCells(cells).map(textOf).join(' '))).toReversed()
}

/** A title that is a name and a time was meant to count. Gives the rows of those. */
export function warnOfUnknownRules(reading: Reading, titles: readonly Title[]): number[] {
  return titles.flatMap(({ row, cells }) => {
    const [label, time] = filledCells(cells)
    if (propertyOf(cells) || isValue(label) || !/\d/.test(textOf(time)) || !isValue(time)) return []
    reading.problems.push({
      row,
      column: null,
      fault: fault('rule-unknown', { text: textOf(label) }),
      severity: 'warning',
    })
    return row
  })
}

/**
 * The table as the lines around it describe it. `isVerbatim`: Changeover wrote them, so they are taken as they stand,
 * even a rule that is half filled in.
 */
export function withProperties(
  reading: Reading,
  found: FoundTable,
  titles: readonly Title[],
  conventions: Conventions,
  isVerbatim: boolean,
): FoundTable {
  const stated: FoundTable['stated'] = {}
  const rules = { ...found.table.rules }
  let { fallback } = found.table
  let measure: string | undefined
  let rulesApply = true
  const rowOf = new Map<TableProperty, number>()
  const report = (row: number, cause: Fault, severity: Problem['severity'] = 'error'): unknown =>
    reading.problems.push({ row, column: null, fault: cause, severity })

  for (const { row, cells } of titles) {
    const property = propertyOf(cells)
    if (!property) continue
    const { name, label, value } = property
    const taken = <Value>(read: Outcome<Value>): Value | undefined =>
      read.ok ? read.value : void report(row, read.fault)
    const first = rowOf.get(name) ?? row
    rowOf.set(name, first)
    if (name === 'machine') stated.machine = meansAll(value, conventions.machineNames) ? '' : textOf(value)
    else if (name === 'basis') stated.basis = wordIn(BASIS_WORDS, value) ?? stated.basis
    else if (name === 'attribute')
      Object.assign(stated, isBlank(value) ? {} : { basis: 'attribute', attribute: textOf(value) })
    else if (name === 'scale') {
      const labels =
        isVerbatim && property.rest.length === 0 && hasLabel(found.table, value) ? [textOf(value)] : scaleIn(property)
      rules.scale = distinctNames(labels).slice(0, LIMITS.families + 1)
      const repeat = labels.find((one, step) => one !== rules.scale[step])
      if (repeat !== undefined && labels.length <= LIMITS.families)
        report(row, fault('scale-repeats', { text: repeat }))
    } else if (isEmptyValue(value)) {
      if (isTimed(name) && name !== 'fallback' && !isVerbatim) report(row, fault('rule-without-time'), 'warning')
    } else if (name === 'needsSetter') stated.needsSetter = taken(parseYesNo(value))
    else if (name === 'rulesApply') rulesApply = taken(parseYesNo(value)) ?? true
    else {
      const time = taken(timeIn(property, conventions)) ?? null
      const isBase = name === 'fallback' || name === 'differs'
      if (first !== row && time !== (isBase ? fallback : rules[name]))
        report(row, fault('rule-repeated', { text: label, first: first + 1 }))
      else if (isBase) fallback = time
      else rules[name] = time
      if (name === 'perUnit') measure = measureIn(property)
    }
  }

  if (!isVerbatim) {
    const along = rowOf.get('up') ?? rowOf.get('down')
    if (rowOf.has('scale') && rules.scale.length < 2) report(rowOf.get('scale')!, fault('scale-too-short'))
    else if (rowOf.has('scale') && along === undefined) report(rowOf.get('scale')!, fault('scale-without-times'))
    else if (!rowOf.has('scale') && along !== undefined) report(along, fault('times-without-scale'))
  }
  const table = withRules({ ...found.table, fallback }, rules)
  // Changeover writes out a matrix that is not in use too. Anyone else means theirs to count.
  const hasMore = (hasRules(rules) && rulesApply) || (!isVerbatim && found.table.rows.length > 0)
  if ((rowOf.has('differs') || !rulesApply) && !hasMore) table.mode = 'differs'
  else if (hasMore) table.mode = 'matrix'
  return { ...found, table, stated: { ...stated, ...found.stated }, measure }
}

function hasLabel({ rows }: ChangeoverTable, cell: Property['value']): boolean {
  return rows.some(({ label }) => nameKey(label) === nameKey(textOf(cell)))
}

/** The cells whose decimal mark matters. */
export function timesAmong(titles: readonly Title[]): Property['rest'] {
  return titles.flatMap(({ cells }) => {
    const property = propertyOf(cells)
    return property && isTimed(property.name) ? property.value : []
  })
}

function withoutPer(text: string): string {
  return plainText(text).replace(new RegExp(` ?${PER_MEASURE.source}`, 'gu'), '')
}

function timeIn({ name, label, value, rest }: Property, conventions: Conventions): Outcome<number> {
  // In a file parted by commas, `0,2` is two cells.
  if (/^\d/.test(textOf(rest[0])) && !/\p{L}/u.test(textOf(rest[0])))
    return refuse('rule-has-two-times', [value, rest[0]].map(textOf).join(', '))
  const beside: Unit | null = unitNamed(withoutPer(textOf(rest[0])).replace(/^[[(]|[\]).]+$/g, ''))
  const unit = beside ?? unitIn(withoutPer(label))?.unit ?? conventions.unit
  if (name !== 'perUnit') return parseDuration(value, { ...conventions, unit })
  const time = parseExactDuration(typeof value === 'string' ? withoutPer(value) : value, { ...conventions, unit })
  return time.ok ? time : refuse(time.fault.code, value)
}

function measureIn({ label, value, rest }: Property): string | undefined {
  return [value, rest[0], /[[(].*/.exec(label)?.[0], label]
    .map((cell) => PER_MEASURE.exec(plainText(cell))?.[1])
    .find((word) => word !== undefined && !/^(u|ud|unit|unidad)$/.test(word))
}
