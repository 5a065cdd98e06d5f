import {
  FORBIDDEN,
  labelPositions,
  type ChangeoverCell,
  type ChangeoverTable,
} from '@domain/changeovers/changeover-table.ts'
import type { Format } from '@domain/format.ts'
import { nameKey } from '@domain/shop/names.ts'
import { fault } from '@messages/fault.ts'
import { parseChangeoverCell } from '@parsing/durations.ts'
import { faultText } from '../../app/texts.ts'
import { minutesText } from '../../widgets/grid/list/cell-text.ts'
import type { CellView } from '../../widgets/grid/sheet.ts'
import { t } from './texts.ts'

/** A row or column of the matrix. The start-up row has a null label and a blank key. */
export interface Line {
  label: string | null
  key: string
}

export const START: Line = { label: null, key: '' }

export function lineOf(label: string): Line {
  return { label, key: nameKey(label) }
}

type Lookup = (from: Line, to: Line) => ChangeoverCell

function lookupIn(table: ChangeoverTable): Lookup {
  const positions = labelPositions(table)
  return (from, to) => {
    const column = positions.get(to.key) ?? -1
    const cell = from === START ? table.rows[column]?.startup : table.rows[positions.get(from.key) ?? -1]?.cells[column]
    return cell ?? null
  }
}

/** The cells of one table, by pair. Behind a machine's table stands the shop's. */
export class MatrixCells {
  readonly own: Lookup
  /** The longest time, which gets the strongest colour. */
  readonly longest: number
  /** The keys of the rows that may hold a text that could not be read. */
  readonly unreadableRows: Set<string>
  private readonly table: ChangeoverTable
  private readonly behind: MatrixCells | null
  private readonly format: Format

  constructor(table: ChangeoverTable, shopTable: ChangeoverTable | undefined, format: Format) {
    this.table = table
    this.format = format
    this.own = table.mode === 'matrix' ? lookupIn(table) : () => null
    this.behind = shopTable ? new MatrixCells(shopTable, undefined, format) : null
    let longest = Math.max(this.behind?.longest ?? 0, table.fallback ?? 0)
    this.unreadableRows = new Set(this.behind?.unreadableRows)
    for (const { label, startup, cells } of table.rows) {
      for (const cell of [startup, ...cells]) {
        if (typeof cell === 'number') longest = Math.max(longest, cell)
        else if (cell !== null && cell !== FORBIDDEN) this.unreadableRows.add(nameKey(label)).add(START.key)
      }
    }
    this.longest = longest
  }

  /** What applies to the pair, whichever table or default states it. */
  effective(from: Line, to: Line): ChangeoverCell {
    const isChange = from !== START && from.key !== to.key
    const stated = this.own(from, to) ?? (isChange ? this.table.fallback : null) ?? this.behind?.effective(from, to)
    return stated ?? (isChange ? null : 0)
  }

  text(cell: ChangeoverCell): string {
    return typeof cell === 'number' ? minutesText(cell, this.format) : (cell ?? '')
  }

  isProblem(from: Line, to: Line, isNeeded: boolean): boolean {
    const cell = this.effective(from, to)
    return cell === null ? isNeeded : typeof cell === 'string' && cell !== FORBIDDEN
  }

  view(from: Line, to: Line, isNeeded: boolean): CellView {
    const cell = this.effective(from, to)
    const text = this.text(cell)
    if (cell === null) return isNeeded ? { text, look: 'missing', problem: t('needed') } : { text }
    if (cell === FORBIDDEN) return { text, look: 'forbidden' }
    if (typeof cell === 'string') {
      const parsed = parseChangeoverCell(cell, { decimalMark: null, unit: 'min' })
      return { text, look: 'wrong', problem: faultText(parsed.ok ? fault('cell-unreadable', { text }) : parsed.fault) }
    }
    if (this.own(from, to) !== null) return { text, heat: cell / (this.longest || 1) }
    return { text, look: from.key === to.key ? 'diagonal' : 'inherited' }
  }

  /** What a pair's cell means, in a sentence. */
  meaning(from: Line, to: Line): string {
    const cell = this.effective(from, to)
    if (cell === FORBIDDEN) return t('forbidden')
    if (typeof cell !== 'number') return t('cellHint')
    const time = this.format.duration(cell)
    if (from === START || (from.key === to.key && this.table.basis === 'order')) return t('firstTime', { time })
    if (from.key === to.key) return t('sameTime', { time })
    if (this.own(from, to) !== null) return t('takes', { time })
    return t(this.table.fallback === null ? 'shopTime' : 'defaultTime', { time })
  }
}
