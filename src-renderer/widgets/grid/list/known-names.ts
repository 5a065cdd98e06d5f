import { subjectOf, type ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import type { Draft, ListName } from '@domain/editing/draft.ts'
import { attributeValue, recipeFinder } from '@domain/orders/recipe.ts'
import { distinctNames, sameName } from '@domain/shop/names.ts'
import { attributesOf, type Row } from '@domain/shop/row.ts'
import { toolOf } from '@domain/shop/tools.ts'
import type { Language } from '@messages/language.ts'
import { attributeNamedBy, kindOf } from '@parsing/fields.ts'
import { weekdaysText } from '@parsing/weekdays.ts'
import { yesNoText } from '@parsing/words.ts'
import type { Suggestions } from '../sheet.ts'
import { SHIFT_KIND_WORDS, STATUS_WORDS } from './cell-text.ts'

const USUAL_DAYS = [[1, 2, 3, 4, 5], [1, 2, 3, 4, 5, 6], [1, 2, 3, 4, 5, 6, 7], [6, 7], [6]]

function rowsWithAttributes({ shop, plan }: Draft): Row[] {
  return [...shop.products, ...plan.orders, ...shop.machines]
}

function labelsOf({ shop }: Draft, isWanted: (table: ChangeoverTable) => boolean): string[] {
  return shop.changeovers.filter(isWanted).flatMap((table) => table.rows.map((row) => row.label))
}

/** The attributes that have a changeover table, or are the shop's tools. */
export function tabledAttributes({ shop }: Draft): string[] {
  return [...shop.changeovers, shop.toolKind].flatMap((kind) => (kind?.basis === 'attribute' ? kind.attribute : []))
}

/** The tools that a product, an order, a machine or a changeover table names. */
export function toolNames(draft: Draft): string[] {
  const { shop, plan } = draft
  const { toolKind } = shop
  if (!toolKind) return []
  const settings = [
    ...shop.products.map(({ code, family, attributes }) => ({ family: family || code, attributes })),
    ...plan.orders.map(recipeFinder(shop)),
    ...shop.machines.map(({ lastFamily, lastAttributes }) => ({ family: lastFamily, attributes: lastAttributes })),
  ]
  const labels = labelsOf(draft, (table) => subjectOf(table) === subjectOf(toolKind))
  return distinctNames([...labels, ...settings.map((setting) => toolOf(shop, setting))])
}

export function attributeNames(draft: Draft): string[] {
  return distinctNames([
    ...tabledAttributes(draft),
    ...rowsWithAttributes(draft).flatMap((row) => Object.keys(attributesOf(row))),
  ])
}

function familyNames(draft: Draft): string[] {
  const families = [...draft.shop.products, ...draft.plan.orders].map(({ family }) => family)
  return distinctNames([...labelsOf(draft, ({ basis }) => basis === 'family'), ...families])
}

function productNames({ shop, plan }: Draft): string[] {
  return distinctNames([...shop.products.map(({ code }) => code), ...plan.orders.map(({ product }) => product)])
}

/** What a row of rates can be for. */
export function productAndFamilyNames(draft: Draft): string[] {
  return distinctNames([...productNames(draft), ...familyNames(draft)])
}

/** What a field could hold, from what the shop and the plan hold already. */
export function suggestionsOf(draft: Draft, list: ListName, field: string, language: Language): Suggestions {
  const { shop, plan } = draft
  const kind = kindOf(list, field)
  const attribute = attributeNamedBy(field)
  if (kind === 'status' || kind === 'shift-kind') {
    const words = Object.values(kind === 'status' ? STATUS_WORDS : SHIFT_KIND_WORDS)
    return { values: words.map((word) => word[language]), isClosed: true }
  }
  if (kind === 'yes-no') return { values: [true, false].map((answer) => yesNoText(answer, language)), isClosed: true }
  if (field === (list === 'tools' ? 'name' : 'tool')) return { values: toolNames(draft) }
  if (kind === 'days') return { values: USUAL_DAYS.map((days) => weekdaysText(days, language)) }
  if (kind === 'machine' || kind === 'machines') return { values: distinctNames(shop.machines.map(({ name }) => name)) }
  if (attribute !== null) {
    const labels = labelsOf(draft, (table) => table.basis === 'attribute' && sameName(table.attribute, attribute))
    const values = rowsWithAttributes(draft).map((row) => attributeValue(attributesOf(row), attribute))
    return { values: distinctNames([...labels, ...values]) }
  }
  if (field === 'family' || field === 'lastFamily' || field === 'families') return { values: familyNames(draft) }
  if (field === 'product' || field === 'code') return { values: productNames(draft) }
  if (list === 'rates' && field === 'name') return { values: productAndFamilyNames(draft) }
  if (field === 'reason') return { values: distinctNames(shop.downtime.map(({ reason }) => reason)) }
  return { values: field === 'customer' ? distinctNames(plan.orders.map(({ customer }) => customer)) : [] }
}
