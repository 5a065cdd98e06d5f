import { HOUR } from '@domain/calendar/time.ts'
import { newSetterShift, newShift, type SetterShift, type Shift } from '@domain/shop/shop.ts'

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

export function presetShifts(preset: Preset): Shift[] {
  const hours: Hours[] = PRESETS[preset]
  return hours.map(([from, to, kind = 'work']) => newShift({ days: WEEKDAYS, from: from * HOUR, to: to * HOUR, kind }))
}

export function usualSetters(): SetterShift {
  return newSetterShift({ days: WEEKDAYS, from: 6 * HOUR, to: 18 * HOUR, count: 2 })
}
