import { DAY, startOfDay, toWall, weekdayOf, type Instant } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import { parseWeekdays } from '@parsing/weekdays.ts'
import { noonOf } from '../../../widgets/grid/list/cell-text.ts'

const WEEKDAY_AND_TIME = /^(\p{L}{2,})\.?(\s+\d\d?(?::\d\d)?\s*[ap]m|\s+\d\d?:\d\d)?$/iu

/** People ask about "Saturday" or "Wed 8:00", and mean the next one. Any other text is left as it is. */
export function withWeekdayAsDate(text: string, from: Instant, format: Format): string {
  const [, word, time = ''] = WEEKDAY_AND_TIME.exec(text.trim()) ?? []
  const days = word ? parseWeekdays(word) : null
  if (!days?.ok || days.value.length > 1) return text
  const today = startOfDay(toWall(from, format.timeZone))
  return format.date(noonOf(today + ((days.value[0] - weekdayOf(today) + 7) % 7) * DAY, format)) + time
}
