import { filledIn, languageOf, type Translated } from '../../../messages/language.ts'
import { DAY, HOUR, toInstant, type Seconds } from '../../calendar/time.ts'
import type { Format } from '../../format.ts'
import type { ShiftHours } from '../../shop/shop.ts'
import type { ChangeoverGroup, ShopChange } from './what-if.ts'

const WORDS = {
  shift: { en: '{hours} on {machine}', es: '{hours} en {machine}' },
  shiftForAll: { en: '{hours} on every machine', es: '{hours} en todas las máquinas' },
  every: { en: 'every {day}', es: 'cada {day}' },
  stop: { en: '{machine} stopped from {from} to {to}', es: 'Parada de {machine} de {from} a {to}' },
  openStop: { en: '{machine} stopped from {from}', es: 'Parada de {machine} desde {from}' },
  shop: { en: 'The shop', es: 'todo el taller' },
  machine: { en: 'Another machine like {like}', es: 'Otra máquina como {like}' },
  setter: { en: 'Another setter, {hours}', es: 'Otro preparador, {hours}' },
  tool: { en: 'Another {tool}', es: 'Otro {tool}' },
  changeover: { en: '{group}, {percent} shorter', es: '{group}, un {percent} más cortos' },
  pair: { en: 'Changeovers from {from} to {to}', es: 'Cambios de {from} a {to}' },
  column: { en: 'Changeovers to {to}', es: 'Cambios a {to}' },
  attribute: { en: 'Changeovers of {attribute}', es: 'Cambios de {attribute}' },
  family: { en: 'Changeovers of family', es: 'Cambios de familia' },
  order: { en: 'Changeovers between orders', es: 'Cambios entre órdenes' },
} satisfies Record<string, Translated>

/** 21 December 2026. */
const A_MONDAY = 20_808 * DAY

function say({ locale }: Format, word: keyof typeof WORDS, params: Record<string, string> = {}): string {
  return filledIn(WORDS[word][languageOf(locale)], (name) => params[name])
}

/** "Sat 26 Dec 06–14 on Line 2 + Another M-117" */
export function changesText(changes: readonly ShopChange[], format: Format): string {
  return changes.map((change) => changeText(change, format)).join(' + ')
}

export function changeText(change: ShopChange, format: Format): string {
  switch (change.kind) {
    case 'shift': {
      const hours = hoursText(change, format)
      const params = { hours: hours[0].toUpperCase() + hours.slice(1), machine: change.machine }
      return say(format, change.machine === '' ? 'shiftForAll' : 'shift', params)
    }
    case 'stop': {
      const params = { machine: change.machine || say(format, 'shop'), from: format.dayTime(change.from) }
      return change.to === null
        ? say(format, 'openStop', params)
        : say(format, 'stop', { ...params, to: format.dayTime(change.to) })
    }
    case 'machine':
      return say(format, 'machine', { like: change.like })
    case 'setter':
      return say(format, 'setter', { hours: hoursText(change, format) })
    case 'tool':
      return say(format, 'tool', { tool: change.tool })
    case 'changeover':
      return say(format, 'changeover', {
        group: groupText(change, format),
        percent: format.percent(change.percent / 100),
      })
  }
}

export function groupText({ basis, attribute, from, to }: ChangeoverGroup, format: Format): string {
  const text = say(format, to === '' ? basis : from === '' ? 'column' : 'pair', { attribute, from, to })
  return basis === 'attribute' && to !== '' ? `${text} (${attribute})` : text
}

/** "Sat 26 Dec 06–14", or "Mon–Fri 14:30–22:00". */
function hoursText({ date, days, from, to }: ShiftHours, format: Format): string {
  const isOnTheHour = from! % HOUR === 0 && to! % HOUR === 0
  const clock = (time: Seconds): string => new Date(time * 1000).toISOString().slice(11, isOnTheHour ? 13 : 16)
  const when = date === null ? daysText(days, format) : format.day(toInstant(date + DAY / 2, format.timeZone))
  return `${when} ${clock(from!)}–${clock(to!)}`
}

export function weekdayName(day: number, { locale }: Format): string {
  return new Intl.DateTimeFormat(locale, { weekday: 'short', timeZone: 'UTC' }).format(
    (A_MONDAY + (day - 1) * DAY) * 1000,
  )
}

function daysText(days: readonly number[], format: Format): string {
  const sorted = days.toSorted((a, b) => a - b)
  const names = sorted.map((day) => weekdayName(day, format))
  const isRun = sorted.length > 2 && sorted.at(-1)! - sorted[0] === sorted.length - 1
  if (names.length === 1) return say(format, 'every', { day: names[0] })
  return isRun ? `${names[0]}–${names.at(-1)}` : names.join(', ')
}
