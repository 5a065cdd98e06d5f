import {
  DAY,
  HOUR,
  MINUTE,
  toInstant,
  weekdayOf,
  type Instant,
  type Seconds,
  type WallTime,
} from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import type { OrderStatus } from '@domain/orders/plan.ts'
import { attributeValue } from '@domain/orders/recipe.ts'
import { machineRatedBy, rateIn } from '@domain/shop/machine-rates.ts'
import { attributesOf, type Row } from '@domain/shop/row.ts'
import type { MachineRates, Shift } from '@domain/shop/shop.ts'
import type { Language, Translated } from '@messages/language.ts'
import { attributeNamedBy, type FieldKind } from '@parsing/fields.ts'
import { weekdaysText } from '@parsing/weekdays.ts'
import { namesText, yesNoText } from '@parsing/words.ts'

/** A hold is no status of the model's, but the planner reads and types it as one. */
export const STATUS_WORDS: Record<OrderStatus | 'held', Translated> = {
  open: { en: 'Open', es: 'Pendiente' },
  started: { en: 'Started', es: 'Empezada' },
  done: { en: 'Done', es: 'Terminada' },
  held: { en: 'On hold', es: 'Retenida' },
}

export const SHIFT_KIND_WORDS: Record<Shift['kind'], Translated> = {
  work: { en: 'Work', es: 'Trabajo' },
  break: { en: 'Break', es: 'Descanso' },
}

export interface Style {
  format: Format
  language: Language
}

export function fieldValue(row: Row, field: string): unknown {
  if (field in row) return row[field as keyof Row]
  const machine = machineRatedBy(field)
  return machine === null
    ? attributeValue(attributesOf(row), attributeNamedBy(field)!)
    : rateIn(row as MachineRates, machine)
}

export function isBlankValue(value: unknown): boolean {
  return value === null || value === undefined || value === '' || (Array.isArray(value) && value.length === 0)
}

const decimalMarks = new Map<string, string>()

/** With no thousands marks, which a spreadsheet could take for decimals. */
function plainNumber(value: number, decimals: number, { region }: Format): string {
  if (!decimalMarks.has(region)) decimalMarks.set(region, (0.5).toLocaleString(region).charAt(1))
  return String(Number(value.toFixed(decimals))).replace('.', decimalMarks.get(region)!)
}

/** Two decimals of a minute tell every second apart. */
export function minutesText(seconds: Seconds, format: Format): string {
  return plainNumber(seconds / MINUTE, 2, format)
}

export function clockText(seconds: Seconds): string {
  const parts = [Math.floor(seconds / HOUR), Math.floor((seconds % HOUR) / MINUTE), seconds % MINUTE]
  return (parts[2] === 0 ? parts.slice(0, 2) : parts).map((part) => String(part).padStart(2, '0')).join(':')
}

/** An instant by which to write a day of the shop's wall. Its midnight may not exist. */
export function noonOf(day: WallTime, { timeZone }: Format): Instant {
  return toInstant(day + DAY / 2, timeZone)
}

/** A value as it would be typed. It reads back the same, here and in a spreadsheet. */
export function typedText(kind: FieldKind, value: unknown, { format, language }: Style): string {
  if (isBlankValue(value)) return ''
  if (kind === 'duration') return minutesText(value as number, format)
  if (kind === 'interval') return plainNumber((value as number) / HOUR, 4, format)
  if (kind === 'yes-no') return yesNoText(value as boolean, language)
  if (kind === 'start') return format.release(value as number)
  if (kind === 'end') return format.due(value as number)
  if (kind === 'day') return format.date(noonOf(value as number, format))
  if (kind === 'time') return clockText(value as number)
  if (kind === 'days') return weekdaysText(value as number[], language)
  if (kind === 'status') return STATUS_WORDS[value as keyof typeof STATUS_WORDS][language]
  if (kind === 'shift-kind') return SHIFT_KIND_WORDS[value as Shift['kind']][language]
  if (Array.isArray(value)) return namesText(value)
  return typeof value === 'number' ? plainNumber(value, 9, format) : String(value)
}

/** A value as it is easiest to read. */
export function shownText(kind: FieldKind, value: unknown, style: Style): string {
  if (typeof value !== 'number') return typedText(kind, value, style)
  if (kind === 'duration' || kind === 'interval') return style.format.duration(value)
  if (kind === 'cycle') return `${style.format.number(value, 3)} s`
  if (kind === 'day') return `${weekdaysText([weekdayOf(value)], style.language)} ${typedText(kind, value, style)}`
  if (kind === 'percent') return style.format.percent(value / 100, 1)
  const isAmount = kind === 'amount' || kind === 'rate' || kind === 'factor' || kind === 'priority'
  return isAmount ? style.format.number(value, 3) : typedText(kind, value, style)
}
