import { currentInstant, type Instant } from '@domain/calendar/time.ts'
import type { PrintJob } from '@planner/bridge.ts'
import { onBeforeUnmount, ref, shallowRef, watch, type Ref } from 'vue'
import { bridge, valueOf } from '../../app/bridge.ts'
import { fileNameOf } from '../../app/file-names.ts'
import { useNotices } from '../../app/stores/notices.ts'
import { usePrinters } from './printers.ts'
import type { Printout } from './printout.ts'
import { t } from './texts.ts'

const PAGES_AT_A_TIME = 4

/** The pages as they were when printing began, and how many of them are drawn so far. */
export interface Copy {
  printout: Printout
  printedAt: Instant
  drawn: number
}

export interface Printing {
  /** Null until it is needed, since drawing every page takes time. */
  copy: Ref<Copy | null>
  isBusy: Ref<boolean>
  print(target: PrintJob['target']): Promise<void>
}

export function usePrinting(shown: Readonly<Ref<Printout | null>>): Printing {
  const copy = shallowRef<Copy | null>(null)
  const isBusy = ref(false)
  const printers = usePrinters()
  const listed = printers.refresh()
  let isOpen = true

  async function print(target: PrintJob['target']): Promise<void> {
    const printout = shown.value
    if (isBusy.value || !printout?.pages.length) return
    isBusy.value = true
    try {
      const printedAt = currentInstant()
      for (let drawn = 0; isOpen && drawn < printout.pages.length;) {
        drawn = Math.min(printout.pages.length, drawn + PAGES_AT_A_TIME)
        copy.value = { printout, printedAt, drawn }
        await new Promise((resolve) => setTimeout(resolve))
      }
      if (target === 'printer') await listed
      // Leaving the screen is the way to cancel.
      if (!isOpen) return
      const job = {
        target,
        paper: printout.paper,
        fileName: fileNameOf(printout.name, 'pdf'),
        printer: printers.chosen,
      }
      const completion = valueOf(await bridge.print(job))
      // A browser does not tell whether its dialog was cancelled.
      if (completion === 'done' && bridge.host === 'desktop') useNotices().tell(t(target === 'pdf' ? 'saved' : 'sent'))
    } finally {
      isBusy.value = false
    }
  }

  /** Printing from a browser's own menu gives the same sheets. */
  function drawAtOnce(): void {
    const printout = shown.value
    if (!isBusy.value && printout) copy.value = { printout, printedAt: currentInstant(), drawn: printout.pages.length }
  }

  watch([shown, isBusy], () => {
    if (!isBusy.value && copy.value?.printout !== shown.value) copy.value = null
  })
  window.addEventListener('beforeprint', drawAtOnce)
  onBeforeUnmount(() => {
    isOpen = false
    window.removeEventListener('beforeprint', drawAtOnce)
  })

  return { copy, isBusy, print }
}
