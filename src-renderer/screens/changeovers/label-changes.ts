// Renaming, merging and deleting a table's labels, each after saying what depends on them.
import { isBlankTable, type ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { allLabels, labelsInUse } from '@domain/changeovers/labels.ts'
import { hasAny, type Dependents } from '@domain/editing/dependents.ts'
import { hasTimes, type Renames } from '@domain/editing/renames.ts'
import { sameName } from '@domain/shop/names.ts'
import { useDialogs } from '../../app/stores/dialogs.ts'
import { useDraft } from '../../app/stores/draft.ts'
import { useNotices } from '../../app/stores/notices.ts'
import NameDialog from '../../widgets/controls/NameDialog.vue'
import { ask, findDependents, quotedNames, usesOf } from '../../widgets/dependents/confirm.ts'
import { t, tableTitle } from './texts.ts'

const dependents = ({ basis, attribute }: ChangeoverTable, names: string[]): Promise<Dependents> | null =>
  findDependents({ list: 'changeovers', basis, attribute, names })

export async function askToRenameLabel(table: ChangeoverTable, from: string): Promise<void> {
  const props = { title: t('renameTitle', { label: from }), description: t('labelHint'), initial: from }
  const to = await useDialogs().open<string>(NameDialog, props)
  if (to && to !== from) await changeLabels(table, [{ from, to }])
}

export async function changeLabels(table: ChangeoverTable, renames: Renames): Promise<void> {
  const [{ from, to }] = renames
  const taken = renames.map((one) => one.to).filter((name) => !renames.some((one) => sameName(one.from, name)))
  const finding = dependents(table, taken)
  const merges = finding !== null && hasAny(await finding)
  if (renames.length > 1 ? !(await confirmMany(renames, merges)) : merges && !(await confirmMerge(table, from, to)))
    return
  await useDraft().rename({ basis: table.basis, attribute: table.attribute, renames: [...renames] })
  useNotices().tell(
    renames.length > 1 ? t('renamedMany', { count: renames.length }) : t(merges ? 'merged' : 'renamed', { from, to }),
  )
}

function confirmMany(renames: Renames, merges: boolean): Promise<boolean> {
  return ask({
    title: t('renameManyTitle', { count: renames.length }),
    text: [t('renameManyText'), merges ? t('someMerge') : ''].join(' '),
    points: renames.map(({ from, to }) => `${from} → ${to}`),
    action: t('rename'),
  })
}

async function confirmMerge(table: ChangeoverTable, from: string, to: string): Promise<boolean> {
  const found = await dependents(table, [from])
  const points = found ? usesOf(found) : []
  const times = t(hasTimes(useDraft().draft.shop, table, to) ? 'mergeDrops' : 'mergeCarries', { from, to })
  const text = points.length > 0 ? `${times} ${t('mergeChanges', { from, to })}` : times
  return ask({ title: t('mergeTitle', { from, to }), text, points, action: t('merge') })
}

/** With no labels given, of the whole table. Null if there is nothing to ask. */
export function confirmLossOfTimes(table: ChangeoverTable, labels?: string[]): Promise<boolean> | null {
  const { draft } = useDraft()
  const alone = { ...draft.shop, changeovers: [table] }
  const names = labels?.filter((label) => hasTimes(alone, table, label)) ?? allLabels(table, labelsInUse(draft, table))
  if (names.length === 0 || isBlankTable(table)) return null
  const title = labels
    ? t('deleteTimesTitle', { names: quotedNames(names) })
    : t('deleteTableTitle', { name: tableTitle(table) })
  const asked = (points: string[]): Promise<boolean> | true =>
    points.length === 0 || ask({ title, text: t('deleteTimesText'), points, action: t('delete') })
  return dependents(table, names)?.then((found) => asked(usesOf(found))) ?? null
}
