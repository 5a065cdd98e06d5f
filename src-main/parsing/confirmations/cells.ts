import { DAY, startOfDay, toWall, type Instant, type Seconds, type WallTime } from '../../domain/calendar/time.ts'
import type { OrderStatus } from '../../domain/orders/plan.ts'
import type { Outcome } from '../../messages/fault.ts'
import { accept, isEmptyValue, plainText, refuse, textOf, type Cell, type Conventions } from '../cell.ts'
import { parseTimeOfDay } from '../dates.ts'
import { parseCell } from '../set-field.ts'
import { parseStatus } from '../words.ts'

/** A date, a time of day or both, as one cell has them. */
export interface Moment {
  day: WallTime | null
  clock: Seconds | null
  /** Where it has both. The wall clock alone would not tell the two hours apart when the clocks go back. */
  instant?: Instant
}

export const NO_MOMENT: Moment = { day: null, clock: null }

export function parseMoment(cell: Cell, conventions: Conventions): Outcome<Moment> {
  if (isEmptyValue(cell)) return accept(NO_MOMENT)
  // SAP writes a time as six digits, and a spreadsheet's time that has lost its format is a share of the day.
  const text = textOf(cell)
  const isShare = typeof cell === 'string' && /^0[.,](\d|\d{3,})$/.test(text)
  if (isShare) return accept({ day: null, clock: Math.round(Number(text.replace(',', '.')) * DAY) })
  const clock = parseTimeOfDay(/^\d{6}$/.test(text) ? text.replace(/\d\d(?=\d)/g, '$&:') : cell)
  if (clock.ok) return accept({ day: null, clock: clock.value })

  const [first, last] = (['start', 'end'] as const).map((edge) => parseCell(edge, cell, conventions))
  if (!first.ok) return first.fault.code === 'not-a-date' ? refuse('not-a-moment', cell) : first
  if (first.value === undefined || !last.ok) return accept(NO_MOMENT)
  const instant = first.value as Instant
  const wall = toWall(instant, conventions.timeZone)
  const day = startOfDay(wall)
  return accept(last.value === instant ? { day, clock: wall - day, instant } : { day, clock: null })
}

const YES =
  /^(y|s|1|ok|[✓✔☑√]|final|total|full|fin|final confirmation|(notificacion|confirmacion) final|(fully|finally) confirmed)$/
const NO =
  /^(n|0|[☐]|partial|parcial|partial confirmation|(notificacion|confirmacion) parcial|partially confirmed|paused|stopped|interrupted|(pausad|parad|interrumpid)[ao])$/
const CANCELLED = /^(cancell?ed|reversed|(anulad|cancelad)[ao])$/

/** A tick, a yes or no, or a status. An ERP's status may be a row of codes, such as `REL CNF PRT`. */
export function parseFinal(cell: Cell): Outcome<OrderStatus | 'cancelled' | null> {
  if (isEmptyValue(cell)) return accept(null)
  const text = plainText(cell)
  if (CANCELLED.test(text)) return accept('cancelled')
  if (YES.test(text) || /\b(cnf|teco|dlv|noti|ctec)\b/.test(text)) return accept('done')
  if (NO.test(text) || /\b(pcnf|notp|rel|lib)\b/.test(text)) return accept('open')
  const status = parseStatus(cell)
  return status.ok ? status : refuse('not-a-final', cell)
}
