import { FaultError, type Fault } from '@messages/fault.ts'
import { ref, shallowRef, type Ref } from 'vue'

interface Attempt {
  isBusy: Ref<boolean>
  refusal: Ref<Fault | null>
  attempt(work: () => Promise<unknown>): Promise<void>
}

/** One piece of work at a time, with its refusal kept for the dialog to show: a toast would lie behind it. */
export function useAttempt(): Attempt {
  const isBusy = ref(false)
  const refusal = shallowRef<Fault | null>(null)

  async function attempt(work: () => Promise<unknown>): Promise<void> {
    if (isBusy.value) return
    isBusy.value = true
    refusal.value = null
    try {
      await work()
    } catch (error) {
      if (!(error instanceof FaultError)) throw error
      refusal.value = error.fault
    } finally {
      isBusy.value = false
    }
  }

  return { isBusy, refusal, attempt }
}
