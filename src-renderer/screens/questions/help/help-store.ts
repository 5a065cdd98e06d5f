import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { HelpAnswer } from '@planner/handlers/questions.ts'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { call } from '../../../app/call.ts'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { termsFor, useAsking } from '../asking/asking-store.ts'
import { groundsNow, type Grounds } from '../asking/grounds.ts'
import { useQuestions } from '../questions-store.ts'
import { useWhatIfs } from '../what-if/what-if-store.ts'
import { t } from './texts.ts'

export const useHelp = defineStore('help', () => {
  const [navigation, questions] = [useNavigation(), useQuestions()]
  const answer = shallowRef<(HelpAnswer & { grounds: Grounds }) | null>(null)
  /** By rank, so that looking twice makes no second what-if. */
  const kept = new Map<number, string>()

  async function ask(view: ScheduleView): Promise<void> {
    const grounds = groundsNow(termsFor(view))
    answer.value = null
    kept.clear()
    const found = await useAsking().ask('help', () => call('help/find', grounds.terms))
    if (!found) return
    answer.value = { ...found, grounds }
    if (navigation.screen !== 'questions' || questions.question !== 'help')
      useNotices().tell(t('ready'), { label: t('see'), run: () => questions.ask('help', grounds.terms.from) })
  }

  async function open(rank: number): Promise<void> {
    if (!useWorkspace().whatIfs.some(({ key }) => key === kept.get(rank)))
      kept.set(rank, await call('help/keep', { rank }))
    useWhatIfs().compare(kept.get(rank)!)
  }

  async function replan(): Promise<void> {
    await useSchedules().show(await call('help/keep', { rank: null }))
    navigation.go('schedule')
  }

  return { answer, ask, open, replan }
})
