import { systemTimeZone } from '@domain/calendar/time.ts'
import { MEGABYTE } from '@domain/limits.ts'
import type { OutputOf } from '@planner/api.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { common } from '../../../app/texts.ts'
import { t } from './texts.ts'

export type Backup = OutputOf<'backups/list'>['backups'][number]

/** By the computer's clock: after a loss, the shop's zone is among what is gone. */
export function timeText({ takenAt }: Backup): string {
  return useAppearance().formatIn(systemTimeZone()).dateTime(takenAt)
}

export function contentsText({ contents }: Backup): string {
  if (!contents) return t('unreadable')
  return [
    t('planCount', { count: contents.plans }),
    common('orderCount', { count: contents.orders }),
    t('scheduleCount', { count: contents.schedules }),
  ].join(' · ')
}

export function sizeText({ bytes }: Backup): string {
  return `${useAppearance().format.number(Math.max(0.1, bytes / MEGABYTE), 1)} MB`
}
