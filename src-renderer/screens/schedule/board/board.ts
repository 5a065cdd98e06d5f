import { lotsIn, wholeOrder } from '@domain/orders/lots.ts'
import type { Order } from '@domain/orders/plan.ts'
import { entriesByOrder } from '@domain/record/stays.ts'
import { changesSince } from '@domain/schedule/changes.ts'
import { isOnHold } from '@domain/schedule/kpis.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { nameKey } from '@domain/shop/names.ts'
import { defineStore } from 'pinia'
import { computed, markRaw, ref, shallowRef, watch } from 'vue'
import { useRun } from '../../../app/stores/run.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { useLoaded } from '../../../app/use-loaded.ts'
import { descriptionOf } from '../../../widgets/gantt/descriptions.ts'
import { settingText } from '../../../widgets/gantt/drawing/labels.ts'
import { marksOf as plainMarksOf, type Mark } from '../../../widgets/gantt/drawing/marks.ts'
import { useHighlight } from '../../../widgets/gantt/legend/highlight.ts'
import type { Span } from '../../../widgets/gantt/time/time-window.ts'
import { fitInTime, needsFitting, useFirmness } from '../../dialogs/run/staying-put.ts'

export type BoardView = Omit<ScheduleView, 'schedule'>

type Panel = 'unplanned' | 'onHold' | 'changes'

/** An order that was made in parts has a bar for each. */
export function barKeyOf({ order, isPart, start }: Operation): string {
  return isPart ? `${order.key} ${start}` : order.key
}

/** What the Schedule screen shows, and what is picked out on it. */
export const useBoard = defineStore('board', () => {
  const workspace = useWorkspace()
  const schedules = useSchedules()
  const run = useRun()
  const layout = ref<'chart' | 'list'>('chart')
  const panel = ref<Panel | null>(null)
  const query = ref('')
  const selectedKey = ref<string | null>(null)
  const zoomed = shallowRef<Span | null>(null)
  const highlight = markRaw(useHighlight())

  const live = computed(() => (run.live?.input.plan.key === workspace.plan.key ? run.live : null))
  const view = computed((): BoardView | null => live.value ?? schedules.view)
  const isEditable = computed(() => !run.isRunning && !live.value)
  const operations = computed(() => view.value?.timeline.lanes.flat() ?? [])
  const selected = computed(
    () => operations.value.find((operation) => barKeyOf(operation) === selectedKey.value) ?? null,
  )
  const currentLots = computed(() => lotsIn(workspace.shop, workspace.plan.orders))
  const lotsByKey = computed(() => new Map(currentLots.value.map((lot) => [lot.key, lot])))

  /** A schedule's order or lot as the plan has it now. An order that has been cut into lots since stays whole. */
  function todays({ key, lot }: Order): Order | undefined {
    const current = lotsByKey.value.get(key)
    return current && !lot ? wholeOrder(current) : current
  }

  /** What the shown schedule's moves are counted against: the one in force, or the one that it took over from. */
  const against = computed(() => {
    const { selected: shown, inForce } = schedules
    const isDraft = inForce !== null && inForce.key !== shown?.key
    return isDraft ? inForce : workspace.schedules.find(({ key }) => key === shown?.origin?.against)
  })
  const base = useLoaded(() => against.value)
  const changes = computed(() =>
    base.value && schedules.view && !live.value && base.value.schedule.key !== schedules.view.schedule.key
      ? changesSince(base.value, schedules.view)
      : null,
  )
  const changeMarks = computed(() => {
    const marked = changes.value?.filter(({ kind }) => kind !== 'time')
    return new Map<string, Mark>(marked?.map(({ order, kind }) => [order.key, kind === 'new' ? 'added' : 'moved']))
  })

  /** Those that it was made with or, on a schedule that is about to be added to, those that will apply. */
  const firmness = useFirmness()
  const frozen = computed((): Span | null => {
    const { selected: shown } = schedules
    if (!shown || live.value) return null
    const [from, to] =
      needsFitting(shown) || (shown.origin?.kind === 'carried' && workspace.plan.record.length === 0)
        ? [fitInTime(), fitInTime() + firmness.value.frozen]
        : [shown.origin?.at ?? 0, shown.origin?.frozenUntil ?? 0]
    return to > from ? { from, to } : null
  })

  const progress = computed(() => {
    const entries = entriesByOrder(workspace.plan.record)
    return new Map(
      currentLots.value.map((order) => {
        const last = entries.get(order.key)?.at(-1)
        return [order.key, { order, isAssumed: last?.source === 'assumed', isRecorded: last !== undefined }]
      }),
    )
  })

  /** Asked for every bar of every frame, so it reads nothing reactive itself. */
  const marksOf = computed(() => {
    const [today, changed] = [progress.value, changeMarks.value]
    return (operation: Operation): Mark[] => {
      const own = today.get(operation.order.key)
      const isCutSince = own?.order.lot && !operation.order.lot
      const marks = plainMarksOf(operation, isCutSince ? { ...own, order: wholeOrder(own.order) } : own)
      const change = changed.get(operation.order.key)
      return change && !operation.past ? [...marks, change] : marks
    }
  })

  const wanted = computed(() => searchKey(query.value))

  function isMatch(order: Order, ...setting: string[]): boolean {
    const { id, product, customer, notes } = order
    const description = descriptionOf(view.value!.input.shop, order)
    return [id, product, description, ...setting, customer, notes].some((text) =>
      searchKey(text).includes(wanted.value),
    )
  }

  /** An order whose ID is just what was typed comes first. */
  const matches = computed(() => {
    if (wanted.value === '') return null
    const isExact = ({ order }: Operation): number => Number(searchKey(order.id) === wanted.value)
    return operations.value
      .filter((operation) => isMatch(operation.order, settingText(operation), operation.tool))
      .sort((a, b) => isExact(b) - isExact(a))
  })
  /** The panel that lists what was searched for, if that is on no machine. */
  const matchingPanel = computed(() => {
    if (matches.value?.length !== 0) return null
    const found = view.value?.timeline.unplanned.find(({ order }) => isMatch(order, order.family))
    return found ? (isOnHold(found) ? 'onHold' : 'unplanned') : null
  })

  /** Null while nothing is searched for or highlighted. */
  const standsOut = computed(() => {
    const isHighlighted = highlight.test.value
    if (!matches.value) return isHighlighted
    const keys = new Set(matches.value.map(({ order }) => order.key))
    return (operation: Operation) => keys.has(operation.order.key) && (isHighlighted?.(operation) ?? true)
  })

  function toggle(name: Panel): void {
    panel.value = panel.value === name ? null : name
  }

  /** Counts up whenever the selected order should be brought into view. */
  const revealed = ref(0)
  function reveal(operation: Operation): void {
    selectedKey.value = barKeyOf(operation)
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
    todays,
    against,
    changes,
    frozen,
    matches,
    matchingPanel,
    standsOut,
    revealed,
    marksOf,
    reveal,
    toggle,
  }
})

/** As names are matched, and with no regard for accents either. */
function searchKey(text: string): string {
  return text && nameKey(text).normalize('NFD').replace(/\p{M}/gu, '')
}
