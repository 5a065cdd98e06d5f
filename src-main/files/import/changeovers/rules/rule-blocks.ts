// Rules need no matrix, and one sheet may have those of several tables, one below another.
import { numberInLabel } from '../../../../domain/changeovers/rules.ts'
import { nameKey } from '../../../../domain/shop/names.ts'
import type { Cell } from '../../../../parsing/cell.ts'
import { filledCells, isBlank } from '../../../sheets/sheet.ts'
import type { Block, Title } from '../matrix-blocks.ts'
import { isTimed, propertyNamed, propertyOf, type Property, type TableProperty } from '../table-properties.ts'
import { scaleIn } from './read-properties.ts'

const isHeading = (name: TableProperty): boolean => name === 'basis' || name === 'attribute' || name === 'machine'
const isRule = (name: TableProperty): boolean => name === 'scale' || isTimed(name)

function propertiesIn(titles: readonly Title[]): Property[] {
  return titles.flatMap(({ cells }) => propertyOf(cells) ?? [])
}

function namesIn(titles: readonly Title[]): TableProperty[] {
  return propertiesIn(titles).map(({ name }) => name)
}

export function titlesIn(rows: Cell[][], from: number, end: number): Title[] {
  return rows.slice(from, end).flatMap((cells, offset) => (cells.every(isBlank) ? [] : { row: from + offset, cells }))
}

/** The matrices, each with its own rules, and a block with no labels for each set of rules that stands alone. */
export function withRuleBlocks(rows: Cell[][], matrices: Block[]): Block[] {
  const blocks = matrices.flatMap((matrix) => {
    const groups = groupsOf(matrix.titles)
    const own = groups.length > 0 && isAbout(groups.at(-1)!, matrix) ? groups.pop()! : []
    const below = groups.length > 0 && own.length === 0 ? plainTail(groups.at(-1)!) : []
    return [...alone(groups), { ...matrix, titles: groups.length > 0 ? [...own, ...below] : matrix.titles }]
  })
  const end = Math.max(-1, ...matrices.map(({ used }) => used.at(-1)!)) + 1
  const rest = titlesIn(rows, end, rows.length)
  const across = ruleRows(rest)
  if (across) return [...blocks, ...alone(across)]
  const groups = groupsOf(rest)
  // A default under a matrix is that matrix's.
  if (
    blocks.length > 0 &&
    groups.length > 0 &&
    namesIn(groups[0]).every((name) => /^(fallback|needsSetter)$/.test(name))
  )
    blocks.at(-1)!.titles.push(...groups.shift()!.filter(({ cells }) => propertyOf(cells)))
  return [...blocks, ...alone(groups)]
}

function alone(groups: Title[][]): Block[] {
  return groups
    .filter((titles) => namesIn(titles).some((name) => isRule(name) || name === 'basis'))
    .map((titles) => {
      const used = titles.flatMap(({ row, cells }) => (propertyOf(cells) ? row : []))
      return { titles, corner: '', across: [], down: [], descriptions: [], used }
    })
}

/** Takes the titles that come after its last property off a group. */
function plainTail(group: Title[]): Title[] {
  return group.splice(group.findLastIndex(({ cells }) => propertyOf(cells)) + 1)
}

/** Rules that stand apart from a matrix are another table's if its labels are not their numbers, or not on their scale. */
function isAbout(group: Title[], { across, used }: Block): boolean {
  if (group.findLast(({ cells }) => propertyOf(cells))?.row === used[0] - 1) return true
  const labels = across.flatMap(({ label }) => label || [])
  return propertiesIn(group).every((property) => {
    if (labels.length === 0) return true
    if (property.name === 'perUnit') return labels.some((label) => !Number.isNaN(numberInLabel(label)))
    const steps = new Set(property.name === 'scale' ? scaleIn(property).map(nameKey) : [])
    return steps.size === 0 || labels.some((label) => steps.has(nameKey(label)))
  })
}

/** The lines of each table, with the titles above them. */
export function groupsOf(titles: readonly Title[]): Title[][] {
  const groups: Title[][] = titles.length > 0 ? [[]] : []
  titles.forEach((title, position) => {
    const group = groups.at(-1)!
    const name = propertyOf(title.cells)?.name
    const names = name ? namesIn(group) : []
    const isApart = group.findLast(({ cells }) => propertyOf(cells))?.row !== title.row - 1
    const leadsRules = (): boolean => namesIn(titles.slice(position + 1, position + 4)).some(isRule)
    const begins =
      name !== undefined &&
      names.some(isRule) &&
      (isHeading(name)
        ? names.includes(name) || (leadsRules() && (isApart || isHeading(names[0])))
        : name === 'scale'
          ? names.includes(name) || (isApart && names.includes('perUnit'))
          : isApart && names.includes(name))
    if (begins) groups.push([...plainTail(group), title])
    else group.push(title)
  })
  groups.forEach((group, position) => position > 0 && group.unshift(...inherited(group, groups[position - 1])))
  return groups
}

/** `Attribute` may head the rules of several machines, and `Machine` those of several attributes. */
function inherited(group: Title[], previous: Title[]): Title[] {
  const heading = previous.find(({ cells }) => propertyOf(cells))!
  const { name } = propertyOf(heading.cells)!
  const names = namesIn(group)
  if (names.includes(name)) return []
  if (name === 'machine') return group[0].row === previous.at(-1)!.row + 1 ? [heading] : []
  return name === 'attribute' && names[0] === 'machine' && !names.includes('basis') ? [heading] : []
}

/** Whether a row names rules across, as headers over a row for each table. */
export function isRuleHeader(cells: Cell[]): boolean {
  const names = cells.length > 30 ? [] : cells.flatMap((cell) => propertyNamed(cell) ?? [])
  return names.length > 1 && names.some((name) => name === 'differs' || name === 'perUnit' || name === 'scale')
}

function ruleRows(titles: readonly Title[]): Title[][] | null {
  const position = titles.findIndex(({ cells }) => isRuleHeader(cells))
  if (position < 0) return null
  const header = titles[position].cells
  return titles
    .slice(position + 1)
    .map(({ row, cells }) => [
      ...titles.slice(0, position),
      ...header.flatMap((label, column) =>
        propertyNamed(label) ? filledCells([cells[column]]).map((cell) => ({ row, cells: [label, cell] })) : [],
      ),
    ])
}
