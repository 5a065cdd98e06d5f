import { afterEach, expect, test } from 'vitest'
import { createFormat } from '../../../../src-main/domain/format.ts'
import { newDowntime, newTool } from '../../../../src-main/domain/shop/shop.ts'
import { setLanguage } from '../../../../src-renderer/app/texts.ts'
import { lotsText, needsText, waitTexts, washTexts } from '../../../../src-renderer/widgets/gantt/floor-texts.ts'
import { setupText } from '../../../../src-renderer/widgets/gantt/texts.ts'
import { dairy, floorOf, presses, sharedMould } from '../../../support/floor-shops.ts'
import { setters } from '../../../support/moulding.ts'
import { at, draftOf, order, shift, WEEKDAYS, ZONE } from '../../../support/shops.ts'

const format = createFormat('en-GB', ZONE)
afterEach(() => setLanguage('en'))

function waitsIn(draft, key: string, sequences?: string[][], inFormat = format) {
  const floor = floorOf(draft, sequences)
  return waitTexts(floor, floor.operationOf(key), inFormat)
}

test('a wait names the tool or the setter, where that is, and until when', () => {
  expect(waitsIn(sharedMould(), 'A')).toEqual([])
  expect(waitsIn(sharedMould(), 'B')).toEqual(['Waits 3 h for M-1, on P1 until 09:00'])
  expect(waitsIn(sharedMould(), 'D')).toEqual(['Waits 30 min for the setter, busy on P2 until 10:00'])
  setLanguage('es')
  expect(waitsIn(sharedMould(), 'B')).toEqual(['Espera 3 h por M-1, en P1 hasta las 09:00'])
})

test('a wait for the tool that turns into one for the setter is told as both, in either language', () => {
  // The mould is free at 15:00, an hour after the setter has gone home.
  const draft = presses(['M-1', 'M-2'], [order('A', 'M-1', 540), order('B', 'M-1', 60)])
  expect(waitsIn(draft, 'B', [['A'], ['B']])).toEqual([
    'Waits 9 h for M-1, on P1 until Mon 15:00',
    'Waits 15 h for the setter, off duty until Tue 06:00',
  ])
  setLanguage('es')
  expect(waitsIn(draft, 'B', [['A'], ['B']], createFormat('es-ES', ZONE))).toEqual([
    'Espera 9 h por M-1, en P1 hasta el lun 15:00',
    'Espera 15 h por el preparador, fuera de turno hasta el mar 06:00',
  ])
})

test('hours in which the machine is closed anyway are no wait', () => {
  const draft = presses(['M-1'], [order('A', 'M-1', 540), order('B', 'M-2', 60)], { shifts: [shift(WEEKDAYS, 6, 18)] })
  expect(waitsIn(draft, 'B')).toEqual(['Waits 3 h for the setter, off duty until Tue 06:00'])
})

test('a set-up pauses while its setter is off duty', () => {
  const draft = presses(['M-1'], [order('A', 'M-1', 450), order('B', 'M-2', 60)], { setters: [setters(2, 6, 14)] })
  expect(waitsIn(draft, 'B')).toEqual(['Its set-up pauses 16 h for setter 1, off duty until Tue 06:00'])
})

test('a setter’s queue is counted', () => {
  const draft = presses(['M-1', 'M-2', 'M-3'], [order('A', 'M-4', 60), order('B', 'M-5', 60), order('C', 'M-6', 60)])
  expect(waitsIn(draft, 'C', [['A'], ['B'], ['C']])).toEqual([
    'Waits 2 h for the setter, busy with 2 set-ups, the last on P2 until 08:00',
  ])
})

test('a tool that is away is waited for, and so is one that would leave during the run', () => {
  const downtime = [newDowntime({ tool: 'M-2', from: at('07:30'), to: at('11:00') })]
  expect(waitsIn(presses(['M-1'], [order('A', 'M-2', 60)], { downtime }), 'A')).toEqual([
    'Waits 5 h for M-2, away until 11:00',
  ])
})

test('an order that is running stops while its tool is away', () => {
  const downtime = [newDowntime({ tool: 'M-1', from: at('07:00'), to: at('09:00') })]
  const orders = [order('A', 'M-1', 120, { status: 'started', pinnedMachine: 'P1' })]
  expect(waitsIn(presses(['M-1'], orders, { downtime }), 'A')).toEqual(['Stops 2 h for M-1, away until 09:00'])
})

test('a run that may not pause waits for its stretch, before and after a set-up that could not be later', () => {
  // It needs a whole shift. The setter leaves at 14:00 and is back at 06:00.
  const orders = [order('A', 'M-1', 180), order('B', 'M-2', 720, { noPause: true })]
  const floor = floorOf(presses(['M-1'], orders, { shifts: [shift(WEEKDAYS, 6, 18)] }))
  expect(floor.operationOf('B')).toMatchObject({ setupStart: at('13:00'), setupEnd: at('14:00') })
  expect(waitTexts(floor, floor.operationOf('B'), format)).toEqual([
    'Waits 8 h for a stretch long enough to run with no pause, from Tue 06:00',
  ])
})

test('a release is told as a wait only in a shop that has any of the floor’s rules', () => {
  const orders = [order('A', 'M-1', 60, { release: at('08:00') })]
  expect(waitsIn(presses(['M-1'], orders), 'A')).toEqual(['Waits 2 h as it may not start before 08:00'])
  expect(waitsIn(draftOf(orders), 'A')).toEqual([])
})

test('a copy and a setter are numbered only where there are several', () => {
  const needsIn = (shop) => {
    const floor = floorOf(presses(['M-1'], [order('A', 'M-2', 60)], shop))
    return needsText(floor, floor.operationOf('A'))
  }
  expect(needsIn({})).toBe('Tool M-2 · Setter')
  expect(needsIn({ tools: [newTool({ name: 'M-2', copies: 2 })], setters: [setters(2, 6, 14)] })).toBe(
    'Tool M-2 (copy 1) · Setter 1',
  )
})

test('washes are told with their times, and a changeover that counts as one says so', () => {
  const { operationOf } = floorOf(dairy([order('CHOC', 'Cocoa', 600), order('LAST', 'Plain', 60)]))
  expect(washTexts(operationOf('MILK#lot3'), format)).toEqual(['Wash before it: 12:00–13:00'])
  expect(washTexts(operationOf('CHOC'), format)).toEqual(['Stops for 2 washes, the first 19:00–20:00'])
  expect(setupText(operationOf('CHOC'), format)).toBe('20 min set-up: Plain → Cocoa')
  expect(setupText(operationOf('LAST'), format)).toBe('1 h 15 min set-up: Cocoa → Plain (counts as a wash)')
})

test('lots are named in ranges', () => {
  const lots = floorOf(draftOf([order('A', '', 70, { quantity: 7, lotSize: 1 })])).timeline.lanes[0]
  const named = (...numbers: number[]) => lotsText(numbers.map((number) => lots[number - 1].order))
  expect([named(2), named(5, 1, 2, 3, 7)]).toEqual(['Lot 2 of 7', 'Lots 1–3, 5, 7 of 7'])
})
