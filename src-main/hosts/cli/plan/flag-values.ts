import type { Seconds } from '../../../domain/calendar/time.ts'
import { questionOf } from '../../../files/import/preview/preview.ts'
import type { Problem } from '../../../files/import/reading.ts'
import { fault, FaultError, type Fault, type FaultCode, type Outcome } from '../../../messages/fault.ts'
import { parseDuration } from '../../../parsing/durations.ts'
import type { PlanOptions } from './plan-options.ts'

const ANSWER_FLAGS = {
  decimalMark: '--decimal-mark point or --decimal-mark comma',
  dateOrder: '--date-order dmy or --date-order mdy',
}

const WHICH_COLUMN = '--column FIELD=HEADER to say which'
const REMEDIES: Partial<Record<FaultCode, string>> = {
  'column-missing': WHICH_COLUMN,
  'column-matters': WHICH_COLUMN,
  'dates-unused': WHICH_COLUMN,
  'stops-of-all': '--column machine=HEADER for that',
  'machines-unused': WHICH_COLUMN,
  'rates-missing': '--column rate=HEADER if it has one, or give the rates in --products, --rates or --machines',
  'stop-without-tools': '--tool NAME for that',
  'unit-assumed': '--unit s, min or h to say which',
  'priority-ambiguous': '--priority rank if 1 comes first',
}

export function flagValue<Value>(flag: string, outcome: Outcome<Value>): Value {
  if (outcome.ok) return outcome.value
  throw new FaultError('bad-flag', { flag, cause: withFlag(outcome) })
}

export function flagDuration(flag: string, text: string, { unit, decimalMark }: PlanOptions): Seconds {
  return flagValue(flag, parseDuration(text, { unit, decimalMark: decimalMark ?? null }))
}

/** The problem, with the flag that would settle it if there is one. */
export function withFlag(problem: Pick<Problem, 'fault'>): Fault {
  const question = questionOf(problem)
  const flag = question ? ANSWER_FLAGS[question.about] : REMEDIES[problem.fault.code]
  return flag ? fault('with-flag', { cause: problem.fault, flag }) : problem.fault
}
