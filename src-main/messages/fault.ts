import { changeoverRuleFaults } from './changeover-rules.ts'
import { commandLineFaults } from './command-line.ts'
import { fileFaults } from './files.ts'
import { floorRuleFaults } from './floor-rules.ts'
import { hostFaults } from './hosts.ts'
import { filledIn, type Language } from './language.ts'
import { listReadingFaults } from './list-reading.ts'
import { questionFaults } from './questions.ts'
import { rateFaults } from './rates.ts'
import { savingFaults } from './saving.ts'
import { shopFaults } from './shop.ts'
import { solvingFaults } from './solving.ts'
import { storageFaults } from './storage.ts'
import { systemFaults } from './system.ts'

const CATALOG = {
  ...shopFaults,
  ...floorRuleFaults,
  ...rateFaults,
  ...listReadingFaults,
  ...changeoverRuleFaults,
  ...solvingFaults,
  ...questionFaults,
  ...fileFaults,
  ...hostFaults,
  ...commandLineFaults,
  ...savingFaults,
  ...storageFaults,
  ...systemFaults,
}

export type FaultCode = keyof typeof CATALOG

export function isFaultCode(code: unknown): code is FaultCode {
  return typeof code === 'string' && Object.hasOwn(CATALOG, code)
}

/** Something a user must be told, as plain data: it crosses process borders and is worded where it is shown. */
export interface Fault {
  code: FaultCode
  /** A parameter may itself be a fault, such as the cause inside "row 4: …". */
  params: Record<string, string | number | Fault>
}

export function fault(code: FaultCode, params: Fault['params'] = {}): Fault {
  return { code, params }
}

export function describeFault({ code, params }: Fault, language: Language): string {
  return filledIn(CATALOG[code][language], (name) => {
    const value = params[name] ?? ''
    return typeof value === 'object' ? describeFault(value, language) : String(value)
  })
}

/** Thrown for what the user can mend; any other error is a defect and goes to the log. */
export class FaultError extends Error {
  readonly fault: Fault

  constructor(code: FaultCode, params: Fault['params'] = {}) {
    super(describeFault({ code, params }, 'en'))
    this.fault = { code, params }
  }

  static of({ code, params }: Fault): FaultError {
    return new FaultError(code, params)
  }
}

export function faultOf(error: unknown): Fault {
  return error instanceof FaultError ? error.fault : fault('unexpected', { detail: String(error) })
}

/** A refusal of bad input is no error. A fault with a cause behind it, such as a dead solver or a full disk, is. */
export function isWorthLogging(error: unknown): boolean {
  return !(error instanceof FaultError) || error.cause !== undefined
}

export type Outcome<Value> = { ok: true; value: Value } | { ok: false; fault: Fault }
