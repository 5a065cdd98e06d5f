import type { Operation } from '@domain/schedule/operation.ts'
import { onBeforeUnmount, shallowRef, type Ref } from 'vue'
import { spotAt, type Geometry, type Spot } from '../drawing/geometry.ts'
import type { TimeWindow } from './time-window.ts'

export interface GestureTarget {
  plot: Readonly<Ref<HTMLElement | null>>
  geometry: Readonly<Ref<Geometry>>
  window: TimeWindow
  operationAt(spot: Spot): Operation | null
  scrollBy(pixels: number): void
  /** Whether a plain turn of the wheel is needed for scrolling, rather than free to zoom. */
  wheelScrolls(): boolean
  /** Whether the operation that was pressed at that spot is to be dragged, rather than the ground. */
  canDrag(spot: Spot): boolean
  pick(operation: Operation | null, event: PointerEvent): void
  /** The spot is null while the pointer is away from the chart; `from` is where it was pressed. */
  drag?(operation: Operation, spot: Spot | null, from: Spot): void
  drop?(): void
  abandon?(): void
}

export interface Gestures {
  hovered: Readonly<Ref<{ operation: Operation; x: number; lane: number } | null>>
  mode: Readonly<Ref<'idle' | 'pan' | 'drag'>>
  listeners: Record<string, (event: never) => void>
  /** Ends the gesture under way, so that letting go of the button does nothing. */
  release(): void
}

const SLACK = 4
/** A bar dragged this near an edge scrolls the chart; this far beyond it, it has left the chart. */
const EDGE = 20
const AWAY = 60
const SCROLL_STEP = 9

/** The pointer on a chart: a click picks, a drag moves a bar or pans the ground, and the wheel zooms. */
export function useGestures(target: GestureTarget): Gestures {
  const { plot, geometry, window } = target
  const hovered: Ref<Gestures['hovered']['value']> = shallowRef(null)
  const mode = shallowRef<Gestures['mode']['value']>('idle')
  let pressed: { x: number; y: number; spot: Spot; operation: Operation | null } | null = null
  let pointer = { x: 0, y: 0 }
  let frame = 0

  function locate({ clientX, clientY }: MouseEvent): typeof pointer {
    const { left, top } = plot.value!.getBoundingClientRect()
    return { x: clientX - left, y: clientY - top }
  }
  const spot = (): Spot => spotAt(geometry.value, pointer.x, pointer.y)
  const panBy = (pixels: number): void => window.pan(pixels / geometry.value.width)

  function pointerdown(event: PointerEvent): void {
    if (event.button !== 0) return
    pointer = locate(event)
    pressed = { ...pointer, spot: spot(), operation: target.operationAt(spot()) }
    plot.value!.setPointerCapture(event.pointerId)
  }

  function pointermove(event: PointerEvent): void {
    const before = pointer
    pointer = locate(event)
    if (!pressed) {
      const operation = target.operationAt(spot())
      if (operation !== hovered.value?.operation)
        hovered.value = operation && { operation, x: pointer.x, lane: spot().lane }
      return
    }
    if (mode.value === 'idle') {
      if (Math.hypot(pointer.x - pressed.x, pointer.y - pressed.y) < SLACK) return
      hovered.value = null
      mode.value = pressed.operation && target.canDrag(spotAt(geometry.value, pressed.x, pressed.y)) ? 'drag' : 'pan'
      if (mode.value === 'drag') frame = requestAnimationFrame(scrollAtEdges)
    }
    if (mode.value === 'drag') return reportDrag()
    panBy(before.x - pointer.x)
    target.scrollBy(before.y - pointer.y)
  }

  function isAway(): boolean {
    const { width, height } = geometry.value
    return pointer.y < -AWAY || pointer.y > height + AWAY || pointer.x < -3 * AWAY || pointer.x > width + AWAY
  }

  function reportDrag(): void {
    const y = Math.min(Math.max(pointer.y, 0), geometry.value.height - 1)
    target.drag?.(pressed!.operation!, isAway() ? null : spotAt(geometry.value, pointer.x, y), pressed!.spot)
  }

  function scrollAtEdges(): void {
    const push = (at: number, size: number): number => SCROLL_STEP * (Number(at > size - EDGE) - Number(at < EDGE))
    if (!isAway()) {
      const across = push(pointer.x, geometry.value.width)
      if (across !== 0) panBy(across)
      const down = push(pointer.y, geometry.value.height)
      if (down !== 0) target.scrollBy(down)
      reportDrag()
    }
    frame = requestAnimationFrame(scrollAtEdges)
  }

  function release(): void {
    cancelAnimationFrame(frame)
    pressed = null
    mode.value = 'idle'
  }

  function pointerup(event: PointerEvent): void {
    if (mode.value === 'drag') target.drop?.()
    else if (pressed && mode.value === 'idle') target.pick(pressed.operation, event)
    hovered.value = null
    release()
  }

  function pointercancel(): void {
    if (mode.value === 'drag') target.abandon?.()
    release()
  }

  function wheel(event: WheelEvent): void {
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30
    hovered.value = null
    pointer = locate(event)
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) panBy((event.deltaX || event.deltaY) * unit)
    else if (event.ctrlKey || event.metaKey || !target.wheelScrolls()) {
      // A pinch on a touchpad arrives as many small turns, a mouse's notch as one large one.
      window.zoom(Math.exp(Math.min(0.3, Math.max(-0.3, (-event.deltaY * unit) / 150))), spot().instant)
    } else return
    event.preventDefault()
  }

  onBeforeUnmount(pointercancel)
  const pointerleave = (): void => void (hovered.value = null)
  return {
    hovered,
    mode,
    release,
    listeners: { pointerdown, pointermove, pointerup, pointercancel, pointerleave, wheel },
  }
}
