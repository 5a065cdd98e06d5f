import { checkLimits, rowsOf, type Draft } from '../../../domain/editing/draft.ts'
import type { PriorityMeaning } from '../../../domain/shop/shop.ts'
import { FaultError, type Fault } from '../../../messages/fault.ts'
import { columnLetter, textOf, type DateOrder, type DecimalMark, type Unit } from '../../../parsing/cell.ts'
import { attributeNamedBy } from '../../../parsing/fields.ts'

import { LABELS_SHOWN, tablePreview, type TablePreview } from '../changeovers/table-preview.ts'
import { changesBy, type ListChanges } from './changes.ts'
import { ruleHints } from '../floor-rules/rule-warnings.ts'
import { joinedRates } from '../lists/rate-rows.ts'
import { fieldKind } from '../columns/map-columns.ts'
import type { Import } from '../read-sources.ts'
import {
  isList,
  someOf,
  type Column,
  type Content,
  type ImportMode,
  type Problem,
  type Reading,
  type Source,
} from '../reading.ts'
import { fieldsEmptied } from '../merging/removals.ts'
import { senseOf, type Sense } from './sense.ts'

const TIMING_CONTENTS: Content[] = ['orders', 'products', 'rates', 'machines', 'changeovers']
const ROWS_SHOWN = 30
const PROBLEMS_SHOWN = 100
/** One mistake in every row must not hide the others. */
const ALIKE_SHOWN = 5

export interface PreviewRow {
  row: number
  /** As the sheet has them. */
  texts: string[]
  /** As they were read, for the columns that are fields of a list. */
  values: unknown[]
}

/** What reads both ways, with the first cell that does. */
export interface Question {
  about: 'decimalMark' | 'dateOrder' | 'priorityMeans'
  text: string
  count: number
}

export interface SheetPreview {
  name: string
  content: Content
  headerRow: number
  columns: (Column & { letter: string })[]
  /** The first rows, and those of the problems listed. */
  rows: PreviewRow[]
  rowCount: number
  counts: { added: number; updated: number; unchanged: number; removed: number }
  changes: ListChanges | null
  /** The fields that rows which stay will lose, for want of a column. */
  emptied: string[]
  /** The orders that an earlier plan finished; null if there are none. */
  finished: { count: number; ids: string; areTaken: boolean } | null
  /** For confirmations: how many rows go in, and how many are left out for a problem. */
  confirmed: { taken: number; leftOut: number; asTotals: boolean | null } | null
  tables: TablePreview[]
  transposed: boolean
  labelRows: Reading['labelRows']
  /** Each is null where no cell depends on it. */
  unit: Unit | null
  decimalMark: DecimalMark | null
  dateOrder: DateOrder | null
  priorityMeans: PriorityMeaning | null
  questions: Question[]
  problems: Problem[]
  problemCount: number
  notes: Fault[]
}

export interface Preview {
  mode: ImportMode
  sheets: SheetPreview[]
  /** The limit that the result would pass. */
  overLimit: Fault | null
  /** Null unless the sheets bear on the times of orders. */
  sense: Sense | null
  /** The rules to tick afterwards. */
  hints: Fault[]
}

/** For a cell that cannot be read until it is answered. */
export function questionOf({
  fault,
}: Pick<Problem, 'fault'>): (Omit<Question, 'count'> & { about: 'decimalMark' | 'dateOrder' }) | null {
  const { code, params } = fault.code === 'in-pair' ? (fault.params.cause as Fault) : fault
  if (code !== 'number-ambiguous' && code !== 'date-ambiguous') return null
  return { about: code === 'number-ambiguous' ? 'decimalMark' : 'dateOrder', text: String(params.text) }
}

/** Priorities can be read unanswered, as weights. */
function questionAsked(problem: Problem): Omit<Question, 'count'> | null {
  const { code, params } = problem.fault
  return code === 'priority-ambiguous' ? { about: 'priorityMeans', text: String(params.text) } : questionOf(problem)
}

export function previewOf(sources: Source[], read: Import, draft: Draft, mode: ImportMode): Preview {
  const { readings, result } = read
  let overLimit: Fault | null = null
  try {
    checkLimits(result)
  } catch (error) {
    if (!(error instanceof FaultError)) throw error
    overLimit = error.fault
  }
  return {
    mode,
    overLimit,
    hints: readings.some(({ content }) => content === 'settings')
      ? []
      : readings
          .flatMap((reading) => ruleHints(reading, draft, result))
          .filter((hint, at, all) => all.findIndex(({ code }) => code === hint.code) === at),
    sense: !overLimit && readings.some(({ content }) => TIMING_CONTENTS.includes(content)) ? senseOf(result) : null,
    sheets: readings.map((reading, index) => ({
      ...sheetPreview(sources[index], reading, draft, result),
      changes: changesBy(reading, read, draft, mode),
    })),
  }
}

function sheetPreview(
  { sheet, choices }: Source,
  reading: Reading,
  before: Draft,
  after: Draft,
): Omit<SheetPreview, 'changes'> {
  const { content, headerRow, columns, dataRows, finished, transposed, labelRows, notes } = reading
  const asked = Map.groupBy(reading.problems, (problem) => questionAsked(problem)?.about)
  const problems = asked.get(undefined) ?? []
  asked.delete(undefined)
  const alikeByWording = Map.groupBy(problems, ({ column, fault }) => JSON.stringify([column, fault]))
  const few = new Set([...alikeByWording.values()].flatMap((alike) => alike.slice(0, ALIKE_SHOWN)))
  const listed = problems.filter((problem) => few.has(problem)).slice(0, PROBLEMS_SHOWN)
  const wanted = new Set(listed.map(({ row }) => row))
  const shown =
    dataRows.length > 0 ? dataRows : sheet.rows.slice(0, ROWS_SHOWN).flatMap((_, row) => (row > headerRow ? [row] : []))
  const conventions = [...reading.conventions.values()]
  const timed = columns.findIndex(({ field }) => fieldKind(isList(content) ? content : 'pairs', field) === 'duration')

  return {
    name: sheet.name,
    content,
    headerRow,
    columns: columns.map((column, index) => ({ ...column, letter: columnLetter(index) })),
    rows: shown.flatMap((row, index) => {
      if (index >= ROWS_SHOWN && !wanted.has(row)) return []
      const read = reading.rows[index] as unknown as Record<string, unknown> | undefined
      const values = columns.map(({ field }) =>
        read && field && attributeNamedBy(field) === null && !(field === 'status' && read.holdStatus)
          ? read[field]
          : undefined,
      )
      return [
        {
          row,
          texts: sheet.rows[row]
            .slice(0, Math.max(columns.length, LABELS_SHOWN))
            .map((cell) => textOf(cell).slice(0, 200)),
          values,
        },
      ]
    }),
    rowCount: dataRows.length,
    counts: countsOf(reading, before, after),
    emptied: fieldsEmptied(reading, before, after),
    finished:
      finished.length > 0
        ? { count: finished.length, ids: someOf(finished), areTaken: choices.withFinished ?? false }
        : null,
    confirmed: content === 'confirmations' ? confirmedBy(reading) : null,
    tables: reading.tables.map((table) => tablePreview(table, before, after)),
    transposed,
    labelRows,
    unit: reading.conventions.get(columns.length > 0 ? timed : 0)?.unit ?? null,
    decimalMark: conventions.find((one) => one.decimalMark)?.decimalMark ?? null,
    dateOrder: conventions.find((one) => one.dateOrder)?.dateOrder ?? null,
    priorityMeans: reading.settings.priorityMeans ?? null,
    questions: [...asked.values()].map((alike) => ({ ...questionAsked(alike[0])!, count: alike.length })),
    problems: listed,
    problemCount: problems.length,
    notes,
  }
}

function confirmedBy({ reports, problems, asTotals }: Reading): SheetPreview['confirmed'] {
  return {
    taken: reports.length,
    leftOut: new Set(problems.flatMap(({ row }) => row ?? [])).size,
    asTotals,
  }
}

function countsOf({ content, rows }: Reading, before: Draft, after: Draft): SheetPreview['counts'] {
  if (!isList(content)) return { added: 0, updated: 0, unchanged: 0, removed: 0 }
  const old = new Map(rowsOf(before, content).map((row) => [row.key, row]))
  const now = rowsOf(after, content)
  const added = now.filter(({ key }) => !old.has(key)).length
  const updated = now.filter((row) => old.has(row.key) && old.get(row.key) !== row).length
  return {
    added,
    updated,
    unchanged: Math.max(0, (content === 'rates' ? joinedRates(rows) : rows).length - added - updated),
    removed: old.size - (now.length - added),
  }
}
