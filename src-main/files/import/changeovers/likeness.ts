import { textOf, type Cell } from '../../../parsing/cell.ts'
import type { Shape } from '../../../parsing/header-names.ts'
import { matchHeader } from '../../../parsing/headers.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { fromColumnHolds } from '../columns/from-column.ts'
import { findHeader } from '../columns/headed-table.ts'
import type { SheetChoices } from '../reading.ts'
import { hasPairHeaders, isBareList } from './find-tables.ts'
import { namesChangeTime, namesTool, type ListHeader } from './lists/list-headers.ts'
import { partsOf } from './lists/sheet-parts.ts'
import { findBlocks } from './matrix-blocks.ts'
import { matricesIn } from './read-matrix.ts'
import { isRuleHeader } from './rules/rule-blocks.ts'
import { propertyOf, statesRule } from './table-properties.ts'

/** More than a list of tools or products scores, even on a sheet that is named for them. */
const SURE = 4.6

/** How much a sheet looks like changeovers, on the scale of a list's: one for each header that it knows. */
export function changeoversLikeness(sheet: Sheet, choices: SheetChoices): number {
  const top = sheet.rows.slice(0, 60)
  const { row, score } = findHeader(sheet.rows, 'pairs', choices)
  if (hasPairHeaders(sheet, choices)) return fromColumnHolds(sheet.rows, row) === 'times' ? 1 : score + 0.5
  const hasRules = top.some(statesRule) && top.filter(propertyOf).length > 1
  if (hasRules || top.slice(0, 12).some(isRuleHeader)) return SURE
  const [first] = partsOf(top, new Set())
  const asMounts = first?.list?.label === undefined ? 0 : mountsLikeness(first.rows[first.list.row], first.list)
  if (asMounts > 0) return asMounts
  // A few rows of a list can pass for a matrix, but then the list's headers weigh more.
  const [block] = findBlocks(sheet.rows.slice(0, 1200), new Set())
  if (block) return block.across.length > 1 && block.across.some(({ label }) => /\p{L}/u.test(label ?? '')) ? 2.9 : 1.4
  const [bare] = matricesIn(sheet.rows.slice(0, 1200), new Set())
  return bare?.across.length === 0 ? 2.9 : bare || isBareList(sheet, 2) ? 1.2 : 0
}

/** Orders, products and machines may have a column of set-up times too. Their other columns tell them apart. */
function mountsLikeness(headers: Cell[], { label, time }: ListHeader): number {
  const names = (shape: Shape, header: Cell, ...fields: string[]): boolean =>
    matchHeader(shape, header).some(({ field, isWeak }) => !isWeak && fields.includes(field))
  const others = headers.filter((_, column) => column !== label && column !== time)
  const has = (shape: Shape, ...fields: string[]): boolean => others.some((header) => names(shape, header, ...fields))
  const subject = headers[label!]
  const isTool = namesTool(subject)
  if (names('orders', subject, 'id') || has('orders', 'id', 'duration', 'quantity', 'due') || has('downtime', 'from'))
    return 0
  if (!isTool && (has('products', 'family', 'code', 'rate', 'cycleTime', 'lotSize') || has('orders', 'rate'))) return 0
  if (
    names('machines', headers[0], 'name') &&
    (has('machines', 'speed', 'availableFrom') || names('machines', subject, 'speed', 'lastFamily', 'availableFrom'))
  )
    return 0
  if (!namesChangeTime(headers[time])) return isTool && !/dura/i.test(textOf(headers[time])) ? 2.9 : 0.4
  return has('tools', 'copies') ? 2.9 : SURE
}
