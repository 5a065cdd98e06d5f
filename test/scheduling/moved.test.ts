import fc from 'fast-check'
import { expect, it } from 'vitest'
import { movedIn } from '../../src-main/scheduling/moved.ts'

const lanes = (text: string) => text.split('|').map((lane) => [...lane])
const moved = (before: string, after: string) => Object.fromEntries(movedIn(lanes(before), lanes(after)))

it.each([
  ['abc|de', 'abc|de', {}],
  ['abcde', 'eabcd', { e: 'turn' }],
  ['abcde', 'bcdea', { a: 'turn' }],
  ['abc', 'acb', { b: 'turn' }],
  ['abc|de', 'ac|dbe', { b: 'machine' }],
  ['abc|de', 'xac|ey', {}],
  ['ab', 'a|b', { b: 'machine' }],
])('from %s to %s', (before, after, expected) => {
  expect(moved(before, after)).toEqual(expected)
})

it('names as few as must be taken out for the rest to be in their old order', () => {
  const turns = [0, 1, 2, 3, 4, 5, 6, 7]
  const longest = (list: number[], above = -1): number =>
    Math.max(0, ...list.map((turn, at) => (turn > above ? 1 + longest(list.slice(at + 1), turn) : 0)))
  fc.assert(
    fc.property(fc.shuffledSubarray(turns), (after) => {
      const moves = movedIn([turns], [after])
      const kept = after.filter((turn) => !moves.has(turn))
      expect(kept).toEqual(kept.toSorted())
      expect(kept).toHaveLength(longest(after))
    }),
    { seed: 1 },
  )
})
