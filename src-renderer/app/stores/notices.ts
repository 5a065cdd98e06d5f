import { FaultError, faultOf } from '@messages/fault.ts'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { bridge } from '../bridge.ts'
import { faultText } from '../texts.ts'

const SHOWN_MS = 6000
const MOST_SHOWN = 3

export interface Notice {
  id: number
  text: string
  tone: 'info' | 'danger'
  action?: { label: string; run(): unknown }
}

/** Passing messages. News fades by itself; an error stays until it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const notices = shallowRef<Notice[]>([])
  let lastId = 0

  function dismiss(id: number): void {
    notices.value = notices.value.filter((notice) => notice.id !== id)
  }

  function add(notice: Omit<Notice, 'id'>): number {
    // An older Undo would take back the newer step.
    const others = notices.value.filter(
      ({ text, action }) => text !== notice.text && (!action || action.label !== notice.action?.label),
    )
    notices.value = [...others, { ...notice, id: ++lastId }].slice(-MOST_SHOWN)
    return lastId
  }

  function tell(text: string, action?: Notice['action']): void {
    const id = add({ text, tone: 'info', action })
    setTimeout(() => dismiss(id), SHOWN_MS)
  }

  /** Its button would now take back another step than the one that it tells of. */
  function dismissOffersTo(label: string): void {
    notices.value = notices.value.filter(({ action }) => action?.label !== label)
  }

  function warn(text: string): void {
    add({ text, tone: 'danger' })
  }

  function fail(error: unknown): void {
    if (!(error instanceof FaultError)) log(error)
    warn(faultText(faultOf(error)))
  }

  return { notices, tell, warn, fail, dismiss, dismissOffersTo }
})

function log(error: unknown): void {
  console.error(error)
  const text = (error instanceof Error && error.stack) || String(error)
  // A failure to log must not come back here as another error.
  bridge.call('log/write', { text }).catch(() => {})
}
