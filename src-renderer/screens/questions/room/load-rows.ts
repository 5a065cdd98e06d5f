// The room as the chart has it: a column for each day or week, and a row for each thing that has hours.
import { HOUR, toWall, weekdayOf, type Instant, type Seconds } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import { freeOf, totalOf, USES, type Hours } from '@domain/questions/room/hours.ts'
import type { Balance, Room } from '@domain/questions/room/room.ts'
import { worstDay } from './answer.ts'
import { t } from './texts.ts'

export const STEPS = ['day', 'week'] as const
export type Step = (typeof STEPS)[number]

export interface Period {
  /** Positions in the room's days. */
  days: number[]
  /** In two lines. */
  heading: [string, string]
}

/** `text` has all the figures of a cell. */
export type LoadCell = { text: string } & ({ hours: Hours } | { balance: Balance })

export interface LoadRow {
  kind: 'due' | 'total' | 'machine'
  name: string
  cells: LoadCell[]
}

/** Weeks begin on Monday. */
export function periodsOf({ days }: Room, step: Step, { locale, timeZone }: Format): Period[] {
  const [weekday, date] = ([{ weekday: 'short' }, { day: 'numeric', month: 'short' }] as const).map((options) => {
    const writer = new Intl.DateTimeFormat(locale, { ...options, timeZone })
    return (instant: Instant): string => writer.format(instant * 1000)
  })
  const periods: Period[] = []
  days.forEach(([from], day) => {
    if (step === 'week' && day > 0 && weekdayOf(toWall(from, timeZone)) !== 1) periods.at(-1)!.days.push(day)
    else periods.push({ days: [day], heading: [step === 'day' ? weekday(from) : t('weekFrom'), date(from)] })
  })
  return periods
}

export function loadRows(room: Room, periods: readonly Period[], format: Format): LoadRow[] {
  const { machines, setters, balances } = room
  const row = (kind: LoadRow['kind'], name: string, ...members: Hours[][]): LoadRow => ({
    kind,
    name,
    cells: periods.map(({ days, heading }) => {
      const hours = totalOf(members.flatMap((member) => days.map((day) => member[day])))
      return { hours, text: `${name}, ${heading.join(' ')}: ${hoursText(hours, format)}` }
    }),
  })
  return [
    balances ? dueRow(room, balances, periods, format) : [],
    machines.length > 1 ? row('total', t('allMachines'), ...machines.map(({ hours }) => hours)) : [],
    setters ? row('total', t('setters'), setters) : [],
    machines.map(({ name, hours }) => row('machine', name, hours)),
  ].flat()
}

/** A week shows its worst day, so that an overload which is over by Sunday is not lost. */
function dueRow(room: Room, balances: Balance[], periods: readonly Period[], format: Format): LoadRow {
  const cells = periods.map(({ days }) => {
    const day = worstDay(balances, days) ?? days.at(-1)!
    const balance = balances[day]
    const [due, available] = [balance.due, balance.available].map(format.duration)
    return { balance, text: t('balance', { day: format.day(room.days[day][0]), due, available }) }
  })
  return { kind: 'due', name: t('dueByThen'), cells }
}

function hoursText(hours: Hours, { duration }: Format): string {
  if (hours.available === 0) return t('closed')
  const parts = (['available', ...USES] as const).filter((part) => hours[part] > 0)
  return [
    ...parts.map((part) => `${t(part)} ${duration(hours[part])}`),
    `${t('free')} ${duration(freeOf(hours))}`,
  ].join(' · ')
}

/** With a decimal where there is room for one. A little time is never written as none. */
export function inHours(seconds: Seconds, format: Format): string {
  const hours = seconds / HOUR
  return format.number(hours > 0 ? Math.max(0.1, hours) : 0, hours < 100 ? 1 : 0)
}
