import { mostSetters } from '@domain/calendar/crew.ts'
import type { SetterShift } from '@domain/shop/shop.ts'
import { weekdaysText } from '@parsing/weekdays.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { clockText } from '../../widgets/grid/list/cell-text.ts'
import { t } from './texts.ts'

/** "2 setters, Mon–Fri 06:00–18:00", or of several rows "Up to 3 on duty". */
export function crewText(setters: SetterShift[]): string {
  const [{ days, from, to, count }] = setters
  if (setters.length > 1 || from === null || to === null) return t('crewVaries', { most: mostSetters({ setters }) })
  const weekdays = weekdaysText(days, useAppearance().language).replaceAll('-', '–')
  return `${t('setterCount', { count })}, ${weekdays} ${clockText(from)}–${clockText(to)}`
}
