import type { Seconds } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import { gapPercent, gapToBound } from '@domain/schedule/kpis.ts'
import type { Schedule } from '@domain/schedule/schedule.ts'
import { defineTexts } from './texts.ts'

const t = defineTexts({
  proven: { en: 'Proven optimal', es: 'Óptimo demostrado' },
  earliest: { en: 'No schedule can finish earlier', es: 'Ningún programa puede terminar antes' },
  gap: { en: 'At most {gap} above the best possible', es: 'Como mucho un {gap} sobre el mejor posible' },
  unbounded: { en: 'Best possible not known yet', es: 'Mejor posible aún desconocido' },
  lacks: { en: 'Lacks {count} order | Lacks {count} orders', es: 'Le falta {count} orden | Le faltan {count} órdenes' },
  unavoidable: { en: '{count} unavoidable | {count} unavoidable', es: '{count} inevitable | {count} inevitables' },
  lateInAny: {
    en: 'At least {count} order is late in any schedule. | At least {count} orders are late in any schedule.',
    es: 'Al menos {count} orden se retrasa con cualquier programa. | Al menos {count} órdenes se retrasan con cualquier programa.',
  },
})

/** How good a makespan is, in plain words. A bound says nothing once the schedule lacks some orders. */
export function boundText(
  { lowerBound, provenOptimal }: Pick<Schedule, 'lowerBound' | 'provenOptimal'>,
  makespan: Seconds,
  lacking: number,
  format: Format,
): string {
  if (lacking > 0) return t('lacks', { count: lacking })
  if (provenOptimal) return t('proven')
  const gap = gapToBound(makespan, lowerBound)
  if (gap === null) return t('unbounded')
  return gap === 0 ? t('earliest') : t('gap', { gap: format.percent(gapPercent(gap) / 100, 1) })
}

/** The note under a count of late orders, of which so many are late in any schedule, and the same in full. */
export function unavoidableText(count: number, time: string, lateness: string): { note: string; hint: string } {
  return { note: `${t('unavoidable', { count })} · ${time}`, hint: `${t('lateInAny', { count })}\n${lateness}` }
}
