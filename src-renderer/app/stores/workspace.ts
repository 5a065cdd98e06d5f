import { successorOf } from '@domain/orders/plan.ts'
import type { OutputOf } from '@planner/api.ts'
import type { WorkspaceChanges, WorkspaceState } from '@planner/workspace/state.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { bridge, valueOf } from '../bridge.ts'

/** How long an announced change may take to arrive before the whole state is read again. */
const PATIENCE_MS = 2000

/**
 * A mirror of the planner's state. It is plain, never changed in place, and only the planner changes it: a part
 * keeps its identity for as long as its content is the same.
 */
export const useWorkspace = defineStore('workspace', () => {
  const state = shallowRef<WorkspaceState>(null!)
  let revision = -1
  let waiting: { revision: number; resolve(): void }[] = []

  function show(next: WorkspaceState, nextRevision: number): void {
    state.value = next
    revision = nextRevision
    for (const waiter of waiting) if (waiter.revision <= revision) waiter.resolve()
    waiting = waiting.filter((waiter) => waiter.revision > revision)
  }

  async function reload(): Promise<void> {
    const read = valueOf(await bridge.call('workspace/read', undefined)) as OutputOf<'workspace/read'>
    if (read.revision > revision) show(read.state, read.revision)
  }

  function merged({ shop, plan, settings, ...rest }: WorkspaceChanges): WorkspaceState {
    const shown = state.value
    const patched = <Whole extends object>(whole: Whole, parts: Partial<Whole>): Whole =>
      Object.keys(parts).length > 0 ? { ...whole, ...parts } : whole
    const isSame = JSON.stringify(settings) === JSON.stringify(shown.settings)
    return {
      ...rest,
      settings: isSame ? shown.settings : settings,
      shop: patched(shown.shop, shop),
      plan: patched(shown.plan, plan),
    }
  }

  async function connect(): Promise<void> {
    bridge.onEvent((event) => {
      if (event.type !== 'workspace' || event.revision <= revision) return
      if (state.value && event.revision === revision + 1) show(merged(event.changes), event.revision)
      else void reload()
    })
    await reload()
  }

  async function reach(target: number): Promise<void> {
    if (target <= revision) return
    const timer = setTimeout(reload, PATIENCE_MS)
    await new Promise<void>((resolve) => waiting.push({ revision: target, resolve }))
    clearTimeout(timer)
  }

  return {
    settings: computed(() => state.value.settings),
    shop: computed(() => state.value.shop),
    plan: computed(() => state.value.plan),
    plans: computed(() => state.value.plans),
    /** The plan that has taken over from the open one, whose day is then over. */
    successor: computed(() => successorOf(state.value.plans, state.value.plan.key)),
    schedules: computed(() => state.value.schedules),
    whatIfs: computed(() => state.value.whatIfs),
    undo: computed(() => state.value.undo),
    redo: computed(() => state.value.redo),
    connect,
    reach,
  }
})
