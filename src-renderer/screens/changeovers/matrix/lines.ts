import { nameKey } from '@domain/shop/names.ts'
import { t } from '../texts.ts'

/** A row or column of the matrix. The start-up row and the lines of wildcards have no label. */
export interface Line {
  label: string | null
  key: string
}

export const START: Line = { label: null, key: '' }
/** The row from any value, and the column to any. No name's key has a space. */
export const ANY: Line = { label: null, key: ' any' }

export function lineOf(label: string): Line {
  return { label, key: nameKey(label) }
}

export function rowTitle(line: Line): string {
  return line.label ?? t(line === START ? 'start' : 'fromAny')
}

export function pairTitle(from: Line, to: Line): string {
  return t('pair', { from: from === ANY ? t('any') : rowTitle(from), to: to.label ?? t('any') })
}
