// Columns that are told by the shop's own names: of its machines, its families and its attributes.
import type { ListName } from '../../../domain/editing/draft.ts'
import { rateField } from '../../../domain/shop/machine-rates.ts'
import { nameKey, sameName } from '../../../domain/shop/names.ts'
import { isEmptyValue, plainText, textOf, type Cell } from '../../../parsing/cell.ts'
import { parseRate } from '../../../parsing/durations.ts'
import { attributeField, hasAttributes } from '../../../parsing/fields.ts'
import { withoutBrackets } from '../../../parsing/header-words.ts'
import { isHeaderOf, matchHeader, plainlyNames } from '../../../parsing/headers.ts'
import { weekdayNamed } from '../../../parsing/weekdays.ts'
import { parseNames, parseYesNo } from '../../../parsing/words.ts'
import type { Surroundings } from '../reading.ts'
import { columnsWhere, holdsNames, isMostly, type Placed, type Sample } from './sample.ts'

const NUMBERED_MACHINE = /^((line|linea|press|prensa|machine|maquina|range|filler) ?(\d+| [a-z])|[lmp]-?\d+)$/

/** The machine that a header such as `Line 1`, `Line 1 (kg/h)` or `Rate Line 1` names, in the header's spelling. */
export function machineIn(header: string): string {
  return withoutBrackets(header).replace(/^(rate|ritmo)( on| en)?[ :_]+|[ _]+(rate|ritmo|\p{L}+\/(h|min))$/iu, '')
}

export function looksLikeMachine(header: string): boolean {
  return NUMBERED_MACHINE.test(plainText(machineIn(header)))
}

export function isRateOrMark(cell: Cell): boolean {
  return isEmptyValue(cell) || parseYesNo(cell).ok || parseRate(cell, { decimalMark: '.' }).ok
}

/** The columns headed by a machine of the shop. */
export function knownMachineColumns({ headers }: Sample, { machineNames }: Surroundings): Placed[] {
  return headers.flatMap((header, column) => {
    const stated = /^(?:machine|máquina): (.+)$/is.exec(header)?.[1]
    // A machine may be called "Family", but that column is the field.
    const isField = matchHeader('products', header).some(({ field }) => field !== 'machines')
    const name =
      stated ??
      (isField ? [] : [header, machineIn(header)]).flatMap(
        (text) => machineNames.find((one) => sameName(one, text)) ?? [],
      )[0]
    return name === undefined ? [] : { field: rateField(name), column }
  })
}

/** A list that is spread over columns: marks under the names of machines or days, or a machine and its alternatives. */
export function spreadColumns(list: ListName, sample: Sample, around: Surroundings): Placed[] {
  const marked = (field: string, columns: number[]): Placed[] => {
    const cells = columns.flatMap((column) => sample.cells[column]).filter((cell) => !isEmptyValue(cell))
    return cells.length > 0 && cells.every((cell) => parseYesNo(cell).ok)
      ? columns.map((column) => ({ field, column }))
      : []
  }
  if (list === 'shifts' || list === 'setters')
    return marked(
      'days',
      sample.headers.flatMap((header, column) => (isWeekday(header) ? column : [])),
    )
  if (list !== 'orders' && list !== 'products') return []
  const machines = new Set(around.machineNames.map(nameKey))
  const isAlternative = (header: string): boolean =>
    looksLikeMachine(header) || /\b(alt\w*|back ?up|second\w*|primary|principal|prefer\w+)\b/.test(plainText(header))
  const alternatives = columnsWhere(sample, (header, cells) => isAlternative(header) && holdsNames(cells, machines))
  const usual = columnsWhere(sample, (header) => matchHeader(list, header)[0]?.field === 'machines')
  const listed = [...new Set([...usual.slice(0, 1), ...alternatives])]
  return [
    ...marked(
      'machines',
      knownMachineColumns(sample, around).map(({ column }) => column),
    ),
    ...(listed.length > 1 ? listed.map((column) => ({ field: 'machines', column })) : []),
  ]
}

export function namesMachine(cell: Cell, machineNames: readonly string[]): boolean {
  return parseNames(cell, machineNames).some((name) => machineNames.some((other) => sameName(other, name)))
}

/** A product's "Line" may be its range, such as Premium, which must not keep it off every machine. */
export function isProductLine(header: string, cells: Cell[], { machineNames }: Surroundings): boolean {
  const isMachine = (cell: Cell): boolean => namesMachine(cell, machineNames) || looksLikeMachine(textOf(cell))
  return /^(line|linea)$/.test(plainText(header)) && cells.length > 0 && !cells.slice(0, 20).some(isMachine)
}

export function isWeekday(header: string): boolean {
  return weekdayNamed(plainText(header).replace(/\.$/, '')) > 0
}

/** A rate on a machine that the shop lacks is kept, since the list of machines may come next. */
export function otherMachineColumns(list: ListName, sample: Sample): Placed[] {
  const isMachine = (header: string): boolean => looksLikeMachine(header) || (list === 'rates' && header !== '')
  return columnsWhere(sample, (header, cells) => isMachine(header) && isMostly(cells, isRateOrMark)).map((column) => ({
    field: rateField(machineIn(sample.headers[column])),
    column,
  }))
}

function hasWords(cells: Cell[]): boolean {
  return isMostly(cells, (cell) => /\p{L}/u.test(plainText(cell)))
}

/** For the columns that no header has claimed. In a list of machines they are what each ran last. */
export function settingColumns(list: ListName, sample: Sample, around: Surroundings): Placed[] {
  const machines = new Set(around.machineNames.map(nameKey))
  // Without its machine, a stop or a shift would be the whole shop's.
  if (list === 'shifts' || list === 'downtime')
    return columnsWhere(sample, (_, cells) => hasWords(cells) && holdsNames(cells, machines)).map((column) => ({
      field: 'machine',
      column,
    }))
  if (!hasAttributes(list)) return []
  const headed = (name: string, field: string): Placed[] =>
    sample.headers.flatMap((header, column) => (isHeaderOf(name, header) ? { field, column } : []))
  const family = list === 'machines' ? 'lastFamily' : 'family'
  const placed = [
    ...around.attributes.flatMap((name) => headed(name, attributeField(name))),
    ...(list === 'machines' ? around.familyHeaders.flatMap((header) => headed(header, family)) : []),
    ...columnsWhere(
      sample,
      (_, cells) => hasWords(cells) && holdsNames(cells, around.familyKeys) && !holdsNames(cells, machines),
    ).map((column) => ({ field: family, column })),
  ]
  if (list !== 'machines') return placed
  // The machines may come before anything says what a mould or a colour is.
  const others = columnsWhere(
    sample,
    (header) => plainlyNames('products', header, 'family') && !/group|grupo|grade/.test(plainText(header)),
  )
  return [...placed, ...others.map((column) => ({ field: attributeField(sample.headers[column]), column }))]
}
