import { FORBIDDEN, type ChangeoverCell, type ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { wildcardValues } from '@domain/changeovers/rules.ts'
import { rulesInUse } from '@domain/changeovers/table-cells.ts'
import { timeSourceFinder, type TimeSource } from '@domain/changeovers/time-source.ts'
import type { Format } from '@domain/format.ts'
import { nameKey } from '@domain/shop/names.ts'
import { fault } from '@messages/fault.ts'
import { parseChangeoverCell } from '@parsing/durations.ts'
import { faultText } from '../../../app/texts.ts'
import { minutesText } from '../../../widgets/grid/list/cell-text.ts'
import type { CellView } from '../../../widgets/grid/sheet.ts'
import { t } from '../texts.ts'
import { ANY, START, type Line } from './lines.ts'
import { sourceText } from './source-text.ts'

type Lookup = (from: Line, to: Line) => TimeSource | null

/** The lines of wildcards hold those, and the default where they cross, as if they were cells. */
function lookupIn(table: ChangeoverTable): Lookup {
  const sourceOf = timeSourceFinder(table)
  const rules = rulesInUse(table)
  const [toValues, fromValues] = [rules.to, rules.from].map(wildcardValues)
  return (from, to) => {
    if (from !== ANY && to !== ANY) return sourceOf(from.label, to.label!)
    const value = from === to ? table.fallback : from === ANY ? toValues.get(to.key) : fromValues.get(from.key)
    return value === null || value === undefined ? null : { kind: 'cell', value }
  }
}

/** The cells of one table, by pair. Behind a machine's table stands the shop's. */
export class MatrixCells {
  /** The longest time that is typed, which gets the strongest colour. */
  readonly longest: number
  /** The keys of the rows that may hold a text that could not be read. */
  readonly unreadableRows: Set<string>
  private readonly table: ChangeoverTable
  private readonly sourceOf: Lookup
  private readonly behind: MatrixCells | null
  private readonly format: Format

  constructor(table: ChangeoverTable, shopTable: ChangeoverTable | undefined, format: Format) {
    this.table = table
    this.format = format
    this.sourceOf = lookupIn(table)
    this.behind = shopTable ? new MatrixCells(shopTable, undefined, format) : null
    let longest = Math.max(this.behind?.longest ?? 0, table.fallback ?? 0)
    this.unreadableRows = new Set(this.behind?.unreadableRows)
    const take = (label: string, cell: ChangeoverCell): void => {
      if (typeof cell === 'number') longest = Math.max(longest, cell)
      else if (cell !== null && cell !== FORBIDDEN) this.unreadableRows.add(nameKey(label)).add(START.key).add(ANY.key)
    }
    for (const { label, startup, cells } of table.rows) for (const cell of [startup, ...cells]) take(label, cell)
    for (const { label, value } of [...table.rules.to, ...table.rules.from]) take(label, value)
    this.longest = longest
  }

  own(from: Line, to: Line): ChangeoverCell {
    const source = this.sourceOf(from, to)
    return source?.kind === 'cell' ? source.value : null
  }

  /** What applies to the pair, whichever table, rule or default states it. */
  effective(from: Line, to: Line): ChangeoverCell {
    const isFree = to !== ANY && (from === START || from.key === to.key)
    return (this.sourceOf(from, to) ?? this.behind?.sourceOf(from, to))?.value ?? (isFree ? 0 : null)
  }

  text(cell: ChangeoverCell): string {
    return typeof cell === 'number' ? minutesText(cell, this.format) : (cell ?? '')
  }

  isProblem(from: Line, to: Line, isNeeded: boolean): boolean {
    const cell = this.effective(from, to)
    return cell === null ? isNeeded : typeof cell === 'string' && cell !== FORBIDDEN
  }

  view(from: Line, to: Line, isNeeded: boolean): CellView {
    if (from === START && to === ANY) return { text: '', look: 'diagonal' }
    const cell = this.effective(from, to)
    const text = this.text(cell)
    if (cell === null) return isNeeded ? { text, look: 'missing', problem: this.howToFill(to) } : { text }
    if (cell === FORBIDDEN) return { text, look: 'forbidden' }
    if (typeof cell === 'string') {
      const parsed = parseChangeoverCell(cell, { decimalMark: null, unit: 'min' })
      return { text, look: 'wrong', problem: faultText(parsed.ok ? fault('cell-unreadable', { text }) : parsed.fault) }
    }
    if (this.own(from, to) !== null) return { text, heat: from === ANY && to === ANY ? 0 : cell / (this.longest || 1) }
    return { text, look: from.key === to.key ? 'diagonal' : 'inherited' }
  }

  /** One entry in a rule mends a whole row or column. */
  private howToFill(to: Line): string {
    const { rules } = this.table
    if (rules.scale.length > 0) return t('neededOnScale')
    return rules.to.length > 0 ? t('neededToMount', { to: to.label! }) : t('needed')
  }

  /** What a pair's cell means and where its time comes from, in a sentence. */
  meaning(from: Line, to: Line): string {
    if (from === START && to === ANY) return t('startHint')
    const cell = this.effective(from, to)
    if (cell !== FORBIDDEN && typeof cell !== 'number')
      return t(from === ANY ? (to === ANY ? 'defaultHint' : 'fromAnyHint') : to === ANY ? 'toAnyHint' : 'cellHint')
    const time = typeof cell === 'number' ? this.format.duration(cell) : null
    const layer = this.behind && !this.sourceOf(from, to) ? this.behind : this
    const source = layer.sourceOf(from, to)
    const isShops = source !== null && layer !== this

    if (source && source.kind !== 'cell') {
      const reason = sourceText(source.kind, layer.table, from, to, this.format)
      const sentence = time === null ? t('forbiddenBy', { reason }) : t('takesBy', { time, reason })
      return isShops ? `${sentence} ${t('inShopTable')}` : sentence
    }
    if (time === null) return isShops ? `${t('forbidden')} ${t('inShopTable')}` : t('forbidden')
    if (isShops) return t('shopTime', { time })
    if (from === ANY || to === ANY) return t('anyTime', { time })
    if (from === START || (from.key === to.key && this.table.basis === 'order')) return t('firstTime', { time })
    if (from.key === to.key) return t('sameTime', { time })
    const ruled = lookupIn({ ...this.table, rows: [] })(from, to)
    if (typeof ruled?.value !== 'number' || ruled.kind === 'default') return t('takes', { time })
    return t('overrules', { time, ruled: this.format.duration(ruled.value) })
  }
}
