import { resolve } from 'node:path'
import type { Command } from 'commander'
import { METHOD_LABELS } from '../../../domain/schedule/methods.ts'
import { viewOf } from '../../../domain/schedule/schedule-view.ts'
import { scheduleFile } from '../../../files/export/schedule-tables.ts'
import { someOf } from '../../../files/import/reading.ts'
import { writeFileSafely } from '../../../files/safe-write.ts'
import { describeFault, fault, FaultError, type Fault } from '../../../messages/fault.ts'
import { languageOf } from '../../../messages/language.ts'
import { startScheduling } from '../../../planner/scheduling.ts'
import { addSolverOptions, effortOf, runInTerminal } from '../solver-options.ts'
import { progressText } from '../status-line.ts'
import { readPlanInput } from './plan-input.ts'
import { addPlanOptions, filesOf, type PlanOptions } from './plan-options.ts'
import { planJson, planText } from './plan-output.ts'

export function define(command: Command): void {
  addSolverOptions(addPlanOptions(command)).action(plan)
}

async function plan(options: PlanOptions): Promise<void> {
  const { method, out, locale = null } = options
  if (out && filesOf(options).some(([, file]) => resolve(file) === resolve(out))) {
    throw new FaultError('in-file', { file: out, cause: fault('out-is-input') })
  }
  const { workload, warnings } = readPlanInput(options)
  warnings.forEach(note)

  const solved = await runInTerminal((solver, status) =>
    startScheduling(
      solver,
      workload,
      { ...effortOf(options), method, initial: null, askedAt: performance.timeOrigin },
      ({ fraction, secondsLeft }) => status.show(`${METHOD_LABELS[method]}: ${progressText(fraction, secondsLeft)}`),
    ),
  )
  const view = viewOf({ ...solved, inputKey: '', fingerprint: '' }, workload)
  if (out)
    await writeFileSafely(
      out,
      scheduleFile(view, /\.csv$/i.test(out) ? 'csv' : 'xlsx', languageOf(locale ?? 'en'), locale),
    )
  console.log(options.json ? planJson(view) : planText(view))
  const unplanned = view.timeline.unplanned.map(({ order }) => order.id)
  if (unplanned.length > 0) note(fault('orders-unplanned', { count: unplanned.length, orders: someOf(unplanned) }))
}

function note(remark: Fault): void {
  console.error(`Note: ${describeFault(remark, 'en')}`)
}
