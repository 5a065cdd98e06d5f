// Shops call their tool by its own name, such as "Screen", so its column is told by that name and by its cells too.
import { nameKey } from '../../../domain/shop/names.ts'
import { textOf, type Cell } from '../../../parsing/cell.ts'
import { attributeField, hasAttributes } from '../../../parsing/fields.ts'
import type { Shape } from '../../../parsing/header-names.ts'
import { isHeaderOf } from '../../../parsing/headers.ts'
import type { Placed } from '../columns/sample.ts'
import type { Surroundings } from '../reading.ts'

const TOOL_WORDS = ['tool', 'mould', 'mold', 'die', 'útil', 'molde', 'troquel']

/** The columns that a shop with tools knows by their headers, though no list of headers has them. */
export function columnsByToolName(
  shape: Shape,
  headers: string[],
  { toolKind, familyHeaders }: Surroundings,
): Placed[] {
  if (!toolKind) return []
  const headed = (names: string[], field: string): Placed[] =>
    headers.flatMap((header, column) => (names.some((name) => isHeaderOf(name, header)) ? [{ field, column }] : []))
  const isAttribute = toolKind.basis === 'attribute'
  const names = isAttribute ? [toolKind.attribute] : ['family', 'familia', ...familyHeaders]
  if (shape === 'tools') return headed(names, 'name')
  if (shape === 'downtime') return headed(names, 'tool')
  return [
    ...(isAttribute && hasAttributes(shape) ? headed(names, attributeField(toolKind.attribute)) : []),
    ...(shape === 'machines' ? headed([...familyHeaders, ...(isAttribute ? [] : TOOL_WORDS)], 'lastFamily') : []),
  ]
}

/** The columns of a list of tools or of stops that mostly hold the names of tools, or of tools and machines. */
export function columnsOfTools(shape: Shape, columns: Cell[][], { toolKeys, machineNames }: Surroundings): Placed[] {
  if (shape !== 'tools' && shape !== 'downtime') return []
  const machines = new Set(machineNames.map(nameKey))
  return columns.flatMap((cells, column) => {
    const keys = cells.map((cell) => nameKey(textOf(cell)))
    const known = keys.filter((key) => toolKeys.has(key) || machines.has(key))
    const holdsTools = known.length * 2 > keys.length && known.some((key) => toolKeys.has(key))
    return holdsTools ? [{ field: shape === 'tools' ? 'name' : 'tool', column }] : []
  })
}
