import { likeliestContent } from '../../../files/import/detect-content.ts'
import { findHeader } from '../../../files/import/columns/headed-table.ts'
import { readSettings } from '../../../files/import/read-settings.ts'
import { isList } from '../../../files/import/reading.ts'
import { filledCells, type Sheet } from '../../../files/sheets/sheet.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import { filesOf, type PlanOptions } from './plan-options.ts'

/** Names the unread sheets that hold something which no flag has given. */
export function unusedSheetNotes(unread: Sheet[], options: PlanOptions): Fault[] {
  return unread.flatMap((sheet) => {
    const flag = sheet.hidden ? null : flagFor(sheet, options)
    if (flag === null) return []
    const cause = fault('with-flag', { cause: fault('sheet-unused', { sheet: sheet.name }), flag })
    return [fault('in-file', { file: sheet.file, cause })]
  })
}

function flagFor(sheet: Sheet, options: PlanOptions): string | null {
  const { content } = likeliestContent(sheet)
  if (content === 'settings') {
    const { start, timeZone, objective, combine } = options
    const flags = { '--start': start, '--time-zone': timeZone, '--objective': objective, '--combine': combine }
    const { toolKind, priorityMeans } = readSettings(sheet, { timeZone: 'UTC', today: 0 }).settings
    const lacking = Object.entries({
      ...flags,
      ...(toolKind && { '--tool': options.tool }),
      ...(priorityMeans === 'rank' && { '--priority': options.priority }),
    }).flatMap(([flag, value]) => (value === undefined ? [flag] : []))
    return lacking.length > 0 ? `${lacking.join(', ')} to give its settings` : null
  }
  if (content === 'lots') return '--data in place of --orders to keep the lots that were split by hand'
  if (!isList(content) || filesOf(options).some(([given]) => given === content)) return null
  if (content === 'setters' && options.setters !== undefined) return null
  const body = sheet.rows.slice(findHeader(sheet.rows, content).row + 1)
  return body.some((row) => filledCells(row).length > 0) ? `--${content} with this file to read it` : null
}
