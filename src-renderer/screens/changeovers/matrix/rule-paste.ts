import type { ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { plainText } from '@parsing/cell.ts'
import { matchHeader } from '@parsing/headers.ts'
import { openImport } from '../../../app/shell/open-import.ts'

const RULE = /^(when it differs|cuando cambia|per unit of difference|por unidad de diferencia|going up|al subir)\b/

/** Opens the import dialog for pasted rules, or for a list of times under headers such as "Mould" and "Change time". */
export function offerRulePaste(text: string, { basis, attribute, machine }: ChangeoverTable): boolean {
  const rows = text
    .trimEnd()
    .split(/\r\n?|\n/, 6)
    .map((line) => line.split('\t'))
  const namesTime = (cell: string): boolean =>
    matchHeader('pairs', cell)[0]?.field === 'time' || /^(change|mount|montaje|tiempo de)/.test(plainText(cell))
  const isRules = rows.some(
    ([first, ...rest], index) => RULE.test(plainText(first)) || (index < rows.length - 1 && rest.some(namesTime)),
  )
  // Into the shop's usual table, the text itself tells what it is about.
  const subjects = basis === 'family' && machine === '' ? undefined : { 0: { basis, attribute, machine } }
  if (isRules) void openImport({ content: text, choices: { content: 'changeovers', subjects } })
  return isRules
}
