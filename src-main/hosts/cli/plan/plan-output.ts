import { MINUTE, toLocalIso, toLocalMinute, type Instant, type Seconds } from '../../../domain/calendar/time.ts'
import { formatDuration } from '../../../domain/format.ts'
import { gapPercent, gapToBound } from '../../../domain/schedule/kpis.ts'
import { METHOD_LABELS } from '../../../domain/schedule/methods.ts'
import type { ScheduleView } from '../../../domain/schedule/schedule-view.ts'
import { someOf } from '../../../files/import/reading.ts'
import { describeFault } from '../../../messages/fault.ts'
import { textTable } from '../text-table.ts'

const MOVED_NAMED = 20

/** `moved` is null without a previous schedule. */
export function planJson({ schedule, input, timeline, kpis }: ScheduleView, moved: string[] | null): string {
  const { timeZone } = input.shop
  const local = (instant: Instant): string => toLocalIso(instant, timeZone)
  const minutes = (seconds: Seconds): number => seconds / MINUTE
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
    operations: timeline.lanes.flat().map(({ order, machine, family, setupStart, start, end, past }) => ({
      order: order.id,
      machine,
      family,
      setupStart: local(setupStart),
      start: local(start),
      end: local(end),
      ...(past && { past }),
    })),
    unplanned: timeline.unplanned.map(({ order, reason }) => ({
      order: order.id,
      reason: describeFault(reason, 'en'),
    })),
    ...(moved && { moved }),
  })
}

export function planText({ schedule, input, timeline, kpis }: ScheduleView, moved: string[] | null): string {
  const { timeZone } = input.shop
  const local = (instant: Instant): string => toLocalMinute(instant, timeZone)
  const orNone = (seconds: Seconds): string => (seconds > 0 ? formatDuration(seconds) : '')
  const gap = gapToBound(kpis.makespan, schedule.lowerBound)
  const verdict = isEmpty(timeline)
    ? ', as no order is scheduled'
    : schedule.provenOptimal
      ? ', proven optimal'
      : gap === null
        ? ''
        : `, at most ${gapPercent(gap).toFixed(1)}% above the best possible`
  const rows = timeline.lanes
    .flat()
    .map(({ machine, order, family, setupSeconds, start, end, lateness }) =>
      [machine, order.id, family, orNone(setupSeconds), local(start), local(end), orNone(lateness)].map(printable),
    )
  const leftOut = timeline.unplanned.map(({ order, reason }) =>
    printable(`  ${order.id}: ${describeFault(reason, 'en')}`),
  )
  return [
    `${METHOD_LABELS[schedule.method]}: ${local(timeline.start)} to ${local(timeline.end)} (${timeZone})`,
    `Makespan ${formatDuration(kpis.makespan)}${verdict}`,
    `Set-up time ${formatDuration(kpis.setupSeconds)}, late orders ${kpis.lateOrders}`,
    ...(moved
      ? [printable(`Moved orders ${moved.length}${moved.length > 0 ? `: ${someOf(moved, MOVED_NAMED)}` : ''}`)]
      : []),
    '',
    textTable([['Machine', 'Order', 'Family', 'Set-up', 'Start', 'End', 'Late by'], ...rows]),
    ...(leftOut.length > 0 ? ['', 'Unplanned:', ...leftOut] : []),
  ].join('\n')
}

function isEmpty({ lanes }: ScheduleView['timeline']): boolean {
  return lanes.every((lane) => lane.length === 0)
}

/** A cell may hold line breaks, or codes that a terminal would obey. */
function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ')
}
