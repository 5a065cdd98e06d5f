// What a schedule's exports say of lots, tools, setters and washes, as far as the shop has any.
import { toLocalMinute } from '../../domain/calendar/time.ts'
import { rulesUsed } from '../../domain/schedule/floor/floor.ts'
import type { Operation } from '../../domain/schedule/operation.ts'
import type { ScheduleView } from '../../domain/schedule/schedule-view.ts'
import type { Language, Translated } from '../../messages/language.ts'
import { FIELDS } from '../../parsing/fields.ts'
import { dateTime, type Table, type Value } from './table.ts'
import { WAIT_WORDS, WORDS } from './words.ts'

export type Column = [Translated, (operation: Operation, position: number) => Value]

export function ruleColumns({ input }: ScheduleView, language: Language): Column[] {
  const { timeZone, tools } = input.shop
  const uses = rulesUsed(input)
  const columns: [isUsed: boolean, ...Column][] = [
    [uses.lots, WORDS.lot, ({ order }) => order.lot?.number ?? null],
    [uses.lots, WORDS.lotQuantity, lotQuantity],
    [uses.waits, WORDS.setupEnd, ({ setupEnd }) => dateTime(setupEnd, timeZone)],
    [uses.tools, FIELDS.tools.name.label, ({ tool }) => tool],
    [uses.tools && tools.some(({ copies }) => copies > 1), WORDS.toolCopy, ({ toolCopy }) => toolCopy],
    [uses.setters, WORDS.setter, ({ setter }) => setter],
    [uses.waits, WORDS.waitedFor, ({ waitedFor }) => waitedFor && WAIT_WORDS[waitedFor][language]],
    [uses.washes, WORDS.washes, (operation) => washesText(operation, timeZone, language)],
  ]
  return columns.flatMap(([isUsed, ...column]) => (isUsed ? [column] : []))
}

function lotQuantity({ order: { lot, quantity } }: Operation): Value {
  return lot ? (quantity ?? { kind: 'percent', value: lot.size / 100 }) : null
}

function washesText({ washes, isWash }: Operation, zone: string, language: Language): string {
  const times = washes.map(({ start, end }) => `${toLocalMinute(start, zone)} – ${toLocalMinute(end, zone)}`)
  return [...(isWash ? [WORDS.setupWashes[language]] : []), ...times].join('; ')
}

/** A sheet of the washes, without the changeovers that count as one. */
export function washTables({ input, timeline }: ScheduleView, language: Language): Table[] {
  if (!rulesUsed(input).washes) return []
  const headers = [WORDS.machine, WORDS.start, WORDS.end, FIELDS.orders.id.label, WORDS.washTime]
  const rows = timeline.lanes
    .flat()
    .flatMap(({ machine, order, start, washes }) =>
      washes.map((wash) => [
        machine,
        dateTime(wash.start, input.shop.timeZone),
        dateTime(wash.end, input.shop.timeZone),
        order.id,
        (wash.start < start ? WORDS.beforeRun : WORDS.duringRun)[language],
      ]),
    )
  return [{ name: WORDS.washes[language], rows: [headers.map((label) => label[language]), ...rows], headerRow: 0 }]
}
