import { currentInstant, type Instant } from '@domain/calendar/time.ts'
import { onBeforeUnmount, ref, type Ref } from 'vue'

export function useNow(): Readonly<Ref<Instant>> {
  const now = ref(currentInstant())
  const timer = setInterval(() => (now.value = currentInstant()), 20_000)
  onBeforeUnmount(() => clearInterval(timer))
  return now
}
