import { currentInstant, DAY } from '@domain/calendar/time.ts'
import { knownUntil } from '@domain/record/assumption.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { FaultError, type Fault } from '@messages/fault.ts'
import type { Asked } from '@planner/questions/schemas.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { bridge } from '../../../app/bridge.ts'
import { call } from '../../../app/call.ts'
import { floorTime } from '../../../app/floor-time.ts'
import { useRun } from '../../../app/stores/run.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { showBlockers } from '../../dialogs/run/start-run.ts'
import { useFirmness } from '../../dialogs/run/staying-put.ts'
import type { Question } from '../questions-store.ts'

interface Progress {
  question: Question
  fraction: number
  secondsLeft: number | null
}

/** As for a replan: from now, with frozen hours, while the floor is at work on the plan. Else nothing is taken as made. */
export function termsFor({ schedule, timeline }: ScheduleView): Asked {
  const { plan } = useWorkspace()
  const { frozen, leastGain } = useFirmness().value
  const isOnFloor = plan.released !== null || plan.follows !== null || plan.record.length > 0
  const isRunning = isOnFloor && currentInstant() < Math.max(plan.start + DAY, timeline.end)
  const at = Math.max(
    isRunning ? floorTime(plan) : knownUntil(plan),
    schedule.origin?.kind === 'replan' ? schedule.origin.at : -Infinity,
  )
  return { from: schedule.key, at, leastGain, frozen: isOnFloor ? frozen : 0 }
}

/** The question that the solver is working on. It goes on while the planner is on another screen. */
export const useAsking = defineStore('asking', () => {
  const run = useRun()
  const progress = shallowRef<Progress | null>(null)
  /** Why the last question got no answer. */
  const refusal = shallowRef<{ question: Question; fault: Fault } | null>(null)

  bridge.onEvent((event) => {
    if (event.type === 'question-progress' && progress.value) progress.value = { ...progress.value, ...event }
  })

  /** Null if something must be mended first, which is then shown. */
  async function ask<Answer>(question: Question, request: () => Promise<Answer>): Promise<Answer | null> {
    progress.value = { question, fraction: 0, secondsLeft: null }
    refusal.value = null
    try {
      return await request()
    } catch (error) {
      if (!(error instanceof FaultError)) throw error
      if (!showBlockers()) refusal.value = { question, fault: error.fault }
      return null
    } finally {
      progress.value = null
    }
  }

  const isBusy = computed(() => progress.value !== null || run.isRunning)
  return { progress, refusal, isBusy, ask, cancel: () => call('question/cancel') }
})
