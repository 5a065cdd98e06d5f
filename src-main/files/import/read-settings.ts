import { isTimeZone } from '../../domain/calendar/time.ts'
import { fault, type Fault } from '../../messages/fault.ts'
import type { Translated } from '../../messages/language.ts'
import { textOf, type Cell } from '../../parsing/cell.ts'
import { parseInstant } from '../../parsing/dates.ts'
import { attributeInHeader } from '../../parsing/headers.ts'
import { isBlank, type Sheet } from '../sheets/sheet.ts'
import { BASIS_WORDS, wordIn } from './changeovers/table-properties.ts'
import { newReading, type Reading, type Surroundings } from './reading.ts'

/** The rows of the first sheet of a whole shop's workbook. */
export const SETTING_LABELS = {
  name: { en: 'Plan', es: 'Plan' },
  timeZone: { en: 'Time zone', es: 'Zona horaria' },
  start: { en: 'Start', es: 'Inicio' },
  objective: { en: 'Objective', es: 'Objetivo' },
  combine: { en: 'Several changeover tables', es: 'Varias tablas de cambios' },
  toolKind: { en: 'The tool is', es: 'El útil es' },
  priorityMeans: { en: 'A priority is', es: 'La prioridad es' },
} satisfies Record<string, Translated>

/** The first sheet names each of the others. It has these only for a shop that does. */
export const OPTIONAL_SHEETS = {
  tools: { en: 'Tools', es: 'Útiles' },
  setters: { en: 'Setters', es: 'Preparadores' },
  rates: { en: 'Rates', es: 'Ritmos' },
} satisfies Record<string, Translated>

export const OBJECTIVE_WORDS = {
  makespan: { en: 'Finish earliest', es: 'Terminar cuanto antes' },
  tardiness: { en: 'Due dates first', es: 'Primero las entregas' },
} satisfies Record<string, Translated>

export const COMBINE_WORDS = {
  sum: { en: 'Add up', es: 'Sumar' },
  max: { en: 'Take the longest', es: 'Tomar el mayor' },
} satisfies Record<string, Translated>

export const PRIORITY_WORDS = {
  weight: { en: 'A weight', es: 'Un peso' },
  rank: { en: 'A rank', es: 'Un puesto' },
} satisfies Record<string, Translated>

function settingRows({ rows }: Sheet): Map<keyof typeof SETTING_LABELS | undefined, number> {
  return new Map(rows.slice(0, 20).map((row, index) => [wordIn(SETTING_LABELS, row[0]), index]))
}

export function holdsSettings(sheet: Sheet): boolean {
  const rows = settingRows(sheet)
  return rows.has('timeZone') && rows.has('combine')
}

export function readSettings(sheet: Sheet, around: Pick<Surroundings, 'timeZone' | 'today'>): Reading {
  const reading = newReading('settings')
  const { settings } = reading
  const rows = settingRows(sheet)
  const read = (name: keyof typeof SETTING_LABELS, take: (cell: Cell) => Fault | null): void => {
    const row = rows.get(name)
    if (row === undefined) return
    reading.dataRows.push(row)
    const cell = sheet.rows[row][1] ?? ''
    const cause = isBlank(cell) && name !== 'name' ? null : take(cell)
    if (cause) reading.problems.push({ row, column: 1, fault: cause, severity: 'error' })
  }
  const choice = <Name extends 'objective' | 'combine' | 'priorityMeans'>(
    name: Name,
    words: Record<NonNullable<Reading['settings'][Name]>, Translated>,
  ): void =>
    read(name, (cell) => {
      const word = wordIn(words, cell)
      if (word) settings[name] = word
      const choices = Object.values<Translated>(words)
        .map(({ en, es }) => `${en} (${es})`)
        .join(', ')
      return word ? null : fault('not-a-choice', { text: textOf(cell), choices })
    })

  read('name', (cell) => {
    settings.name = textOf(cell)
    return null
  })
  read('timeZone', (cell) => {
    if (!isTimeZone(textOf(cell))) return fault('not-a-time-zone', { text: textOf(cell) })
    settings.timeZone = textOf(cell)
    return null
  })
  read('start', (cell) => {
    const start = parseInstant(cell, { ...around, timeZone: settings.timeZone ?? around.timeZone, dateOrder: null })
    if (start.ok) settings.start = start.value
    return start.ok ? null : start.fault
  })
  choice('objective', OBJECTIVE_WORDS)
  choice('combine', COMBINE_WORDS)
  choice('priorityMeans', PRIORITY_WORDS)
  settings.toolKind = null
  read('toolKind', (cell) => {
    const basis = wordIn(BASIS_WORDS, cell) ?? 'attribute'
    const attribute = basis === 'attribute' ? (attributeInHeader(textOf(cell)) ?? textOf(cell)) : ''
    settings.toolKind = { basis, attribute }
    return null
  })
  const named = new Set(sheet.rows.map((row) => wordIn(OPTIONAL_SHEETS, row[0])))
  for (const list of ['tools', 'setters', 'rates'] as const) if (!named.has(list)) settings[list] = []
  return reading
}
