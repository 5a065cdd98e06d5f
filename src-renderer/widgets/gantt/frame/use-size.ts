import { shallowRef, watch, type Ref } from 'vue'

export interface Size {
  width: number
  height: number
}

/** An element's inner size, without its scroll bars. */
export function useSize(element: Readonly<Ref<HTMLElement | null>>): Readonly<Ref<Size>> {
  const size = shallowRef<Size>({ width: 0, height: 0 })
  watch(
    element,
    (observed, _, onCleanup) => {
      if (!observed) return
      const measure = (): void => void (size.value = { width: observed.clientWidth, height: observed.clientHeight })
      const observer = new ResizeObserver(measure)
      observer.observe(observed)
      onCleanup(() => observer.disconnect())
      measure()
    },
    { flush: 'post' },
  )
  return size
}
