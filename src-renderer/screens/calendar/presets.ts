import { HOUR, type WallTime } from '@domain/calendar/time.ts'
import { calendarOf } from '@domain/calendar/calendar.ts'
import { newSetterShift, newShift, type SetterShift, type Shift, type Shop } from '@domain/shop/shop.ts'
import { EVERY_DAY } from '@parsing/weekdays.ts'

const WEEKDAYS = [1, 2, 3, 4, 5]

type Hours = [from: number, to: number, kind?: Shift['kind']]

/** Each shift's hours, from Monday to Friday. */
export const PRESETS = {
  oneShift: [[8, 16]],
  dayWithLunch: [
    [8, 17],
    [13, 14, 'break'],
  ],
  twoShifts: [
    [6, 14],
    [14, 22],
  ],
  threeShifts: [
    [6, 14],
    [14, 22],
    [22, 6],
  ],
  roundTheClock: [],
} satisfies Record<string, Hours[]>

export type Preset = keyof typeof PRESETS

/** A preset replaces the shop's weekly shifts, and leaves those on dates and those of single machines. */
export function isReplacedByPreset({ machine, date, typed }: Shift): boolean {
  return machine === '' && date === null && !('date' in typed)
}

export function presetShifts(preset: Preset, { shifts }: Shop): Shift[] {
  // Left alone, the dated shifts would be all the time that there is.
  if (preset === 'roundTheClock' && shifts.some(({ date, kind }) => date !== null && kind === 'work'))
    return [newShift({ days: EVERY_DAY, from: 0, to: 0 })]
  const hours: Hours[] = PRESETS[preset]
  return hours.map(([from, to, kind = 'work']) => newShift({ days: WEEKDAYS, from: from * HOUR, to: to * HOUR, kind }))
}

/** One shift on that day, with the hours of the first that the machine, or the shop, usually works. */
export function extraShift(shop: Shop, machine: string, date: WallTime): Shift {
  const worked = calendarOf(shop, machine).shifts.filter(({ kind }) => kind === 'work')
  const weekly = worked.filter((shift) => shift.date === null)
  const [{ from, to }] = (weekly.length > 0 ? weekly : worked).toSorted((one, other) => one.from! - other.from!)
  return newShift({ date, from, to, machine })
}

export function usualSetters(): SetterShift {
  return newSetterShift({ days: WEEKDAYS, from: 6 * HOUR, to: 18 * HOUR, count: 2 })
}
