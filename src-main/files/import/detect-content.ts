import type { ListName } from '../../domain/editing/draft.ts'
import { plainText, textOf, type Cell } from '../../parsing/cell.ts'
import { holdsConfirmations } from '../../parsing/confirmations/detect.ts'
import { LIST_NAMES } from '../../parsing/fields.ts'
import { headerScore, matchHeader, mayName, plainlyNames } from '../../parsing/headers.ts'
import { filledCells, isBlank, type Sheet } from '../sheets/sheet.ts'
import { changeoversLikeness } from './changeovers/likeness.ts'
import { findBlocks } from './changeovers/matrix-blocks.ts'
import { isRateOrMark, looksLikeMachine } from './columns/machine-columns.ts'
import { holdsLots } from './floor-rules/read-lots.ts'
import { fromColumnHolds } from './columns/from-column.ts'
import { findHeader } from './columns/headed-table.ts'
import { holdsRota } from './lists/rota.ts'
import { holdsSettings } from './read-settings.ts'
import type { Content, SheetChoices } from './reading.ts'

export type Importable = ListName | 'changeovers'
/** What the screen that a file was given to is about. */
export type Expected = Importable | 'confirmations'

const CONFIRMATIONS_NAME = /confirmations?(?![a-z])|confirmaciones|notificacion|partes? de (trabajo|produccion)/
const SHEET_NAMES: Record<Importable, RegExp> = {
  orders: /order|jobs|orden|pedido|trabajos/,
  changeovers: /change|set-?up|matri[xz]|cambio|prepara(?!dor)/,
  machines: /machines|lines|resources|presses|extruders|^plants?$|maquinas|lineas|recursos|prensas|^plantas?$/,
  products: /product[os]|items|materials|articulos/,
  rates: /(?<![a-z])(rates?|speeds|ritmos?|cadencias?|velocidades)(?![a-z])/,
  shifts: /shift|calendar|rota(?![a-z])|roster|turno|horario|cuadrante/,
  downtime: /downtime|holiday|stops|maintenance|parada|festivo|mantenimiento/,
  tools: /(?<![a-z])(tools?|tooling|mou?lds|dies|utiles|utillajes?|moldes|troqueles|herramientas)(?![a-z])/,
  setters: /setter|set-?up.crew|preparador|montador|ajustador|cambiador/,
}

/** A list is told by one field of each of these groups. */
const TELLING_FIELDS: Record<ListName, string[][]> = {
  orders: [
    ['id', 'duration', 'quantity'],
    [
      'duration',
      'quantity',
      'done',
      'due',
      'status',
      'percentDone',
      'priority',
      'family',
      'product',
      'lotSize',
      'noPause',
    ],
  ],
  machines: [['name']],
  products: [['code'], ['family', 'rate', 'lotSize', 'noPause', 'cycleTime', 'description', 'machines']],
  rates: [['name', 'family']],
  shifts: [
    ['from', 'hours'],
    ['to', 'hours', 'length'],
  ],
  downtime: [['from'], ['to', 'reason', 'tool', 'length', 'hours']],
  tools: [['name']],
  setters: [
    ['from', 'hours'],
    ['to', 'hours', 'length'],
  ],
}

/** Tools look like any list with a mould in it, and setters like shifts. These fields set them apart. */
const OWN_FIELDS: Partial<Record<Importable, string>> = { tools: 'copies', setters: 'count' }

function titleOf({ name, file }: Sheet): string {
  return plainText(name || file.replace(/^.*[/\\]/, ''))
}

/** How much a sheet looks like some content; 0 is not at all. */
export function likeness(sheet: Sheet, content: Importable, choices: SheetChoices = {}): number {
  const title = titleOf(sheet)
  const isNamed = SHEET_NAMES[content].test(title) && !(content === 'shifts' && SHEET_NAMES.setters.test(title))
  const byName = isNamed ? 2.5 : 0
  const byCells =
    content === 'changeovers' ? changeoversLikeness(sheet, choices) : listLikeness(sheet, content, choices, isNamed)
  return byCells > 0 ? (byCells + byName) / (sheet.hidden ? 100 : 1) : 0
}

function listLikeness(sheet: Sheet, list: ListName, choices: SheetChoices, isNamed: boolean): number {
  const { rows } = sheet
  const { row, score } = findHeader(rows, list, choices)
  if (list === 'shifts' && holdsRota(rows, row)) return score + 3
  const matched = (rows[row] ?? []).flatMap((cell) => matchHeader(list, cell).map(({ field }) => field))
  const fields = new Set([...matched, ...Object.keys(choices.headers ?? {})])
  if (!TELLING_FIELDS[list].every((group) => group.some((field) => fields.has(field)))) return 0
  if (TELLING_FIELDS[list].flat().includes('from') && fromColumnHolds(rows, row) === 'labels') return 0
  // Times to mount each mould on each press are laid out like rates.
  if (list === 'rates' && !isNamed && SHEET_NAMES.changeovers.test(titleOf(sheet))) return 0
  if (list === 'rates') return ratesLikeness(rows, row, score, isNamed || choices.content === list)
  if (list === 'shifts') {
    const isTold =
      isNamed ||
      choices.content === list ||
      fields.has('days') ||
      rows[row].some((cell) => plainlyNames(list, cell, 'shiftName'))
    return isTold ? score : 0
  }
  // A list of orders with their dates is no likelier to be one of stops for naming moulds.
  if (list === 'downtime')
    return (
      score -
      headerScore(
        list,
        rows[row].filter((cell) => mayName(list, cell, 'tool')),
      )
    )
  if (!OWN_FIELDS[list]) return score
  const isTold = rows[row].some((cell) => plainlyNames(list, cell, OWN_FIELDS[list]!))
  if (choices.content !== list && (!(isTold || isNamed) || (list === 'tools' && isMoreThanTools(sheet, row)))) return 0
  return score + (isTold ? 0.5 : 0)
}

/** A list of products is one of rates if it names a product on several machines, or has nothing but machines across. */
function ratesLikeness(rows: Cell[][], headerRow: number, score: number, isNamed: boolean): number {
  const [headers, body] = [rows[headerRow], rows.slice(headerRow + 1, headerRow + 200)]
  const columnOf = (...fields: string[]): number =>
    fields.map((field) => headers.findIndex((cell) => mayName('rates', cell, field))).find((at) => at >= 0) ?? -1
  if (
    headers.some(
      (cell) =>
        ['id', 'quantity', 'due'].some((field) => plainlyNames('orders', cell, field)) &&
        !matchHeader('rates', cell)[0],
    )
  )
    return 0
  const [name, machine] = [columnOf('name', 'family'), columnOf('machine')]
  if (machine >= 0 && columnOf('rate', 'cycleTime') >= 0) {
    const listed = filledCells(body.map((row) => row[name] ?? '')).map(textOf)
    const isFamilies = columnOf('name') < 0 && name < machine
    return isNamed || isFamilies || (columnOf('name') >= 0 && new Set(listed).size < listed.length) ? score + 1 : 0
  }
  const others = headers.flatMap((cell, column) =>
    column === name || isBlank(cell) ? [] : { header: textOf(cell), column },
  )
  const across = others.filter(
    ({ header, column }) =>
      matchHeader('products', header).length === 0 && body.every((row) => isRateOrMark(row[column] ?? '')),
  )
  const isPlain = across.length === others.length || columnOf('name') < 0
  return across.length > 0 &&
    isPlain &&
    (isNamed || across.every(({ header }) => looksLikeMachine(header) || /^(machine|máquina): /i.test(header)))
    ? score + 1.5
    : 0
}

function isMoreThanTools(sheet: Sheet, headerRow: number): boolean {
  const isForeign = (cell: Cell): boolean =>
    ['product', 'duration', 'due', 'rate'].some((field) => plainlyNames('orders', cell, field)) ||
    (plainlyNames('orders', cell, 'id') && matchHeader('tools', cell).length === 0) ||
    plainlyNames('downtime', cell, 'from') ||
    /change|cambio|set-?up/.test(plainText(cell))
  const isMatrix = findBlocks(sheet.rows.slice(0, 60), new Set()).length > 0
  return isMatrix || sheet.rows[headerRow].some(isForeign)
}

export function likeliestContent(sheet: Sheet): { content: Content; score: number } {
  if (holdsSettings(sheet)) return { content: 'settings', score: Infinity }
  if (holdsLots(sheet)) return { content: 'lots', score: Infinity }
  const ranked = [...LIST_NAMES, 'changeovers' as const].map((content) => ({
    content,
    score: likeness(sheet, content),
  }))
  const best = ranked.sort((a, b) => b.score - a.score)[0]
  return best.score > 0 ? best : { content: 'none', score: 0 }
}

function isConfirmations(sheet: Sheet, isExpected: boolean): boolean {
  const title = titleOf(sheet)
  const isCalled = (list: ListName): boolean => SHEET_NAMES[list].test(title) && likeness(sheet, list) > 0
  if (holdsLots(sheet) || isCalled('downtime') || isCalled('setters')) return false
  return holdsConfirmations(sheet.rows, isExpected || CONFIRMATIONS_NAME.test(title))
}

/** What each sheet of a file holds. Of several sheets with the same list, only the likeliest is taken. */
export function detectContents(sheets: Sheet[], expected?: Expected): Content[] {
  const guesses = sheets.map((sheet): ReturnType<typeof likeliestContent> =>
    isConfirmations(sheet, expected === 'confirmations')
      ? { content: 'confirmations', score: Infinity }
      : likeliestContent(sheet),
  )
  if (sheets.length === 1) {
    const [{ content, score }] = guesses
    if (content === 'none') return [expected ?? 'orders']
    if (!expected || expected === 'confirmations') return [content]
    return [likeness(sheets[0], expected, { content: expected }) >= score - 1 ? expected : content]
  }
  return guesses.map(({ content, score }, index) => {
    // Holidays and maintenance add up, where two lists of orders would be two days'.
    const isMore = content === 'downtime' && SHEET_NAMES.downtime.test(titleOf(sheets[index]))
    const isBeaten =
      !isMore &&
      guesses.some(
        (other, at) => other.content === content && (other.score > score || (other.score === score && at < index)),
      )
    return sheets[index].hidden || (isBeaten && content !== 'changeovers' && content !== 'confirmations')
      ? 'none'
      : content
  })
}
