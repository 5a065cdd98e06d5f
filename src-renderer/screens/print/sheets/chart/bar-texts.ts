import type { Operation } from '@domain/schedule/operation.ts'
import { settingBesideTool } from '../../../../widgets/gantt/drawing/labels.ts'
import { FONTS } from '../layout/marks.ts'
import { isSameDay } from '../periods.ts'
import type { Chart } from './chart.ts'

/** Less of a name than this tells nothing. */
const SHORTEST_NAME = 34

/** One fact about an order, as one line and as two. Either is empty if it does not fit. */
interface Detail {
  brief: string[]
  full: string[]
}

/** What a bar says under its ID, in so many lines of that width: tool, product, setting and times, as far as they fit. */
export function detailsOf(chart: Chart, operation: Operation, room: number, lines: number): string[] {
  const { type, format } = chart.canvas
  const { order, tool, start, end } = operation
  const ifFitting = (...texts: string[]): string[] => (type.widest(texts, FONTS.small) <= room ? texts : [])

  // The tool comes first, and shares its line with the product if it can.
  const [pair] = tool && order.product && order.product !== tool ? ifFitting(`${tool} · ${order.product}`) : []
  const details = [...new Set([...(pair ? [pair] : [tool, order.product]), settingBesideTool(operation)])]
    .filter((name) => name !== '' && name !== order.id)
    .map((name): Detail => {
      if (room < SHORTEST_NAME) return { brief: ifFitting(name), full: ifFitting(name) }
      const wrapped = type.wrap(name, room, FONTS.small)
      const brief = [type.fit(name, room, FONTS.small)]
      return { brief, full: wrapped.length <= 2 ? wrapped : brief }
    })
  const isCut = start < chart.from || end > chart.to
  const clock = isCut && !isSameDay(format, start, end) ? format.weekdayTime : format.time
  const times = ifFitting(`${clock(start)}–${clock(end)}`)
  details.push({ brief: times, full: times.length > 0 ? times : ifFitting(clock(start), `–${clock(end)}`) })

  let spare = lines - details.reduce((total, { brief }) => total + brief.length, 0)
  return details
    .flatMap(({ brief, full }) => {
      const extra = full.length - brief.length
      if (extra > spare) return brief
      spare -= extra
      return full
    })
    .slice(0, lines)
}
