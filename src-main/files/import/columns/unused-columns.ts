// Every column that is left out is named, and one that could change the schedule gets a warning of its own.
import { nameKey } from '../../../domain/shop/names.ts'
import { fault, type FaultCode } from '../../../messages/fault.ts'
import { columnLetter, textOf, type Cell } from '../../../parsing/cell.ts'
import { hasDate, isTimeOfDay } from '../../../parsing/dates.ts'
import type { Shape } from '../../../parsing/header-names.ts'
import { wordsOf } from '../../../parsing/header-words.ts'
import { matchHeader } from '../../../parsing/headers.ts'
import { someOf, warning, type Reading, type Surroundings } from '../reading.ts'
import { isWeekday, namesMachine } from './machine-columns.ts'
import { isMostly, type Sample } from './sample.ts'

const EXAMPLES = 3

/** Words that bear on a schedule, each with the fields that make such a column a mere second opinion. */
const TELLING_WORDS: [RegExp, ...string[]][] = [
  [/\b(status|estado|estatus|hold|blocked|bloque\w+|retenid\w|cancel\w*|anulad\w)\b/],
  [/\b(active|activ[ao]|enabled|inactive|obsolete|obsolet[ao]|in service|available|disponible)\b/],
  [/\b(breaks?|lunch|descansos?|pausas?|comida)\b/],
  [/\b(set ?up|changeover|preparacion|cambio)\b/],
  [/\b(scrap|merma|efficiency|eficiencia|oee|utili[sz]ation)\b/],
  [/\b(predecessors?|successors?|depends|after order|predecesor\w*)\b/],
  [/\b(priority|prioridad|urgent\w?|rush)\b/, 'priority'],
  [/\b(due|deadline|entrega|needed)\b/, 'due'],
  [
    /\b(cycle|ciclo|cavit\w+|cavidad\w*|speed|velocidad|rate|ritmo|capacity|capacidad)\b/,
    'rate',
    'cycleTime',
    'duration',
  ],
  [/\b(machines?|maquinas?|presses|prensas|approved|eligible)\b/, 'machines', 'machine', 'name'],
]
const CALENDAR_WORDS = /\b(week|semana|valid\w*|vigen\w+|repeat\w*|every|cada|recurr\w+|frequency|frecuencia)\b/
/** Beside a due date, most other dates of an order are the ERP's own plan. These are not. */
const WAITING_WORDS =
  /\b(ready|available|earliest|latest|material|promis\w+|requir\w+|request\w+|list[ao]|disponib\w+|prometid\w)\b/
const MACHINE_HOURS = /\b(shifts?|turnos?|hours|horas|horario|days|dias)\b/
/** Nothing is timed by these. */
const IDLE_FIELDS = /^(id|code|name|product|family|lastFamily|notes|customer|description|reason|shiftName)$/

export function reportUnused(reading: Reading, shape: Shape, sample: Sample, around: Surroundings): void {
  const { columns, notes, problems } = reading
  const taken = new Set(columns.map(({ field }) => field))
  const harmless: string[] = []
  columns.forEach(({ header, field }, column) => {
    const cells = sample.cells[column]
    if (field !== '' || cells.length === 0) return
    const code = shape === 'pairs' || shape === 'confirmations' ? null : lossBy(shape, header, cells, taken, around)
    const name = header || columnLetter(column)
    const examples = someOf([...new Set(cells.map((cell) => textOf(cell).slice(0, 30)))], EXAMPLES)
    if (code) problems.push(warning(fault(code, { header: name, examples }), null, column))
    else harmless.push(name)
  })
  if (harmless.length > 0) notes.push(fault('columns-unused', { columns: harmless.join(', ') }))
}

function lossBy(
  shape: Shape,
  header: string,
  cells: Cell[],
  taken: Set<string>,
  { machineNames }: Surroundings,
): FaultCode | null {
  const words = wordsOf(header).join(' ')
  const isCalendar = shape === 'shifts' || shape === 'setters' || shape === 'downtime'
  const isBookkeeping =
    /\b(creat\w+|cread\w|enter\w+|updated?|changed|modifi\w+|order date|fecha (de )?(pedido|alta))\b/.test(words)
  const lacksDates = isCalendar || (shape === 'orders' && (!taken.has('due') || WAITING_WORDS.test(words)))
  if (lacksDates && !isBookkeeping && isMostly(cells, (cell) => hasDate(cell) || (isCalendar && isTimeOfDay(cell))))
    return 'dates-unused'

  if (
    isCalendar &&
    (isWeekday(header) ||
      (!taken.has('days') && !taken.has('date') && isMostly(cells, (cell) => isWeekday(textOf(cell)))))
  )
    return 'dates-unused'

  const machines = new Set(machineNames.map(nameKey))
  const namesMachines = (cell: Cell): boolean => /\p{L}/u.test(textOf(cell)) && namesMachine(cell, machineNames)
  const lacksMachines = shape !== 'machines' && !taken.has('machines') && !taken.has('machine')
  if (machines.has(nameKey(header)) || (lacksMachines && isMostly(cells.slice(0, 20), namesMachines)))
    return 'machines-unused'

  const isTelling =
    TELLING_WORDS.some(([pattern, ...fields]) => pattern.test(words) && !fields.some((field) => taken.has(field))) ||
    (isCalendar && CALENDAR_WORDS.test(words)) ||
    (shape === 'machines' && MACHINE_HOURS.test(words)) ||
    matchHeader(shape, header).some(({ field, isWeak }) => !isWeak && !IDLE_FIELDS.test(field))
  if (isTelling) return 'column-matters'
  return shape === 'downtime' && lacksMachines && !taken.has('tool') && !isBookkeeping ? 'stops-of-all' : null
}
