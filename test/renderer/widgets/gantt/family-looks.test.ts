import { expect, test } from 'vitest'
import { familyLooks } from '../../../../src-renderer/widgets/gantt/drawing/family-looks.ts'
import { draftOf, order, table } from '../../../support/shops.ts'

const named = (count: number) => Array.from({ length: count }, (_, index) => `F${index}`)

function looksWith(listed: string[], ordered: string[]) {
  const changeovers = [table(Object.fromEntries(listed.map((family) => [`>${family}`, 1])))]
  return familyLooks(
    draftOf(
      ordered.map((family) => order(family, family, 10)),
      { changeovers },
    ),
  )
}

test('a family keeps its look whatever the day’s orders and its spelling', () => {
  expect(looksWith(named(10), ['F7', 'F2'])('F7')).toEqual(looksWith(named(10), ['F1', 'f 7'])('f 7'))
})

test('24 families of a day all look different, even in a shop of hundreds', () => {
  const today = named(300)
    .filter((_, index) => index % 8 === 0)
    .slice(0, 24)
  const lookOf = looksWith(named(300), today)
  expect(new Set(today.map((family) => JSON.stringify(lookOf(family)))).size).toBe(24)
})

test('a family named after a colour gets it, in either language, and two of one colour differ', () => {
  const lookOf = looksWith([], ['Plain', 'Negro mate', 'Black', 'Azul'])
  expect(lookOf('Negro mate')).toMatchObject({ fill: lookOf('Black').fill, ink: '#ffffff' })
  expect(lookOf('Negro mate').stripe).not.toBe(lookOf('Black').stripe)
  expect(lookOf('Plain').fill).not.toBe(lookOf('Azul').fill)
})
