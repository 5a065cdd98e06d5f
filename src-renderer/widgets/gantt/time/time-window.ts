import { HOUR, MINUTE, type Instant, type Seconds } from '@domain/calendar/time.ts'
import { computed, shallowRef, type Ref } from 'vue'

export interface Span {
  from: Instant
  to: Instant
}

/** The part of the time axis that is on screen. Charts that share one move together. */
export interface TimeWindow {
  /** All that can be shown. */
  whole: Readonly<Ref<Span>>
  shown: Readonly<Ref<Span>>
  isZoomed: Readonly<Ref<boolean>>
  canZoomIn: Readonly<Ref<boolean>>
  /** A factor above 1 zooms in. `anchor` stays where it is; by default the middle does. */
  zoom(factor: number, anchor?: Instant): void
  pan(seconds: Seconds): void
  fit(): void
  /** Pans, as little as will do, until some of the span is comfortably in view. */
  reveal(span: Span): void
}

export const ZOOM_STEP = 1.6
const SHORTEST = 10 * MINUTE

/** `chosen` holds the zoom, or null for everything; pass one that outlives the chart to have it remembered. */
export function useTimeWindow(contentOf: () => Span, chosen: Ref<Span | null> = shallowRef(null)): TimeWindow {
  const start = computed(() => contentOf().from)
  const end = computed(() => contentOf().to)
  const whole = computed(() => {
    const length = Math.max(end.value - start.value, HOUR / 2)
    return { from: start.value - length * 0.008, to: start.value + length * 1.03 }
  })
  const shown = computed(() => (chosen.value ? within(chosen.value, whole.value) : whole.value))
  const isZoomed = computed(() => lengthOf(shown.value) < lengthOf(whole.value) - 1)

  function zoom(factor: number, anchor = (shown.value.from + shown.value.to) / 2): void {
    const length = Math.max(SHORTEST, lengthOf(shown.value) / factor)
    const from = anchor - ((anchor - shown.value.from) / lengthOf(shown.value)) * length
    chosen.value = length < lengthOf(whole.value) - 1 ? { from, to: from + length } : null
  }

  function pan(seconds: Seconds): void {
    if (isZoomed.value) chosen.value = { from: shown.value.from + seconds, to: shown.value.to + seconds }
  }

  function reveal({ from, to }: Span): void {
    const length = lengthOf(shown.value)
    const inner = { from: shown.value.from + length / 10, to: shown.value.to - length / 10 }
    const part = Math.min(to - from, lengthOf(inner))
    if (to - part < inner.from) pan(to - part - inner.from)
    else if (from + part > inner.to) pan(from + part - inner.to)
  }

  return {
    whole,
    shown,
    isZoomed,
    canZoomIn: computed(() => lengthOf(shown.value) > SHORTEST + 1),
    zoom,
    pan,
    reveal,
    fit: () => (chosen.value = null),
  }
}

export function lengthOf({ from, to }: Span): Seconds {
  return to - from
}

function within(span: Span, whole: Span): Span {
  const length = Math.min(lengthOf(span), lengthOf(whole))
  const from = Math.min(Math.max(span.from, whole.from), whole.to - length)
  return { from, to: from + length }
}

/** Plus, minus and 0 zoom; left and right pan. Says whether the key was one of them. */
export function steerByKey(window: TimeWindow, key: string, anchor?: Instant): boolean {
  if (key === '+' || key === '=') window.zoom(ZOOM_STEP, anchor)
  else if (key === '-') window.zoom(1 / ZOOM_STEP, anchor)
  else if (key === '0') window.fit()
  else if (key === 'ArrowLeft') window.pan(-lengthOf(window.shown.value) / 5)
  else if (key === 'ArrowRight') window.pan(lengthOf(window.shown.value) / 5)
  else return false
  return true
}
