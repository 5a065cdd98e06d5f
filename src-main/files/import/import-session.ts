import type { Instant } from '../../domain/calendar/time.ts'
import type { Draft } from '../../domain/editing/draft.ts'
import { FaultError } from '../../messages/fault.ts'
import { openFiles, type GivenFile, type RefusedFile } from '../sheets/open-files.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { importedOf, type Imported } from './merging/apply.ts'
import { detectContents, likeliestContent, type Expected } from './detect-content.ts'
import { isWorthRemembering, layoutFor, layoutOf, type Layout } from './preview/layouts.ts'
import { overlapsOf } from './preview/overlaps.ts'
import { placed } from './places.ts'
import { previewOf, questionOf, type Preview } from './preview/preview.ts'
import { readSources, type Import, type Past } from './read-sources.ts'
import { warning, type Content, type ImportMode, type SheetChoices, type Source } from './reading.ts'
import { lossesBy } from './merging/removals.ts'
import { startOffer, type StartOffer } from './preview/start-offer.ts'

export interface ImportRequest extends Past {
  draft: Draft
  /** Null lets the file decide: a whole shop replaces, and anything else updates. */
  mode: ImportMode | null
  /** By sheet. */
  choices: SheetChoices[]
  layouts: Layout[]
  /** Another start for the plan. */
  start?: Instant
}

export interface Finished {
  readings: Imported[]
  mode: ImportMode
  start?: Instant
}

export interface SessionPreview extends Preview {
  /** By sheet: the name of its file, and whether it was read as its headers were last time. */
  files: string[]
  remembered: boolean[]
  /** The names of those that the shop would have. */
  machines: string[]
  startOffer: StartOffer | null
  /** What confirmations do depends on the plans' records, so the planner tries them out. */
  trial: Finished | null
}

/** The files that are open in the import dialog: parsed once, and read again at each change of the choices. */
export class ImportSession {
  /** The name of each sheet's file, and the files that are left out. */
  readonly opened: { files: string[]; refused: RefusedFile[] }
  private readonly sheets: Sheet[]
  private readonly contents: Content[]

  /** Throws if it is given one file, and that does not open. `expected` too counts only for one. */
  constructor(files: readonly GivenFile[], expected?: Expected, onProgress?: (share: number) => void) {
    const { opened, refused } = openFiles(files, onProgress)
    if (files.length === 1 && refused.length > 0) throw FaultError.of(refused[0].fault)
    this.sheets = opened.flat()
    this.contents = files.length === 1 ? detectContents(this.sheets, expected) : opened.flatMap(contentsAmongOthers)
    this.opened = { files: this.sheets.map(({ file }) => file), refused }
  }

  holdsConfirmations(request: Pick<ImportRequest, 'choices' | 'layouts'>): boolean {
    return this.sources(request).some(({ choices }) => choices.content === 'confirmations')
  }

  preview(request: ImportRequest): SessionPreview {
    const { sources, mode, read } = this.read(request)
    for (const { content, problems } of read.readings) {
      const losses = lossesBy(content, request.draft, read.result)
      problems.unshift(...losses.map((loss) => warning(loss)))
    }
    const remembered = this.sheets.map((sheet) => layoutFor(sheet, request.layouts) !== undefined)
    const preview = previewOf(sources, read, request.draft, mode)
    const isTried = !preview.overLimit && read.readings.some(({ reports }) => reports.length > 0)
    const bringsStart = mode === 'replace' && read.readings.some(({ settings }) => settings.start !== undefined)
    const bringsOrders = read.readings.some(({ content, rows }) => content === 'orders' && rows.length > 0)
    return {
      ...preview,
      files: this.opened.files,
      remembered,
      machines: read.result.shop.machines.map(({ name }) => name),
      startOffer: bringsOrders && !bringsStart ? startOffer(read.result, request.draft.plan.start) : null,
      trial: isTried ? { readings: read.readings.map(importedOf), mode, start: request.start } : null,
    }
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
      start: request.start,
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
      const isFileUnused = this.sheets.every(({ file }, at) => file !== sheet.file || this.contents[at] === 'none')
      const mayApply = this.contents[index] !== 'none' || chosen.content !== undefined || isFileUnused
      const applies = layout && mayApply && (chosen.content ?? layout.choices.content) === layout.choices.content
      const earlier = applies ? { ...layout.choices, headerRow: layout.headerRow } : {}
      return { sheet, choices: { content: this.contents[index], ...earlier, ...chosen } }
    })
  }

  private read(request: ImportRequest): { sources: Source[]; mode: ImportMode; read: Import } {
    const { draft, start, chain, finishedOrders } = request
    const sources = this.sources(request)
    const mode = request.mode ?? (this.contents.includes('settings') ? 'replace' : 'update')
    const read = readSources(sources, startingAt(draft, start), mode, null, { chain, finishedOrders })
    overlapsOf(this.opened.files, read.readings, mode).forEach((found, at) =>
      read.readings[at].problems.unshift(...found),
    )
    return { sources, mode, read }
  }
}

export function startingAt(draft: Draft, start: Instant | undefined): Draft {
  return start === undefined ? draft : { ...draft, plan: { ...draft.plan, start } }
}

const PROSE_NAME = /^(readme|l[eé][eé]me|l[eé]ame)\b|\.(md|markdown|rst|log)$/i

/** A file that is given alone must hold something, but among others it may be a stray, whatever tables it quotes. */
function contentsAmongOthers(sheets: Sheet[]): Content[] {
  if (sheets[0].text && PROSE_NAME.test(sheets[0].file)) return ['none']
  const contents = detectContents(sheets)
  const isGuess = sheets.length === 1 && contents[0] === 'orders' && likeliestContent(sheets[0]).content === 'none'
  return isGuess ? ['none'] : contents
}
