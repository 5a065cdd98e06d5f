import { subjectOf, type ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { allLabels, inRuleOrder, labelsInUse } from '@domain/changeovers/labels.ts'
import type { ChangeoverRules } from '@domain/changeovers/rules.ts'
import type { Renames } from '@domain/editing/renames.ts'
import type { TableEdit } from '@domain/editing/table-edits.ts'
import { nameKey } from '@domain/shop/names.ts'
import type { MissingPair } from '@domain/workload/missing-pairs.ts'
import { Pencil } from '@lucide/vue'
import { plainText } from '@parsing/cell.ts'
import { computed, reactive, type ComputedRef, type Ref } from 'vue'
import { offerMatrixPaste } from '../../../app/shell/offer-paste.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useDraft } from '../../../app/stores/draft.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { Grid } from '../../../widgets/grid/grid.ts'
import type { CellWrite, Column, Position, Reading, Sheet, SheetCommand } from '../../../widgets/grid/sheet.ts'
import { askToRenameLabel, changeLabels, confirmLossOfTimes } from '../label-changes.ts'
import { indexPairs, pairsFor } from '../missing-pairs.ts'
import { t } from '../texts.ts'
import { ANY, lineOf, pairTitle, rowTitle, START, type Line } from './lines.ts'
import { MatrixCells } from './matrix-cells.ts'
import { matrixWrite, renamesIn, type Layout } from './matrix-writes.ts'
import { offerRulePaste } from './rule-paste.ts'

const CHARACTER_WIDTH = 7

/** One changeover table in a grid: a row for each label to come from, and a column for each to go to. */
export class MatrixGrid {
  readonly grid: Grid
  readonly cells: ComputedRef<MatrixCells>
  readonly layout: ComputedRef<Layout>
  readonly inUse: ComputedRef<string[]>
  readonly shown = reactive({ search: '', onlyInUse: false, isSorted: false, rules: false })
  private readonly table: ComputedRef<ChangeoverTable>
  private readonly needed: ComputedRef<Map<string, Set<string>>>
  private readonly drafts = useDraft()

  constructor(table: ComputedRef<ChangeoverTable>, missing: Readonly<Ref<MissingPair[]>>) {
    const { drafts } = this
    const appearance = useAppearance()
    const tables = (): ChangeoverTable[] => drafts.draft.shop.changeovers
    const shopTable = computed(() => {
      const isBehind = (other: ChangeoverTable): boolean =>
        other.machine === '' && subjectOf(other) === subjectOf(table.value)
      return table.value.machine === '' ? undefined : tables().find(isBehind)
    })
    this.table = table
    this.shown.rules = table.value.rules.perUnit !== null || table.value.rules.scale.length > 0
    this.inUse = computed(() => labelsInUse(drafts.draft, table.value))
    this.cells = computed(() => new MatrixCells(table.value, shopTable.value, appearance.format))
    // There may be a million pairs, so they are not indexed again after each edit of a cell.
    const pairs = computed<MissingPair[]>((before) => {
      const now = pairsFor(table.value, tables(), missing.value)
      return before?.length === now.length && now.every((pair, index) => pair === before[index]) ? before : now
    })
    this.needed = computed(() => indexPairs(pairs.value))
    this.layout = computed(() => {
      const ofShop = shopTable.value?.rows.map(({ label }) => label) ?? []
      const rules = [table.value, shopTable.value].flatMap((one) => one?.rules ?? [])
      return this.arranged(allLabels(table.value, [...ofShop, ...this.inUse.value]), rules, appearance.locale)
    })
    this.grid = new Grid(computed(() => this.sheet()))
  }

  /** The first edit of a table that is not stored yet stores it. */
  edit(edit: Omit<TableEdit, 'table'>): Promise<void> {
    return this.drafts.editChangeovers({ ...edit, table: this.table.value.key })
  }

  /** The cells in view that are marked as missing or wrong, row by row. */
  problems(): Position[] {
    const { rows, columns } = this.layout.value
    const cells = this.cells.value
    const found: Position[] = []
    rows.forEach((from, row) => {
      const needed = this.needed.value.get(from.key)
      if (!needed && !cells.unreadableRows.has(from.key)) return
      columns.forEach((to, index) => {
        if (cells.isProblem(from, to, needed?.has(to.key) ?? false)) found.push({ row, column: index + 1 })
      })
    })
    return found
  }

  show({ from, to }: Pick<MissingPair, 'from' | 'to'>): void {
    this.shown.search = ''
    const { rows, columns } = this.layout.value
    const indexIn = (lines: Line[], label: string): number => lines.findIndex(({ key }) => key === nameKey(label))
    this.grid.show({ row: indexIn(rows, from ?? ''), column: indexIn(columns, to) + 1 })
  }

  showWildcards(side: 'row' | 'column'): void {
    this.shown.search = ''
    const { home } = this.grid.sheet
    this.grid.show(side === 'row' ? { ...home, row: this.layout.value.rows.indexOf(ANY) } : { ...home, column: 1 })
  }

  /** `rules` are the table's own, and then the shop's. */
  private arranged(labels: string[], rules: ChangeoverRules[], locale: string): Layout {
    const { search, onlyInUse, isSorted } = this.shown
    const { basis, rows: stored } = this.table.value
    const used = new Set(this.inUse.value.map(nameKey))
    const hasAnyLines = this.shown.rules || rules.some(({ to, from }) => to.length + from.length > 0)
    const ordered = isSorted
      ? labels.toSorted(new Intl.Collator(locale, { numeric: true }).compare)
      : rules.reduceRight(inRuleOrder, labels)
    const lines = ordered.map(lineOf).filter(({ key }) => !onlyInUse || used.has(key))
    const columns = hasAnyLines ? [ANY, ...lines] : lines
    const sought = plainText(search)
    if (sought !== '') return { labels, columns, rows: lines.filter(({ label }) => plainText(label!).includes(sought)) }
    // Order by order, the diagonal does the start-up row's job.
    const hasStart = basis !== 'order' || stored.some(({ startup }) => startup !== null)
    return { labels, columns, rows: hasStart ? [START, ...columns] : columns }
  }

  private sheet(): Sheet {
    const { rows, columns } = this.layout.value
    const cells = this.cells.value
    const needed = this.needed.value
    const labelOf = (row: number): string => (rows[row] ? rowTitle(rows[row]) : '')
    const unlabelled = (lines: Line[]): number => lines.slice(0, 2).filter(({ label }) => label === null).length
    const read =
      <Value>(ofPair: (from: Line, to: Line) => Value, ofOther: (cell: Position) => Value) =>
      (cell: Position): Value =>
        cell.column > 0 && rows[cell.row] ? ofPair(rows[cell.row], columns[cell.column - 1]) : ofOther(cell)
    const headerText = ({ row, column }: Position): string => (column === 0 ? labelOf(row) : '')

    return {
      label: t('title'),
      columns: sheetColumns(columns),
      rowCount: rows.length + 1,
      home: { row: unlabelled(rows), column: Math.min(1 + unlabelled(columns), columns.length) },
      view: read(
        (from, to) => cells.view(from, to, needed.get(from.key)?.has(to.key) ?? false),
        (cell) =>
          rows[cell.row] || cell.column > 0 ? { text: headerText(cell) } : { text: t('add'), look: 'inherited' },
      ),
      ownText: read((from, to) => cells.text(cells.own(from, to)), headerText),
      inheritedText: read(
        (from, to) => cells.text(cells.effective(from, to)),
        () => '',
      ),
      title: read(pairTitle, ({ row }) => labelOf(row) || t('newRow')),
      hint: read(
        (from, to) => cells.meaning(from, to),
        ({ row }) =>
          t(
            rows[row] === START
              ? 'startHint'
              : rows[row] === ANY
                ? 'fromAnyHint'
                : rows[row]
                  ? 'labelHint'
                  : 'newRowHint',
          ),
      ),
      suggestions: () => ({ values: [] }),
      write: (writes, reading) => this.write(writes, reading),
      removeRows: (indices) => void this.remove(indices.flatMap((row) => rows[row].label ?? [])),
      offerPaste: (text) => offerMatrixPaste(text, this.table.value) || offerRulePaste(text, this.table.value),
      columnCommands: (column) => this.commands(column > 0 ? columns[column - 1] : rows[this.grid.active.row]),
    }
  }

  private write(writes: CellWrite[], reading: Reading): void {
    const renames = renamesIn(this.layout.value, writes)
    if (renames) return this.rename(renames)
    const { unlabelled, ...edit } = matrixWrite(this.layout.value, writes, reading)
    if (unlabelled > 0) useNotices().tell(t('unlabelled', { count: unlabelled }))
    if (edit.addLabels.length > this.layout.value.labels.length)
      Object.assign(this.shown, { search: '', onlyInUse: false })
    if (edit.addLabels.length > 0 || 'fallback' in edit.fields) void this.edit(edit)
  }

  private rename(renames: Renames): void {
    if (renames.length > 0) void changeLabels(this.table.value, renames)
  }

  private async remove(labels: string[]): Promise<void> {
    const asking = confirmLossOfTimes(this.table.value, labels)
    if (labels.length === 0 || (asking && !(await asking))) return
    const used = new Set(this.inUse.value.map(nameKey))
    const kept = labels.find((label) => used.has(nameKey(label)))
    await this.edit({ removeLabels: labels })
    useNotices().tell(kept ? t('stillInUse', { label: kept }) : t('removed', { count: labels.length }))
  }

  private commands(line: Line | undefined): SheetCommand[] {
    const label = line?.label
    if (!label) return []
    return [
      { label: `${t('renameTitle', { label })}…`, icon: Pencil, run: () => askToRenameLabel(this.table.value, label) },
    ]
  }
}

function sheetColumns(lines: Line[]): Column[] {
  const longest = Math.max(0, ...lines.map(({ label }) => label?.length ?? 0)) * CHARACTER_WIDTH + 20
  const between = (least: number, most: number): number => Math.min(most, Math.max(least, longest))
  const width = between(58, 112)
  return [
    { id: '', label: t('corner'), kind: 'text', width: between(140, 240), isHeader: true },
    ...lines.map(({ key, label }): Column => ({
      id: `to:${key}`,
      label: label ?? t('toAny'),
      kind: 'duration',
      width: label === null ? t('toAny').length * CHARACTER_WIDTH + 16 : width,
    })),
  ]
}
