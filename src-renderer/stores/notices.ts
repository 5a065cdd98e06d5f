import { fault, FaultError } from '@domain/fault.ts'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { faultText } from '../app/texts.ts'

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
    const others = notices.value.filter(({ text }) => text !== notice.text)
    notices.value = [...others, { ...notice, id: ++lastId }].slice(-MOST_SHOWN)
    return lastId
  }

  function tell(text: string, action?: Notice['action']): void {
    const id = add({ text, tone: 'info', action })
    setTimeout(() => dismiss(id), SHOWN_MS)
  }

  function fail(error: unknown): void {
    if (!(error instanceof FaultError)) console.error(error)
    const cause = error instanceof FaultError ? error.fault : fault('unexpected', { detail: String(error) })
    add({ text: faultText(cause), tone: 'danger' })
  }

  return { notices, tell, fail, dismiss }
})
