// Shops call their tool by its own name, such as "Screen", so its column is told by that name and by its cells too.
import { nameKey } from '../../../domain/shop/names.ts'
import { textOf, type Cell } from '../../../parsing/cell.ts'
import { attributeField, hasAttributes } from '../../../parsing/fields.ts'
import type { Shape } from '../../../parsing/header-names.ts'
import { isHeaderOf } from '../../../parsing/headers.ts'
import type { Surroundings } from '../reading.ts'

interface Placed {
  field: string
  column: number
}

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
    ...(shape === 'machines' ? headed(familyHeaders, 'lastFamily') : []),
  ]
}

/** The columns of a list of tools or of stops that mostly hold the names of tools. */
export function columnsOfTools(shape: Shape, columns: Cell[][], { toolKeys }: Surroundings): Placed[] {
  if (shape !== 'tools' && shape !== 'downtime') return []
  const isTool = (cell: Cell): boolean => toolKeys.has(nameKey(textOf(cell)))
  return columns.flatMap((cells, column) =>
    cells.filter(isTool).length * 2 > cells.length ? [{ field: shape === 'tools' ? 'name' : 'tool', column }] : [],
  )
}
