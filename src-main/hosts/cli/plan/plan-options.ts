import { InvalidArgumentError, Option, type Command } from 'commander'
import { isTimeZone } from '../../../domain/calendar/time.ts'
import { COMBINATIONS, PRIORITY_MEANINGS, type PriorityMeaning, type Shop } from '../../../domain/shop/shop.ts'
import type { Importable } from '../../../files/import/detect-content.ts'
import { IMPORTABLES } from '../../../files/import/reading.ts'
import { fault, FaultError } from '../../../messages/fault.ts'
import { DATE_ORDERS, type DateOrder, type DecimalMark, type Unit } from '../../../parsing/cell.ts'
import { HEADER_NAMES, type Shape } from '../../../parsing/header-names.ts'
import { matchHeader } from '../../../parsing/headers.ts'
import type { SolverOptions } from '../solver-options.ts'

const REQUIRED_WITHOUT_DATA = ['orders', 'changeovers', 'machines'] as const
const ORDER_FIELDS = Object.keys(HEADER_NAMES.orders)
  .filter((field) => !/(Unit|dueTime|releaseTime|StartTime)$/.test(field))
  .map((field) => (field === 'id' ? 'order' : field))
  .join(', ')

/** `NAME=VALUE` */
export type Assignment = [string, string]

export interface PlanOptions extends SolverOptions {
  data?: string
  orders?: string
  changeovers?: string[]
  machines?: string
  products?: string
  rates?: string
  shifts?: string
  downtime?: string
  tool?: string
  tools?: string
  setters?: string
  /** The names after `--no-setter`, which the parser files under the word that it negates. */
  setter?: string[] | true
  /** False after `--no-pause`. */
  pause?: boolean
  lotSize?: number
  start?: string
  timeZone?: string
  unit: Unit
  /** `--unit` was given, and is not just the default. */
  isUnitStated?: boolean
  priority?: PriorityMeaning
  dateOrder?: DateOrder
  decimalMark?: DecimalMark
  defaultChangeover?: string
  combine?: Shop['combine']
  column?: Assignment[]
  sheet?: Assignment[]
  previous?: string
  freeze?: string
  leastGain?: string
  out?: string
  locale?: string
}

export function addPlanOptions(command: Command): Command {
  return command
    .option('--data <file>', "the application's data file, for its shop and open plan; other flags override its parts")
    .option('--orders <file>', 'the orders (required without --data, as are the next two)')
    .option('--changeovers <file>', 'a matrix, or from, to, minutes (repeatable)', (file, files: string[] = []) => [
      ...files,
      file,
    ])
    .option('--machines <n|file>', 'how many (3 means M1, M2, M3), or a list of them')
    .option('--products <file>', "each product's family, rate or cycle time, and machines")
    .option('--rates <file>', 'product or family, machine, rate; or with the machines across')
    .option('--shifts <file>', 'working hours (default: round the clock)')
    .option('--downtime <file>', 'stops of machines or tools, and holidays')
    .option('--tool <name>', 'family, or the attribute whose values are tools: each is on one machine at a time')
    .option('--tools <file>', 'with --tool: the tools that have several copies')
    .option('--setters <n|file>', 'how many at all times, or a list of days, from, to, setters')
    .option(
      '--no-setter <name>',
      'with --setters: family, or an attribute, whose changeovers need no setter (repeatable)',
      (name, names?: string[] | true) => [...(Array.isArray(names) ? names : []), name],
    )
    .option('--no-pause', 'no run may pause, on any machine')
    .option('--lot-size <units>', 'cut into lots of so many the orders that have no lot size', lotSize)
    .option('--start <time>', "the plan's start, such as 2026-12-21T06:00 (default: 06:00 today)")
    .option('--time-zone <zone>', "the shop's zone, such as Europe/Madrid (default: this computer's)", timeZone)
    .addOption(
      new Option('--unit <unit>', 'of bare numbers whose header names none').choices(['s', 'min', 'h']).default('min'),
    )
    .addOption(
      new Option('--priority <meaning>', 'weight: a bigger number matters more (default); rank: a smaller one').choices(
        PRIORITY_MEANINGS,
      ),
    )
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2026').choices(DATE_ORDERS))
    .option('--decimal-mark <point|comma>', 'how to read 1.234', decimalMark)
    .option('--default-changeover <time>', 'for the pairs that the changeovers leave empty')
    .addOption(
      new Option('--combine <how>', 'how the tables of several attributes make one set-up (default: sum)').choices(
        COMBINATIONS,
      ),
    )
    .option(
      '--column <field=header>',
      `which column holds a field (repeatable); the orders' fields are ${ORDER_FIELDS}`,
      column,
    )
    .option('--sheet <file=name>', 'which sheet to read, such as orders=Monday (repeatable)', sheet)
    .option('--previous <file>', 'an earlier --json result to stay close to')
    .option('--freeze <time>', 'with --previous: orders that start within this long, such as 8h, stay where they are')
    .option('--least-gain <time>', 'with --previous: what moving an order must save (default: 15 min)')
    .option('--out <file>', 'also write the schedule to an .xlsx or .csv file', outFile)
    .option('--locale <tag>', "write --out in this language and for this country's Excel, such as es-ES", locale)
}

/** Refuses flags that are missing, or that mean nothing without another. */
export function checkPlanOptions(options: PlanOptions, command: Command): void {
  const missing = REQUIRED_WITHOUT_DATA.find((name) => options[name] === undefined)
  if (missing && options.data === undefined) {
    const { flags } = command.options.find((option) => option.name() === missing)!
    command.error(`error: required option '${flags}' not specified`)
  }
  const lone = options.freeze !== undefined ? '--freeze' : options.leastGain !== undefined ? '--least-gain' : null
  if (lone && options.previous === undefined)
    throw new FaultError('bad-flag', { flag: lone, cause: fault('needs-previous') })
}

export function isCount(text: string): boolean {
  return /^[-+]?[\d.]+$/.test(text)
}

export function filesOf(options: PlanOptions): [Importable, string][] {
  return IMPORTABLES.flatMap((content) =>
    [options[content] ?? []]
      .flat()
      .flatMap((file): [Importable, string][] =>
        (content === 'machines' || content === 'setters') && isCount(file) ? [] : [[content, file]],
      ),
  )
}

/** A field goes by its own name, or by any header that is known for it. */
export function fieldNamed(shape: Shape, name: string): string | undefined {
  return Object.hasOwn(HEADER_NAMES[shape], name) ? name : matchHeader(shape, name).find(({ isWeak }) => !isWeak)?.field
}

function assignment(text: string, example: string): Assignment {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? []
  if (name === undefined) throw new InvalidArgumentError(`Write it like ${example}.`)
  return [name.trim(), value.trim()]
}

function column(text: string, earlier: Assignment[] = []): Assignment[] {
  const [name, header] = assignment(text, 'due="Ship date"')
  if (Object.keys(HEADER_NAMES).some((shape) => fieldNamed(shape as Shape, name))) return [...earlier, [name, header]]
  throw new InvalidArgumentError(
    `There is no field "${name}". Fields go by their plain headers, such as ${ORDER_FIELDS}.`,
  )
}

function sheet(text: string, earlier: Assignment[] = []): Assignment[] {
  const [content, name] = assignment(text, 'orders=Monday')
  if (IMPORTABLES.includes(content as Importable)) return [...earlier, [content, name]]
  throw new InvalidArgumentError(`Begin with one of ${IMPORTABLES.join(', ')}.`)
}

function lotSize(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0) return Number(text)
  throw new InvalidArgumentError('Give a number of units above 0, such as 150000.')
}

function timeZone(text: string): string {
  if (isTimeZone(text)) return text
  throw new InvalidArgumentError('Give a time zone such as Europe/Madrid, America/Bogota or UTC.')
}

function decimalMark(text: string): DecimalMark {
  if (text === 'point' || text === '.') return '.'
  if (text === 'comma' || text === ',') return ','
  throw new InvalidArgumentError('Give point or comma.')
}

function outFile(text: string): string {
  if (/\.(xlsx|csv)$/i.test(text)) return text
  throw new InvalidArgumentError('Give a name that ends in .xlsx or .csv.')
}

function locale(text: string): string {
  try {
    return Intl.getCanonicalLocales(text.replace('_', '-'))[0]
  } catch {
    throw new InvalidArgumentError('Give a language and country, such as es-ES or en-GB.')
  }
}
