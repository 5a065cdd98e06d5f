import { HOUR, MINUTE, type Instant } from '@domain/calendar/time.ts'
import { computed, shallowRef, type Ref } from 'vue'
import { Folding, type Fold, type Span, type TimeScale } from './time-scale.ts'

export type { Span }

/** The part of the time axis that is on screen. Charts that share one move together. */
export interface TimeWindow {
  /** All that can be shown. */
  whole: Readonly<Ref<Span>>
  shown: Readonly<Ref<TimeScale>>
  isZoomed: Readonly<Ref<boolean>>
  canZoomIn: Readonly<Ref<boolean>>
  /** A factor above 1 zooms in. `anchor` stays where it is; by default the middle does. */
  zoom(factor: number, anchor?: Instant): void
  /** By that share of the axis. */
  pan(share: number): void
  fit(): void
  /** Pans, as little as will do, until some of the span is comfortably in view. */
  reveal(span: Span): void
}

export const ZOOM_STEP = 1.6
const SHORTEST = 10 * MINUTE
const COMFORT = 0.1

/** `chosen` holds the zoom, or null for everything; pass one that outlives the chart to have it remembered. */
export function useTimeWindow(
  contentOf: () => Span,
  foldsIn: (content: Span) => readonly Fold[],
  chosen: Ref<Span | null> = shallowRef(null),
): TimeWindow {
  const start = computed(() => contentOf().from)
  const end = computed(() => contentOf().to)
  const content = computed(() => ({ from: start.value, to: Math.max(end.value, start.value + HOUR / 2) }))
  const folding = computed(() => new Folding(foldsIn(content.value), content.value))
  const whole = computed(() => {
    const length = folding.value.lengthOf(content.value)
    return folding.value.over({ from: content.value.from - length * 0.008, to: content.value.to + length * 0.03 })
  })
  const shown = computed(() => {
    if (!chosen.value) return whole.value
    const length = Math.max(SHORTEST, folding.value.lengthOf(chosen.value))
    return within(folding.value.scale(length, chosen.value.from))
  })
  const isZoomed = computed(() => shown.value !== whole.value)

  function within(scale: TimeScale): TimeScale {
    const { from, to, length } = whole.value
    if (scale.length >= length - 1) return whole.value
    if (scale.from < from) return folding.value.scale(scale.length, from)
    return scale.to > to ? folding.value.scale(scale.length, to, 1) : scale
  }

  function show(scale: TimeScale): void {
    const inside = within(scale)
    chosen.value = inside === whole.value ? null : { from: inside.from, to: inside.to }
  }

  function zoom(factor: number, anchor = shown.value.instantAt(0.5)): void {
    show(folding.value.scale(Math.max(SHORTEST, shown.value.length / factor), anchor, shown.value.shareOf(anchor)))
  }

  function pan(share: number): void {
    if (isZoomed.value) show(folding.value.scale(shown.value.length, shown.value.from, -share))
  }

  function reveal(span: Span): void {
    const [from, to] = [span.from, span.to].map(shown.value.shareOf)
    const part = Math.min(to - from, 1 - 2 * COMFORT)
    if (to - part < COMFORT) pan(to - part - COMFORT)
    else if (from + part > 1 - COMFORT) pan(from + part - 1 + COMFORT)
  }

  return {
    whole,
    shown,
    isZoomed,
    canZoomIn: computed(() => shown.value.length > SHORTEST + 1),
    zoom,
    pan,
    reveal,
    fit: () => (chosen.value = null),
  }
}

/** Plus, minus and 0 zoom; left and right pan. Says whether the key was one of them. */
export function steerByKey(window: TimeWindow, key: string, anchor?: Instant): boolean {
  if (key === '+' || key === '=') window.zoom(ZOOM_STEP, anchor)
  else if (key === '-') window.zoom(1 / ZOOM_STEP, anchor)
  else if (key === '0') window.fit()
  else if (key === 'ArrowLeft') window.pan(-0.2)
  else if (key === 'ArrowRight') window.pan(0.2)
  else return false
  return true
}
