import type { Printer, PrintJob } from '@planner/bridge.ts'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { bridge } from '../../app/bridge.ts'
import { usePrintOptions } from './options.ts'

/** Where the host can print without the system's dialog. */
export const usePrinters = defineStore('printers', () => {
  const options = usePrintOptions()
  const printers = shallowRef<Printer[]>([])
  const copies = ref(1)

  async function refresh(): Promise<void> {
    copies.value = 1
    printers.value = (await bridge.printers()) ?? []
  }

  /** Null for the dialog. If the chosen printer has gone, the dialog asks, rather than another one printing. */
  const name = computed(() => {
    const { printer } = options.options
    const isThere = printers.value.some((one) => printer === '' || one.name === printer)
    return isThere ? printer : null
  })
  const chosen = computed((): PrintJob['printer'] =>
    name.value === null ? undefined : { name: name.value, copies: copies.value },
  )

  return { printers, name, copies, chosen, refresh }
})
