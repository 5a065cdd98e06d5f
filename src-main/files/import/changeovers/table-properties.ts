import type { Translated } from '../../../messages/language.ts'
import { plainText, textOf, type Cell } from '../../../parsing/cell.ts'
import { filledCells, isBlank } from '../../sheets/sheet.ts'

/** The lines that say what a table is and state its rules, as Changeover writes them. */
export const TABLE_PROPERTIES = {
  basis: { en: 'Changeovers by', es: 'Cambios por' },
  attribute: { en: 'Attribute', es: 'Atributo' },
  machine: { en: 'Machine', es: 'Máquina' },
  fallback: { en: 'Default', es: 'Por defecto' },
  differs: { en: 'When it differs', es: 'Cuando cambia' },
  perUnit: { en: 'Per unit of difference', es: 'Por unidad de diferencia' },
  scale: { en: 'Scale', es: 'Escala' },
  up: { en: 'Going up', es: 'Al subir' },
  down: { en: 'Going down', es: 'Al bajar' },
  rulesApply: { en: 'Rules apply', es: 'Aplicar las reglas' },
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

/** As people word them. */
const OTHER_WORDS: [TableProperty, RegExp][] = [
  [
    'differs',
    /^((when|if) (it )?(differs|changes|is different|different)|base time|(cuando|si) (cambia|difiere|es (distint[oa]|diferente))|al cambiar|tiempo base)$/,
  ],
  ['perUnit', /^(plus |mas )?(per|for each|por|por cada) \p{L}+ (of |de )?(difference|diferencia)$/u],
  ['scale', /^(scale|escala)( of \p{L}+| de \p{L}+)?$|^(light to dark|de claro a oscuro)$/u],
  [
    'up',
    /^((going |moving |step )?up(wards?)?|up the scale|subir|subiendo|subida|hacia arriba|ascendente|al ascender)$/,
  ],
  [
    'down',
    /^((going |moving |step )?down(wards?)?|down the scale|bajar|bajando|bajada|hacia abajo|descendente|al descender)$/,
  ],
]

const PROPERTY_BY_WORD = new Map(
  Object.entries(TABLE_PROPERTIES).flatMap(([name, words]) =>
    Object.values(words).map((word) => [plainText(word), name as TableProperty]),
  ),
)

export function propertyNamed(cell: Cell | undefined): TableProperty | undefined {
  if (typeof cell !== 'string' || cell.length > 80) return undefined
  const text = plainText(cell)
    .replace(/_/g, ' ')
    .replace(/ ?[[(].*[\])] ?:?$| ?:$|,? (in |en )?(min|mins|minutes|minutos|h|hours|horas|s|seconds|segundos):?$/, '')
  return PROPERTY_BY_WORD.get(text) ?? OTHER_WORDS.find(([, pattern]) => pattern.test(text))?.[0]
}

export function isTimed(name: TableProperty): boolean {
  return /^(fallback|differs|perUnit|up|down)$/.test(name)
}

export interface Property {
  name: TableProperty
  label: string
  value: Cell
  /** The filled cells after it: the rest of a scale, or a time's unit. */
  rest: Cell[]
}

/** A row of a property's name and, in the next cell or after a colon, its value. */
export function propertyOf(row: Cell[]): Property | null {
  const first = row.length > 2 ? row.find((cell) => !isBlank(cell)) : row[0]
  if (typeof first !== 'string') return null
  const [label, afterColon = ''] = first.split(/:(.*)/s)
  const name = propertyNamed(label)
  if (!name) return null
  const [value = '', ...rest] = filledCells([afterColon, ...filledCells(row).slice(1)])
  // A matrix may have a row "Default" of several times, and a long table a pair from "Up".
  const isWordNext = rest.length === 1 && /^\p{L}{2}|^[hs]$/u.test(textOf(rest[0]))
  const mayGoOn = name === 'scale' || (isTimed(name) && /\d/.test(textOf(value)) && (name !== 'fallback' || isWordNext))
  return rest.length === 0 || mayGoOn ? { name, label, value, rest } : null
}

/** Whether a row gives the time of a rule that goes by the two values, or of any change between them. */
export function statesRule(row: Cell[]): boolean {
  const property = propertyOf(row)
  return (
    property !== null && isTimed(property.name) && property.name !== 'fallback' && /\d/.test(textOf(property.value))
  )
}
