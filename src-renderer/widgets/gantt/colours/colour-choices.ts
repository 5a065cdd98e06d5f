import { isBlankTable, type ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { labelsInRules } from '@domain/changeovers/rules.ts'
import { kindsInUse } from '@domain/editing/colour-edits.ts'
import type { Draft } from '@domain/editing/draft.ts'
import { hueNamedIn, type ColourKind } from '@domain/shop/colours.ts'
import type { Shop } from '@domain/shop/shop.ts'
import type { ColourBy } from './colouring.ts'

const FAMILY: ColourKind = { basis: 'family', attribute: '' }

/** What the plan's orders have values of. */
export function colourChoices(draft: Draft): ColourBy[] {
  const kinds = kindsInUse(draft).map(({ basis, attribute }): ColourBy => ({ basis, attribute }))
  return draft.plan.orders.some(({ due }) => due !== null) ? [...kinds, { basis: 'lateness', attribute: '' }] : kinds
}

/**
 * What the changeovers go by, so that a campaign is one colour: the family, else an attribute whose values are
 * colours, else the first that is no measure. It is told from the tables, which do not change with the day's orders.
 */
export function usualColourKind({ changeovers }: Shop): ColourKind {
  const tables = changeovers.filter((table) => !isBlankTable(table))
  const ofAttributes = tables.filter(({ basis }) => basis === 'attribute')
  if (ofAttributes.length === 0 || tables.some(({ basis }) => basis === 'family')) return FAMILY
  const { attribute } =
    ofAttributes.find(isOfColours) ?? ofAttributes.find(({ rules }) => rules.perUnit === null) ?? ofAttributes[0]
  return { basis: 'attribute', attribute }
}

function isOfColours({ attribute, rows, rules }: ChangeoverTable): boolean {
  const labels = [...rows.map(({ label }) => label), ...labelsInRules(rules)]
  return 2 * labels.filter((label) => hueNamedIn({ basis: 'attribute', attribute }, label)).length > labels.length
}
