import type { Format } from '@domain/format.ts'
import { freeOf } from '@domain/questions/room/hours.ts'
import type { Balance, MachineRoom, Room } from '@domain/questions/room/room.ts'
import { t } from './texts.ts'

const shortOf = ({ due, available }: Balance): number => due - available

/** Where the first free time is, which machine is full the longest, and whether the setters are. */
export function roomSentence({ machines, setters, days }: Room, format: Format): string {
  const freeFrom = (machine: MachineRoom): number => machine.freeFrom ?? Number.MAX_SAFE_INTEGER
  const first = machines.toSorted((a, b) => freeFrom(a) - freeFrom(b)).at(0)
  const [fullest] = machines.filter(({ fullUntil }) => fullUntil !== null).sort((a, b) => b.fullUntil! - a.fullUntil!)
  const isWorthNaming = fullest && (fullest !== first || fullest.freeFrom === null)
  const freeDay = setters?.findIndex((hours) => freeOf(hours) > 0) ?? 0
  const fullDay = setters?.findLastIndex(({ available }, day) => available > 0 && (freeDay < 0 || day < freeDay)) ?? -1
  return [
    first?.freeFrom ? t('firstFree', { machine: first.name, time: format.dayTime(first.freeFrom) }) : t('noneFree'),
    isWorthNaming ? t('fullUntil', { machine: fullest.name, time: format.dayTime(fullest.fullUntil!) }) : [],
    fullDay >= 0 ? t('settersFull', { day: format.day(days[fullDay][0]) }) : [],
  ]
    .flat()
    .join(' ')
}

/** Of those days, the one by which the most hours are lacking; null if none are. */
export function worstDay(balances: readonly Balance[], days = [...balances.keys()]): number | null {
  const short = days.filter((day) => shortOf(balances[day]) > 0)
  return short.sort((a, b) => shortOf(balances[b]) - shortOf(balances[a]))[0] ?? null
}

/** Of the whole shop, or else of the machine that lacks the most hours. Null if none lacks any. */
export function overloadSentence({ balances, machines, days }: Room, format: Format): string | null {
  const worstOf = (name: string, own: readonly Balance[]): (Balance & { name: string; day: number })[] => {
    const day = worstDay(own)
    return day === null ? [] : [{ ...own[day], name, day }]
  }
  const [ofShop] = worstOf('', balances ?? [])
  const worst =
    ofShop ?? machines.flatMap((one) => worstOf(one.name, one.balances)).sort((a, b) => shortOf(b) - shortOf(a))[0]
  if (!worst) return null
  return t(ofShop ? 'overload' : 'machineOverload', {
    machine: worst.name,
    day: format.day(days[worst.day][0]),
    due: format.duration(worst.due),
    available: format.duration(worst.available),
    short: format.duration(shortOf(worst)),
  })
}
