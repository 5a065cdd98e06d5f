import { MINUTE, toLocalIso, toLocalMinute, type Instant, type Seconds } from '../../../domain/calendar/time.ts'
import { createFormat, formatDuration } from '../../../domain/format.ts'
import type { Wash } from '../../../domain/orders/plan.ts'
import { lateOrdersOf, type LateOrder } from '../../../domain/questions/late/late-orders.ts'
import { phraseText } from '../../../domain/questions/late/sentences.ts'
import { rulesUsed } from '../../../domain/schedule/floor/floor.ts'
import { gapPercent, gapToBound } from '../../../domain/schedule/kpis.ts'
import { METHOD_LABELS } from '../../../domain/schedule/methods.ts'
import { quantityOf } from '../../../domain/schedule/operation.ts'
import type { ScheduleView } from '../../../domain/schedule/schedule-view.ts'
import { latenessFinder, ordersLeftOut } from '../../../files/export/per-order.ts'
import { WAIT_WORDS } from '../../../files/export/words.ts'
import { someOf } from '../../../files/import/reading.ts'
import { USUAL_LOCALES } from '../../../messages/language.ts'
import { textTable } from '../text-table.ts'

const MOVED_NAMED = 20

/** `moved` is null without a previous schedule. */
export function planJson(view: ScheduleView, moved: string[] | null): string {
  const { schedule, input, timeline, kpis } = view
  const { timeZone } = input.shop
  const local = (instant: Instant): string => toLocalIso(instant, timeZone)
  const minutes = (seconds: Seconds): number => seconds / MINUTE
  const operations = timeline.lanes.flat()
  const showsWaits = rulesUsed(input).waits
  return JSON.stringify({
    makespanMinutes: minutes(kpis.makespan),
    setupMinutes: minutes(kpis.setupSeconds),
    lateOrders: kpis.lateOrders,
    latenessMinutes: minutes(kpis.lateness),
    lowerBoundMinutes: minutes(schedule.lowerBound),
    provenOptimal: schedule.provenOptimal && !isEmpty(timeline),
    method: schedule.method,
    seed: schedule.settings.seed,
    start: local(timeline.start),
    timeZone,
    operations: operations.map((operation) => {
      const { order, machine, family, setupStart, setupEnd, start, end, tool, setter, waitedFor, past } = operation
      return {
        order: order.id,
        machine,
        family,
        setupStart: local(setupStart),
        start: local(start),
        end: local(end),
        ...(past && { past }),
        setupEnd: local(setupEnd),
        ...(order.lot && { lot: order.lot.number, quantity: quantityOf(operation) }),
        ...(tool !== '' && { tool }),
        ...(setter !== null && { setter }),
        ...(showsWaits && waitedFor && { waitedFor }),
      }
    }),
    washes: operations.flatMap(({ machine, washes }) =>
      washes.map(({ start, end }) => ({ machine, start: local(start), end: local(end) })),
    ),
    unplanned: ordersLeftOut(timeline, 'en').map(({ lots, ...one }) => ({ ...one, ...(lots.length > 0 && { lots }) })),
    late: lateOrders(view).map(({ order, operation, cause, sentence }) => ({
      order: order.id,
      minutes: minutes(operation.lateness),
      cause,
      reason: sentence,
    })),
    ...(moved && { moved }),
  })
}

export function planText(view: ScheduleView, moved: string[] | null): string {
  const { schedule, input, timeline, kpis } = view
  const { timeZone } = input.shop
  const local = (instant: Instant): string => toLocalMinute(instant, timeZone)
  const gap = gapToBound(kpis.makespan, schedule.lowerBound)
  const verdict = isEmpty(timeline)
    ? ', as no order is scheduled'
    : schedule.provenOptimal
      ? ', proven optimal'
      : gap === null
        ? ''
        : `, at most ${gapPercent(gap).toFixed(1)}% above the best possible`
  const leftOut = ordersLeftOut(timeline, 'en').map(({ order, reason, lots }) => {
    const which = lots.length > 0 ? ` (${lots.length > 1 ? 'lots' : 'lot'} ${someOf(lots.map(String))})` : ''
    return printable(`  ${order}${which}: ${reason}`)
  })
  const late = lateOrders(view).map(({ order, operation, sentence }) =>
    printable(`  ${order.id}, by ${formatDuration(operation.lateness)}: ${sentence}`),
  )
  return [
    `${METHOD_LABELS[schedule.method]}: ${local(timeline.start)} to ${local(timeline.end)} (${timeZone})`,
    `Makespan ${formatDuration(kpis.makespan)}${verdict}`,
    `Set-up time ${formatDuration(kpis.setupSeconds)}, late orders ${kpis.lateOrders}`,
    ...(moved
      ? [printable(`Moved orders ${moved.length}${moved.length > 0 ? `: ${someOf(moved, MOVED_NAMED)}` : ''}`)]
      : []),
    '',
    textTable(tableRows(input, timeline)),
    ...(late.length > 0 ? ['', 'Late:', ...late] : []),
    ...(leftOut.length > 0 ? ['', 'Unplanned:', ...leftOut] : []),
  ].join('\n')
}

function lateOrders(view: ScheduleView): (LateOrder & { sentence: string })[] {
  const format = createFormat(USUAL_LOCALES.en, view.input.shop.timeZone)
  return lateOrdersOf(view).map((late) => ({ ...late, sentence: phraseText(late.reason, format) }))
}

/** A wash has a row of its own: above the order that it comes before, or under the one that it interrupts. */
function tableRows(input: ScheduleView['input'], timeline: ScheduleView['timeline']): string[][] {
  const uses = rulesUsed(input)
  const latenessOf = latenessFinder(timeline)
  const local = (instant: Instant): string => toLocalMinute(instant, input.shop.timeZone)
  const orNone = (seconds: Seconds): string => (seconds > 0 ? formatDuration(seconds) : '')
  const headers = ['Machine', 'Order', 'Family', 'Set-up', 'Start', 'End', 'Late by']
  if (uses.lots) headers.push('Lot', 'Quantity')
  if (uses.tools) headers.push('Tool')
  if (uses.waits) headers.push('Waited for')

  const rows = timeline.lanes.flat().flatMap((operation): Record<string, string>[] => {
    const { machine, order, family, setupSeconds, start, end, tool, waitedFor, washes, isWash } = operation
    const washRows = (some: readonly Wash[]): Record<string, string>[] =>
      some.map((wash) => ({ Machine: machine, Order: '(wash)', Start: local(wash.start), End: local(wash.end) }))
    const row = {
      Machine: machine,
      Order: order.id,
      Family: family,
      'Set-up': orNone(setupSeconds) + (isWash ? ' (wash)' : ''),
      Start: local(start),
      End: local(end),
      'Late by': orNone(latenessOf(operation)),
      Lot: order.lot ? `${order.lot.number} of ${order.lot.count}` : '',
      Quantity: String(quantityOf(operation) ?? ''),
      Tool: tool,
      'Waited for': waitedFor ? WAIT_WORDS[waitedFor].en : '',
    }
    const [before, during] = [washes.filter((wash) => wash.start < start), washes.filter((wash) => wash.start >= start)]
    return [...washRows(before), row, ...washRows(during)]
  })
  return [headers, ...rows.map((row) => headers.map((header) => printable(row[header] ?? '')))]
}

function isEmpty({ lanes }: ScheduleView['timeline']): boolean {
  return lanes.every((lane) => lane.length === 0)
}

/** A cell may hold line breaks, or codes that a terminal would obey. An accent apart would widen its column. */
function printable(text: string): string {
  return text.normalize().replace(/\p{Cc}+/gu, ' ')
}
