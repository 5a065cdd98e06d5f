import { shallowRef, watch, type Ref } from 'vue'

/** Follows the source once that has stood for a whole frame. Null is followed at once. */
export function useRested<Value>(source: () => Value | null): Readonly<Ref<Value | null>> {
  const rested: Ref<Value | null> = shallowRef(source())
  watch(source, (value, _, onCleanup) => {
    if (value === null) return void (rested.value = null)
    let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(() => (rested.value = value))))
    onCleanup(() => cancelAnimationFrame(frame))
  })
  return rested
}
