import { LAST_STUDY, type Study, type StudyProgress } from '@domain/study.ts'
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
  const live = shallowRef<Study | null>(null)
  const progress = shallowRef<Omit<StudyProgress, 'rows'> | null>(null)
  const result = computed(() => live.value ?? kept.value)

  bridge.onEvent((event) => {
    if (event.type === 'study-progress') {
      progress.value = event.progress
      live.value = event.study
    } else if (event.type === 'study-ended') {
      progress.value = live.value = null
    }
  })

  async function exportCsv(): Promise<void> {
    const words = { instance: t('instance'), lowerBound: t('lowerBound') }
    const bytes = await call('study/csv', { rows: result.value!.rows, words, ...useAppearance().fileLocale })
    if (valueOf(await bridge.saveFile({ name: `${t('fileName')}.csv`, bytes })) === 'done')
      useNotices().tell(t('exported'))
  }

  return { progress, result, exportCsv }
})
