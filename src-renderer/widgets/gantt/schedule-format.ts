import type { Format } from '@domain/format.ts'
import { computed, inject, provide, type ComputedRef, type InjectionKey } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'

const KEY: InjectionKey<ComputedRef<Format>> = Symbol('schedule format')

/** A schedule keeps the time zone it was made in, so a screen says in which zone its parts write times. */
export function provideScheduleFormat(zoneOf: () => string | undefined): ComputedRef<Format> {
  const appearance = useAppearance()
  const zone = computed(() => zoneOf() ?? appearance.format.timeZone)
  const format = computed(() => appearance.formatIn(zone.value))
  provide(KEY, format)
  return format
}

export function useScheduleFormat(): ComputedRef<Format> {
  return inject(KEY)!
}
