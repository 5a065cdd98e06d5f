import { fault, FaultError, type Fault } from '../domain/fault.ts'

export function faultOf(error: unknown): Fault {
  return error instanceof FaultError ? error.fault : fault('unexpected', { detail: String(error) })
}

/** A refusal of bad input is no error. A fault with a cause behind it, such as a dead solver or a full disk, is. */
export function isWorthLogging(error: unknown): boolean {
  return !(error instanceof FaultError) || error.cause !== undefined
}
