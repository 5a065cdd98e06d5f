import { mostSetters } from '@domain/calendar/crew.ts'
import type { SetterShift } from '@domain/shop/shop.ts'
import { weekdaysText } from '@parsing/weekdays.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { clockText, noonOf } from '../../widgets/grid/list/cell-text.ts'
import { t } from './texts.ts'

/** "2 setters, Mon–Fri 06:00–18:00", or of several rows "Up to 3 on duty". */
export function crewText(setters: SetterShift[]): string {
  const [{ date, days, from, to, count }] = setters
  if (setters.length > 1 || from === null || to === null) return t('crewVaries', { most: mostSetters({ setters }) })
  const { language, format } = useAppearance()
  const when = date === null ? weekdaysText(days, language).replaceAll('-', '–') : format.day(noonOf(date, format))
  return `${t('setterCount', { count })}, ${when} ${clockText(from)}–${clockText(to)}`
}
