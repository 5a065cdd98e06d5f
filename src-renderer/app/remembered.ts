import { computed, type WritableComputedRef } from 'vue'
import { call } from './call.ts'
import { useWorkspace } from './stores/workspace.ts'

/** A small choice that outlives a restart. Assign a whole new plain value; it shows once it is stored. */
export function useRemembered<Value>(name: string, initial: Value): WritableComputedRef<Value> {
  const workspace = useWorkspace()
  return computed({
    get: () => (workspace.settings.remembered[name] as Value | undefined) ?? initial,
    set: (value) => void call('settings/remember', { name, value }),
  })
}
