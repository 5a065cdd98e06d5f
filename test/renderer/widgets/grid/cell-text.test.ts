import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createFormat } from '../../../../src-main/domain/format.ts'
import { languageOf } from '../../../../src-main/messages/language.ts'
import { localeConventions } from '../../../../src-main/parsing/cell.ts'
import type { FieldKind } from '../../../../src-main/parsing/fields.ts'
import { parseCell } from '../../../../src-main/parsing/set-field.ts'
import { typedText } from '../../../../src-renderer/widgets/grid/list/cell-text.ts'
import { at, ZONE } from '../../../support/shops.ts'

const quarterHours = fc.integer({ min: 0, max: 20_000 }).map((count) => at('00:00') + count * 900)
const VALUES: Partial<Record<FieldKind, fc.Arbitrary<unknown>>> = {
  duration: fc.nat(10_000_000),
  amount: fc.nat(1e9).map((thousandths) => thousandths / 1000),
  start: quarterHours,
  end: quarterHours,
  time: fc.nat(86_400),
  days: fc.subarray([1, 2, 3, 4, 5, 6, 7], { minLength: 1 }),
  status: fc.constantFrom('open', 'started', 'done'),
  'shift-kind': fc.constantFrom('work', 'break'),
}

it.each(['en-GB', 'en-US', 'es-ES', 'es-MX'])('a cell’s text reads back as its value in %s', (locale) => {
  const style = { format: createFormat(locale, ZONE), language: languageOf(locale) }
  const conventions = { ...localeConventions(locale), unit: 'min', timeZone: ZONE, today: at('06:00') } as const
  for (const [kind, values] of Object.entries(VALUES) as [FieldKind, fc.Arbitrary<unknown>][]) {
    const readsBack = (value: unknown) =>
      expect(parseCell(kind, typedText(kind, value, style), conventions)).toEqual({ ok: true, value })
    fc.assert(
      fc.property(values, (value) => void readsBack(value)),
      { seed: 1 },
    )
  }
})
