import { shallowRef, watch, type Ref } from 'vue'
import { call } from '../../app/call.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import type { Past } from './figures.ts'

/** The period's days and corrections, read again after any change. Null until the first answer. */
export function usePast(days: Readonly<Ref<number | null>>): Readonly<Ref<(Past & { period: number | null }) | null>> {
  const workspace = useWorkspace()
  const past = shallowRef<(Past & { period: number | null }) | null>(null)
  watch(
    // The list of plans is a new one with every change that the planner announces.
    [days, () => workspace.plans],
    async ([period], _, onCleanup) => {
      let isWanted = true
      onCleanup(() => (isWanted = false))
      const read = await call('past/read', { days: period })
      if (isWanted) past.value = { ...read, period }
    },
    { immediate: true },
  )
  return past
}
