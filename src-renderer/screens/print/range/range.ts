import type { Interval } from '@domain/calendar/calendar.ts'
import type { Instant } from '@domain/calendar/time.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { computed, watch, type ComputedRef } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useNow } from '../../../widgets/gantt/time/use-now.ts'
import { usePrintOptions } from '../options.ts'
import { outsetOf, rangeOf } from './presets.ts'
import { t } from './texts.ts'

/** The times to print of that schedule; null for all of it. A preset follows the clock, and typed times end with the day. */
export function useRange(view: () => ScheduleView | undefined): ComputedRef<Interval | null> {
  const [store, appearance] = [usePrintOptions(), useAppearance()]
  const now = useNow()

  watch(
    () => appearance.format.date(now.value),
    () => {
      if (!store.typedRange) return
      store.typedRange = null
      useNotices().tell(t('lapsed'))
    },
  )

  // Apart, so that the pages are laid out again only when the quarter of an hour changes.
  const from = computed((): Instant | undefined => {
    const shown = view()
    return shown && store.options.range !== 'all' ? outsetOf(shown, now.value).from : undefined
  })
  return computed(() => {
    if (store.typedRange || from.value === undefined) return store.typedRange
    return rangeOf(store.options.range, from.value, view()!.input.shop.timeZone)
  })
}
