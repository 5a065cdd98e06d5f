import { currentInstant, type Instant } from '@domain/time.ts'
import type { PrintJob } from '@planner/bridge.ts'
import { onBeforeUnmount, ref, watch, type Ref } from 'vue'
import { bridge, valueOf } from '../app/bridge.ts'
import { useNotices } from '../stores/notices.ts'
import type { Printout } from './printout.ts'
import { t } from './texts.ts'

const PAGES_AT_A_TIME = 4

export interface Printing {
  printedAt: Ref<Instant>
  /** How many pages the paper copy has. It stays empty until it is needed. */
  drawn: Ref<number>
  isBusy: Ref<boolean>
  print(target: PrintJob['target']): Promise<void>
}

/** Without the characters that Windows refuses, such as the star of LPT*. */
function fileNameOf(name: string): string {
  return `${name
    .replace(/[<>:"/\\|?*\s]+/g, ' ')
    .slice(0, 120)
    .trim()}.pdf`
}

export function usePrinting(printout: Readonly<Ref<Printout | null>>): Printing {
  const printedAt = ref(currentInstant())
  const drawn = ref(0)
  const isBusy = ref(false)
  const pageCount = (): number => printout.value?.pages.length ?? 0
  let isOpen = true

  watch(printout, () => (drawn.value = 0))

  async function print(target: PrintJob['target']): Promise<void> {
    if (isBusy.value) return
    isBusy.value = true
    try {
      drawn.value = 0
      printedAt.value = currentInstant()
      while (isOpen && drawn.value < pageCount()) {
        drawn.value = Math.min(pageCount(), drawn.value + PAGES_AT_A_TIME)
        await new Promise((resolve) => setTimeout(resolve))
      }
      if (!isOpen || !printout.value || pageCount() === 0) return
      const { paper, name } = printout.value
      const completion = valueOf(await bridge.print({ target, paper, fileName: fileNameOf(name) }))
      // A browser does not tell whether its dialog was cancelled.
      if (completion === 'done' && bridge.host === 'desktop') useNotices().tell(t(target === 'pdf' ? 'saved' : 'sent'))
    } finally {
      isBusy.value = false
    }
  }

  /** Printing from a browser's own menu gives the same sheets. */
  function drawAtOnce(): void {
    if (isBusy.value) return
    printedAt.value = currentInstant()
    drawn.value = pageCount()
  }

  window.addEventListener('beforeprint', drawAtOnce)
  onBeforeUnmount(() => {
    isOpen = false
    window.removeEventListener('beforeprint', drawAtOnce)
  })

  return { printedAt, drawn, isBusy, print }
}
