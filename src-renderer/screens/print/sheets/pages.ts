import type { Plan } from '@domain/orders/plan.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { planTitle, scheduleTitle } from '../../../app/titles.ts'
import { comparisonPage } from './comparison-page.ts'
import { ganttPages } from './gantt-pages.ts'
import type { Canvas, Page } from './layout/page.ts'
import { machinePages } from './machine-pages.ts'
import type { Paging } from './periods.ts'
import { t } from './texts.ts'
import { unplannedPages } from './unplanned-pages.ts'
import { tracksOf } from './work.ts'

export interface Subject {
  view: ScheduleView
  outOfDate: boolean
}

export interface Contents {
  /** As it is now: its name and its released schedule may have changed since the schedules were made. */
  plan: Plan
  subject: Subject
  /** Null leaves the shop's Gantt out. */
  paging: Paging | null
  machineSheets: boolean
  /** The keys of the machines not to print. */
  leftOut: readonly string[]
  /** Fewer than two leave the comparison out. */
  compared: readonly Subject[]
}

/** All that is printed, in order. */
export function pagesOf(canvas: Canvas, contents: Contents): Page[] {
  const { plan, compared } = contents
  const planName = planTitle(plan, canvas.format)
  const pages = schedulePages(canvas, contents).map((page) => ({ ...page, plan: planName }))
  if (compared.length < 2) return pages

  const views = compared.map(({ view }) => view)
  const warning = compared.some(({ outOfDate }) => outOfDate) ? t('outOfDate') : ''
  return [...pages, { ...comparisonPage(canvas, views, plan.objective), plan: planName, warning }]
}

function schedulePages(canvas: Canvas, contents: Contents): Omit<Page, 'plan'>[] {
  const { plan, subject, paging, machineSheets, leftOut } = contents
  const { view, outOfDate } = subject
  const tracks = tracksOf(view).filter(({ lane }) => !leftOut.includes(lane.machine.key))
  const schedule = t(plan.released === view.schedule.key ? 'released' : 'schedule', {
    name: scheduleTitle(view.schedule),
  })
  const { resume } = view.input
  // On the wall, a replan must not be taken for the morning's sheet.
  const replanned = resume ? t('replanned', { time: canvas.format.weekdayTime(resume.from) }) : ''
  return [
    ...(paging ? ganttPages(canvas, view, tracks, paging) : []),
    ...(machineSheets ? machinePages(canvas, view, tracks) : []),
    ...(paging || machineSheets ? unplannedPages(canvas, view) : []),
  ].map((page) => ({ ...page, schedule, warning: outOfDate ? t('outOfDate') : replanned }))
}
