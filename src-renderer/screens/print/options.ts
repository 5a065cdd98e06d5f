import type { Interval } from '@domain/calendar/calendar.ts'
import { hasSettersOrTools } from '@domain/shop/shop.ts'
import type { LateGrouping } from '@domain/questions/late/late-list.ts'
import type { Paper } from '@planner/bridge.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { useRemembered } from '../../app/remembered.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import type { Preset } from './range/presets.ts'
import type { Paging } from './sheets/periods.ts'
import { usualPaper } from './usual-paper.ts'

export interface PrintOptions {
  /** It is counted afresh each time, so it can be remembered. */
  range: Preset
  gantt: boolean
  paging: Paging
  machineSheets: boolean
  /** It counts only in a shop that has setters or tools. */
  settersList: boolean
  comparison: boolean
  lateList: boolean
  lateGrouping: LateGrouping
  paper: Paper
  inColour: boolean
  /** Blank for the default printer; null for the system's dialog. */
  printer: string | null
}

type Choices = Partial<PrintOptions>

/** Only what the planner has chosen is remembered; the rest follows the defaults. */
export const usePrintOptions = defineStore('print-options', () => {
  const defaults: PrintOptions = {
    range: 'all',
    gantt: true,
    paging: 'day',
    machineSheets: true,
    settersList: true,
    comparison: false,
    lateList: false,
    lateGrouping: 'order',
    paper: usualPaper(useAppearance().computerRegion),
    inColour: true,
    printer: '',
  }
  const [navigation, schedules, workspace] = [useNavigation(), useSchedules(), useWorkspace()]
  const remembered = useRemembered<Choices>('print', {})
  /** Shown before the planner has stored them, so that quick clicks build on each other. */
  const chosen = shallowRef(remembered.value)
  /** For this visit to the screen only: tomorrow's sheets must not turn into a comparison. */
  const passing = shallowRef<Choices>({})
  /** These pass as well: tomorrow's sheets are of the schedule in force, of every machine, and not of today's hours. */
  const asked = shallowRef<string | null>(null)
  /** The keys of the machines not to print. */
  const leftOut = shallowRef<string[]>([])
  /** In place of the preset. */
  const typedRange = shallowRef<Interval | null>(null)

  function choose(choices: Choices): void {
    const isPassing = Object.keys(choices).every((name) => name in passing.value)
    if (isPassing) passing.value = { ...passing.value, ...choices }
    else remembered.value = chosen.value = { ...chosen.value, ...choices }
  }

  function showComparison(): void {
    passing.value = { gantt: false, machineSheets: false, settersList: false, lateList: false, comparison: true }
    navigation.go('print')
  }

  function showSchedule(key: string): void {
    asked.value = key
    navigation.go('print')
  }

  function showLateList(key: string): void {
    passing.value = { gantt: false, machineSheets: false, settersList: false, lateList: true, comparison: false }
    showSchedule(key)
  }

  function endVisit(): void {
    passing.value = {}
    asked.value = null
    leftOut.value = []
    typedRange.value = null
  }

  watch(
    () => navigation.screen,
    (screen) => screen !== 'print' && endVisit(),
  )
  watch(() => workspace.plan.key, endVisit)

  const options = computed((): PrintOptions => ({ ...defaults, ...chosen.value, ...passing.value }))
  const schedule = computed(() => schedules.toSend(asked.value))
  const offersSettersList = computed(() => hasSettersOrTools(workspace.shop))
  const printsSettersList = computed(() => offersSettersList.value && options.value.settersList)
  /** The pages that a range applies to. */
  const printsWork = computed(() => options.value.gantt || options.value.machineSheets || printsSettersList.value)
  const printsSchedule = computed(() => printsWork.value || options.value.lateList)
  return {
    options,
    schedule,
    offersSettersList,
    printsSettersList,
    printsWork,
    printsSchedule,
    asked,
    leftOut,
    typedRange,
    choose,
    showComparison,
    showSchedule,
    showLateList,
  }
})
