import fc from 'fast-check'
import { expect, test } from 'vitest'
import { shortNames } from '../../../src-main/domain/titles/short-names.ts'

const within = (letters: number) => (text: string) => text.length <= letters

test.each([
  [
    ['M1', 'Mixer for solvent-based paints'],
    ['M1', 'Mixer for solvent…'],
  ],
  [
    ['Filling and labelling line 1', 'Filling and labelling line 12'],
    ['Filling and…line 1', 'Filling…line 12'],
  ],
  [
    ['Press, north hall (Arburg 470)', 'Press, south hall (Arburg 470)'],
    ['Press, north hall…', 'Press, south hall…'],
  ],
  [
    ['Injection press north 1', 'Injection press north 2', 'Injection press south 1'],
    ['Injection…north 1', 'Injection…north 2', 'Injection…south…'],
  ],
  [
    ['PLANT01_HALL02_EXTRUDER07', 'PLANT01_HALL02_EXTRUDER08'],
    ['PLANT01…EXTRUDER07', 'PLANT01…EXTRUDER08'],
  ],
])('P2: what tells a long name from the others stays: %j', (names, short) => {
  expect(shortNames(names, within(18))).toEqual(short)
})

test('P2: any names come out distinct and within the room, and those that fit are untouched', () => {
  const word = fc.constantFrom('Line', 'line', 'Llenadora', 'north', '1', '2', '10', '(old)', '-', '🏭', 'X'.repeat(30))
  const name = fc.array(word, { minLength: 1, maxLength: 8 }).map((words) => words.join(' '))
  const lists = fc.uniqueArray(name, { selector: (one) => one.toLowerCase(), maxLength: 30, size: 'max' })
  const property = fc.property(lists, fc.integer({ min: 8, max: 31 }), (names, room) => {
    const short = shortNames(names, within(room))
    expect(new Set(short.map((one) => one.toLowerCase())).size).toBe(names.length)
    expect(short.filter((one) => one.length > room || !one.isWellFormed())).toEqual([])
    expect(short).toEqual(expect.arrayContaining(names.filter(within(room))))
  })
  fc.assert(property, { seed: 17 })
})
