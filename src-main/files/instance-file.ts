import { readFileSync, statSync } from 'node:fs'
import { LIMITS, MEGABYTE } from '../domain/limits.ts'
import { fault, FaultError, type Fault } from '../messages/fault.ts'
import { OBJECTIVES, type Objective, type Problem } from '../scheduling/problem.ts'
import { problemOfInstance, type Instance } from '../solver/instance.ts'

const MAX_NUMBER = 2 ** 31 - 1
const FIELDS = [
  'machines',
  'processing',
  'setup',
  'release',
  'due',
  'weight',
  'objective',
  'tool',
  'toolCopies',
  'setters',
]

/** Reads the JSON that `changeover solve` takes. A fault names the file, the field and the cause. */
export function readInstanceFile(file: string, objective?: Objective): { problem: Problem; warnings: Fault[] } {
  try {
    const fields = parseJson(readText(file))
    const instance = checkInstance(fields)
    const problem = problemOfInstance({ ...instance, objective: objective ?? instance.objective })
    const causes = Object.keys(fields)
      .filter((field) => !FIELDS.includes(field))
      .map((field) => fault('instance-unknown-field', { field, known: FIELDS.join(', ') }))
    if (problem.objective === 'tardiness' && !problem.due) causes.push(fault('instance-no-due'))
    if (instance.toolCopies && !instance.tool) causes.push(fault('instance-no-tool'))
    return { problem, warnings: causes.map((cause) => fault('instance-in-file', { file, cause })) }
  } catch (error) {
    throw error instanceof FaultError ? new FaultError('instance-in-file', { file, cause: error.fault }) : error
  }
}

function readText(file: string): string {
  let bytes: Buffer | null
  try {
    bytes = statSync(file).size > LIMITS.fileBytes ? null : readFileSync(file)
  } catch (error) {
    const { code = 'EIO' } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') throw new FaultError('instance-not-found')
    throw code === 'EISDIR' ? new FaultError('instance-is-folder') : new FaultError('instance-unreadable', { code })
  }
  if (!bytes) throw new FaultError('instance-too-large', { limit: LIMITS.fileBytes / MEGABYTE })
  // Windows PowerShell's `>` writes UTF-16. Either decoder drops the byte order mark.
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes)
}

function parseJson(text: string): Record<string, unknown> {
  let parsed: unknown
  try {
    parsed = JSON.parse(text)
  } catch (error) {
    throw new FaultError('instance-not-json', { detail: (error as Error).message.replace(/\s+/g, ' ') })
  }
  if (typeof parsed !== 'object' || !parsed || Array.isArray(parsed)) throw new FaultError('instance-not-object')
  return parsed as Record<string, unknown>
}

function checkInstance(fields: Record<string, unknown>): Instance {
  const { machines, processing, setup, release, due, weight, objective, tool, toolCopies, setters } = fields
  for (const field of FIELDS.slice(0, 3))
    if (isAbsent(fields[field])) throw new FaultError('instance-missing', { field })
  if (typeof machines !== 'number' || !Number.isInteger(machines) || machines < 1 || machines > LIMITS.machines)
    throw new FaultError('instance-bad-machines', { value: shown(machines), limit: LIMITS.machines })
  const jobCount = checkList(processing, 'processing').length
  if (jobCount > LIMITS.orders)
    throw new FaultError('instance-too-many-jobs', { count: jobCount, limit: LIMITS.orders })

  const perJob = (value: unknown, field: string): unknown[] => checkLength(value, field, jobCount, 'job')
  const perMachine = (value: unknown, field: string): unknown[] => checkLength(value, field, machines, 'machine')
  const checkTimes = (value: unknown, field: string): void =>
    perJob(value, field).forEach((entry, job) => {
      if (Array.isArray(entry)) checkNumbers(perMachine(entry, `${field}[${job}]`), `${field}[${job}]`, true)
      else if (entry !== null) checkNumber(entry, `${field}[${job}]`)
    })
  const checkMatrix = (value: unknown, field: string): void =>
    perJob(value, field).forEach((row, from) => checkNumbers(perJob(row, `${field}[${from}]`), `${field}[${from}]`))

  checkTimes(processing, 'processing')
  const homeless = (processing as unknown[]).findIndex((entry) => [entry].flat().every((run) => run === null))
  if (homeless >= 0) throw new FaultError('instance-no-machine', { field: `processing[${homeless}]` })

  const [firstRow] = checkList(setup, 'setup')
  if (Array.isArray(firstRow) && (Array.isArray(firstRow[0]) || jobCount === 0))
    perMachine(setup, 'setup').forEach((matrix, machine) => checkMatrix(matrix, `setup[${machine}]`))
  else checkMatrix(setup, 'setup')

  if (!isAbsent(release)) checkTimes(release, 'release')
  if (!isAbsent(due)) checkNumbers(perJob(due, 'due'), 'due', true)
  if (!isAbsent(weight)) checkNumbers(perJob(weight, 'weight'), 'weight', true)
  if (!isAbsent(objective) && !OBJECTIVES.includes(objective as Objective))
    throw new FaultError('instance-bad-objective', { value: shown(objective) })
  if (!isAbsent(tool)) checkNumbers(perJob(tool, 'tool'), 'tool', true)
  if (!isAbsent(toolCopies)) checkNumbers(checkList(toolCopies, 'toolCopies'), 'toolCopies', true)
  if (!isAbsent(setters)) checkNumber(setters, 'setters')
  const instance = fields as unknown as Instance
  checkToolsExist(instance)
  return instance
}

function checkToolsExist({ tool, toolCopies }: Instance): void {
  const job = tool?.findIndex((each) => each !== null && toolCopies?.[each] === 0) ?? -1
  if (job >= 0) throw new FaultError('instance-no-copy', { field: `toolCopies[${tool![job]}]`, job })
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null
}

function checkList(value: unknown, field: string): unknown[] {
  if (!Array.isArray(value)) throw new FaultError('instance-not-list', { field, value: shown(value) })
  return value
}

function checkLength(value: unknown, field: string, expected: number, per: 'job' | 'machine'): unknown[] {
  const list = checkList(value, field)
  if (list.length !== expected) throw new FaultError(`instance-one-per-${per}`, { field, count: list.length, expected })
  return list
}

function checkNumbers(values: unknown[], field: string, mayBeNull = false): void {
  const bad = values.findIndex((value) => !isTime(value) && !(mayBeNull && value === null))
  if (bad >= 0) checkNumber(values[bad], `${field}[${bad}]`)
}

function checkNumber(value: unknown, field: string): void {
  if (!isTime(value)) throw new FaultError('instance-bad-number', { field, value: shown(value), limit: MAX_NUMBER })
}

function isTime(value: unknown): boolean {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= MAX_NUMBER
}

function shown(value: unknown): string {
  if (typeof value === 'object' && value) return Array.isArray(value) ? '[…]' : '{…}'
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value)
  return text.length > 40 ? `${text.slice(0, 40)}…` : text
}
