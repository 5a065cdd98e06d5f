import type { Operation } from '@domain/schedule/operation.ts'
import { nameKey } from '@domain/shop/names.ts'
import { computed, shallowRef, type Ref } from 'vue'

/** The families that a legend brings out: the one pointed at, else the ones clicked. Both by their name keys. */
export interface Highlight {
  pointed: Ref<string | null>
  chosen: Ref<readonly string[]>
  /** Null while nothing is highlighted. */
  test: Readonly<Ref<((operation: Operation) => boolean) | null>>
}

export function useHighlight(): Highlight {
  const pointed = shallowRef<string | null>(null)
  const chosen = shallowRef<readonly string[]>([])
  const test = computed(() => {
    const keys = new Set(pointed.value === null ? chosen.value : [pointed.value, ...chosen.value])
    if (keys.size === 0) return null
    const verdicts = new Map<string, boolean>()
    return ({ family }: Operation): boolean => {
      if (!verdicts.has(family)) verdicts.set(family, keys.has(nameKey(family)))
      return verdicts.get(family)!
    }
  })
  return { pointed, chosen, test }
}
