import { checkLimits, type Draft, type ListName, type Lists } from '@domain/draft.ts'
import { renameLabel } from '@domain/renames.ts'
import { editRows } from '@domain/row-edits.ts'
import { editTable } from '@domain/table-edits.ts'
import type { InputOf } from '@planner/api.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { call } from '../app/call.ts'
import { useWorkspace } from '../stores/workspace.ts'

/** Applying it twice is the same as once, for the workspace shows a change just before its reply comes. */
type Change = (draft: Draft) => Draft

/**
 * The shop and the plan as the grids show them: the workspace with the edits that are still on their way. Each edit
 * builds on those before it, and one that the planner refuses disappears.
 */
export const useDraft = defineStore('draft', () => {
  const workspace = useWorkspace()
  const pending = shallowRef<Change[]>([])
  const draft = computed(() =>
    pending.value.reduce<Draft>((edited, change) => change(edited), { shop: workspace.shop, plan: workspace.plan }),
  )

  async function send(change: Change, request: () => Promise<unknown>): Promise<void> {
    checkLimits(change(draft.value))
    pending.value = [...pending.value, change]
    try {
      await request()
    } finally {
      pending.value = pending.value.filter((other) => other !== change)
    }
  }

  function editList<List extends ListName>(list: List, put: Lists[List][], remove: string[] = []): Promise<void> {
    return send(
      (before) => editRows(before, list, put, remove),
      () => call(`${list}/edit` as 'orders/edit', { put: put as Lists['orders'][], remove }),
    )
  }

  function editChangeovers(edit: InputOf<'changeovers/edit'>): Promise<void> {
    return send(
      (before) => editTable(before, edit),
      () => call('changeovers/edit', edit),
    )
  }

  function rename(renaming: InputOf<'changeovers/rename'>): Promise<void> {
    return send(
      (before) => renameLabel(before, renaming, renaming.from, renaming.to),
      () => call('changeovers/rename', renaming),
    )
  }

  return {
    draft,
    planKey: computed(() => workspace.plan.key),
    isSaving: computed(() => pending.value.length > 0),
    editList,
    editChangeovers,
    rename,
  }
})
