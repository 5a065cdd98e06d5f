import type { Format } from '@domain/format.ts'
import { statusText, type ReleaseStatus } from '@domain/titles/release-status.ts'
import type { Objective } from '@scheduling/problem.ts'
import { comparisonPages } from './comparison-page.ts'
import { ganttPages } from './gantt-pages.ts'
import { underRemarks, type Canvas, type Page, type Stamp } from './layout/page.ts'
import { machinePages } from './lists/machine-pages.ts'
import type { Paging } from './periods.ts'
import { settersPages } from './lists/setters-pages.ts'
import type { Subject } from './subject.ts'
import { t } from './texts.ts'
import { unplannedPages } from './lists/unplanned-pages.ts'
import { tracksOf } from './work.ts'

export interface Contents {
  /** As it is now, which may not be as it was when the schedules were made. */
  plan: { title: string; objective: Objective }
  subject: Subject
  /** Null leaves the shop's Gantt out. */
  paging: Paging | null
  machineSheets: boolean
  settersList: boolean
  /** The keys of the machines not to print. */
  leftOut: readonly string[]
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

function schedulePages(
  whole: Canvas,
  { plan, subject, paging, machineSheets, settersList, leftOut }: Contents,
): Page[] {
  const { view, label } = subject
  const tracks = tracksOf(view).filter(({ lane }) => !leftOut.includes(lane.machine.key))
  const remarks = remarksOn(subject, tracks.length, whole.format)
  const canvas = underRemarks(whole, remarks)
  const heading = {
    plan: plan.title,
    schedule: label.shortTitle,
    stamp: stampOf(label.status, whole.format),
    remarks,
  }
  return [
    ...(paging ? ganttPages(canvas, view, tracks, paging) : []),
    ...(machineSheets ? machinePages(canvas, view, tracks) : []),
    ...(settersList ? settersPages(canvas, view, tracks) : []),
    ...(paging || machineSheets ? unplannedPages(canvas, view) : []),
  ].map((page) => ({ ...page, ...heading }))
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
