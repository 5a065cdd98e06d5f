import type { Draft } from '../../domain/editing/draft.ts'
import { nameKey } from '../../domain/shop/names.ts'
import { FaultError } from '../../messages/fault.ts'
import { textOf } from '../../parsing/cell.ts'

import { openSheets } from '../sheets/open-sheets.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { Imported } from './apply.ts'
import { detectContents, type Expected } from './detect-content.ts'
import { placed } from './places.ts'
import { previewOf, questionOf, type Preview } from './preview.ts'
import { readSources, type Import, type Past } from './read-sources.ts'
import type { Content, ImportMode, Reading, SheetChoices, Source, Problem } from './reading.ts'
import { lossesBy } from './removals.ts'

/** The choices that were made for a set of headers, to be made again when it comes back. */
export interface Layout {
  headers: string
  headerRow: number
  choices: Pick<SheetChoices, 'content' | 'fields' | 'unit' | 'usual' | 'asTotals'>
}

export interface ImportRequest extends Past {
  draft: Draft
  /** Null lets the file decide: a whole shop replaces, and anything else updates. */
  mode: ImportMode | null
  /** By sheet. */
  choices: SheetChoices[]
  layouts: Layout[]
}

export interface Finished {
  readings: Imported[]
  mode: ImportMode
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

  constructor(name: string, bytes: Uint8Array, expected?: Expected, onProgress?: (share: number) => void) {
    this.sheets = openSheets(name, bytes, onProgress)
    this.contents = detectContents(this.sheets, expected)
  }

  holdsConfirmations(request: Pick<ImportRequest, 'choices' | 'layouts'>): boolean {
    return this.sources(request).some(({ choices }) => choices.content === 'confirmations')
  }

  /** What confirmations do depends on the plans' records, so they come with `trial`, for the planner to try out. */
  preview(request: ImportRequest): Preview & { remembered: boolean[]; trial: Finished | null } {
    const { sources, mode, read } = this.read(request)
    for (const { content, problems } of read.readings) {
      const losses = lossesBy(content, request.draft, read.result)
      problems.unshift(...losses.map((fault): Problem => ({ row: null, column: null, fault, severity: 'warning' })))
    }
    const remembered = this.sheets.map((sheet) => layoutFor(sheet, request.layouts) !== undefined)
    const preview = previewOf(sources, read, request.draft, mode)
    const isTried = !preview.overLimit && read.readings.some(({ reports }) => reports.length > 0)
    return { ...preview, remembered, trial: isTried ? { readings: read.readings.map(importedOf), mode } : null }
  }

  /** What to apply, and the layouts to remember. Throws while a question is open or a sheet cannot be read. */
  finish(request: ImportRequest): Finished & { layouts: Layout[] } {
    const { sources, mode, read } = this.read(request)
    read.readings.forEach(({ problems, columns }, index) => {
      const problem = problems.find((one) => one.severity === 'fatal' || questionOf(one))
      if (!problem) return
      throw FaultError.of(placed(this.sheets[index], problem.fault, { ...problem, columns }))
    })
    return {
      readings: read.readings.map(importedOf),
      mode,
      layouts: sources.flatMap((source, index) =>
        isWorthRemembering(request.choices[index] ?? {}, this.contents[index])
          ? layoutOf(source, read.readings[index])
          : [],
      ),
    }
  }

  private sources({ choices, layouts }: Pick<ImportRequest, 'choices' | 'layouts'>): Source[] {
    return this.sheets.map((sheet, index): Source => {
      const chosen = choices[index] ?? {}
      const layout = layoutFor(sheet, layouts)
      const mayApply =
        this.contents[index] !== 'none' || chosen.content !== undefined || this.contents.every((one) => one === 'none')
      const applies = layout && mayApply && (chosen.content ?? layout.choices.content) === layout.choices.content
      const earlier = applies ? { ...layout.choices, headerRow: layout.headerRow } : {}
      return { sheet, choices: { content: this.contents[index], ...earlier, ...chosen } }
    })
  }

  private read(request: ImportRequest): { sources: Source[]; mode: ImportMode; read: Import } {
    const { draft, chain, finishedOrders } = request
    const sources = this.sources(request)
    const mode = request.mode ?? (this.contents.includes('settings') ? 'replace' : 'update')
    const read = readSources(sources, draft, mode, null, { chain, finishedOrders })
    return { sources, mode, read }
  }
}

function importedOf({ content, columns, rows, tables, settings, ticks, reports }: Reading): Imported {
  return { content, columns, rows: content === 'confirmations' ? [] : rows, tables, settings, ticks, reports }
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
  const { unit, asTotals, decimalMark = choices.usual?.decimalMark, dateOrder = choices.usual?.dateOrder } = choices
  const fields = Object.fromEntries(columns.map(({ field }, column) => [column, field]))
  return [{ headers, headerRow, choices: { content, fields, unit, asTotals, usual: { decimalMark, dateOrder } } }]
}
