import { shiftRemarks } from '../../../domain/calendar/shift-remarks.ts'
import { newChangeoverTable } from '../../../domain/changeovers/changeover-table.ts'
import { DAY, toLocalMinute } from '../../../domain/calendar/time.ts'
import { checkLimits, type Draft } from '../../../domain/editing/draft.ts'
import { hasRates } from '../../../domain/editing/row-faults.ts'
import { resumeOf } from '../../../domain/execution/resume.ts'
import { isDone } from '../../../domain/orders/plan.ts'
import { knownUntil } from '../../../domain/record/assumption.ts'
import { sameName } from '../../../domain/shop/names.ts'
import { findBlockers } from '../../../domain/workload/blockers.ts'
import { resolveWorkload } from '../../../domain/workload/resolve.ts'
import type { Workload } from '../../../domain/workload/workload.ts'
import { placed } from '../../../files/import/places.ts'
import { columnMissing, columnOf } from '../../../files/import/lists/read-list.ts'
import { readSources, type Import } from '../../../files/import/read-sources.ts'
import { fatal, someOf, type Problem, type Reading, type Source } from '../../../files/import/reading.ts'
import { senseOf } from '../../../files/import/preview/sense.ts'
import { fault, FaultError, type Fault } from '../../../messages/fault.ts'
import { matchHeader } from '../../../parsing/headers.ts'
import { flagDuration, withFlag } from './flag-values.ts'
import { baseDraft, withoutGoneMachines } from './plan-base.ts'
import { checkTool, kindNamed, withRunRules, withSetterMarks } from './plan-floor-rules.ts'
import type { PlanOptions } from './plan-options.ts'
import { sourcesOf } from './plan-sources.ts'

const PROBLEMS_NAMED = 10

/**
 * Reads the files of `changeover plan`, over the stored shop if there is one. Whatever stops it is thrown as one fault
 * that names the file and the place.
 */
export function readPlanInput(options: PlanOptions, stored: Draft | null): { workload: Workload; warnings: Fault[] } {
  const warnings: Fault[] = []
  const plain = baseDraft(options, stored)
  const known = stored && knownUntil(stored.plan)
  if (known !== null && plain.plan.start - known > DAY)
    warnings.push(fault('data-behind', { time: toLocalMinute(known, plain.shop.timeZone) }))
  const sources = sourcesOf(options, warnings)
  const readInto = (into: Draft): Import =>
    readSources(sources, into, 'replace', options.unit, undefined, options.isUnitStated)
  const toolKind = options.tool === undefined ? null : kindNamed(options.tool, () => readInto(plain))
  const base = toolKind ? baseDraft(options, stored, toolKind) : plain
  const read = readInto(base)
  const { readings, result } = read
  const listed = stored ? withoutGoneMachines(result, base, stored) : result
  const filled = withRunRules(withDefaultChangeover(listed, options), options)
  const orders = options.orders === undefined ? null : readings[0]
  checkColumnFlags(options, readings, sources)
  if (orders && !orders.problems.some(({ severity }) => severity === 'fatal'))
    orders.problems.unshift(...lacksOfOrders(orders, sources[0], filled))

  const [errors, guesses]: Fault[][] = [[], []]
  readings.forEach((reading, index) => {
    const { sheet, guess } = sources[index]
    if (reading.content === 'machines' && reading.rows.length === 0) reading.problems.push(fatal('no-rows'))
    if (reading.content === 'shifts' && reading.rows.length === 0) reading.notes.push(fault('no-shifts-listed'))
    if (reading.content === 'setters' && reading.rows.length === 0) reading.notes.push(fault('no-setters-listed'))
    const stopper = reading.problems.find(({ severity }) => severity === 'fatal')
    const named = (problem: Problem): Fault =>
      placed(sheet, withFlag(withWayOut(problem, reading)), { ...problem, columns: reading.columns })
    const refusals = stopper ? [stopper] : reading.problems.filter(({ severity }) => severity === 'error')
    errors.push(...refusals.map(named))
    if (guess && refusals.length > 0) guesses.push(guess)
    warnings.push(...reading.notes.map((note) => placed(sheet, withFlag({ fault: note }))))
    // What is said of a whole column is never cut short.
    const { ofSheet = [], ofRows = [] } = Object.groupBy(
      reading.problems.filter(({ severity }) => severity === 'warning'),
      ({ row }) => (row === null ? 'ofSheet' : 'ofRows'),
    )
    warnings.push(...ofSheet.map(named), ...fewOf(ofRows.map(named)))
  })
  if (errors.length > 0) throw asOneError([...fewOf(errors), ...guesses])
  checkTool(options, read)
  checkLimitsIn(filled, options)
  const draft = withSetterMarks(filled, options, read, stored)

  const workload = resolveWorkload({ ...draft, resume: resumeOf(draft) })
  // A file may hold the tables of more machines than `--machines` names. Each has had its warning.
  const blocker = findBlockers(workload).find(({ fault }) => fault.code !== 'table-orphaned')
  if (blocker) {
    const { place } = blocker
    const holdsTable = (reading: Reading): boolean =>
      'table' in place && reading.tables.some(({ key }) => key === place.table)
    const index = readings.some(holdsTable)
      ? readings.findIndex(holdsTable)
      : readings.findIndex(({ content }) => content === place.list)
    const cause =
      'table' in place
        ? fault('with-flag', { cause: blocker.fault, flag: '--default-changeover TIME for that' })
        : blocker.fault
    const numbered = readings[index]?.notes.filter(({ code }) => code === 'labels-numbered') ?? []
    const sheet = index < 0 && options.data ? { file: options.data, name: '' } : sources[Math.max(0, index)].sheet
    throw asOneError([...numbered, cause].map((one) => placed(sheet, one)))
  }
  warnings.push(...fewOf(shiftRemarks(draft.shop)))
  const done = draft.plan.orders.filter(isDone).map(({ id }) => id)
  if (orders && done.length > 0) warnings.push(placed(sources[0].sheet, fault('orders-done', { orders: someOf(done) })))
  const sense = sources.length > 0 ? senseOf(draft) : null
  // An order with no run time has had its own warning.
  warnings.push(...(sense?.doubts.filter(({ code }) => code !== 'runs-unknown') ?? []))
  return { workload, warnings }
}

/** Orders that share a number are mostly the lines of one. */
function withWayOut(problem: Problem, { content }: Reading): Pick<Problem, 'fault'> {
  if (content !== 'orders' || problem.fault.code !== 'duplicate-name') return problem
  const flag = '--column lineItem=HEADER if a column tells them apart, or --column order=HEADER for another ID'
  return { fault: fault('with-flag', { cause: problem.fault, flag }) }
}

function checkLimitsIn(draft: Draft, { orders, setters, data }: PlanOptions): void {
  try {
    checkLimits(draft)
  } catch (error) {
    if (!(error instanceof FaultError)) throw error
    const file = (error.fault.code === 'too-many-setters' ? setters : orders) ?? data!
    throw new FaultError('in-file', { file, cause: error.fault })
  }
}

/** A machine's own table takes the default only where the shop has none under it, or it would hide the shop's times. */
function withDefaultChangeover({ shop, plan }: Draft, options: PlanOptions): Draft {
  if (options.defaultChangeover === undefined) return { shop, plan }
  const fallback = flagDuration('--default-changeover', options.defaultChangeover, options)
  const tables = shop.changeovers.length > 0 ? [...shop.changeovers] : [newChangeoverTable()]
  for (const { basis, attribute } of shop.changeovers) {
    const hasShared = tables.some(
      (other) => other.machine === '' && other.basis === basis && sameName(other.attribute, attribute),
    )
    if (!hasShared) tables.push(newChangeoverTable({ basis, attribute }))
  }
  const changeovers = tables.map((table) =>
    table.machine === '' ? { ...table, fallback: table.fallback ?? fallback } : table,
  )
  return { shop: { ...shop, changeovers }, plan }
}

function checkColumnFlags({ column = [], orders }: PlanOptions, readings: Reading[], sources: Source[]): void {
  if (sources.length === 0) return
  const isUsed = (header: string): boolean =>
    readings.some(({ columns }) => columns.some((one) => one.field !== '' && sameName(one.header, header)))
  const [field, header] = column.find(([, named]) => named !== '' && !isUsed(named)) ?? []
  if (
    field === undefined ||
    readings.some(({ problems }) => problems.some(({ fault }) => fault.code.startsWith('too-many')))
  )
    return
  const cause = fault('no-such-header', {
    field,
    header: header!,
    file: orders ?? sources[0].sheet.file,
    headers: someOf(
      readings[0].columns.map((one) => one.header),
      12,
    ),
  })
  throw new FaultError('bad-flag', { flag: `--column ${field}=${header}`, cause })
}

/** Columns without which no order could be placed. In the application they can be filled in afterwards. */
function lacksOfOrders(reading: Reading, { choices }: Source, { shop }: Draft): Problem[] {
  const has = (field: string): boolean => columnOf(reading, field) >= 0
  const lack = (field: 'id' | 'family' | 'duration'): Problem[] => [columnMissing(reading, field)]
  const isIdSetAside = Object.entries(choices.headers ?? {}).some(
    ([field, header]) => field === 'id' || matchHeader('orders', header)[0]?.field === 'id',
  )
  if (!has('id') && !isIdSetAside) return lack('id')
  if (!has('duration') && !has('quantity')) return lack('duration')
  if (reading.rows.length === 0) return [fatal('no-rows')]
  if (!has('duration') && !has('rate') && !has('cycleTime') && !hasRates(shop))
    return [fatal('rates-missing', { headers: reading.columns.flatMap(({ header }) => header || []).join(', ') })]
  const needsFamily = shop.changeovers.some(
    ({ basis, fallback, rows }) => basis === 'family' && fallback === null && rows.length > 0,
  )
  return needsFamily && !has('family') && !has('product') ? lack('family') : []
}

function fewOf(faults: Fault[]): Fault[] {
  const more = faults.length - PROBLEMS_NAMED
  return more > 1 ? [...faults.slice(0, PROBLEMS_NAMED), fault('and-more-problems', { count: more })] : faults
}

function asOneError(faults: Fault[]): FaultError {
  return FaultError.of(faults.reduceRight((rest, first) => fault('lines', { first, rest })))
}
