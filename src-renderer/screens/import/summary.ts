import type { SheetPreview } from '@planner/handlers/import.ts'
import { faultText } from '../../app/texts.ts'
import { t } from './texts.ts'
import type { Preview } from './use-import.ts'

export function isHeldUp({ questions, problems }: SheetPreview): boolean {
  return questions.length > 0 || problems.some(({ severity }) => severity === 'fatal')
}

/** The files that opened, but of which no sheet is imported. */
export function filesUnused({ sheets, files }: Preview): string[] {
  const used = new Set(files.filter((_, position) => sheets[position].content !== 'none'))
  return [...new Set(files)].filter((file) => !used.has(file))
}

/** Why it cannot be imported yet; null if it can. */
export function obstacleOf({ sheets, files, overLimit }: Preview, shown: SheetPreview): string | null {
  if (isHeldUp(shown)) return t(shown.questions.length > 0 ? 'answerFirst' : 'mendFirst')
  const other = sheets.findIndex(isHeldUp)
  if (other >= 0) {
    const [file, { name }] = [files[other], sheets[other]]
    return t(files.indexOf(file) === files.lastIndexOf(file) ? 'seeFile' : 'seeSheet', { name, file })
  }
  if (overLimit) return faultText(overLimit)
  return sheets.some(({ rowCount, confirmed }) => (confirmed?.taken ?? rowCount) > 0) ? null : t('nothing')
}

/** What the import will do: "Rows: 12 new, 3 changed. One new table." */
export function effectOf({ sheets, mode }: Preview): string {
  // Sheets with the same list have the same counts, which are those of the list.
  const lists = [...new Map(sheets.map((sheet) => [sheet.content, sheet.counts])).values()]
  const counts = (['added', 'updated', 'unchanged', 'removed'] as const).flatMap((kind) => {
    const count = lists.reduce((sum, list) => sum + list[kind], 0)
    return count > 0 ? [t(kind, { count })] : []
  })
  const tables = sheets.flatMap((sheet) => sheet.tables)
  const newTables = tables.filter(({ exists }) => !exists).length
  const [taken, leftOut] = (['taken', 'leftOut'] as const).map((kind) =>
    sheets.reduce((sum, { confirmed }) => sum + (confirmed?.[kind] ?? 0), 0),
  )
  return [
    counts.length > 0 && t('rowsSummary', { counts: counts.join(', ') }),
    taken > 0 && t('confirmationCount', { count: taken }),
    leftOut > 0 && t('leftOutCount', { count: leftOut }),
    newTables > 0 && t('newTables', { count: newTables }),
    newTables < tables.length && t(`${mode}Tables`),
  ]
    .filter(Boolean)
    .join(' ')
}
