import type { Translated } from '../../../messages/language.ts'
import { plainText, textOf, type Cell } from '../../../parsing/cell.ts'
import { filledCells } from '../../sheets/sheet.ts'

/** The lines above a matrix that say what it is, as Changeover writes them. */
export const TABLE_PROPERTIES = {
  basis: { en: 'Changeovers by', es: 'Cambios por' },
  attribute: { en: 'Attribute', es: 'Atributo' },
  machine: { en: 'Machine', es: 'Máquina' },
  fallback: { en: 'Default', es: 'Por defecto' },
  differs: { en: 'When it differs', es: 'Cuando cambia' },
  needsSetter: { en: 'Needs a setter', es: 'Necesita preparador' },
} satisfies Record<string, Translated>

export type TableProperty = keyof typeof TABLE_PROPERTIES

export const BASIS_WORDS = {
  family: { en: 'family', es: 'familia' },
  order: { en: 'order', es: 'orden' },
  attribute: { en: 'attribute', es: 'atributo' },
} satisfies Record<string, Translated>

/** Which of some bilingual words a cell is. A colon or a unit in brackets after it does not count. */
export function wordIn<Name extends string>(words: Record<Name, Translated>, cell: Cell | undefined): Name | undefined {
  const text = plainText(cell).replace(/ ?(\(.*\))? ?:?$/, '')
  return (Object.keys(words) as Name[]).find((name) =>
    Object.values(words[name]).some((word) => plainText(word) === text),
  )
}

/** A row of a property's name and, in the next cell or after a colon, its value. */
export function propertyOf(row: Cell[]): { name: TableProperty; label: Cell; value: Cell } | null {
  const cells = row.length > 2 ? filledCells(row) : row
  if (cells.length > 2 || typeof cells[0] !== 'string') return null
  const [label, value = ''] = cells.length === 2 && textOf(cells[1]) ? cells : cells[0].split(/:(.*)/s)
  const name = wordIn(TABLE_PROPERTIES, label)
  return name ? { name, label, value } : null
}
