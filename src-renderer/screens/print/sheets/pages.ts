import type { Interval } from '@domain/calendar/calendar.ts'
import type { Format } from '@domain/format.ts'
import type { LateGrouping } from '@domain/questions/late/late-list.ts'
import { statusText, type ReleaseStatus } from '@domain/titles/release-status.ts'
import type { Objective } from '@scheduling/problem.ts'
import { comparisonPages } from './comparison-page.ts'
import { ganttPages } from './gantt-pages.ts'
import { titleSpace, underRemarks, type Canvas, type Page, type PageContent, type Stamp } from './layout/page.ts'
import { latePages } from './lists/late-pages.ts'
import { machinePages } from './lists/machine-pages.ts'
import type { Paging } from './periods.ts'
import { settersPages } from './lists/setters-pages.ts'
import { noWorkPages, partOf, rangeText } from './range.ts'
import type { Subject } from './subject.ts'
import { t } from './texts.ts'
import { unplannedPages } from './lists/unplanned-pages.ts'
import { tracksOf, workedSpan, type Track } from './work.ts'

export interface Contents {
  /** As it is now, which may not be as it was when the schedules were made. */
  plan: { title: string; objective: Objective }
  subject: Subject
  /** Null leaves the shop's Gantt out. */
  paging: Paging | null
  machineSheets: boolean
  settersList: boolean
  /** Null leaves the late orders out. */
  lateList: LateGrouping | null
  /** The keys of the machines not to print. */
  leftOut: readonly string[]
  /** The times that the Gantt, the machines' sheets and the setters' list keep to; null for all. */
  range: Interval | null
  /** Fewer than two leave the comparison out. */
  compared: readonly Subject[]
}

/** All that is printed, in order. */
export function pagesOf(canvas: Canvas, contents: Contents): Page[] {
  const { plan, compared } = contents
  const pages = schedulePages(canvas, contents)
  if (compared.length < 2) return pages

  const stamp = { heading: t('comparisonStamp'), detail: t('notForFloor'), isInForce: false }
  const schedule = compared.map(({ label }) => label.title).join(' · ')
  const heading = { plan: plan.title, schedule, stamp, remarks: [] }
  return [...pages, ...comparisonPages(canvas, compared, plan.objective).map((page) => ({ ...page, ...heading }))]
}

function schedulePages(whole: Canvas, contents: Contents): Page[] {
  const { plan, subject, paging, machineSheets, lateList, leftOut, range } = contents
  if (range && range[1] <= range[0]) return []
  const { view, label } = subject
  const tracks = tracksOf(view).filter(({ lane }) => !leftOut.includes(lane.machine.key))
  const remarks = remarksOn(subject, tracks.length, whole.format)
  const heading = { plan: plan.title, schedule: label.shortTitle, stamp: stampOf(label.status, whole.format) }
  const under = (said: string[], layOut: (canvas: Canvas) => PageContent[]): Page[] =>
    layOut(underRemarks(whole, said)).map((page) => ({ ...page, ...heading, remarks: said }))

  const part = partOf(view, range)
  const remarksOnPart = part ? [t('onlyPart', { period: rangeText(whole.format, part) }), ...remarks] : remarks
  return [
    ...under(remarksOnPart, (canvas) => workPages(canvas, { ...contents, range: part }, tracks)),
    ...under(remarks, (canvas) => (lateList ? latePages(canvas, view, tracks, lateList) : [])),
    ...under(remarks, (canvas) => (paging || machineSheets ? unplannedPages(canvas, view) : [])),
  ]
}

/** The pages that a range applies to. */
function workPages(canvas: Canvas, contents: Contents, tracks: readonly Track[]): PageContent[] {
  const { subject, paging, machineSheets, settersList, range } = contents
  const { view, label } = subject
  if (!paging && !machineSheets && !settersList) return []
  if (range && !workedSpan(tracks, range)) return noWorkPages(canvas, tracks)
  return [
    ...(paging ? ganttPages(canvas, view, tracks, paging, range) : []),
    ...(machineSheets
      ? machinePages(canvas, view, tracks, range, titleSpace(canvas, stampOf(label.status, canvas.format)))
      : []),
    ...(settersList ? settersPages(canvas, view, tracks, range) : []),
  ]
}

function stampOf(status: ReleaseStatus, format: Format): Stamp {
  const heading = statusText(status, format.locale)
  return status.kind === 'in-force'
    ? { heading, detail: t('released', { time: format.dayTime(status.release.at) }), isInForce: true }
    : { heading: heading.toLocaleUpperCase(format.locale), detail: t('notForFloor'), isInForce: false }
}

function remarksOn({ view, summary }: Subject, printed: number, format: Format): string[] {
  const { resume, shop } = view.input
  const total = shop.machines.length
  const isReplanByTitle = summary.name === '' && summary.origin?.kind === 'replan'
  return [
    printed < total ? t('someMachines', { printed, total }) : [],
    summary.missing > 0 ? t('lacks', { count: summary.missing }) : [],
    summary.outOfDate ? t('outOfDate') : [],
    // On the wall, a replan must not be taken for the morning's sheet.
    resume && summary.replanned && !isReplanByTitle ? t('replanned', { time: format.weekdayTime(resume.from) }) : [],
  ].flat()
}
