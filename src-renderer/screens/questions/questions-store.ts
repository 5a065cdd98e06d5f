import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'

export const QUESTIONS = ['late', 'delivery', 'whatIf', 'help', 'room'] as const
export type Question = (typeof QUESTIONS)[number]

/** Which question is open, and of which schedule it is asked. */
export const useQuestions = defineStore('questions', () => {
  const [workspace, schedules, navigation] = [useWorkspace(), useSchedules(), useNavigation()]
  const question = ref<Question>('late')
  const asked = ref<string | null>(null)
  const schedule = computed(() => workspace.schedules.find(({ key }) => key === asked.value) ?? schedules.followed)

  function ask(which: Question, scheduleKey: string | null = null): void {
    question.value = which
    asked.value = scheduleKey
    navigation.go('questions')
  }

  return { question, asked, schedule, ask }
})
