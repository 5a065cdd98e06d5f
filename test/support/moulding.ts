import { HOUR, MINUTE } from '../../src-main/domain/calendar/time.ts'
import { newMachine, newSetterShift } from '../../src-main/domain/shop/shop.ts'
import { clock, order, table, WEEKDAYS } from './shops.ts'

export const MOULD = { basis: 'attribute', attribute: 'Mould' } as const

/** Any mould takes half an hour to mount, and a change of colour ten minutes and no setter. */
export const PRESS_SHOP = {
  toolKind: MOULD,
  changeovers: [
    table({ '>X': 30, '>Y': 30, '>Z': 30 }, { ...MOULD, fallback: 30 * MINUTE }),
    table({}, { mode: 'differs', fallback: 10 * MINUTE, needsSetter: false }),
  ],
}

export const moulded = (id: string, mould: string, minutes: number, fields = {}) =>
  order(id, 'Red', minutes, { attributes: { Mould: mould }, ...fields })

/** P1, P2, …, with these moulds on them. */
export const presses = (...moulds: string[]) =>
  moulds.map((mould, index) => newMachine({ name: `P${index + 1}`, lastAttributes: mould ? { Mould: mould } : {} }))

export const setters = (count: number, from: number, to: number) =>
  newSetterShift({ days: WEEKDAYS, from: from * HOUR, to: to * HOUR, count })

/** "b (tool) set-up 07:30-08:00 run 08:00-09:00 wash 08:20-08:30", with what it waited for in brackets. */
export const floorLanes = ({ lanes }) =>
  lanes.map((lane) =>
    lane.map(({ order, waitedFor, setupStart, setupEnd, setupSeconds, start, end, washes }) =>
      [
        order.id,
        ...(waitedFor ? [`(${waitedFor})`] : []),
        ...(setupSeconds > 0 ? [`set-up ${clock(setupStart)}-${clock(setupEnd)}`] : []),
        `run ${clock(start)}-${clock(end)}`,
        ...washes.map((wash) => `wash ${clock(wash.start)}-${clock(wash.end)}`),
      ]
        .join(' ')
        .replaceAll('2026-12-22T', 'Tue '),
    ),
  )
