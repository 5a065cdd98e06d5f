import type { Seconds } from '@domain/calendar/time.ts'
import { formatDuration, type Format } from '@domain/format.ts'
import type { Plan } from '@domain/orders/plan.ts'
import { gapPercent, gapToBound } from '@domain/schedule/kpis.ts'
import { METHOD_LABELS, type Method } from '@domain/schedule/methods.ts'
import type { Schedule } from '@domain/schedule/schedule.ts'
import { defineTexts } from './texts.ts'

const t = defineTexts({
  optimize: { en: 'Optimize', es: 'Optimizar' },
  plan: { en: 'Plan for {day}', es: 'Plan del {day}' },
  edited: { en: '{method}, edited', es: '{method}, editado' },
  proven: { en: 'Proven optimal', es: 'Óptimo demostrado' },
  earliest: { en: 'No schedule can finish earlier', es: 'Ningún programa puede terminar antes' },
  gap: { en: 'At most {gap} above the best possible', es: 'Como mucho un {gap} sobre el mejor posible' },
  left: { en: 'about {time} left', es: 'quedan unos {time}' },
  unbounded: { en: 'Best possible not known yet', es: 'Mejor posible aún desconocido' },
})

export function methodTitle(method: Method): string {
  return method === 'optimize' ? t('optimize') : METHOD_LABELS[method]
}

export function planTitle(plan: Pick<Plan, 'name' | 'start'>, format: Format): string {
  return plan.name || t('plan', { day: format.day(plan.start) })
}

export function scheduleTitle(schedule: Pick<Schedule, 'name' | 'method' | 'edited'>): string {
  const method = methodTitle(schedule.method)
  return schedule.name || (schedule.edited ? t('edited', { method }) : method)
}

/** How good a makespan is, in plain words. */
export function boundText(
  { lowerBound, provenOptimal }: Pick<Schedule, 'lowerBound' | 'provenOptimal'>,
  makespan: Seconds,
  format: Format,
): string {
  if (provenOptimal) return t('proven')
  const gap = gapToBound(makespan, lowerBound)
  if (gap === null) return t('unbounded')
  return gap === 0 ? t('earliest') : t('gap', { gap: format.percent(gapPercent(gap) / 100, 1) })
}

export function withTimeLeft(step: string, secondsLeft: Seconds | null): string {
  return secondsLeft === null ? step : `${step} · ${t('left', { time: formatDuration(Math.max(1, secondsLeft)) })}`
}
