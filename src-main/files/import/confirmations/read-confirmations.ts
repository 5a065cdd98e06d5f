import { DAY, type Instant } from '../../../domain/calendar/time.ts'
import { indexByName, nameKey } from '../../../domain/shop/names.ts'
import type { Machine } from '../../../domain/shop/shop.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import type { ConfirmationField } from '../../../parsing/fields.ts'
import { newReading, noteRows, someOf, type Reading, type Source, type Surroundings } from '../reading.ts'
import { amountsOf, seemTotals, type Resolved } from './amounts.ts'
import { dayAt, orderFinder, type Chain } from './chain.ts'
import { columnAmong, readRows, type Confirmation } from './read-rows.ts'

/** A time that is further than this from every plan has a slip in its date. */
const FARTHEST = 200 * DAY

/** Reads the sheets together, since one order's rows and one machine's may be on several. */
export function readConfirmations(
  sources: Source[],
  around: Surroundings,
  machines: Machine[],
  chain: Chain,
): Reading[] {
  const readings = sources.map(() => newReading('confirmations'))
  const read = sources.flatMap((source, index) => readRows(readings[index], source, around))
  const resolved = withoutCounted(resolve(read, machines, chain), chain)
  const byTime = resolved.toSorted(
    (a, b) => (timeOf(a) ?? Number.MAX_SAFE_INTEGER) - (timeOf(b) ?? Number.MAX_SAFE_INTEGER),
  )
  const rows = withoutOverlaps(byTime, (reading) => sources[readings.indexOf(reading)].sheet.name)

  readings.forEach((reading, index) => {
    const seen = seemTotals(
      reading,
      rows.filter((row) => row.reading === reading),
    )
    reading.asTotals = seen === null ? null : (sources[index].choices.asTotals ?? seen)
  })
  const ticking = new Set(read.filter(({ status }) => status === 'done').map(({ reading }) => reading))
  for (const [order, ofOrder] of Map.groupBy(rows, (row) => row.order)) {
    const amounts = amountsOf(ofOrder, ticking)
    ofOrder.forEach((row, index) => {
      const { machineKey, setupStart, start, end, dated } = row
      const time = timeOf(row)
      row.reading.reports.push({
        report: { orderKey: order.key, machineKey, setupStart, start, end, dated, ...amounts[index] },
        day: time === null ? order.last : Math.max(order.first, dayAt(chain, time)),
      })
    })
  }
  return readings
}

/** What decides a row's day. An end at the very start of a day is of the day before. */
function timeOf({ setupStart, start, end, dated }: Confirmation): Instant | null {
  return setupStart ?? start ?? (end === null ? dated : end - 1)
}

function leaveOut({ reading, row }: Confirmation, cause: Fault, ...fields: ConfirmationField[]): [] {
  reading.problems.push({ row, column: columnAmong(reading, ...fields), fault: cause, severity: 'error' })
  return []
}

function resolve(rows: Confirmation[], machines: Machine[], chain: Chain): Resolved[] {
  const findOrder = orderFinder(chain)
  const named = indexByName(machines, ({ name }) => name)
  const names = someOf(machines.map(({ name }) => name))
  const isFar = (time: Instant | null): boolean =>
    time !== null && (time < chain.days[0].start - FARTHEST || time > chain.days.at(-1)!.start + FARTHEST)
  return rows.flatMap((row) => {
    if (row.id === '') return leaveOut(row, fault('confirmed-order-blank'), 'id')
    const order = findOrder(row.id, timeOf(row))
    if (!order) return leaveOut(row, fault('confirmed-order-unknown', { name: row.id }), 'id')
    const machine = named.get(nameKey(row.machine))
    if (!machine && row.machine !== '')
      return leaveOut(row, fault('confirmed-machine-unknown', { name: row.machine, names }), 'machine')
    if (isFar(timeOf(row)))
      return leaveOut(row, fault('confirmed-date-far'), 'startDate', 'date', 'start', 'endDate', 'end')
    if (isFar(row.end)) return leaveOut(row, fault('confirmed-date-far'), 'endDate', 'end')
    if (row.made && !order.quantity && row.percent === null && row.status !== 'done')
      return leaveOut(row, fault('confirmed-without-quantity', { name: order.id }), 'made')
    return [{ ...row, order, machineKey: machine?.key ?? '' }]
  })
}

/** What was made before a plan had the order came in with its quantity done, and must not count twice. */
function withoutCounted(rows: Resolved[], { days }: Chain): Resolved[] {
  const isCounted = (row: Resolved): boolean =>
    row.order.cameBegun &&
    row.status !== 'done' &&
    (row.end ?? (row.start === null ? row.dated : null) ?? Infinity) <= days[row.order.first].start
  for (const [reading, counted] of Map.groupBy(rows.filter(isCounted), (row) => row.reading))
    noteRows(
      reading,
      'counted-skipped',
      counted.map(({ row }) => row),
    )
  return rows.filter((row) => !isCounted(row))
}

/** Of two rows that have one machine at the same time, the one that began first stays. */
function withoutOverlaps(byTime: Resolved[], sheetOf: (reading: Reading) => string): Resolved[] {
  const latest = new Map<string, Resolved>()
  return byTime.flatMap((row) => {
    const begin = row.setupStart ?? row.start
    if (begin === null || begin === row.end) return [row]
    // With no machine named, only an order's own rows are known to be in each other's way.
    const place = row.machineKey || row.order.key
    const other = latest.get(place)
    if (other && begin < other.end!) {
      const listed = fault('row-listed', { rows: other.row + 1 })
      const where =
        other.reading === row.reading ? listed : fault('row-of-sheet', { row: listed, sheet: sheetOf(other.reading) })
      return leaveOut(
        row,
        fault('confirmed-overlap', { name: row.id, other: other.id, where }),
        row.setupStart === null ? 'start' : 'setupStart',
      )
    }
    if (row.end !== null) latest.set(place, row)
    return [row]
  })
}
