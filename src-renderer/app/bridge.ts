import { FaultError, type Outcome } from '@messages/fault.ts'
import type { Bridge } from '@planner/bridge.ts'

export const bridge = (window as unknown as { changeover: Bridge }).changeover

/** Read once, before anything is shown or typed. */
export const systemRegion = await bridge.systemRegion()

export function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (!outcome.ok) throw FaultError.of(outcome.fault)
  return outcome.value
}
