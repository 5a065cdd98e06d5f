import { subjectOf, type ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import type { Draft } from '@domain/editing/draft.ts'
import { cachedNameKey } from '@domain/shop/names.ts'
import { numberedMachines } from '@domain/shop/shop.ts'
import { missingPairs, type MissingPair } from '@domain/workload/missing-pairs.ts'
import { resolveWorkload } from '@domain/workload/resolve.ts'
import { onUnmounted, shallowRef, watch, type Ref } from 'vue'
import { useDraft } from '../../app/stores/draft.ts'

/** In a large shop, finding the pairs takes longer than a keystroke may, so it waits for a pause in the typing. */
const PAUSE_MS = 250

export function useMissingPairs(): Readonly<Ref<MissingPair[]>> {
  const drafts = useDraft()
  const pairs = shallowRef(find(drafts.draft))
  let timer = 0
  watch(
    () => drafts.draft,
    (draft) => {
      clearTimeout(timer)
      timer = window.setTimeout(() => (pairs.value = find(draft)), PAUSE_MS)
    },
  )
  onUnmounted(() => clearTimeout(timer))
  return pairs
}

/** The marks should not wait for the machines to be entered. */
function find({ shop, plan }: Draft): MissingPair[] {
  const machines = shop.machines.length > 0 ? shop.machines : numberedMachines(1)
  return missingPairs(resolveWorkload({ shop: { ...shop, machines }, plan, resume: null }))
}

/** The pairs that a table could supply. The shop's table serves the machines' own tables too. */
export function pairsFor(
  table: Pick<ChangeoverTable, 'key' | 'basis' | 'attribute' | 'machine'>,
  tables: readonly ChangeoverTable[],
  pairs: readonly MissingPair[],
): MissingPair[] {
  const served = tables.filter((other) => table.machine === '' && subjectOf(other) === subjectOf(table))
  const keys = new Set([table.key, ...served.map(({ key }) => key)])
  return pairs.filter((pair) => (pair.table === null ? table.machine === '' : keys.has(pair.table)))
}

/** By the name key of `from`, which is blank for the start-up row, the name keys of each `to`. */
export function indexPairs(pairs: readonly MissingPair[]): Map<string, Set<string>> {
  const keyOf = cachedNameKey()
  const index = new Map<string, Set<string>>()
  for (const { from, to } of pairs) {
    const key = keyOf(from ?? '')
    index.set(key, (index.get(key) ?? new Set<string>()).add(keyOf(to)))
  }
  return index
}
