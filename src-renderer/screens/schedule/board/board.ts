import type { Order } from '@domain/orders/plan.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { nameKey } from '@domain/shop/names.ts'
import { defineStore } from 'pinia'
import { computed, markRaw, ref, shallowRef, watch } from 'vue'
import { useRun } from '../../../app/stores/run.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { settingText } from '../../../widgets/gantt/drawing/labels.ts'
import { marksOf as plainMarksOf, type Mark } from '../../../widgets/gantt/drawing/marks.ts'
import { useHighlight } from '../../../widgets/gantt/legend/highlight.ts'
import type { Span } from '../../../widgets/gantt/time/time-window.ts'
import { changesSince } from './changes.ts'

export type BoardView = Omit<ScheduleView, 'schedule'>

/** What the Schedule screen shows, and what is picked out on it. */
export const useBoard = defineStore('board', () => {
  const workspace = useWorkspace()
  const schedules = useSchedules()
  const run = useRun()
  const layout = ref<'chart' | 'list'>('chart')
  const panel = ref<'unplanned' | 'changes' | null>(null)
  const query = ref('')
  const selectedKey = ref<string | null>(null)
  const zoomed = shallowRef<Span | null>(null)
  const highlight = markRaw(useHighlight())

  const live = computed(() => (run.live?.input.plan.key === workspace.plan.key ? run.live : null))
  const view = computed((): BoardView | null => live.value ?? schedules.view)
  const isEditable = computed(() => !run.isRunning && !live.value)
  const operations = computed(() => view.value?.timeline.lanes.flat() ?? [])
  const selected = computed(() => operations.value.find(({ order }) => order.key === selectedKey.value) ?? null)
  const currentOrders = computed(() => new Map(workspace.plan.orders.map((order) => [order.key, order])))

  const base = shallowRef<ScheduleView | null>(null)
  watch(
    () => schedules.view,
    async (shown) => {
      const key = shown?.input.resume && shown.schedule.basedOn
      if (key !== base.value?.schedule.key) base.value = null
      if (!key || !workspace.schedules.some((one) => one.key === key)) return
      const loaded = await schedules.load(key)
      if (shown === schedules.view) base.value = loaded
    },
    { immediate: true },
  )
  /** Null unless the schedule is a replan. */
  const changes = computed(() =>
    base.value && view.value && !live.value ? changesSince(base.value, view.value) : null,
  )
  const movedKeys = computed(
    () => new Set(changes.value?.filter(({ kind }) => kind !== 'time').map(({ operation }) => operation.order.key)),
  )

  /** Asked for every bar of every frame, so it reads nothing reactive itself. */
  const marksOf = computed(() => {
    const [orders, moved] = [currentOrders.value, movedKeys.value]
    return (operation: Operation): Mark[] => {
      const marks = plainMarksOf(operation, orders.get(operation.order.key))
      return moved.has(operation.order.key) ? [...marks, 'moved'] : marks
    }
  })

  const wanted = computed(() => searchKey(query.value))

  function isMatch({ id, product, customer, notes }: Order, setting: string): boolean {
    return [id, product, setting, customer, notes].some((text) => searchKey(text).includes(wanted.value))
  }

  /** An order whose ID is just what was typed comes first. */
  const matches = computed(() => {
    if (wanted.value === '') return null
    const isExact = ({ order }: Operation): number => Number(searchKey(order.id) === wanted.value)
    return operations.value
      .filter((operation) => isMatch(operation.order, settingText(operation)))
      .sort((a, b) => isExact(b) - isExact(a))
  })
  const matchesUnplanned = computed(
    () =>
      matches.value?.length === 0 && !!view.value?.timeline.unplanned.some(({ order }) => isMatch(order, order.family)),
  )

  /** Null while nothing is searched for or highlighted. */
  const standsOut = computed(() => {
    const isHighlighted = highlight.test.value
    if (!matches.value) return isHighlighted
    const keys = new Set(matches.value.map(({ order }) => order.key))
    return (operation: Operation) => keys.has(operation.order.key) && (isHighlighted?.(operation) ?? true)
  })

  /** Counts up whenever the selected order should be brought into view. */
  const revealed = ref(0)
  function reveal(operation: Operation): void {
    selectedKey.value = operation.order.key
    revealed.value++
  }

  watch(
    () => workspace.plan.key,
    () => {
      query.value = ''
      selectedKey.value = panel.value = zoomed.value = null
    },
  )

  return {
    layout,
    panel,
    query,
    selectedKey,
    zoomed,
    highlight,
    live,
    view,
    isEditable,
    operations,
    selected,
    currentOrders,
    changes,
    movedKeys,
    matches,
    matchesUnplanned,
    standsOut,
    revealed,
    marksOf,
    reveal,
  }
})

/** As names are matched, and with no regard for accents either. */
function searchKey(text: string): string {
  return text && nameKey(text).normalize('NFD').replace(/\p{M}/gu, '')
}
