import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { DAY, HOUR, MINUTE, startOfDay, toWall } from '../../../src-main/domain/calendar/time.ts'
import { withRules } from '../../../src-main/domain/changeovers/changeover-table.ts'
import { NO_RULES } from '../../../src-main/domain/changeovers/rules.ts'
import { timeSourceFinder } from '../../../src-main/domain/changeovers/time-source.ts'
import { renameAttribute, renameLabels } from '../../../src-main/domain/editing/renames.ts'
import { createFormat } from '../../../src-main/domain/format.ts'
import { changeoverCosts } from '../../../src-main/domain/questions/help/changeover-costs.ts'
import { extraShifts } from '../../../src-main/domain/questions/help/extra-shifts.ts'
import { nameForAnother } from '../../../src-main/domain/questions/what-if/added-machine.ts'
import { withChanges } from '../../../src-main/domain/questions/what-if/applying.ts'
import { hoursAdded } from '../../../src-main/domain/questions/what-if/hours.ts'
import { changesToday } from '../../../src-main/domain/questions/what-if/renaming.ts'
import { changesText } from '../../../src-main/domain/questions/what-if/wording.ts'
import { kpisOf } from '../../../src-main/domain/schedule/kpis.ts'
import {
  newDowntime,
  newMachine,
  newMachineRates,
  newProduct,
  numberedMachines,
} from '../../../src-main/domain/shop/shop.ts'
import { copiesFinder } from '../../../src-main/domain/shop/tools.ts'
import { MOULD, moulded, PRESS_SHOP, presses, setters } from '../../support/moulding.ts'
import { randomShops, toDraft } from '../../support/naive-shop.ts'
import { at, draftOf, order, shift, table, timelineOf, WEEKDAYS, workloadOf, ZONE } from '../../support/shops.ts'

const MONDAY = startOfDay(toWall(at('06:00'), ZONE))
const SATURDAY = { date: MONDAY + 5 * DAY, days: [], from: 6 * HOUR, to: 14 * HOUR }
const FAMILY = { kind: 'changeover', basis: 'family', attribute: '' } as const
const [english, spanish] = ['en-GB', 'es-ES'].map((locale) => createFormat(locale, ZONE))

const hoursOf = (draft, changes, finish = '2026-12-22T06:00') => {
  const hours = hoursAdded(draft.shop, withChanges(draft, changes).shop, changes, [at('06:00'), at(finish)])
  return [hours.machines / HOUR, hours.setters / HOUR]
}

describe('an extra shift', () => {
  it('reaches a machine that has only its own shifts, and takes no hours from one that has none', () => {
    const machines = [
      newMachine({ name: 'A' }),
      newMachine({ name: 'Own', ownShiftsOnly: true }),
      newMachine({ name: 'Always', ownShiftsOnly: true }),
    ]
    const draft = draftOf([], {
      machines,
      shifts: [shift(WEEKDAYS, 6, 14), shift(WEEKDAYS, 8, 12, { machine: 'Own' })],
    })
    expect(hoursOf(draft, [{ kind: 'shift', machine: '', ...SATURDAY }])).toEqual([16, 0])
    expect(() => withChanges(draft, [{ kind: 'shift', machine: 'Always', ...SATURDAY }])).toThrow('round the clock')
    const noShopShifts = draftOf([], {
      machines: numberedMachines(2),
      shifts: [shift(WEEKDAYS, 6, 14, { machine: 'M1' })],
    })
    expect(hoursOf(noShopShifts, [{ kind: 'shift', machine: '', ...SATURDAY }])).toEqual([8, 0])
  })

  it('is proposed after the day’s work and on the day off, but not on a holiday', () => {
    const { shop } = draftOf([], { shifts: [shift(WEEKDAYS, 6, 14), shift(WEEKDAYS, 14, 22)] })
    const proposed = (downtime) =>
      extraShifts({ ...shop, downtime }, 'M1', [at('06:00'), at('2026-12-29T06:00')]).map((hours) =>
        changesText([{ kind: 'shift', machine: 'M1', ...hours }], english),
      )
    expect(proposed([])).toEqual(['Mon 21 Dec 22–06 on M1', 'Sat 26 Dec 06–14 on M1'])
    expect(proposed([newDowntime({ from: at('2026-12-26'), to: at('2026-12-27') })])[1]).toBe('Sun 27 Dec 06–14 on M1')
  })
})

describe('an added machine', () => {
  it('runs what its model runs, as fast and with the same changeovers, and has none of its stops', () => {
    const draft = draftOf(
      [
        order('listed', 'A', 60, { machines: ['M1'] }),
        order('other', 'A', 60, { machines: ['M2'] }),
        order('rated', '', 0, { product: 'P', duration: null, quantity: 50 }),
      ],
      {
        machines: numberedMachines(2).map((machine) => ({ ...machine, speed: 2, lastFamily: 'A' })),
        products: [newProduct({ code: 'P', family: 'B', machines: ['M1'] })],
        rates: [newMachineRates({ name: 'P', rates: { M1: 25 } })],
        shifts: [shift(WEEKDAYS, 6, 14, { machine: 'M1' })],
        downtime: [newDowntime({ machine: 'M1', from: at('06:00'), to: at('10:00') })],
        changeovers: [table({}, { fallback: HOUR }), table({ 'A>B': 5 }, { machine: 'M1' })],
      },
    )
    const changes = [{ kind: 'machine', like: 'm1', name: 'M3', key: 'added' } as const]
    const changed = withChanges(draft, changes)
    expect([...workloadOf(changed).tasks.values()].map(({ runSeconds }) => runSeconds[2])).toEqual([
      30 * MINUTE,
      null,
      HOUR,
    ])
    expect(timelineOf(changed, [[], [], ['listed', 'rated']]).lanes[2][1].end).toBe(at('07:35'))
    expect(hoursOf(draft, changes)).toEqual([8, 0])
    expect(() => withChanges(draft, [{ ...changes[0], name: 'm2' }])).toThrow('no other machine has')
  })

  it.each([
    ['Line 2', ['Line 1', 'Line 2', 'line 3'], 'Line 4'],
    ['P09', ['P09'], 'P10'],
    ['Kettle', ['Kettle'], 'Kettle 2'],
  ])('like %s gets a free name', (model, taken, name) => expect(nameForAnother(model, taken)).toBe(name))
})

describe('a faster changeover', () => {
  const rules = { ...NO_RULES, to: [{ label: 'C', value: 80 * MINUTE }], from: [{ label: 'C', value: 60 * MINUTE }] }
  const orders = ['A', 'B', 'C', 'D'].map((family) => order(family, family, 60))
  const ruled = withRules(table({ 'A>B': 40, 'B>A': 'X' }, { fallback: 20 * MINUTE }), rules)
  const minutesAfter = (own, from: string, to: string) => {
    const { shop } = withChanges(draftOf(orders, { changeovers: [own] }), [{ ...FAMILY, from, to, percent: 50 }])
    const sourceOf = timeSourceFinder(shop.changeovers[0])
    return ['AB', 'BA', 'CB', 'DB', 'AC', 'DC', 'AD'].map(([one, other]) => {
      const { value } = sourceOf(one, other)!
      return typeof value === 'number' ? value / MINUTE : value
    })
  }

  it('shortens just the pairs that are meant, wherever their time is written', () => {
    expect(minutesAfter(ruled, '', '')).toEqual([20, 'X', 30, 10, 40, 40, 10])
    expect(minutesAfter(ruled, '', 'B')).toEqual([20, 'X', 30, 10, 80, 80, 20])
    expect(minutesAfter(ruled, '', 'C')).toEqual([40, 'X', 60, 20, 40, 40, 20])
    expect(minutesAfter(ruled, 'D', 'C')).toEqual([40, 'X', 60, 20, 80, 40, 20])
    expect(minutesAfter({ ...ruled, mode: 'differs' }, '', 'B')).toEqual([10, 20, 10, 10, 20, 20, 20])
    expect(() => minutesAfter(ruled, '', 'Teal')).toThrow('no “Teal”')
  })

  it('keeps whole minutes whole, unless they are few', () => {
    const draft = draftOf(orders, { changeovers: [table({ 'A>B': 15, 'B>A': 2 })] })
    const [{ rows }] = withChanges(draft, [{ ...FAMILY, from: '', to: '', percent: 25 }]).shop.changeovers
    expect([rows[0].cells[1], rows[1].cells[0]]).toEqual([11 * MINUTE, 90])
  })

  it('is ranked by the set-up time that it costs, which adds up to the schedule’s', () => {
    const draft = draftOf(
      [...'ABCDC'].map((family, index) => order(`${index}`, family, 60)),
      { changeovers: [ruled] },
    )
    const costs = changeoverCosts({ input: { ...draft, resume: null }, timeline: timelineOf(draft) })
    expect(costs.map(({ from, to, count, seconds }) => [from, to, count, seconds / MINUTE])).toEqual([
      ['', 'C', 2, 160],
      ['C', 'D', 1, 60],
      ['A', 'B', 1, 40],
    ])
    const addsUp = (spec) => {
      const random = toDraft(spec)
      const timeline = timelineOf(random)
      const total = changeoverCosts({ input: { ...random, resume: null }, timeline }).reduce(
        (sum, { seconds }) => sum + seconds,
        0,
      )
      expect(total).toBeCloseTo(kpisOf(timeline).setupSeconds)
    }
    fc.assert(fc.property(randomShops({ minLength: 2, maxLength: 8 }, 2), addsUp), { seed: 17, numRuns: 200 })
  })
})

describe('tools and setters', () => {
  const draft = draftOf([moulded('a', 'X', 60)], { ...PRESS_SHOP, machines: presses(''), setters: [setters(1, 6, 14)] })

  it('each change adds one', () => {
    const twice = withChanges(draft, [
      { kind: 'tool', tool: 'x' },
      { kind: 'tool', tool: 'X' },
    ])
    expect([twice.shop.tools.length, copiesFinder(twice.shop)('X')]).toEqual([1, 3])
    expect(() => withChanges(draft, [{ kind: 'tool', tool: 'Q' }])).toThrow('no “Q”')
    expect(
      hoursOf(
        draft,
        [{ kind: 'setter', date: null, days: WEEKDAYS, from: 10 * HOUR, to: 18 * HOUR }],
        '2026-12-23T06:00',
      ),
    ).toEqual([0, 16])
    expect(() => withChanges(draftOf([]), [{ kind: 'setter', ...SATURDAY }])).toThrow('need no setter')
  })

  it('follow a renamed value and a renamed attribute', () => {
    const changes = [
      { kind: 'tool', tool: 'X' },
      { kind: 'changeover', ...MOULD, from: 'Y', to: 'X', percent: 10 },
    ] as const
    const today = renameAttribute(renameLabels(draft, MOULD, [{ from: 'X', to: 'M-117' }]), 'Mould', 'Die')
    expect(changesText(changesToday(changes, draft.shop, today.shop), english)).toBe(
      'Another M-117 + Changeovers from Y to M-117 (Die), 10% shorter',
    )
  })
})

it('words changes in Spanish too', () => {
  const changes = [
    { kind: 'shift', machine: '', ...SATURDAY },
    { kind: 'setter', date: null, days: WEEKDAYS, from: 14.5 * HOUR, to: 22 * HOUR },
    { kind: 'stop', machine: 'L1', from: at('08:00'), to: null },
  ] as const
  expect(changesText(changes, spanish)).toBe(
    'Sáb 26 dic 06–14 en todas las máquinas + Otro preparador, lun–vie 14:30–22:00 + Parada de L1 desde lun 21 dic 08:00',
  )
})
