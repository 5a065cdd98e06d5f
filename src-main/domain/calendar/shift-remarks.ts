import { fault, type Fault } from '../../messages/fault.ts'
import { sameName } from '../shop/names.ts'
import type { Shift, Shop } from '../shop/shop.ts'
import { hasOwnShiftsOnly, workingIntervals } from './calendar.ts'
import { DAY, type Seconds } from './time.ts'

/** Rows that are valid, but hardly do what the planner meant. */
export function shiftRemarks({ shifts, machines }: Pick<Shop, 'shifts' | 'machines'>): Fault[] {
  const complete = shifts.filter(
    ({ date, days, from, to }) => date === null && days.length > 0 && from !== null && to !== null,
  )
  const shopWork = complete.filter(({ kind, machine }) => kind === 'work' && machine === '')
  const shopHours = weeklyWork(shopWork)
  return complete.flatMap((shift) => {
    const isIdle =
      !hasOwnShiftsOnly(machines, shift.machine) &&
      shift.kind === 'work' &&
      shift.machine !== '' &&
      shopWork.length > 0 &&
      isWithinShop(shift, complete, shopHours)
    const cause = isIdle
      ? fault('shift-adds-nothing', { machine: shift.machine })
      : shift.kind === 'break' && missesNight(shift, complete) && fault('break-after-midnight')
    return cause ? [fault('in-shift-row', { row: shifts.indexOf(shift) + 1, cause })] : []
  })
}

/** Whether all the machine's own shifts together fall inside the shop's. */
function isWithinShop({ machine }: Shift, shifts: Shift[], shopHours: Seconds): boolean {
  const applies = (shift: Shift): boolean => shift.machine === '' || sameName(shift.machine, machine)
  return weeklyWork(shifts.filter((shift) => shift.kind === 'work' && applies(shift))) === shopHours
}

function weeklyWork(shifts: Shift[]): Seconds {
  const intervals = workingIntervals({ timeZone: 'UTC', shifts, downtime: [] }, 7 * DAY, 14 * DAY)
  return intervals.reduce((sum, [start, end]) => sum + end - start, 0)
}

/** Whether a break in the small hours names the days on which a night shift begins, and so leaves a night out. */
function missesNight(pause: Shift, shifts: Shift[]): boolean {
  const related = shifts.filter(({ machine }) => !machine || !pause.machine || sameName(machine, pause.machine))
  const daysWithIt = related.flatMap(({ kind, from, days }) => (kind === 'break' && from === pause.from ? days : []))
  return related.some(
    ({ kind, from, to, days }) =>
      kind === 'work' &&
      to! <= from! &&
      pause.from! < to! &&
      pause.days.every((day) => days.includes(day)) &&
      pause.days.some((day) => !daysWithIt.includes((day % 7) + 1)),
  )
}
