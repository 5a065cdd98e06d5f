import type { Paper } from '@planner/bridge.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { useRemembered } from '../../app/remembered.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import type { Paging } from './sheets/periods.ts'
import { usualPaper } from './usual-paper.ts'

export interface PrintOptions {
  gantt: boolean
  paging: Paging
  machineSheets: boolean
  comparison: boolean
  /** The keys of the machines not to print, so that a new machine is printed unasked. */
  leftOut: string[]
  paper: Paper
  inColour: boolean
  /** Blank for the default printer; null for the system's dialog. */
  printer: string | null
}

type Choices = Partial<PrintOptions>

/** Only what the planner has chosen is remembered; the rest follows the defaults. */
export const usePrintOptions = defineStore('print-options', () => {
  const defaults: PrintOptions = {
    gantt: true,
    paging: 'day',
    machineSheets: true,
    comparison: false,
    leftOut: [],
    paper: usualPaper(useAppearance().computerRegion),
    inColour: true,
    printer: '',
  }
  const remembered = useRemembered<Choices>('print', {})
  /** Shown before the planner has stored them, so that quick clicks build on each other. */
  const chosen = shallowRef(remembered.value)
  /** For this visit to the screen only: tomorrow's sheets must not turn into a comparison. */
  const passing = shallowRef<Choices>({})

  function choose(choices: Choices): void {
    const isPassing = Object.keys(choices).every((name) => name in passing.value)
    if (isPassing) passing.value = { ...passing.value, ...choices }
    else remembered.value = chosen.value = { ...chosen.value, ...choices }
  }

  function showComparison(): void {
    passing.value = { gantt: false, machineSheets: false, comparison: true }
    useNavigation().go('print')
  }

  function endVisit(): void {
    passing.value = {}
  }

  const options = computed((): PrintOptions => ({ ...defaults, ...chosen.value, ...passing.value }))
  return { options, choose, showComparison, endVisit }
})
