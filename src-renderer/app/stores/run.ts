import { kpisOf } from '@domain/schedule/kpis.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { buildTimeline } from '@domain/schedule/timeline.ts'
import { findBlockers } from '@domain/workload/blockers.ts'
import { resolveWorkload, type Workload } from '@domain/workload/workload.ts'
import type { RunProgress } from '@planner/events.ts'
import type { RunRequest } from '@planner/handlers/runs.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import BlockersDialog from '../../screens/dialogs/run/BlockersDialog.vue'
import ReplanDialog from '../../screens/dialogs/run/ReplanDialog.vue'
import StartOverDialog from '../../screens/dialogs/run/StartOverDialog.vue'
import { bridge } from '../bridge.ts'
import { call } from '../call.ts'
import { useDialogs } from './dialogs.ts'
import { useDraft } from './draft.ts'
import { useNavigation } from './navigation.ts'
import { useSchedules } from './schedules.ts'
import { useWorkspace } from './workspace.ts'

/** The best schedule so far of the method that is running. */
export type LiveView = Omit<ScheduleView, 'schedule'> & { lowerBound: number }

export const useRun = defineStore('run', () => {
  const workspace = useWorkspace()
  const schedules = useSchedules()
  const navigation = useNavigation()
  const progress = shallowRef<RunProgress | null>(null)
  const live = shallowRef<LiveView | null>(null)
  const isRunning = computed(() => progress.value !== null)
  let workload: Workload | null = null
  /** This window started the run: its last live picture stays up until the result can take its place. */
  let isAwaited = false

  bridge.onEvent((event) => {
    if (event.type === 'run-started') {
      workload = resolveWorkload(event.input)
      progress.value = {
        methods: event.methods,
        index: 0,
        fraction: 0,
        secondsLeft: null,
        lowerBound: 0,
        sequences: null,
      }
    } else if (event.type === 'run-progress') {
      const { sequences, lowerBound } = (progress.value = event.progress)
      if (!workload || !sequences) return
      const timeline = buildTimeline(workload, sequences)
      live.value = { input: workload.input, workload, timeline, kpis: kpisOf(workload, timeline), lowerBound }
    } else if (event.type === 'run-ended') {
      progress.value = workload = null
      if (!isAwaited) live.value = null
    }
  })

  /** Runs the methods and shows their result; or says what is missing, and leads there. */
  async function start(request: RunRequest): Promise<void> {
    if (isRunning.value) return
    const blockers = findBlockers(resolveWorkload({ ...useDraft().draft, resume: null }))
    if (blockers.length > 0) return useDialogs().open(BlockersDialog, { blockers })
    if (request.from === undefined && (await isUnderWay())) {
      const choice = await useDialogs().open<'replan' | 'start-over'>(StartOverDialog)
      if (choice === 'replan') return useDialogs().open(ReplanDialog)
      if (choice !== 'start-over') return
    }

    navigation.go('schedule')
    isAwaited = true
    try {
      await present(await call('run/start', request))
    } finally {
      isAwaited = false
      live.value = null
    }
  }

  /** Whether a schedule from the plan's start would forget work that the floor has done. */
  async function isUnderWay(): Promise<boolean> {
    const { released, orders } = workspace.plan
    if (schedules.inForce?.replanned) return true
    if (released === null) return false
    const { tasks } = (await schedules.load(released)).workload
    return orders.some((order) => order.status !== 'open' && tasks.has(order.key))
  }

  async function present(keys: string[]): Promise<void> {
    if (keys.length === 0) return
    await schedules.show(keys.at(-1)!)
    schedules.compared = keys.length > 1 ? keys : null
    if (keys.length > 1 && navigation.screen === 'schedule') navigation.go('compare')
  }

  return {
    progress,
    live,
    isRunning,
    start,
    startChosen: () => start({ methods: workspace.settings.methods }),
    compareMethods: () => start({ methods: ['lpt-star', 'ag-mv', 'optimize'] }),
    cancel: () => call('run/cancel'),
  }
})
