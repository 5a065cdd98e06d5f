import type { Interval } from '@domain/calendar/calendar.ts'
import type { Instant } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import { wholeOrder } from '@domain/orders/lots.ts'
import { isDone, quantityLeft, type Order, type Wash } from '@domain/orders/plan.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { Timeline } from '@domain/schedule/timeline.ts'
import type { Shop } from '@domain/shop/shop.ts'
import { descriptionOf, notesBesideDescription } from '../../../../widgets/gantt/descriptions.ts'
import { settingBesideTool } from '../../../../widgets/gantt/drawing/labels.ts'
import {
  floorText,
  lotsText,
  orderName,
  setterName,
  toolName,
  waitTexts,
} from '../../../../widgets/gantt/floor-texts.ts'
import { FONTS } from '../layout/marks.ts'
import type { Canvas } from '../layout/page.ts'
import { layOutTable, type Column, type Paragraph, type Table } from '../layout/table.ts'
import { isSameDay } from '../periods.ts'
import { edgeNotes } from '../range.ts'
import { t } from '../texts.ts'
import { tracksOf, workWithin } from '../work.ts'

/** Room to write a time in by hand. */
const ROW_HEIGHT = 27

/** A line of the list: an operation, or one of its washes. */
export interface Step {
  operation: Operation
  wash: Wash | null
}

/** One table for the whole schedule, so that every machine's sheet has the same columns in the same places. */
export function dispatchList(canvas: Canvas, view: ScheduleView, range: Interval | null): Table<Step> {
  const { timeline, input } = view
  const { format } = canvas
  const operations = timeline.lanes.flat()
  const positions = new Map(timeline.lanes.flatMap((lane) => lane.map((operation, index) => [operation, index + 1])))
  const hasQuantities = operations.some(({ order }) => order.quantity !== null)
  const when = timeCell(format, timeline)
  const { order, product, quantity, due } = orderColumns<Operation>(format, input.shop, operations)

  const columns: (Column<Operation> & { washCell?(wash: Wash, operation: Operation): Paragraph[] })[] = [
    {
      title: t('position'),
      isNumeric: true,
      weight: 0,
      cell: (operation) => [[`${positions.get(operation)}`, FONTS.body]],
    },
    { ...order, washCell: () => [[floorText('wash'), FONTS.bold]] },
    { ...product, cell: (operation) => product.cell!({ ...operation, family: settingBesideTool(operation) }) },
    { title: floorText('tool'), cell: (operation) => toolCell(view, operation) },
    { ...quantity, cell: (operation) => quantityCell(format, operation.order, recordedUnits(operation)) },
    { title: t('changeover'), weight: 3, cell: (operation) => changeoverCell(format, view, operation) },
    { title: t('start'), weight: 0, cell: ({ start }) => when(start), washCell: ({ start }) => when(start) },
    { title: t('end'), weight: 0, cell: ({ end }) => when(end), washCell: ({ end }) => when(end) },
    {
      ...due,
      cell: (operation) => [
        ...due.cell!(operation),
        [operation.lateness > 0 ? t('lateBy', { duration: format.duration(operation.lateness) }) : '', FONTS.smallBold],
      ],
    },
    {
      title: t('notes'),
      weight: 2,
      overflow: (operation) => t('notesOn', { order: operation.order.id }),
      cell: (operation) => [
        [stateOf(format, operation), FONTS.smallBold],
        ...edgeNotes([operation.setupStart, operation.end], range),
        [notesBesideDescription(input.shop, operation.order), FONTS.small],
      ],
      washCell: (wash, { order, start }) => [
        [t(wash.start < start ? 'washBefore' : 'washWithin', { order: orderName(order) }), FONTS.small],
        ...edgeNotes([wash.start, wash.end], range),
      ],
    },
    { title: t('actualStart'), box: 'time' },
    { title: t('actualEnd'), box: 'time' },
    ...(hasQuantities ? [{ title: t('quantityMade'), box: 'quantity' as const }] : []),
    { title: t('done'), box: 'tick', weight: 0 },
  ]
  const ofSteps = columns.map(({ cell, washCell, overflow, ...column }): Column<Step> => ({
    ...column,
    cell: ({ operation, wash }) => (wash ? washCell?.(wash, operation) : cell?.(operation)) ?? [],
    overflow: overflow && (({ operation }) => overflow(operation)),
  }))
  const waitsBefore = ({ operation, wash }: Step): Paragraph[] => {
    const waits = wash ? [] : waitTexts(view, operation, format)
    return waits.length > 0 ? [[`${orderName(operation.order)}: ${waits.join(' · ')}`, FONTS.muted]] : []
  }
  const steps = range ? stepsWithin(view, range) : operations.flatMap(stepsOf)
  return layOutTable(canvas, ofSteps, steps, ROW_HEIGHT, waitsBefore)
}

/** Those that are worked on at some moment of the range. */
function stepsWithin(view: ScheduleView, range: Interval): Step[] {
  return tracksOf(view)
    .flatMap((track) => workWithin(track, range))
    .flatMap(({ operation, setup, run, washes }) =>
      stepsOf(operation).filter(({ wash }) =>
        wash ? washes.flat().some(([from, to]) => wash.start < to && wash.end > from) : setup.length + run.length > 0,
      ),
    )
}

function stepsOf(operation: Operation): Step[] {
  const steps = operation.washes.map((wash): Step => ({ operation, wash }))
  const before = operation.washes.filter(({ start }) => start < operation.start).length
  return steps.toSpliced(before, 0, { operation, wash: null })
}

/** With its day under it, unless the whole schedule is in one. */
export function timeCell(format: Format, { start, end }: Timeline): (instant: Instant) => Paragraph[] {
  const isOneDay = isSameDay(format, start, end)
  return (instant) => [
    [format.time(instant), FONTS.bold],
    [isOneDay ? '' : format.day(instant), FONTS.muted],
  ]
}

/** The columns that say what an order is, wherever it is listed. */
export function orderColumns<Row extends { order: Order; family: string }>(
  format: Format,
  shop: Shop,
  rows: readonly Row[],
): Record<'order' | 'product' | 'quantity' | 'due', Column<Row>> {
  return {
    order: {
      title: t('order'),
      weight: 1.5,
      cell: ({ order }) => [
        [order.id, FONTS.bold],
        [lotsText([order]), FONTS.small],
        [order.customer, FONTS.muted, 2],
      ],
    },
    product: {
      title: t(rows.some(({ order }) => order.product !== '') ? 'product' : 'family'),
      weight: rows.some(({ order }) => descriptionOf(shop, order) !== '') ? 3 : 1.5,
      cell: ({ order, family }) => productCell(order.product, family, descriptionOf(shop, order)),
    },
    quantity: { title: t('quantity'), isNumeric: true, weight: 0, cell: ({ order }) => quantityCell(format, order) },
    due: {
      title: t('due'),
      weight: 0,
      cell: ({ order }) => [[order.due === null ? '' : format.due(order.due), FONTS.body]],
    },
  }
}

/** A description takes the family's line, so that a short one makes no row taller. */
function productCell(product: string, family: string, description: string): Paragraph[] {
  const beside = product && product !== family ? family : ''
  return description === ''
    ? [
        [product || family, FONTS.body],
        [beside, FONTS.muted, 2],
      ]
    : [
        [[product, beside].filter(Boolean).join(' · '), FONTS.body],
        [description, FONTS.small],
      ]
}

/** A line that has begun counts from its start, as its boxes and the Progress list do. */
function recordedUnits({ order, past, made }: Operation): number | null {
  return made === null || past ? made : made + (quantityLeft(order) ?? 0)
}

/** The units that the times are for: what is left to make, unless the line has `recorded` work. */
export function quantityCell(format: Format, order: Order, recorded: number | null = null): Paragraph[] {
  if (order.quantity === null) return []
  const units = recorded ?? (isDone(order) ? order.quantity : quantityLeft(order)!)
  // A lot that is partly made counts against its own size, and a whole one against its order's.
  const whole = units === order.quantity ? wholeOrder(order).quantity! : order.quantity
  return [
    [format.number(units, 3), FONTS.body],
    [units === whole ? '' : t('leftOf', { quantity: format.number(whole, 3) }), FONTS.muted],
  ]
}

function toolCell(view: ScheduleView, operation: Operation): Paragraph[] {
  const isOneOfSeveral = toolName(view, operation) !== operation.tool
  return [
    [operation.tool, FONTS.body],
    [isOneOfSeveral ? floorText('copyNumber', { copy: operation.toolCopy! }) : '', FONTS.muted],
  ]
}

function changeoverCell(format: Format, view: ScheduleView, operation: Operation): Paragraph[] {
  const { setupSeconds, setupStart, start, setter, isWash } = operation
  if (setupSeconds === 0) return []
  const time = isSameDay(format, setupStart, start) ? format.time(setupStart) : format.weekdayTime(setupStart)
  return [
    ...changesOf(operation).map((words): Paragraph => [words, FONTS.body]),
    [t('setupFrom', { duration: format.duration(setupSeconds), time }), FONTS.small],
    [setterName(view, setter), FONTS.muted],
    [isWash ? t('countsAsWash') : '', FONTS.smallBold],
  ]
}

/** With a tool, a line for each thing that changes, so that a purge is not read as a change of tool. */
function changesOf({ changeFrom, changeTo, tool }: Operation): string[] {
  const [from, to] = [changeFrom, changeTo].map((label) => label.split(' · '))
  const isInParts = tool !== '' && changeFrom !== '' && changeFrom !== changeTo && from.length === to.length
  if (!isInParts) return [`${changeFrom || t('startUp')} → ${changeTo}`]
  return to.flatMap((part, index) => (part === from[index] ? [] : `${from[index]} → ${part}`))
}

function stateOf(format: Format, { order, fixed, past, isPart, made }: Operation): string {
  if (isPart) return t('alreadyPart')
  if (made && !past) return t('startedWithLeft', { left: format.number(quantityLeft(order) ?? 0, 3) })
  if (fixed) return t(isDone(order) || past ? 'alreadyDone' : 'alreadyStarted')
  return order.pinnedStart === null ? '' : t('fixedStart')
}
