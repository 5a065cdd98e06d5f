import { LAST_STUDY, type RunningStudy, type Study } from '@domain/study.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { bridge, valueOf } from '../../app/bridge.ts'
import { call } from '../../app/call.ts'
import { useRemembered } from '../../app/remembered.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useNotices } from '../../app/stores/notices.ts'
import { t } from './texts.ts'

export const useStudy = defineStore('study', () => {
  const kept = useRemembered<Study | null>(LAST_STUDY, null)
  /** Undefined until the planner has said whether one is running. */
  const running = shallowRef<RunningStudy | null>()
  const isKnown = computed(() => running.value !== undefined)
  const progress = computed(() => running.value?.progress ?? null)
  const result = computed(() => running.value?.study ?? kept.value)
  const isCancelled = computed(
    () => !running.value && !!kept.value && kept.value.rows.length < kept.value.design.instances,
  )

  bridge.onEvent((event) => {
    if (event.type === 'study-progress') running.value = event
    else if (event.type === 'study-ended') running.value = null
  })
  void call('study/running').then((answer) => isKnown.value || (running.value = answer))

  async function cancel(): Promise<void> {
    const isEmpty = running.value?.study.rows.length === 0
    await call('study/cancel')
    if (isEmpty && kept.value) useNotices().tell(t('cancelledEmpty'))
  }

  async function exportCsv(): Promise<void> {
    const { rows, design } = result.value!
    const words = { instance: t('instance'), lowerBound: t('lowerBound') }
    const bytes = await call('study/csv', { rows, words, ...useAppearance().fileLocale })
    const name =
      rows.length < design.instances ? t('partFileName', { done: rows.length, total: design.instances }) : t('fileName')
    if (valueOf(await bridge.saveFile({ name: `${name}.csv`, bytes })) === 'done') useNotices().tell(t('exported'))
  }

  return { isKnown, progress, result, isCancelled, cancel, exportCsv }
})
