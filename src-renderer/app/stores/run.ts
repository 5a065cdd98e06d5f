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
  /** While several methods run, and until their last result is lined up: no comparison is final before that. */
  const comparing = shallowRef<RunProgress | null>(null)
  let workload: Workload | null = null
  /** This window started the run: its last live picture stays up until the result can take its place. */
  let isAwaited = false

  bridge.onEvent((event) => {
    if (event.type === 'run-started') {
      const { methods } = event
      workload = schedules.workloadOf(event.inputKey, event.input)
      follow({ methods, index: 0, fraction: 0, secondsLeft: null, lowerBound: 0, sequences: null })
      if (!isAwaited) return
      if (comparing.value) schedules.compare([])
      navigation.go(comparing.value ? 'compare' : 'schedule')
    } else if (event.type === 'run-progress') {
      const { sequences, turns, lowerBound } = event.progress
      follow(event.progress)
      if (!workload || !sequences) return
      const timeline = buildTimeline(workload, sequences, { turns })
      live.value = { input: workload.input, workload, timeline, kpis: kpisOf(timeline), lowerBound }
    } else if (event.type === 'run-result') {
      if (isAwaited && comparing.value) schedules.compare([...(schedules.compared ?? []), event.schedule])
    } else if (event.type === 'run-ended') {
      progress.value = workload = null
      if (!isAwaited) live.value = comparing.value = null
    }
  })

  function follow(latest: RunProgress): void {
    progress.value = latest
    comparing.value = latest.methods.length > 1 ? latest : null
  }

  /** Runs the methods and shows their result. */
  async function start(request: RunRequest): Promise<void> {
    if (isRunning.value || isAwaited) return
    isAwaited = true
    try {
      await present(await call('run/start', request))
    } finally {
      isAwaited = false
      live.value = comparing.value = null
    }
  }

  async function present(keys: string[]): Promise<void> {
    if (keys.length === 0) return
    await schedules.show(keys.at(-1)!)
    if (keys.length > 1) return schedules.compare([...(schedules.compared ?? []), ...keys])
    schedules.compared = null
    // Cancelled in its first method, a comparison has only one schedule to show.
    if (comparing.value && navigation.screen === 'compare') navigation.go('schedule')
  }

  return { progress, live, comparing, isRunning, start, cancel: () => call('run/cancel') }
})
