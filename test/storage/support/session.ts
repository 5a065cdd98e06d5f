import { expect, onTestFinished } from 'vitest'
import { newOrder } from '../../../src-main/domain/orders/plan.ts'
import { describeFault, type FaultCode } from '../../../src-main/messages/fault.ts'
import { LANGUAGES } from '../../../src-main/messages/language.ts'
import type { Reply } from '../../../src-main/planner/bridge.ts'
import { openPlanner, type PlannerOptions } from '../../../src-main/planner/planner.ts'
import { forkSolverProcess } from '../../../src-main/solver/runtime/process/fork.ts'
import { typedCall } from '../../support/typed-call.ts'

/** Typed calls to a planner, wherever it runs. */
export function sessionOn(send: (name: string, input: unknown) => Promise<Reply>) {
  const call = typedCall(send)
  const state = async () => (await call('workspace/read')).state
  return {
    call,
    state,
    addOrders: (ids: string[], notes = '') => call('orders/edit', { put: ids.map((id) => newOrder({ id, notes })) }),
    orderIds: async () => (await state()).plan.orders.map(({ id }) => id),
    backups: async () => (await call('backups/list')).backups,
  }
}

/** A planner in this process, closed when the test ends. */
export async function openSession(dataFile: string, options: Partial<PlannerOptions> = {}) {
  const planner = await openPlanner({ dataFile, startSolverProcess: forkSolverProcess, emit: () => {}, ...options })
  onTestFinished(() => planner.close())
  return { ...sessionOn(planner.call), planner, close: planner.close }
}

/** One visit that adds orders and leaves. */
export async function enterOrders(dataFile: string, ids: string[], notes = '') {
  const session = await openSession(dataFile)
  await session.addOrders(ids, notes)
  await session.close()
}

export const numbered = (count: number, prefix = 'N') => Array.from({ length: count }, (_, index) => prefix + index)

/** The work is refused with that fault, and both languages name the place. */
export async function expectRefusal(work: Promise<unknown>, code: FaultCode, place = '') {
  const error = await work.then(
    () => null,
    (thrown) => thrown,
  )
  expect(error).toMatchObject({ fault: { code } })
  for (const language of LANGUAGES) expect(describeFault(error.fault, language)).toContain(place)
}
