import type { Operation } from '@domain/schedule/operation.ts'
import { computed, shallowRef, type Ref } from 'vue'
import { useColours } from '../colours/use-colours.ts'

/** The values that a legend brings out: the one pointed at, else the ones clicked. Both by their entries' keys. */
export interface Highlight {
  pointed: Ref<string | null>
  chosen: Ref<readonly string[]>
  /** Null while nothing is highlighted. */
  test: Readonly<Ref<((operation: Operation) => boolean) | null>>
}

export function useHighlight(): Highlight {
  const colours = useColours()
  const pointed = shallowRef<string | null>(null)
  const chosen = shallowRef<readonly string[]>([])
  const test = computed(() => {
    const keys = new Set(pointed.value === null ? chosen.value : [pointed.value, ...chosen.value])
    if (keys.size === 0) return null
    const { entryOf } = colours.colouring
    return (operation: Operation): boolean => keys.has(entryOf(operation).key)
  })
  return { pointed, chosen, test }
}
