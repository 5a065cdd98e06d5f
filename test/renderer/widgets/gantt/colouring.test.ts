import { expect, test } from 'vitest'
import { renameAttribute, renameLabels } from '../../../../src-main/domain/editing/renames.ts'
import { NO_RULES } from '../../../../src-main/domain/changeovers/rules.ts'
import { HUES, STRIPES } from '../../../../src-main/domain/shop/colours.ts'
import { swatchesOf } from '../../../../src-renderer/screens/print/sheets/chart/swatches.ts'
import { colourChoices, usualColourKind } from '../../../../src-renderer/widgets/gantt/colours/colour-choices.ts'
import { colouringOf, entriesOf } from '../../../../src-renderer/widgets/gantt/colours/colouring.ts'
import { barLook } from '../../../../src-renderer/widgets/gantt/colours/palette.ts'
import { colouringFor, dealt } from '../../../support/colouring.ts'
import { floorOf } from '../../../support/floor-shops.ts'
import { at, draftOf, order, table } from '../../../support/shops.ts'

const FAMILY = { basis: 'family', attribute: '' } as const
const attribute = (name: string) => ({ basis: 'attribute', attribute: name }) as const
const free = { changeovers: [table({}, { fallback: 0 })] }
const operationsOf = (draft) => floorOf(draft).timeline.lanes.flat()
const legendOf = (colouring, draft) =>
  entriesOf(colouring, operationsOf(draft), 'en').map(({ name, look }) => `${name}: ${look.hue}`)

const dyeing = () =>
  draftOf(
    [
      order('A', 'Satin', 60, { attributes: { Shade: 'Navy blue' }, customer: 'Brown & Co' }),
      order('B', 'Twill', 60, { attributes: { shade: 'negro' } }),
      order('C', 'twill', 60),
    ],
    free,
  )

test('the legend lists each value once, whatever its spelling, and a blank one last', () => {
  const legend = (by) => legendOf(colouringFor(dyeing(), by), dyeing())
  expect(legend(FAMILY)).toEqual(['Satin: blue', 'Twill: red'])
  expect(legend(attribute('Shade'))).toEqual(['Navy blue: navy', 'negro: black', 'No value: null'])
  expect(legend({ basis: 'customer', attribute: '' })).toEqual(['Brown & Co: blue', 'No customer: null'])
})

test('a schedule from before a rename has today’s names and colours', () => {
  const then = dealt(dyeing())
  const today = renameAttribute(renameLabels(then, FAMILY, [{ from: 'Twill', to: 'Drill' }]), 'Shade', 'Tono')
  expect(legendOf(colouringOf(today, FAMILY), then)).toEqual(['Drill: red', 'Satin: blue'])
  expect(legendOf(colouringOf(today, attribute('Tono')), then)).toContain('negro: black')
})

test('lateness has five grades, which part at a day either side of the due date', () => {
  const [operation] = operationsOf(dyeing())
  const { entryOf } = colouringFor(dyeing(), { basis: 'lateness', attribute: '' })
  const grade = (spare: number | null) => {
    const due = spare === null ? null : operation.end + spare
    return entryOf({ ...operation, order: { ...operation.order, due }, lateness: Math.max(0, -(spare ?? 0)) }).key
  }
  expect([-86_401, -86_400, -1, 0, 86_399, 86_400, null].map(grade).join(' ')).toBe(
    'veryLate late late tight tight onTime noDueDate',
  )
})

test('only what the orders have is offered', () => {
  const offered = (draft) => colourChoices(draft).map((by) => by.attribute || by.basis)
  expect(offered(dyeing())).toEqual(['family', 'Shade', 'customer'])
  expect(offered(draftOf([order('A', 'Satin', 60, { due: at('12:00') })]))).toEqual(['family', 'lateness'])
})

test('the usual choice is what the changeovers go by: the family, else a colour, else no measure', () => {
  const width = table({}, { ...attribute('Width'), rules: { ...NO_RULES, perUnit: 12 } })
  const mould = table({ 'M1>M2': 60 }, attribute('Mould'))
  const shade = table({ 'White>Navy': 15 }, attribute('Shade'))
  const usual = (...changeovers) => usualColourKind(draftOf([], { changeovers }).shop)
  expect(usual(table({}), width, mould, shade)).toEqual(attribute('Shade'))
  expect(usual(width, mould)).toEqual(attribute('Mould'))
  expect([usual(shade, table({ 'A>B': 5 })), usual()]).toEqual([FAMILY, FAMILY])
})

test('on paper all looks differ in colour, and the plain ones in black and white', () => {
  const distinct = (stripes, inColour) =>
    new Set(
      stripes.flatMap((stripe) =>
        HUES.map((hue) => JSON.stringify(swatchesOf({ inColour })(barLook({ hue, stripe })))),
      ),
    ).size
  expect([distinct(STRIPES, true), distinct(['none'], false)]).toEqual([80, 20])
})
