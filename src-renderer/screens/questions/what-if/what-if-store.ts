import type { ShopChange } from '@domain/questions/what-if/what-if.ts'
import { changesText } from '@domain/questions/what-if/wording.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { WhatIfSummary } from '@planner/workspace/state.ts'
import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { call } from '../../../app/call.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { undoAction } from '../../../app/undo-action.ts'
import { termsFor, useAsking } from '../asking/asking-store.ts'
import { useQuestions } from '../questions-store.ts'
import { lineOf, type Line } from './change-lines.ts'
import { t } from './texts.ts'

interface Form {
  name: string
  lines: Line[]
  /** The key of the what-if that is being changed. */
  replaces?: string
}

/** The what-if that is being put together, and what can be done with those that have been run. */
export const useWhatIfs = defineStore('what-ifs', () => {
  const [workspace, schedules, navigation, questions] = [
    useWorkspace(),
    useSchedules(),
    useNavigation(),
    useQuestions(),
  ]
  const form = ref<Form>({ name: '', lines: [] })
  const clear = (): void => void (form.value = { name: '', lines: [] })
  watch(() => workspace.plan.key, clear)

  function add(change: ShopChange): void {
    form.value.lines.push(lineOf(change, useAppearance()))
  }

  /** Opens the form on these changes. */
  function propose(changes: ShopChange[], from: Omit<Form, 'lines'> = { name: '' }): void {
    form.value = { ...from, lines: [] }
    changes.forEach(add)
    questions.ask('whatIf', questions.asked)
  }

  async function run(view: ScheduleView, changes: ShopChange[]): Promise<void> {
    const { name, replaces } = form.value
    const key = await useAsking().ask('whatIf', () =>
      call('what-if/run', { ...termsFor(view), name, changes, replaces }),
    )
    if (!key) return
    clear()
    if (navigation.screen === 'questions' && questions.question === 'whatIf') compare(key)
    else useNotices().tell(t('ready'), { label: t('compare'), run: () => compare(key) })
  }

  /** Beside the schedule that it ran from. */
  function compare(key: string): void {
    const base = workspace.whatIfs.find((one) => one.key === key)?.basedOn
    const real = workspace.schedules.find((one) => one.key === base) ?? schedules.followed
    schedules.compared = real ? [real.key, key] : [key]
    navigation.go('compare')
  }

  async function apply({ key, name, whatIf }: WhatIfSummary): Promise<void> {
    await call('what-if/apply', { schedule: key, name: name || changesText(whatIf.changes, useAppearance().format) })
    await schedules.show(key)
    navigation.go('schedule')
    useNotices().tell(t('applied'), undoAction())
  }

  async function discard({ key }: WhatIfSummary): Promise<void> {
    await call('schedule/delete', { schedule: key })
    if (navigation.screen === 'compare' && schedules.lineUp.length < 2) questions.ask('whatIf')
    useNotices().tell(t('discarded'), undoAction())
  }

  const edit = ({ key, name, whatIf }: WhatIfSummary): void => propose(whatIf.changes, { name, replaces: key })

  return { form, clear, add, propose, edit, run, compare, apply, discard }
})
