import { checkLimits, type Draft, type ListName, type Lists } from '@domain/editing/draft.ts'
import { renameLabels } from '@domain/editing/renames.ts'
import { editRows } from '@domain/editing/row-edits.ts'
import { editTable } from '@domain/editing/table-edits.ts'
import type { PriorityMeaning } from '@domain/shop/shop.ts'
import type { InputOf } from '@planner/api.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { call } from '../call.ts'
import { useWorkspace } from './workspace.ts'

/**
 * The shop and the plan as the grids show them: the workspace with the edits that are still on their way. Each edit
 * builds on those before it, and one that the planner refuses disappears.
 */
export const useDraft = defineStore('draft', () => {
  const workspace = useWorkspace()
  const stored = computed((): Draft => ({ shop: workspace.shop, plan: workspace.plan }))
  /** It stays until the last answer is in, so the answers before that cost a large grid nothing. */
  const ahead = shallowRef<Draft | null>(null)
  const draft = computed(() => ahead.value ?? stored.value)
  let unanswered = 0

  async function send(edited: Draft, request: () => Promise<unknown>): Promise<void> {
    checkLimits(edited)
    ahead.value = edited
    unanswered++
    try {
      await request()
    } finally {
      if (--unanswered === 0) ahead.value = null
    }
  }

  function editList<List extends ListName>(list: List, put: Lists[List][], remove: string[] = []): Promise<void> {
    return send(editRows(draft.value, list, put, remove), () =>
      call(`${list}/edit` as 'orders/edit', { put: put as Lists['orders'][], remove }),
    )
  }

  function editChangeovers(edit: InputOf<'changeovers/edit'>): Promise<void> {
    return send(editTable(draft.value, edit), () => call('changeovers/edit', edit))
  }

  function rename(renaming: InputOf<'changeovers/rename-many'>): Promise<void> {
    return send(renameLabels(draft.value, renaming, renaming.renames), () => call('changeovers/rename-many', renaming))
  }

  function setToolKind(toolKind: InputOf<'shop/set-tool-kind'>['toolKind']): Promise<void> {
    const edited = { ...draft.value, shop: { ...draft.value.shop, toolKind } }
    return send(edited, () => call('shop/set-tool-kind', { toolKind }))
  }

  function setPriorityMeans(priorityMeans: PriorityMeaning): Promise<void> {
    const edited = { ...draft.value, shop: { ...draft.value.shop, priorityMeans } }
    return send(edited, () => call('shop/set-priority-means', { priorityMeans }))
  }

  return {
    draft,
    planKey: computed(() => workspace.plan.key),
    isSaving: computed(() => ahead.value !== null),
    editList,
    editChangeovers,
    rename,
    setToolKind,
    setPriorityMeans,
  }
})
