import { fromLocalIso, HOUR, isTimeZone, toWall, type Instant } from '../../../domain/calendar/time.ts'
import { nameKey } from '../../../domain/shop/names.ts'
import { FaultError } from '../../../messages/fault.ts'
import { readBytes } from './plan-sources.ts'

const EXAMPLES = { order: '0042', machine: 'M1', setupStart: '2026-12-21T06:00:00', timeZone: 'Europe/Madrid' }
const LOCAL_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/

export interface PreviousOperation {
  order: string
  /** From 1, which an order that is not in lots has too. */
  lot: number
  machine: string
  setupStart: Instant
}

/** The work that an earlier `plan --json` result had still to do, by time. `timeZone` serves if it names none. */
export function readPreviousFile(file: string, timeZone: string): PreviousOperation[] {
  const bytes = readBytes(file)
  try {
    return operationsOf(parseJson(bytes), timeZone)
  } catch (error) {
    throw error instanceof FaultError ? new FaultError('in-file', { file, cause: error.fault }) : error
  }
}

function parseJson(bytes: Uint8Array): unknown {
  // Windows PowerShell's `>` writes UTF-16.
  const text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes)
  if (text.trim() === '') throw new FaultError('previous-empty')
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new FaultError('previous-not-json', { detail: (error as Error).message.replace(/[\s\p{Cc}]+/gu, ' ') })
  }
}

function operationsOf(result: unknown, shopZone: string): PreviousOperation[] {
  const { operations, timeZone = shopZone } = fieldsOf(result)
  if (!Array.isArray(operations)) throw new FaultError('previous-foreign')
  if (typeof timeZone !== 'string' || !isTimeZone(timeZone)) throw badField('', 'timeZone')

  const latest = new Map<string, Instant>()
  const read = operations.flatMap((operation, index): PreviousOperation[] => {
    const { order, lot = 1, machine, setupStart, past } = fieldsOf(operation)
    const place = `operations[${index}].`
    if (typeof order !== 'string') throw badField(place, 'order')
    if (typeof machine !== 'string') throw badField(place, 'machine')
    if (typeof lot !== 'number' || !Number.isInteger(lot) || lot < 1)
      throw new FaultError('previous-bad-lot', { field: `${place}lot` })
    let instant = instantOf(setupStart, timeZone)
    if (instant === null) throw badField(place, 'setupStart')
    // When the clocks go back an hour comes twice, and only the running order tells which one is meant.
    const isRepeated = toWall(instant + HOUR, timeZone) === toWall(instant, timeZone)
    if (isRepeated && instant < (latest.get(nameKey(machine)) ?? instant)) instant += HOUR
    latest.set(nameKey(machine), instant)
    return past === true ? [] : [{ order, lot, machine, setupStart: instant }]
  })
  return read.sort((one, other) => one.setupStart - other.setupStart)
}

function instantOf(value: unknown, timeZone: string): Instant | null {
  try {
    return typeof value === 'string' && LOCAL_TIME.test(value) ? fromLocalIso(value, timeZone) : null
  } catch {
    return null
  }
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {}
}

function badField(place: string, field: keyof typeof EXAMPLES): FaultError {
  return new FaultError('previous-bad-field', { field: place + field, example: EXAMPLES[field] })
}
