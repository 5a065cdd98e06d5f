import { DAY, type Instant } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import type { Order, Wash } from '@domain/orders/plan.ts'
import type { Floor } from '@domain/schedule/floor/floor.ts'
import { waitsOf, type Waiting } from '@domain/schedule/floor/waits.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { copiesFinder } from '@domain/shop/tools.ts'
import { defineTexts } from '../../app/texts.ts'

/** The words for tools, setters, washes, waits and lots, on screen and on paper. */
export const floorText = defineTexts({
  wait: { en: 'Wait', es: 'Espera' },
  waits: { en: 'Waits {time} {cause}', es: 'Espera {time} {cause}' },
  pauses: { en: 'Its set-up pauses {time} {cause}', es: 'El cambio se detiene {time} {cause}' },
  stops: { en: 'Stops {time} {cause}', es: 'Se detiene {time} {cause}' },
  forTool: { en: 'for {tool}', es: 'por {tool}' },
  forToolOn: { en: 'for {tool}, on {machine} until {until}', es: 'por {tool}, en {machine} hasta {until}' },
  forToolAway: { en: 'for {tool}, away until {until}', es: 'por {tool}, no disponible hasta {until}' },
  forSetter: { en: 'for {setter}', es: 'por {setter}' },
  forSetterOn: {
    en: 'for {setter}, busy on {machine} until {until}',
    es: 'por {setter}, ocupado en {machine} hasta {until}',
  },
  forSetterOnSeveral: {
    en: 'for {setter}, busy with {setups} set-ups, the last on {machine} until {until}',
    es: 'por {setter}, ocupado con {setups} cambios, el último en {machine} hasta {until}',
  },
  forSetterOff: { en: 'for {setter}, off duty until {until}', es: 'por {setter}, fuera de turno hasta {until}' },
  forStretch: {
    en: 'for a stretch long enough to run with no pause, from {until}',
    es: 'por un tramo en que quepa sin pausa, desde {until}',
  },
  forRelease: { en: 'as it may not start before {until}', es: 'porque no puede empezar antes de {until}' },
  forPin: { en: 'for its pinned start, {until}', es: 'por su inicio fijado, {until}' },
  atClock: { en: '{time}', es: 'las {time}' },
  atOne: { en: '{time}', es: 'la {time}' },
  onDay: { en: '{time}', es: 'el {time}' },
  theSetter: { en: 'the setter', es: 'el preparador' },
  thatSetter: { en: 'setter {number}', es: 'el preparador {number}' },
  waitsFor: { en: 'Waits for {what}', es: 'Espera por {what}' },
  aSetter: { en: 'a setter', es: 'un preparador' },
  noPause: { en: 'No pause', es: 'Sin pausa' },
  tooEarly: { en: 'Too early', es: 'Aún no' },

  wash: { en: 'Wash', es: 'Lavado' },
  washBefore: { en: 'Wash before it: {times}', es: 'Lavado previo: {times}' },
  washWithin: {
    en: 'Stops for a wash: {times} | Stops for {count} washes, the first {times}',
    es: 'Para por un lavado: {times} | Para por {count} lavados; el primero, {times}',
  },
  countsAsWash: { en: 'counts as a wash', es: 'cuenta como lavado' },
  setupAsWash: { en: 'Set-up and wash', es: 'Cambio y lavado' },
  washCount: { en: '{count} wash | {count} washes', es: '{count} lavado | {count} lavados' },

  setter: { en: 'Setter', es: 'Preparador' },
  setters: { en: 'Setters', es: 'Preparadores' },
  setterNumber: { en: 'Setter {number}', es: 'Preparador {number}' },
  tool: { en: 'Tool', es: 'Útil' },
  tools: { en: 'Tools', es: 'Útiles' },
  toolNamed: { en: 'Tool {tool}', es: 'Útil {tool}' },
  copy: { en: '{tool} (copy {copy})', es: '{tool} (copia {copy})' },
  copyNumber: { en: 'copy {copy}', es: 'copia {copy}' },
  showLanes: { en: 'More lanes', es: 'Más filas' },
  showSetters: { en: 'Show a lane for each setter', es: 'Mostrar una fila por preparador' },
  showTools: { en: 'Show a lane for each tool', es: 'Mostrar una fila por útil' },
  settersLanes: { en: 'The setters’ lanes', es: 'Filas de los preparadores' },
  toolsLanes: { en: 'The tools’ lanes', es: 'Filas de los útiles' },
  away: { en: 'Away', es: 'No disponible' },

  lots: {
    en: 'Lot {numbers} of {total} | Lots {numbers} of {total}',
    es: 'Lote {numbers} de {total} | Lotes {numbers} de {total}',
  },
  someLots: { en: 'Lot {numbers} | Lots {numbers}', es: 'Lote {numbers} | Lotes {numbers}' },
  lotOf: { en: '{order}, lot {number}', es: '{order}, lote {number}' },
})

/** Further off than this, a weekday alone could be either of two. */
const NEAR = 6 * DAY

/** "WO-12", or "WO-12, lot 2". */
export function orderName({ id, lot }: Order): string {
  return lot ? floorText('lotOf', { order: id, number: lot.number }) : id
}

/** "Lots 1–3 of 5"; blank for an order that is not in lots. */
export function lotsText(lots: readonly Order[]): string {
  const total = lots[0]?.lot?.count
  return total ? floorText('lots', { count: lots.length, numbers: lotNumbers(lots), total }) : ''
}

/** "Lots 1–3", for where there is less room. */
export function lotsTag(lots: readonly Order[]): string {
  return lots[0]?.lot ? floorText('someLots', { count: lots.length, numbers: lotNumbers(lots) }) : ''
}

function lotNumbers(lots: readonly Order[]): string {
  const numbers = new Set(lots.map(({ lot }) => lot!.number).sort((a, b) => a - b))
  const ranges = [...numbers].flatMap((first) => {
    if (numbers.has(first - 1)) return []
    let last = first
    while (numbers.has(last + 1)) last++
    return last > first ? `${first}–${last}` : `${first}`
  })
  return ranges.join(', ')
}

/** With its copy, if there are several. */
export function toolName({ workload }: Floor, { tool, toolCopy }: Pick<Operation, 'tool' | 'toolCopy'>): string {
  const isOneOfSeveral = toolCopy !== null && copiesFinder(workload.input.shop)(tool) > 1
  return isOneOfSeveral ? floorText('copy', { tool, copy: toolCopy }) : tool
}

/** Blank if its set-up needs nobody. */
export function setterName({ workload }: Floor, setter: number | null): string {
  if (setter === null) return ''
  return workload.duty?.length === 1 ? floorText('setter') : floorText('setterNumber', { number: setter })
}

/** "Tool M-117 · Setter 2" */
export function needsText(floor: Floor, operation: Operation): string {
  const tool = operation.tool && floorText('toolNamed', { tool: toolName(floor, operation) })
  return [tool, setterName(floor, operation.setter)].filter(Boolean).join(' · ')
}

/** As much of the date as it takes to tell it from the day of `since`. */
export function timeSince(format: Format, since: Instant, instant: Instant): string {
  if (format.date(since) === format.date(instant)) return format.time(instant)
  return Math.abs(instant - since) < NEAR ? format.weekdayTime(instant) : format.dayTime(instant)
}

/** The same inside a sentence, where Spanish needs an article. */
function timeInWords(format: Format, since: Instant, instant: Instant): string {
  const time = timeSince(format, since, instant)
  return floorText(time !== format.time(instant) ? 'onDay' : time.startsWith('01') ? 'atOne' : 'atClock', { time })
}

/** "Waits 40 min for M-117, on P07 until 14:20", for each of its waits. */
export function waitTexts(floor: Floor, operation: Operation, format: Format): string[] {
  return waitsOf(floor, operation).map((wait) => {
    const { cause, seconds, spans, until, isPause, others } = wait
    // A time with no day could be taken for one on the day of the wait, or on that of the run.
    const since = format.date(spans[0][0]) === format.date(until) ? operation.start : spans[0][0]
    const isAlone = floor.workload.duty?.length === 1
    const words = floorText(causeKey(wait), {
      tool: operation.tool,
      setter: floorText(isAlone ? 'theSetter' : operation.setter === null ? 'aSetter' : 'thatSetter', {
        number: operation.setter ?? 0,
      }),
      machine: others.at(-1)?.machine ?? '',
      setups: others.length,
      until: timeInWords(format, since, until),
    })
    const verb = !isPause ? 'waits' : cause === 'setter-off' ? 'pauses' : 'stops'
    return floorText(verb, { time: format.duration(seconds), cause: words })
  })
}

function causeKey({ cause, others }: Waiting): Parameters<typeof floorText>[0] {
  if (cause === 'tool') return others.length > 0 ? 'forToolOn' : 'forTool'
  if (cause === 'setter') return (['forSetter', 'forSetterOn'] as const)[others.length] ?? 'forSetterOnSeveral'
  const keys = {
    'tool-away': 'forToolAway',
    'setter-off': 'forSetterOff',
    'no-pause': 'forStretch',
    release: 'forRelease',
    pin: 'forPin',
  } as const
  return keys[cause]
}

/** What to write on a wait in a chart, the fullest first. */
export function waitLabels({ cause }: Waiting, { tool }: Operation): string[] {
  if (cause === 'tool' || cause === 'tool-away') return [floorText('waitsFor', { what: tool }), tool]
  if (cause === 'setter' || cause === 'setter-off')
    return [floorText('waitsFor', { what: floorText('aSetter') }), floorText('setter')]
  return [floorText(cause === 'no-pause' ? 'noPause' : 'tooEarly')]
}

/** Those before its set-up, and then those that interrupt its run. */
export function washTexts({ washes, start }: Operation, format: Format): string[] {
  const timesOf = (wash: Wash): string =>
    `${timeSince(format, start, wash.start)}–${timeSince(format, wash.start, wash.end)}`
  const within = washes.filter((wash) => wash.start >= start)
  return [
    ...washes.filter((wash) => wash.start < start).map((wash) => floorText('washBefore', { times: timesOf(wash) })),
    ...(within.length > 0 ? [floorText('washWithin', { count: within.length, times: timesOf(within[0]) })] : []),
  ]
}

/** All that the floor's rules add to what is said of an operation. */
export function floorTexts(floor: Floor, operation: Operation, format: Format): string[] {
  const texts = [...waitTexts(floor, operation, format), ...washTexts(operation, format), needsText(floor, operation)]
  return texts.filter(Boolean)
}
