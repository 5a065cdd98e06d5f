import { expect, test } from 'vitest'
import { describeFault, fault } from '../../src-main/messages/fault.ts'

const modules = import.meta.glob(['../../src-main/messages/*.ts', '!**/{fault,language}.ts'], { eager: true })
const entries = Object.values(modules).flatMap((module) =>
  Object.values(module).flatMap((catalog) => Object.entries(catalog)),
)

test('every fault names the same values in both languages', () => {
  const parameters = (text) => [...new Set(text.match(/\{\w+\}/g))].sort().join()
  expect(entries.length).toBeGreaterThan(50)
  expect(entries.filter(([, { en, es }]) => parameters(en) !== parameters(es))).toEqual([])
})

test('no two catalogues share a code', () => {
  const worded = new Map(entries)
  expect(entries.filter(([code, text]) => worded.get(code) !== text)).toEqual([])
})

test('a cause is worded in the same language, and a user’s braces stay text', () => {
  const inRow = fault('in-machine-row', { row: 2, cause: fault('name-repeated', { name: '{row}' }) })
  expect(describeFault(inRow, 'es')).toBe(
    'Máquinas, fila 2: «{row}» ya está en esta lista. Cambie el nombre de una de las dos filas.',
  )
})
