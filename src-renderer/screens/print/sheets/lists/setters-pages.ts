import type { Interval } from '@domain/calendar/calendar.ts'
import { MINUTE, type Instant } from '@domain/calendar/time.ts'
import { settersListOf, type SetterJob } from '@domain/schedule/floor/setters-list.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { sameName } from '@domain/shop/names.ts'
import { sum } from '@domain/sum.ts'
import { plannedFrom } from '@domain/workload/workload.ts'
import { descriptionOf } from '../../../../widgets/gantt/descriptions.ts'
import { floorText, orderName, timeSince, toolName } from '../../../../widgets/gantt/floor-texts.ts'
import { pack, stack } from '../layout/blocks.ts'
import { FONTS } from '../layout/marks.ts'
import { series, type Canvas, type PageContent } from '../layout/page.ts'
import { layOutTable, type Column, type Paragraph } from '../layout/table.ts'
import { machineNamer } from '../machine-names.ts'
import { edgeNotes, emptyPage } from '../range.ts'
import { t } from '../texts.ts'
import type { Track } from '../work.ts'
import { timeCell } from './dispatch-list.ts'

/** In points. A setter needs only enough of it to know the part. */
const DESCRIPTION_WIDTH = 170
const NAME_ROOM = { width: 90, font: FONTS.bold, lines: 2 }

/** The set-ups of those machines that take a setter or change a tool, in time order. */
export function settersPages(
  canvas: Canvas,
  view: ScheduleView,
  tracks: readonly Track[],
  range: Interval | null,
): PageContent[] {
  const lanes = new Set(tracks.map(({ lane }) => lane.index))
  const all = settersListOf(view).filter(({ operation }) => lanes.has(operation.lane))
  if (all.length === 0) return []
  const [from, to] = range ?? [-Infinity, Infinity]
  const jobs = all.filter(
    ({ operation: { setupStart, setupEnd } }) => setupStart < to && (setupEnd > from || setupStart >= from),
  )
  if (jobs.length === 0) return [emptyPage(canvas, t('settersList'), t('noSetups'))]
  const { heading, lines } = layOutTable(canvas, columnsOf(canvas, view, range), jobs)
  const bodies = pack(lines, canvas.height - heading.height, (line) => line.height).map((shown) =>
    stack([heading, ...shown]),
  )
  const work = canvas.format.duration(sum(jobs, ({ operation }) => operation.setupSeconds))
  return series(t('settersList'), `${t('setupCount', { count: jobs.length })} · ${work}`, bodies)
}

function columnsOf({ format, type }: Canvas, view: ScheduleView, range: Interval | null): Column<SetterJob>[] {
  const when = timeCell(format, view.timeline)
  const nameOf = machineNamer(type, [view], NAME_ROOM)
  const timeFor = ({ setupStart }: Operation, instant: Instant): string => timeSince(format, setupStart, instant)

  const briefly = ({ order }: Operation): string => {
    const [first = '', ...rest] = type.wrap(descriptionOf(view.input.shop, order), DESCRIPTION_WIDTH, FONTS.small)
    return rest.length > 0 ? `${first}…` : first
  }

  const takes = ({ setupStart, setupEnd, setupSeconds }: Operation): Paragraph[] => [
    [format.duration(Math.ceil(setupSeconds / MINUTE) * MINUTE), FONTS.body],
    [setupEnd - setupStart > setupSeconds ? t('withPause') : '', FONTS.muted],
    [setupStart < plannedFrom(view.workload) ? t('underWay') : '', FONTS.smallBold],
    ...edgeNotes([setupStart, setupEnd], range),
  ]
  const comesOff = ({ operation, off, offCopy, offTo }: SetterJob): Paragraph[] => {
    if (view.input.shop.toolKind === null) return [[operation.changeFrom || '–', FONTS.body]]
    const next = offTo && t('neededOn', { machine: nameOf(offTo.machine), time: timeFor(operation, offTo.setupStart) })
    return [
      [toolName(view, { tool: off, toolCopy: offCopy }) || '–', FONTS.body],
      [next ?? '', FONTS.muted],
    ]
  }
  const goesOn = ({ operation }: SetterJob): Paragraph[] => {
    const { tool, changeTo } = operation
    if (tool === '') return [[changeTo, FONTS.bold]]
    const rest = changeTo.split(' · ').filter((part) => !sameName(part, tool))
    return [
      [toolName(view, operation), FONTS.bold],
      [rest.join(' · '), FONTS.muted],
    ]
  }
  const comesFrom = ({ operation, source }: SetterJob): Paragraph[] => {
    if (source === null) return []
    if (source.place === 'same-machine') return [[t('staysOn'), FONTS.body]]
    if (source.place === 'store')
      return [
        [t('store'), FONTS.body],
        [source.backAt === null ? '' : t('backAt', { time: timeFor(operation, source.backAt) }), FONTS.small],
      ]
    return [
      [nameOf(source.machine), FONTS.bold],
      [source.freeAt === null ? t('freeNow') : t('freeAt', { time: timeFor(operation, source.freeAt) }), FONTS.small],
    ]
  }

  return [
    { title: t('start'), weight: 0, cell: ({ operation }) => when(operation.setupStart) },
    { title: t('end'), weight: 0, cell: ({ operation }) => when(operation.setupEnd) },
    { title: t('takes'), weight: 0, cell: ({ operation }) => takes(operation) },
    { title: floorText('setter'), weight: 0, cell: ({ operation }) => [[`${operation.setter ?? ''}`, FONTS.bold]] },
    { title: t('machine'), cell: ({ operation }) => [[nameOf(operation.machine), FONTS.bold]] },
    { title: t('comesOff'), weight: 2, cell: comesOff },
    { title: t('goesOn'), weight: 2, cell: goesOn },
    { title: t('comesFrom'), weight: 2, cell: comesFrom },
    {
      title: t('forOrder'),
      weight: 2,
      cell: ({ operation }) => [
        [orderName(operation.order), FONTS.body],
        [briefly(operation), FONTS.small],
        [
          operation.start > operation.setupEnd ? t('runsAt', { time: timeFor(operation, operation.start) }) : '',
          FONTS.muted,
        ],
        [operation.isWash ? t('countsAsWash') : '', FONTS.smallBold],
      ],
    },
    { title: t('done'), box: 'tick', weight: 0 },
  ]
}
