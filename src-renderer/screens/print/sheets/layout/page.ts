import type { Instant } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import type { Paper } from '@planner/bridge.ts'
import type { Colouring } from '../../../../widgets/gantt/colours/colouring.ts'
import { t } from '../texts.ts'
import type { Block } from './blocks.ts'
import { across, FONTS, group, INK, rectangle, RULE, text, type Mark } from './marks.ts'
import type { TextSpace, Typesetter } from './typesetter.ts'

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
const REMARKS = { padding: 4, line: 11 }
const LONG_TITLE = { ...FONTS.lead, bold: true }
const STAMP = { top: -3, height: 20, padding: 7, font: { size: 13, bold: true } }

/** What every part of a page is laid out with. `width` and `height` are the room between header and footer. */
export interface Canvas extends Size {
  type: Typesetter
  format: Format
  colouring: Colouring
  inColour: boolean
}

/** Says on every page whether the floor may work from it. */
export interface Stamp {
  heading: string
  detail: string
  /** In force it is black on white, and otherwise white on black, which no printer or copier can confuse. */
  isInForce: boolean
}

export interface Page {
  title: string
  /** The plan's and the schedule's names. */
  plan: string
  schedule: string
  /** A line of figures. */
  summary: string
  stamp: Stamp
  /** What else the reader must know, in a band under the header. */
  remarks: string[]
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

/** The room that is left for the body of a page with those remarks. */
export function underRemarks(canvas: Canvas, remarks: readonly string[]): Canvas {
  return { ...canvas, height: canvas.height - bandHeight(remarkLines(canvas, remarks)) }
}

function remarkLines({ type, width }: Canvas, remarks: readonly string[]): string[] {
  return type.wrap(remarks.join(' · '), width - 2 * REMARKS.padding, FONTS.bold)
}

function bandHeight(lines: readonly string[]): number {
  return lines.length > 0 ? REMARKS.padding + lines.length * REMARKS.line : 0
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
  const bodyTop = HEADER_HEIGHT + canvas.height - underRemarks(canvas, page.remarks).height
  return [
    group(MARGIN, MARGIN, [
      ...header(canvas, page),
      ...remarksBand(canvas, page.remarks),
      group(0, bodyTop, page.body.draw()),
      group(0, HEADER_HEIGHT + canvas.height, footer(canvas, imprint)),
    ]),
  ]
}

/** What the stamp leaves to the title of a page in a series, which is set smaller if it is long. */
export function titleSpace(canvas: Canvas, stamp: Stamp): TextSpace {
  const number = canvas.type.width(t('part', { title: '', part: 88, parts: 88 }), LONG_TITLE)
  return { width: stampAtRight(canvas, stamp).left - SPACE - number, font: LONG_TITLE, lines: 1 }
}

function header(canvas: Canvas, { title, plan, schedule, summary, stamp }: Page): Mark[] {
  const { type, width } = canvas
  const stamped = stampAtRight(canvas, stamp)
  const titleRoom = stamped.left - SPACE
  const titleFont = type.fits(title, titleRoom, FONTS.title) ? FONTS.title : LONG_TITLE
  const separator = ' · '
  const namesRoom = width - type.width(summary, FONTS.body) - SPACE - type.width(separator, FONTS.bold)
  const planName = type.shorten(plan, Math.max(namesRoom / 2, namesRoom - type.width(schedule, FONTS.bold)), FONTS.bold)
  const scheduleName = type.shorten(schedule, namesRoom - type.width(planName, FONTS.bold), FONTS.bold)
  return [
    text(type.shorten(title, titleRoom, titleFont), 0, 12, titleFont),
    text(planName + separator + scheduleName, 0, 28, FONTS.bold),
    text(summary, width, 28, FONTS.body, 'end'),
    across(0, width, 34, { stroke: INK.black, weight: 1 }),
    ...stamped.marks,
  ]
}

function stampAtRight({ type, width }: Canvas, { heading, detail, isInForce }: Stamp): { left: number; marks: Mark[] } {
  const { top, height, padding, font } = STAMP
  const [colour, fill] = isInForce ? [INK.black, INK.white] : [INK.white, INK.black]
  const left = width - type.width(heading, font) - type.width(detail, FONTS.bold) - 3 * padding
  return {
    left,
    marks: [
      rectangle({ x: left, y: top, width: width - left, height }, { fill, stroke: INK.black, weight: 1.5 }),
      text(heading, left + padding, 11.6, { ...font, colour }),
      text(detail, width - padding, 11.6, { ...FONTS.bold, colour }, 'end'),
    ],
  }
}

function remarksBand(canvas: Canvas, remarks: readonly string[]): Mark[] {
  const lines = remarkLines(canvas, remarks)
  if (lines.length === 0) return []
  return [
    rectangle({ x: 0, y: 34.5, width: canvas.width, height: bandHeight(lines) }, { fill: INK.shade }),
    ...lines.map((line, index) => text(line, REMARKS.padding, 45.2 + index * REMARKS.line, FONTS.bold)),
  ]
}

function footer({ format, width }: Canvas, { number, count, printedAt }: Imprint): Mark[] {
  return [
    across(0, width, 5, RULE),
    text(t('printed', { time: format.dateTime(printedAt) }), 0, FOOTER_HEIGHT, FONTS.muted),
    text(t('page', { number, total: count }), width, FOOTER_HEIGHT, FONTS.muted, 'end'),
  ]
}
