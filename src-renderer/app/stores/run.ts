import { kpisOf } from '@domain/schedule/kpis.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { buildTimeline } from '@domain/schedule/timeline.ts'
import type { Workload } from '@domain/workload/workload.ts'
import type { RunProgress } from '@planner/events.ts'
import type { RunRequest } from '@planner/handlers/runs.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { bridge } from '../bridge.ts'
import { call } from '../call.ts'
import { useNavigation } from './navigation.ts'
import { useSchedules } from './schedules.ts'

/** The best schedule so far of the method that is running. */
export type LiveView = Omit<ScheduleView, 'schedule'> & { lowerBound: number }

export const useRun = defineStore('run', () => {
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
      if (isAwaited) navigation.go('schedule')
      workload = schedules.workloadOf(event.inputKey, event.input)
      progress.value = {
        methods: event.methods,
        index: 0,
        fraction: 0,
        secondsLeft: null,
        lowerBound: 0,
        sequences: null,
      }
    } else if (event.type === 'run-progress') {
      const { sequences, turns, lowerBound } = (progress.value = event.progress)
      if (!workload || !sequences) return
      const timeline = buildTimeline(workload, sequences, { turns })
      live.value = { input: workload.input, workload, timeline, kpis: kpisOf(timeline), lowerBound }
    } else if (event.type === 'run-ended') {
      progress.value = workload = null
      if (!isAwaited) live.value = null
    }
  })

  /** Runs the methods and shows their result. */
  async function start(request: RunRequest): Promise<void> {
    if (isRunning.value || isAwaited) return
    isAwaited = true
    try {
      await present(await call('run/start', request))
    } finally {
      isAwaited = false
      live.value = null
    }
  }

  async function present(keys: string[]): Promise<void> {
    if (keys.length === 0) return
    await schedules.show(keys.at(-1)!)
    if (keys.length > 1) schedules.compare(keys)
    else schedules.compared = null
    if (keys.length > 1 && navigation.screen === 'schedule') navigation.go('compare')
  }

  return { progress, live, isRunning, start, cancel: () => call('run/cancel') }
})
