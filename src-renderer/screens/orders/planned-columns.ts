import type { Draft } from '@domain/editing/draft.ts'
import type { Format } from '@domain/format.ts'
import type { Order } from '@domain/orders/plan.ts'
import { computed } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { faultText } from '../../app/texts.ts'
import { scheduleTitle } from '../../app/titles.ts'
import { useLoaded } from '../../app/use-loaded.ts'
import type { ReadOnlyCell, ReadOnlyColumn } from '../../widgets/grid/list/list-spec.ts'
import { plannedFinder, type Planned } from './planned.ts'
import { plannedText as t } from './texts.ts'

const BLANK: ReadOnlyCell = { text: '', value: null }
/** For a date and a time with the tag of a late order, which may lie below the rows that are measured. */
const END_WIDTH = 220

/** Each order's machine and end in the schedule that the floor follows. There are none until there is a schedule. */
export function usePlannedColumns(): (draft: Draft) => ReadOnlyColumn<Order>[] {
  const appearance = useAppearance()
  const schedules = useSchedules()
  const loaded = useLoaded(() => schedules.followed)
  const finder = computed(() => loaded.value && plannedFinder(loaded.value.timeline))
  // The summary is new after every edit, and the grid must not be worked out twice for that.
  const title = computed(() => schedules.followed && scheduleTitle(schedules.followed))
  const isStale = computed(() => schedules.followed?.outOfDate ?? false)

  return ({ shop, plan }) => {
    if (title.value === null) return []
    const [plannedOf, stale, { format }] = [finder.value, isStale.value, appearance]
    const hint = t(stale ? 'staleHint' : 'hint', { title: title.value })
    const reader = (cellOf: (planned: Planned, format: Format) => ReadOnlyCell) => (order: Order) => {
      const cell = plannedOf ? cellOf(plannedOf(order, shop), format) : BLANK
      return stale ? { ...cell, look: 'inherited' as const } : cell
    }
    const width = plan.orders.some(({ due }) => due !== null) ? END_WIDTH : undefined
    return [
      { field: 'plannedMachine', label: t('machine'), kind: 'text', hint, cellOf: reader(machineCell) },
      { field: 'plannedEnd', label: t('end'), kind: 'end', width, hint, cellOf: reader(endCell) },
    ]
  }
}

function machineCell(planned: Planned): ReadOnlyCell {
  if (!('machines' in planned)) return inWords(planned)
  const text = planned.machines.join(', ')
  return { text, value: text, filterTexts: () => planned.machines }
}

function endCell(planned: Planned, format: Format): ReadOnlyCell {
  if (planned.state !== 'planned') return planned.state === 'partly' ? inWords(planned) : BLANK
  const { end, lateness } = planned
  const cell = { text: format.dateTime(end), value: end, filterTexts: () => [format.date(end)] }
  if (lateness === 0) return cell
  const note = t('lateBy', { time: format.duration(lateness) })
  return { ...cell, tag: t('late'), isLate: true, note, filterTexts: () => [t('lateOnes'), format.date(end)] }
}

function inWords(planned: Exclude<Planned, { state: 'planned' }>): ReadOnlyCell {
  const note = 'reason' in planned ? faultText(planned.reason) : undefined
  return { text: t(planned.state), value: null, look: 'inherited', note }
}
