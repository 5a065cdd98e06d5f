import { ordersUnplaced } from '@domain/schedule/kpis.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { call } from '../../app/call.ts'
import { useDialogs } from '../../app/stores/dialogs.ts'
import { useNotices } from '../../app/stores/notices.ts'
import { defineTexts } from '../../app/texts.ts'
import { scheduleLabel, scheduleTitle } from '../../app/titles.ts'
import ConfirmDialog from '../../widgets/controls/ConfirmDialog.vue'

export const releaseText = defineTexts({
  release: { en: 'Release', es: 'Publicar' },
  hint: {
    en: 'Put it in force: the schedule that is printed, exported and replanned',
    es: 'Dejarlo vigente: el programa que se imprime, se exporta y se reprograma',
  },
  releaseOf: { en: 'Release {title}', es: 'Publicar {title}' },
  news: {
    en: '“{title}” is now in force, as revision {revision}.',
    es: '«{title}» queda vigente como revisión {revision}.',
  },
  withdraw: { en: 'Withdraw the release', es: 'Retirar la publicación' },

  question: { en: 'Release this schedule?', es: '¿Publicar este programa?' },
  doubts: { en: 'Before the floor works from “{title}”:', es: 'Antes de que el taller trabaje con «{title}»:' },
  missing: {
    en: 'It lacks {count} of the plan’s orders, which will be on no sheet.',
    es: 'Le falta {count} orden del plan, que no saldrá en ninguna hoja. | Le faltan {count} órdenes del plan, que no saldrán en ninguna hoja.',
  },
  outOfDate: {
    en: 'It is out of date: the orders or the shop have changed since it was made.',
    es: 'Está desactualizado: las órdenes o el taller han cambiado desde que se hizo.',
  },
  unplanned: {
    en: 'It leaves {count} order unscheduled. | It leaves {count} orders unscheduled.',
    es: 'Deja {count} orden sin programar. | Deja {count} órdenes sin programar.',
  },
  onHold: {
    en: '{count} order is on hold. | {count} orders are on hold.',
    es: 'Hay {count} orden retenida. | Hay {count} órdenes retenidas.',
  },
  anyway: { en: 'Release anyway', es: 'Publicar de todos modos' },
})

/** One click, unless something speaks against the schedule. */
export async function release(schedule: ScheduleSummary): Promise<void> {
  if (!(await isAgreed(schedule))) return
  await call('schedule/release', { schedule: schedule.key })
  const { shortTitle, status } = scheduleLabel(schedule)
  if (!status.release) return
  const news = releaseText('news', { title: shortTitle, revision: status.release.revision })
  useNotices().tell([news, ...holdRemarks(schedule)].join(' '))
}

/** Worth saying, but no reason to ask: the planner meant it. */
function holdRemarks({ kpis }: ScheduleSummary): string[] {
  return kpis.onHold > 0 ? [releaseText('onHold', { count: kpis.onHold })] : []
}

async function isAgreed(schedule: ScheduleSummary): Promise<boolean> {
  const { missing, outOfDate, kpis } = schedule
  const points = [
    missing > 0 ? releaseText('missing', { count: missing }) : [],
    outOfDate ? releaseText('outOfDate') : [],
    ordersUnplaced(kpis) > 0 ? releaseText('unplanned', { count: ordersUnplaced(kpis) }) : [],
  ].flat()
  if (points.length === 0) return true
  points.push(...holdRemarks(schedule))
  const text = releaseText('doubts', { title: scheduleTitle(schedule) })
  const question = { title: releaseText('question'), text, points, action: releaseText('anyway') }
  return (await useDialogs().open<boolean>(ConfirmDialog, question)) === true
}
