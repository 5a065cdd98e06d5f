import type { Draft } from '../../domain/editing/draft.ts'
import { nameKey } from '../../domain/shop/names.ts'
import { FaultError } from '../../messages/fault.ts'
import { textOf } from '../../parsing/cell.ts'

import { openSheets } from '../sheets/open-sheets.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { applyReadings, type Imported } from './apply.ts'
import { detectContents, type Importable } from './detect-content.ts'
import { placed } from './places.ts'
import { previewOf, questionOf, type Preview } from './preview.ts'
import { columnOf, nameOf } from './read-list.ts'
import { readSources, type Import } from './read-sources.ts'
import type { Content, ImportMode, Reading, SheetChoices, Source, Problem } from './reading.ts'
import { lossesBy } from './removals.ts'

/** The choices that were made for a set of headers, to be made again when it comes back. */
export interface Layout {
  headers: string
  headerRow: number
  choices: Pick<SheetChoices, 'content' | 'fields' | 'unit' | 'usual'>
}

export interface ImportRequest {
  draft: Draft
  /** Null lets the file decide: a whole shop replaces, and anything else updates. */
  mode: ImportMode | null
  /** By sheet. */
  choices: SheetChoices[]
  layouts: Layout[]
  /** The IDs of the orders that were finished in the plans which this one follows. */
  finishedIds: string[]
}

const TITLE_ROWS = 40

function signatureOf(row: Sheet['rows'][number] = []): string {
  return row
    .map((cell) => nameKey(textOf(cell)))
    .join('|')
    .replace(/\|+$/, '')
    .slice(0, 4000)
}

/** A file that is open in the import dialog: parsed once, and read again at each change of the choices. */
export class ImportSession {
  private readonly sheets: Sheet[]
  private readonly contents: Content[]

  constructor(name: string, bytes: Uint8Array, expected?: Importable, onProgress?: (share: number) => void) {
    this.sheets = openSheets(name, bytes, onProgress)
    this.contents = detectContents(this.sheets, expected)
  }

  preview(request: ImportRequest): Preview & { remembered: boolean[] } {
    const { sources, mode, read } = this.read(request)
    for (const { content, problems } of read.readings) {
      const losses = lossesBy(content, request.draft, read.result)
      problems.unshift(...losses.map((fault): Problem => ({ row: null, column: null, fault, severity: 'warning' })))
    }
    const remembered = this.sheets.map((sheet) => layoutFor(sheet, request.layouts) !== undefined)
    return { ...previewOf(sources, read, request.draft, mode), remembered }
  }

  /** What to apply, and the layouts to remember. Throws while a question is open or a sheet cannot be read. */
  finish(request: ImportRequest): { readings: Imported[]; mode: ImportMode; layouts: Layout[] } {
    const { sources, mode, read } = this.read(request)
    read.readings.forEach(({ problems, columns }, index) => {
      const problem = problems.find((one) => one.severity === 'fatal' || questionOf(one))
      if (!problem) return
      throw FaultError.of(placed(this.sheets[index], problem.fault, { ...problem, columns }))
    })
    return {
      readings: read.readings.map(({ content, columns, rows, tables, settings, ticks }) => ({
        content,
        columns,
        rows,
        tables,
        settings,
        ticks,
      })),
      mode,
      layouts: sources.flatMap((source, index) =>
        isWorthRemembering(request.choices[index] ?? {}, this.contents[index])
          ? layoutOf(source, read.readings[index])
          : [],
      ),
    }
  }

  private read(request: ImportRequest): {
    sources: Source[]
    mode: ImportMode
    read: Import
  } {
    const { draft, choices, layouts } = request
    const sources = this.sheets.map((sheet, index): Source => {
      const chosen = choices[index] ?? {}
      const layout = layoutFor(sheet, layouts)
      const mayApply =
        this.contents[index] !== 'none' || chosen.content !== undefined || this.contents.every((one) => one === 'none')
      const applies = layout && mayApply && (chosen.content ?? layout.choices.content) === layout.choices.content
      const earlier = applies ? { ...layout.choices, headerRow: layout.headerRow } : {}
      return { sheet, choices: { content: this.contents[index], ...earlier, ...chosen } }
    })
    const mode = request.mode ?? (this.contents.includes('settings') ? 'replace' : 'update')
    const { readings } = readSources(sources, draft, mode)
    readings.forEach((reading, index) => setFinishedAside(reading, request, sources[index].choices.withFinished))
    return { sources, mode, read: { readings, result: applyReadings(draft, readings, mode) } }
  }
}

/** An ERP's list often lags behind the floor, and still has what was finished yesterday. */
function setFinishedAside(reading: Reading, { finishedIds, draft }: ImportRequest, isWanted = false): void {
  if (reading.content !== 'orders' || columnOf(reading, 'id') < 0) return
  const finished = new Set(finishedIds.map(nameKey))
  for (const { id } of draft.plan.orders) finished.delete(nameKey(id))
  const stays = reading.rows.map((row) => !finished.has(nameKey(nameOf(reading, row))))
  reading.finished = reading.rows.filter((_, index) => !stays[index]).map((row) => nameOf(reading, row))
  if (isWanted) return
  const gone = new Set<number | null>(reading.dataRows.filter((_, index) => !stays[index]))
  reading.rows = reading.rows.filter((_, index) => stays[index])
  reading.dataRows = reading.dataRows.filter((row) => !gone.has(row))
  reading.problems = reading.problems.filter(({ row }) => !gone.has(row))
}

function isWorthRemembering(choices: SheetChoices, detected: Content): boolean {
  const { content, subjects, withFinished, withOlderProgress, withoutMissing, ...others } = choices
  return (content ?? detected) !== detected || Object.keys(others).length > 0
}

/** The titles above the headers may be more or fewer than last time. */
function layoutFor({ rows }: Sheet, layouts: Layout[]): Layout | undefined {
  const signatures = rows.slice(0, TITLE_ROWS).map(signatureOf)
  const layout = layouts.find(({ headers }) => signatures.includes(headers))
  return layout && { ...layout, headerRow: signatures.indexOf(layout.headers) }
}

function layoutOf({ sheet, choices }: Source, { headerRow, columns, content }: Reading): Layout[] {
  const headers = signatureOf(sheet.rows[headerRow])
  if (headers === '') return []
  const { unit, decimalMark = choices.usual?.decimalMark, dateOrder = choices.usual?.dateOrder } = choices
  const fields = Object.fromEntries(columns.map(({ field }, column) => [column, field]))
  return [{ headers, headerRow, choices: { content, fields, unit, usual: { decimalMark, dateOrder } } }]
}
