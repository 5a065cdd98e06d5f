import type { Instant } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import { t } from './texts.ts'

/** "On time", "3 h late", or that it has no place. */
export function standingText(end: Instant | null, due: Instant | null, format: Format): string {
  if (end === null) return t('noPlace')
  return due !== null && end > due ? t('lateBy', { time: format.duration(end - due) }) : t('onTime')
}
