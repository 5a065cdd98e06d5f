import { computed, ref, type CSSProperties, type Ref } from 'vue'
import { barBand, boxOf, NAMES_WIDTH, type Box, type Geometry } from '../drawing/geometry.ts'
import { rulesOf, type Rules } from '../drawing/rules.ts'
import { useScheduleFormat } from '../schedule-format.ts'
import type { Span, TimeWindow } from '../time/time-window.ts'
import { useSize, type Size } from './use-size.ts'

export interface FrameParts {
  scroller: Readonly<Ref<HTMLElement | null>>
  plot: Readonly<Ref<HTMLElement | null>>
  window: TimeWindow
  count(): number
  /** Lanes share the scroller's height, within these bounds; if they need more, they scroll. */
  heights(): { least: number; most: number }
  hasNoMarks?: boolean
}

export interface LaneFrame {
  geometry: Readonly<Ref<Geometry>>
  size: Readonly<Ref<Size>>
  rules: Readonly<Ref<Rules>>
  scrolls: Readonly<Ref<boolean>>
  /** The scroller's listener. */
  scrolled(): void
  styleOf(lane: number, span: Span): CSSProperties
  /** Where a span of a lane is in the window, for a card to stand beside. */
  anchorOf(lane: number, span: Span): Box
  /** The same for a point that is `x` along the plot. */
  tipAnchorOf(lane: number, x: number): Box
  revealLane(lane: number): void
}

/** Lanes under a time axis that scroll past a canvas. `lane-frame.css` has their style. */
export function useLaneFrame({ scroller, plot, window, count, heights, hasNoMarks }: FrameParts): LaneFrame {
  const format = useScheduleFormat()
  const room = useSize(scroller)
  const scrollTop = ref(0)
  const laneHeight = computed(() => {
    const { least, most } = heights()
    return Math.max(least, Math.min(most, Math.floor(room.value.height / count())))
  })
  const contentHeight = computed(() => laneHeight.value * count())
  const size = computed(() => ({
    width: room.value.width - NAMES_WIDTH,
    height: Math.min(room.value.height, contentHeight.value),
  }))
  const geometry = computed((): Geometry => ({
    ...window.shown.value,
    ...size.value,
    laneHeight: laneHeight.value,
    scrollTop: scrollTop.value,
    hasNoMarks,
  }))

  function styleOf(lane: number, span: Span): CSSProperties {
    const { x, y, width, height } = boxOf(geometry.value, lane, span)
    const isShown = span.to >= geometry.value.from && span.from <= geometry.value.to
    return isShown ? { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` } : { display: 'none' }
  }

  function inWindow(box: Box): Box {
    const { left, top } = plot.value!.getBoundingClientRect()
    return { ...box, x: left + box.x, y: top + Math.min(Math.max(box.y, 0), size.value.height - box.height) }
  }

  function scrolled(): void {
    scrollTop.value = Math.round(scroller.value!.scrollTop)
  }

  function revealLane(lane: number): void {
    const top = lane * laneHeight.value
    const wanted = Math.min(top, Math.max(scrollTop.value, top + laneHeight.value - size.value.height))
    // Touching the scroller makes the page lay itself out, which a drag cannot afford in every frame.
    if (wanted === scrollTop.value) return
    scroller.value!.scrollTop = wanted
    scrolled()
  }

  return {
    geometry,
    size,
    rules: computed(() => rulesOf(geometry.value, format.value)),
    scrolls: computed(() => contentHeight.value > size.value.height),
    scrolled,
    styleOf,
    anchorOf: (lane, span) => inWindow(boxOf(geometry.value, lane, span)),
    tipAnchorOf: (lane, x) => inWindow({ ...barBand(geometry.value, lane), x, width: 0 }),
    revealLane,
  }
}
