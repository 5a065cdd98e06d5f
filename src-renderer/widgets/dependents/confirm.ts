import { dependentsOf, hasAny, type Dependents, type Referents } from '@domain/editing/dependents.ts'
import { rowsOf, withRows } from '@domain/editing/draft.ts'
import { removedNames } from '@domain/editing/row-names.ts'
import { call } from '../../app/call.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useDialogs } from '../../app/stores/dialogs.ts'
import { useDraft } from '../../app/stores/draft.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import ConfirmDialog from '../controls/ConfirmDialog.vue'
import { t } from './texts.ts'

const NAMES_SHOWN = 3

/** In every plan. Null, at once, if a shop with one plan has none: then the edit can go ahead before the next key. */
export function findDependents(referents: Referents): Promise<Dependents> | null {
  if (useWorkspace().plans.length > 1) return call('references/count', referents)
  const found = dependentsOf(useDraft().draft, referents)
  return hasAny(found) ? Promise.resolve(found) : null
}

export function quotedNames(names: string[]): string {
  const quoted = names.slice(0, NAMES_SHOWN).map((name) => t('quoted', { name }))
  if (names.length > NAMES_SHOWN) quoted.push(t('more', { count: names.length - NAMES_SHOWN }))
  return new Intl.ListFormat(useAppearance().locale).format(quoted)
}

/** "12 orders of this plan", "3 products"… */
export function usesOf({ orders, otherPlans, products, machines }: Dependents): string[] {
  return counted({ orders, otherPlans, products, machines })
}

export async function ask(question: {
  title: string
  text: string
  points: string[]
  action: string
}): Promise<boolean> {
  return (await useDialogs().open<boolean>(ConfirmDialog, question)) === true
}

export function confirmRemoval(list: 'machines' | 'products', keys: string[]): Promise<boolean> | null {
  const { draft } = useDraft()
  const names = removedNames(
    list,
    draft,
    withRows(
      draft,
      list,
      rowsOf(draft, list).filter(({ key }) => !keys.includes(key)),
    ),
  )
  const asked = async (found: Dependents): Promise<boolean> => {
    const { shifts, stops, tables, stranded, orders, products, otherPlans } = found
    const points =
      list === 'products'
        ? usesOf(found)
        : counted({
            shifts,
            stops,
            tables,
            stranded,
            listing: orders - stranded,
            productRows: products,
            plansFollow: otherPlans,
          })
    return ask({
      title: t('deleteTitle', { names: quotedNames(names) }),
      text: t(`${list}Text`),
      points,
      action: t('delete'),
    })
  }
  return findDependents({ list, names })?.then((found) => !hasAny(found) || asked(found)) ?? null
}

function counted(counts: Partial<Record<Parameters<typeof t>[0], number>>): string[] {
  return Object.entries(counts).flatMap(([key, count]) => (count > 0 ? [t(key as keyof typeof counts, { count })] : []))
}
