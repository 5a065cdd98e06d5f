import { resolve } from 'node:path'
import type { Command } from 'commander'
import { orderKeyOf } from '../../../domain/orders/lots.ts'
import { METHOD_LABELS } from '../../../domain/schedule/methods.ts'
import { viewOf } from '../../../domain/schedule/schedule-view.ts'
import { scheduleFile } from '../../../files/export/schedule-tables.ts'
import { someOf } from '../../../files/import/reading.ts'
import { writeFileSafely } from '../../../files/safe-write.ts'
import { describeFault, fault, FaultError, type Fault } from '../../../messages/fault.ts'
import { languageOf } from '../../../messages/language.ts'
import { startScheduling } from '../../../planner/runs/scheduling.ts'
import { addSolverOptions, effortOf, runInTerminal } from '../solver-options.ts'
import { progressText } from '../status-line.ts'
import { readPlanInput } from './plan-input.ts'
import { addPlanOptions, checkPlanOptions, filesOf, type PlanOptions } from './plan-options.ts'
import { planJson, planText } from './plan-output.ts'
import { movedOrders, readPrevious } from './plan-previous.ts'

export function define(command: Command): void {
  addSolverOptions(addPlanOptions(command)).action(plan)
}

async function plan(options: PlanOptions, command: Command): Promise<void> {
  checkPlanOptions(options, command)
  const { method, out, data, locale = null } = options
  const inputs = [...filesOf(options).map(([, file]) => file), data, options.previous]
  if (out && inputs.some((file) => file !== undefined && resolve(file) === resolve(out))) {
    throw new FaultError('in-file', { file: out, cause: fault('out-is-input') })
  }
  // Only a run that needs SQLite waits for it.
  const stored = data === undefined ? null : (await import('./plan-data.ts')).readStoredDraft(data)
  const { workload, warnings } = readPlanInput(
    { ...options, isUnitStated: command.getOptionValueSource('unit') !== 'default' },
    stored,
  )
  const previous = options.previous === undefined ? null : readPrevious(options.previous, options, workload.input)
  for (const warning of [...warnings, ...(previous?.warnings ?? [])]) note(warning)

  const solved = await runInTerminal((solver, status) =>
    startScheduling(
      solver,
      workload,
      {
        ...effortOf(options),
        method,
        initial: null,
        stayingPut: previous?.stayingPut,
        askedAt: performance.timeOrigin,
      },
      ({ fraction, secondsLeft }) => status.show(`${METHOD_LABELS[method]}: ${progressText(fraction, secondsLeft)}`),
    ),
  )
  const view = viewOf({ ...solved, inputKey: '', fingerprint: '' }, workload)
  if (out)
    await writeFileSafely(
      out,
      scheduleFile(view, /\.csv$/i.test(out) ? 'csv' : 'xlsx', languageOf(locale ?? 'en'), locale),
    )
  const moved = previous && movedOrders(previous, view.timeline)
  console.log(options.json ? planJson(view, moved) : planText(view, moved))
  const leftOut = [...new Map(view.timeline.unplanned.map(({ order }) => [orderKeyOf(order.key), order])).values()]
  const [held, unplanned] = [true, false].map((isHeld) =>
    leftOut.flatMap(({ id, onHold }) => (onHold === isHeld ? id : [])),
  )
  if (held.length > 0) note(fault('orders-held', { orders: someOf(held) }))
  if (unplanned.length > 0) note(fault('orders-unplanned', { count: unplanned.length, orders: someOf(unplanned) }))
}

function note(remark: Fault): void {
  console.error(`Note: ${describeFault(remark, 'en')}`)
}
