import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { call } from '../../app/call.ts'
import { useNotices } from '../../app/stores/notices.ts'
import { defineTexts } from '../../app/texts.ts'
import { scheduleTitle } from '../../app/titles.ts'

export const releaseText = defineTexts({
  release: { en: 'Release', es: 'Publicar' },
  hint: { en: 'Make this the day’s schedule for the floor', es: 'Elegirlo como programa del día para el taller' },
  releaseOf: { en: 'Release {title}', es: 'Publicar {title}' },
  news: { en: '{title} is now the day’s schedule.', es: '{title} es ahora el programa del día.' },
  withdraw: { en: 'Withdraw the release', es: 'Retirar la publicación' },
})

export async function release(schedule: ScheduleSummary): Promise<void> {
  await call('schedule/release', { schedule: schedule.key })
  useNotices().tell(releaseText('news', { title: scheduleTitle(schedule) }))
}
