import type { Instant } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import type { Paper } from '@planner/bridge.ts'
import type { LookOf } from '../../../../widgets/gantt/drawing/family-looks.ts'
import { t } from '../texts.ts'
import type { Block } from './blocks.ts'
import { across, FONTS, group, INK, rectangle, RULE, text, type Mark } from './marks.ts'
import type { Typesetter } from './typesetter.ts'

export interface Size {
  width: number
  height: number
}

/** Landscape, in points, and a hair under the real size: a page that overflowed would add a blank one. */
export const PAGE_SIZES: Record<Paper, Size> = {
  A4: { width: 840, height: 594 },
  Letter: { width: 792, height: 610.5 },
  A3: { width: 1189.5, height: 840 },
}

/** 10 mm, which every office printer can reach. */
const MARGIN = 28
const HEADER_HEIGHT = 42
const FOOTER_HEIGHT = 16
const SPACE = 16
const WARNING_FONT = { ...FONTS.bold, colour: INK.white }

/** What every part of a page is laid out with. `width` and `height` are the room between header and footer. */
export interface Canvas extends Size {
  type: Typesetter
  format: Format
  /** The families' colours; null prints in black and white. */
  lookOf: LookOf | null
}

export interface Page {
  title: string
  /** The plan's and the schedule's names. */
  plan: string
  schedule: string
  /** A line of figures. */
  summary: string
  warning: string
  body: Block
}

/** What differs between the pages of one schedule. */
export type PageContent = Pick<Page, 'title' | 'summary' | 'body'>

export interface Imprint {
  number: number
  count: number
  printedAt: Instant
}

export function bodySize(paper: Paper): Size {
  const { width, height } = PAGE_SIZES[paper]
  return { width: width - 2 * MARGIN, height: height - 2 * MARGIN - HEADER_HEIGHT - FOOTER_HEIGHT }
}

/** Pages that share a title are numbered among themselves. */
export function series(title: string, summary: string, bodies: readonly Block[]): PageContent[] {
  const parts = bodies.length
  return bodies.map((body, index) => ({
    title: parts > 1 ? t('part', { title, part: index + 1, parts }) : title,
    summary,
    body,
  }))
}

export function drawPage(canvas: Canvas, page: Page, imprint: Imprint): Mark[] {
  return [
    group(MARGIN, MARGIN, [
      ...header(canvas, page),
      group(0, HEADER_HEIGHT, page.body.draw()),
      group(0, HEADER_HEIGHT + canvas.height, footer(canvas, imprint)),
    ]),
  ]
}

function header({ type, width }: Canvas, { title, plan, schedule, summary, warning }: Page): Mark[] {
  const warningWidth = warning ? type.width(warning, WARNING_FONT) + 12 : 0
  const titleRoom = width - warningWidth - SPACE
  const titleFont = type.fits(title, titleRoom, FONTS.title) ? FONTS.title : { ...FONTS.lead, bold: true }
  const separator = ' · '
  const namesRoom = width - type.width(summary, FONTS.body) - SPACE - type.width(separator, FONTS.bold)
  const planName = type.shorten(plan, Math.max(namesRoom / 2, namesRoom - type.width(schedule, FONTS.bold)), FONTS.bold)
  const scheduleName = type.shorten(schedule, namesRoom - type.width(planName, FONTS.bold), FONTS.bold)
  const marks = [
    text(type.shorten(title, titleRoom, titleFont), 0, 12, titleFont),
    text(planName + separator + scheduleName, 0, 28, FONTS.bold),
    text(summary, width, 28, FONTS.body, 'end'),
    across(0, width, 34, { stroke: INK.black, weight: 1 }),
  ]
  if (!warning) return marks
  const box = { x: width - warningWidth, y: 0, width: warningWidth, height: 15 }
  return [...marks, rectangle(box, { fill: INK.black }), text(warning, box.x + 6, 10.7, WARNING_FONT)]
}

function footer({ format, width }: Canvas, { number, count, printedAt }: Imprint): Mark[] {
  return [
    across(0, width, 5, RULE),
    text(t('printed', { time: format.dateTime(printedAt) }), 0, FOOTER_HEIGHT, FONTS.muted),
    text(t('page', { number, total: count }), width, FOOTER_HEIGHT, FONTS.muted, 'end'),
  ]
}
