import type { ListName, Lists } from '@domain/editing/draft.ts'
import { sameName } from '@domain/shop/names.ts'
import { ArrowDownAZ, ArrowDownZA, CheckCheck, EyeOff, Funnel, FunnelX, Pencil } from '@lucide/vue'
import { attributeNamedBy } from '@parsing/fields.ts'
import { yesNoText } from '@parsing/words.ts'
import { computed, onMounted, watch, type ComputedRef } from 'vue'
import { offerListPaste } from '../../../app/shell/offer-paste.ts'
import { openImport } from '../../../app/shell/open-import.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useDraft } from '../../../app/stores/draft.ts'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { undoAction } from '../../../app/undo-action.ts'
import { parseBlock } from '../clipboard/clipboard-text.ts'
import { conventionsOf } from '../clipboard/reading.ts'
import { Grid } from '../grid.ts'
import type { CellWrite, Column, Position, Reading, Sheet, SheetCommand, Suggestions } from '../sheet.ts'
import { Arrangement, NO_FILTERS, type Criteria } from './arrangement.ts'
import { askFilter } from './ask-filter.ts'
import { suggestionsOf } from './known-names.ts'
import { ListCells } from './list-cells.ts'
import { useListColumns, type ListColumns } from './list-columns.ts'
import type { ListSpec } from './list-spec.ts'
import { knownSpelling, writtenRows } from './list-writes.ts'
import { matchedByName } from './pasted-rows.ts'
import { askToRename } from './rename-attribute.ts'
import { t } from './texts.ts'

/** One of the planner's lists in a grid, with its columns, sorting and filters. Made in a component's set-up. */
export class ListGrid<List extends ListName = ListName> {
  readonly grid: Grid
  readonly cells: ComputedRef<ListCells<List>>
  readonly columns: ListColumns
  readonly arrangement: Arrangement<List>
  readonly spec: ListSpec<List>
  private readonly drafts = useDraft()
  private readonly appearance = useAppearance()

  constructor(spec: ListSpec<List>) {
    const { drafts, appearance } = this
    const navigation = useNavigation()
    this.spec = spec
    this.cells = computed(
      () => new ListCells(spec, drafts.draft, { format: appearance.format, language: appearance.language }),
    )
    this.columns = useListColumns(spec, this.cells)
    // Writing a date for every row at each key would slow the search, and its figures would match by chance.
    const searched = (): Column[] =>
      this.columns.shown.value.filter(({ isReadOnly, kind }) => !isReadOnly || kind === 'text')
    this.arrangement = new Arrangement(this.cells, () => searched().map(({ id }) => id))
    this.grid = new Grid(computed(() => this.sheet()))

    const showTarget = (): void => {
      const place = navigation.target
      if (place?.list !== spec.list) return
      navigation.target = null
      if ('key' in place) this.show(place.key, place.field)
      else this.show()
    }
    onMounted(showTarget)
    watch(() => navigation.target, showTarget)
    watch(this.columns.fields, (fields) => this.arrangement.keepTo(fields), { flush: 'sync' })
    watch(
      () => drafts.planKey,
      () => this.arrange({ sort: null, ...NO_FILTERS }),
    )
  }

  get rowCount(): number {
    return this.cells.value.rows.length
  }

  arrange(changes: Partial<Criteria>): void {
    this.grid.commit()
    this.arrangement.change(changes)
    this.grid.goTo({ row: 0, column: this.grid.active.column })
  }

  /** Goes to a row's field, even if it is hidden; with no row, to the blank one. */
  show(key?: string, field?: string): void {
    const find = (): number => this.arrangement.rows.value.findIndex((row) => row.key === key)
    if (key && find() < 0) this.arrangement.change(NO_FILTERS)
    const columnOf = (): number => this.columns.shown.value.findIndex(({ id }) => id === field)
    if (field && columnOf() < 0) this.columns.choose(field, true)
    this.grid.show({ row: find() < 0 ? Infinity : find(), column: columnOf() })
  }

  private sheet(): Sheet {
    const { spec } = this
    const cells = this.cells.value
    const rows = this.arrangement.rows.value
    const { sort, filters } = this.arrangement.criteria
    const columns = this.columns.shown.value.map((column) => ({
      ...column,
      sorted: sort?.field === column.id ? sort.direction : undefined,
      isFiltered: filters[column.id] !== undefined,
    }))
    const rowNumber = (row: number): string => String(cells.rows.indexOf(rows[row]) + 1)
    const read =
      <Value>(of: (row: Lists[List], field: string) => Value, blank: Value) =>
      ({ row, column }: Position): Value =>
        rows[row] ? of.call(cells, rows[row], columns[column].id) : blank
    const rowTitle = (row: number): string =>
      rows[row]
        ? (spec.nameField && cells.text(rows[row], spec.nameField)) || t('row', { number: rowNumber(row) })
        : t('newRow')

    return {
      label: spec.title(),
      columns,
      rowCount: rows.length + 1,
      home: { row: 0, column: 0 },
      rowNumber,
      view: read(cells.view, { text: '' }),
      ownText: read(cells.ownText, ''),
      inheritedText: read(cells.inheritedText, ''),
      title: ({ row, column }) => `${rowTitle(row)} · ${columns[column].label}`,
      hint: ({ column }) =>
        cells.readOnly.get(columns[column].id)?.hint ??
        spec.hints(attributeNamedBy(columns[column].id) === null ? columns[column].id : 'attribute'),
      suggestions: ({ column }) => this.suggestions(columns[column].id),
      write: (writes, reading, isPasted) => this.write(writes, reading, isPasted),
      removeRows: (indices) => void this.remove(indices.map((index) => rows[index].key)),
      offerPaste: (text) => this.offerPaste(text),
      rowCommands: (indices) => this.rowCommands(indices.map((index) => rows[index])),
      columnCommands: (column) => this.columnCommands(columns[column].id),
    }
  }

  private offerPaste(text: string): boolean {
    const { spec } = this
    const block = spec.isHeaderRow ? parseBlock(text) : []
    if (block.length < 2 || !spec.isHeaderRow!(block[0], this.drafts.draft)) return offerListPaste(text, spec.list)
    void openImport({ content: text, choices: { content: spec.list } })
    return true
  }

  private suggestions(field: string): Suggestions {
    return suggestionsOf(this.drafts.draft, this.spec.list, field, this.appearance.language)
  }

  private write(writes: CellWrite[], reading: Reading, isPasted: boolean): void {
    const { spec, drafts, cells } = this
    const { sheet } = this.grid
    const { rows } = cells.value
    const shown = this.arrangement.rows.value
    const places = new Map(rows.map((row, place) => [row, place]))
    const spelt = (write: CellWrite): string =>
      writes.length > 1 ? write.text : knownSpelling(write.text, sheet.ownText(write), sheet.suggestions(write).values)
    const byField = writes.map((write) => ({
      ...write,
      row: places.get(shown[write.row]) ?? rows.length + write.row,
      field: sheet.columns[write.column].id,
      text: spelt(write),
    }))
    const nameField = isPasted ? spec.nameField : undefined
    const matched =
      nameField &&
      matchedByName(
        byField,
        nameField,
        rows.map((row) => cells.value.ownText(row, nameField)),
      )
    const conventions = conventionsOf(reading)
    const put = writtenRows(spec.list, rows, matched || byField, conventions, {
      inheritedText: (row, field) => cells.value.inheritedText(row, field),
      completed: (row, before, texts) => spec.completed?.(row, before, texts, conventions) ?? row,
    })
    this.arrangement.keepInView(put)
    if (matched) useNotices().tell(t('matched'))
    else if (nameField) this.tellOfRenames(put, nameField)
    if (put.length > 0) void drafts.editList(spec.list, put)
  }

  /** Pasted over old rows, new ones might be taken to replace them. */
  private tellOfRenames(put: Lists[List][], field: string): void {
    const cells = this.cells.value
    const names = new Map(cells.rows.map((row) => [row.key, cells.ownText(row, field)]))
    const count = put.filter(
      (row) => names.get(row.key) && !sameName(names.get(row.key)!, cells.ownText(row, field)),
    ).length
    if (count > 0) useNotices().tell(t('renamed', { count }), undoAction())
  }

  async remove(keys: string[]): Promise<void> {
    const asking = this.spec.confirmRemoval?.(keys)
    if (asking && !(await asking)) return
    await this.drafts.editList(this.spec.list, [], keys)
    useNotices().tell(t('deleted', { count: keys.length }))
  }

  private rowCommands(rows: Lists[List][]): SheetCommand[] {
    const change = (fields: Partial<Lists[List]>): void => {
      const changed = rows.map((row) => {
        const typed = Object.entries(row.typed).filter(([field]) => !(field in fields))
        return { ...row, ...fields, typed: Object.fromEntries(typed) }
      })
      void this.drafts.editList(this.spec.list, changed)
    }
    return this.spec.commands?.(rows, change) ?? []
  }

  private columnCommands(field: string): SheetCommand[] {
    const { sort, filters } = this.arrangement.criteria
    const column = this.columns.label(field)
    const attribute = attributeNamedBy(field)
    const sorter = (direction: 'ascending' | 'descending', icon: SheetCommand['icon']): SheetCommand => ({
      label: t(direction),
      icon,
      run: () => this.arrange({ sort: { field, direction } }),
    })
    const unfilter = (): void => this.arrange({ filters: { ...filters, [field]: undefined } })
    return [
      ...this.answerCommands(field),
      sorter('ascending', ArrowDownAZ),
      sorter('descending', ArrowDownZA),
      sort && { label: t('unsort'), run: () => this.arrange({ sort: null }) },
      { label: t('filterBy', { column }), icon: Funnel, run: () => this.filterBy(field) },
      filters[field] && { label: t('unfilter'), icon: FunnelX, run: unfilter },
      attribute !== null && {
        label: t('renameAttribute', { attribute }),
        icon: Pencil,
        run: () => askToRename(attribute),
      },
      this.columns.canHide(field) && { label: t('hide'), icon: EyeOff, run: () => this.columns.choose(field, false) },
    ].filter((command) => !!command)
  }

  /** For a column of Yes and No: one answer in all the rows that are shown. */
  private answerCommands(field: string): SheetCommand[] {
    const { grid, appearance } = this
    const rows = this.arrangement.rows.value
    const column = grid.sheet.columns.findIndex(({ id }) => id === field)
    if (grid.sheet.columns[column].kind !== 'yes-no' || rows.length === 0) return []
    return [true, false].map((answer) => {
      const text = yesNoText(answer, appearance.language)
      return {
        label: t(rows.length < this.rowCount ? 'inShownRows' : 'inEveryRow', { answer: text }),
        icon: answer ? CheckCheck : undefined,
        run: () => grid.write(rows.map((_, row) => ({ row, column, text }))),
      }
    })
  }

  private async filterBy(field: string): Promise<void> {
    const { filters } = this.arrangement.criteria
    const rows = this.arrangement.sorted({ field, direction: 'ascending' })
    const all = rows.flatMap((row) => this.cells.value.filterTexts(row, field))
    const texts = await askFilter(this.columns.label(field), all, filters[field])
    if (texts) this.arrange({ filters: { ...filters, [field]: texts.length > 0 ? texts : undefined } })
  }
}
