// A sheet names its subject in the plant's word, such as "Mould", whatever the orders' column was read as.
import { isBlankTable, type ChangeoverTable, type LabelKind } from '../../../../domain/changeovers/changeover-table.ts'
import { sameName } from '../../../../domain/shop/names.ts'
import { isHeaderOf, matchHeader } from '../../../../parsing/headers.ts'
import type { Surroundings } from '../../reading.ts'
import type { FoundTable } from '../found-table.ts'
import { wordsIn } from '../lists/list-headers.ts'
import { basisOf, coverBy, type KnownLabels } from '../table-subjects.ts'
import { withoutMeasure } from './measures.ts'

const FAMILY: LabelKind = { basis: 'family', attribute: '' }
const SAYS_FAMILY = /\b(famil(y|ies|ias?))\b/
const SAYS_NOTHING = /^(|to|a|hasta|code|id|name|value|label|codigo|nombre|valor)$/
const NUMBERING =
  /^(n[º°o]\.?|nro\.?|n[uú]m\.?|c[oó]d(igo|\.)?|id)\s+(del?\s+)?|[\s_]+(no\.?|n[º°]|nr\.?|number|code|id|#)$/i

export function isSameSubject(a: string, b: string): boolean {
  return sameName(withoutMeasure(a), withoutMeasure(b)) || isHeaderOf(withoutMeasure(a), withoutMeasure(b))
}

/** What a table is about: by the name that its sheet gives it, or else by its labels. */
export function subjectIn(found: FoundTable, sheetName: string, known: KnownLabels, around: Surroundings): LabelKind {
  const { stated, header = '' } = found
  if (stated.basis && (stated.basis !== 'attribute' || around.isOwnWorkbook))
    return { basis: stated.basis, attribute: stated.attribute ?? '' }
  const isOfOrders = matchHeader('orders', header).some(({ field, isWeak }) => !isWeak && /^(id|product)$/.test(field))
  const name = stated.attribute ?? (isOfOrders || SAYS_NOTHING.test(wordsIn(header)) ? '' : withoutNumbering(header))
  if (name === '') return basisOf(found, sheetName, known)

  const filled = known.attributes.filter(({ values }) => values.some(Boolean)).map((one) => one.name)
  const namesakes = [...around.attributes, ...filled].filter((other) => isSameSubject(name, other))
  const attribute = namesakes.find((other) => sameName(name, other)) ?? namesakes[0]
  if (attribute !== undefined && filled.some((other) => isSameSubject(name, other)))
    return { basis: 'attribute', attribute }

  const asAttribute: LabelKind = { basis: 'attribute', attribute: attribute ?? name }
  if (SAYS_FAMILY.test(wordsIn(name))) return FAMILY
  const headed = around.familyHeaders.filter((other) => isSameSubject(name, other))
  if (headed.length > 0) {
    // Where the shop has another thing for its family, that column is better read as an attribute.
    const isOtherFamily = (table: ChangeoverTable): boolean =>
      table.basis === 'family' &&
      table.rows.length > 0 &&
      known.families.some(Boolean) &&
      coverBy(table)(known.families) === 0
    const hasOtherHeader = stated.attribute !== undefined && headed.length < around.familyHeaders.length
    return hasOtherHeader || around.tables.some(isOtherFamily) ? asAttribute : FAMILY
  }
  if (found.table.rows.length === 0) return wasFamilyHeader(name, known, around) ? FAMILY : asAttribute
  if (coverBy(found.table)(known.families) > 0.5) return FAMILY
  const byLabels = basisOf(found, sheetName, known)
  return byLabels.basis === 'attribute' ? byLabels : asAttribute
}

function withoutNumbering(header: string): string {
  const name = header.replace(NUMBERING, '')
  return /^\p{Lu}/u.test(header) ? name.charAt(0).toUpperCase() + name.slice(1) : name
}

/** Orders that came in earlier with a column such as "Colour" have it as their family, or else as an attribute. */
function wasFamilyHeader(
  name: string,
  known: KnownLabels,
  { familyHeaders, tables, attributes }: Surroundings,
): boolean {
  return (
    familyHeaders.length === 0 &&
    known.families.some(Boolean) &&
    !attributes.some((other) => isSameSubject(name, other)) &&
    tables.every((table) => table.basis !== 'family' || isBlankTable(table)) &&
    matchHeader('orders', name).some(({ field, isWeak }) => field === 'family' && !isWeak)
  )
}
