import { expect, test } from 'vitest'
import { ABSENT_COLOURS_KEPT, chooseColour } from '../../src-main/domain/editing/colour-edits.ts'
import { renameAttribute, renameLabels } from '../../src-main/domain/editing/renames.ts'
import { dealt } from '../support/colouring.ts'
import { testPlanner } from '../support/planner.ts'
import { at, draftOf, order, table } from '../support/shops.ts'

const FAMILY = { basis: 'family', attribute: '' } as const
const TEAL = { hue: 'teal', stripe: 'top' } as const
const looksIn = ({ shop }) =>
  Object.fromEntries(shop.colours.map(({ name, hue, stripe }) => [name, `${hue} ${stripe}`]))
const named = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => `F${from + index}`)
const ordersOf = (families: string[]) => families.map((family) => order(family, family, 600))
const onDay = (draft, families: string[]) => dealt({ ...draft, plan: { ...draft.plan, orders: ordersOf(families) } })

test('P4: a family keeps its look through an import, the next day and a restart', async () => {
  const planner = await testPlanner(draftOf(ordersOf(named(0, 30)), { changeovers: [table({}, { fallback: 60 })] }))
  const { call, state } = planner
  const monday = looksIn(await state())
  await call('plan/next-day', { name: '', start: at('2026-12-22T06:00'), progress: [] })
  const lines = [
    'Order,Family,Duration',
    ...named(20, 50)
      .reverse()
      .map((family) => `N${family},${family},1h`),
  ]
  await call('import/open', { import: 'x', file: { name: 'orders.csv', bytes: Buffer.from(lines.join('\n')) } })
  await call('import/apply', { import: 'x', mode: 'replace', choices: [] })
  await planner.restart()
  const tuesday = looksIn(await state())
  expect(tuesday).toMatchObject(monday)
  expect([Object.keys(monday).length, new Set(Object.values(tuesday)).size]).toEqual([30, 50])
})

test('a choice is one step of undo, outlasts a restart and leaves the schedule as it is', async () => {
  const planner = await testPlanner(draftOf(ordersOf(['A', 'B']), { changeovers: [table({}, { fallback: 60 })] }))
  const { call, state } = planner
  const { input } = await planner.run({ methods: ['lpt'] })
  const before = await state()
  await call('shop/set-colour', { kind: FAMILY, name: 'A', look: TEAL })
  expect([(await state()).schedules, input.shop.colours]).toEqual([before.schedules, []])
  expect(await call('history/undo')).toBe('colour')
  expect(looksIn(await state())).toEqual({ A: 'blue none', B: 'red none' })
  await call('history/redo')
  await planner.restart()
  expect(looksIn(await state())).toEqual({ A: 'teal top', B: 'red none' })
  await call('shop/set-colour', { kind: FAMILY, name: 'a', look: null })
  expect(looksIn(await state())).toEqual(looksIn(before))
})

test('a look follows a rename and a swap; in a merge the name that stays keeps its own', () => {
  const draft = onDay(onDay(draftOf([]), ['A', 'B', 'Gone']), ['A', 'B'])
  const after = (...pairs: string[][]) =>
    looksIn(
      renameLabels(
        draft,
        FAMILY,
        pairs.map(([from, to]) => ({ from, to })),
      ),
    )
  expect(after(['A', 'C'])).toEqual({ C: 'blue none', B: 'red none', Gone: 'yellow none' })
  expect(after(['A', 'B'], ['B', 'A'])).toMatchObject({ B: 'blue none', A: 'red none' })
  expect(after(['A', 'B'])).toEqual({ B: 'red none', Gone: 'yellow none' })
  expect(after(['A', 'Gone'])).toEqual({ B: 'red none', Gone: 'blue none' })
})

test('an attribute takes its colours along, and a family’s rename leaves its namesakes alone', () => {
  const orders = [order('1', 'X', 10, { attributes: { Shade: 'X' }, customer: 'X' })]
  const chosen = chooseColour(dealt(draftOf(orders)), { basis: 'attribute', attribute: 'shade' }, 'X', TEAL)
  const { shop } = dealt(renameLabels(renameAttribute(chosen, 'Shade', 'Tono'), FAMILY, [{ from: 'X', to: 'Y' }]))
  expect(shop.colours.map(({ basis, attribute, name, hue }) => `${attribute || basis} ${name} ${hue}`).sort()).toEqual([
    'Tono X teal',
    'customer X blue',
    'family Y blue',
  ])
})

test('in a shop of hundreds, new families differ from all that are in their plan', () => {
  const shop = onDay(draftOf([]), named(0, 300))
  const today = [...named(10, 40), ...named(300, 330)]
  const looks = looksIn(onDay(shop, today))
  expect(looks).toMatchObject(looksIn(shop))
  expect(new Set(today.map((family) => looks[family])).size).toBe(60)
})

test('a family named after a colour gets it, in either language, and two of one colour differ', () => {
  expect(looksIn(onDay(draftOf([]), ['Plain', 'Negro mate', 'Black', 'Azul']))).toEqual({
    'Negro mate': 'black none',
    Black: 'black bottom',
    Azul: 'blue none',
    Plain: 'red none',
  })
})

test('values that are long gone are forgotten, oldest first, unless their colour was chosen', () => {
  const first = chooseColour(onDay(draftOf([]), named(0, 3)), FAMILY, 'F0', TEAL)
  const looks = looksIn(onDay(onDay(first, named(3, ABSENT_COLOURS_KEPT + 2)), ['New']))
  expect(['F0', 'F1', 'F2', 'New'].map((name) => name in looks)).toEqual([true, false, true, true])
})
