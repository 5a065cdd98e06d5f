// The parts of "needs 85 h, and only 66 h are left before it is due".
import { HOUR, MINUTE, type Instant, type Seconds } from '../../calendar/time.ts'
import type { Order } from '../../orders/plan.ts'
import { phrase, type Phrase } from './sentences.ts'

/** Hours are written to the minute. Rounded up, a need never looks the same as what is left. */
export function needed(seconds: Seconds): { seconds: Seconds } {
  return { seconds: seconds < HOUR ? seconds : Math.ceil(seconds / MINUTE) * MINUTE }
}

/** With those of the parts that take any time. */
export function neededWith(run: Seconds, parts: Partial<Record<Phrase['word'], Seconds>>): Phrase['params'][string] {
  const some = (Object.entries(parts) as [Phrase['word'], Seconds][]).filter(([, seconds]) => seconds > 0)
  const time = needed(some.reduce((total, [, seconds]) => total + seconds, run))
  return some.length > 0 ? phrase('including', { time, parts: some.map(([word]) => phrase(word)) }) : time
}

/** `span` is all the time in which those working seconds lie. */
export function timeLeft(working: Seconds, span: Seconds, when = phrase('beforeDue')): Phrase {
  if (working <= 0) return phrase('noneLeft', { when })
  const seconds = working < HOUR ? working : Math.floor(working / MINUTE) * MINUTE
  const time = working < span ? phrase('working', { time: { seconds } }) : { seconds }
  return phrase([1, MINUTE, HOUR].includes(seconds) ? 'oneLeft' : 'left', { time, when })
}

/** When its run may start on a machine that is free from then, and the words for the time from that to its due date. */
export function runWindow({ release, pinnedStart }: Order, free: Instant): { from: Instant; when: Phrase } {
  const from = Math.max(free, pinnedStart ?? release ?? free)
  const word = from === free ? 'beforeDue' : pinnedStart === null ? 'fromRelease' : 'fromPin'
  return { from, when: phrase(word, { start: { instant: from } }) }
}

export function itOrLot({ lot }: Order): Phrase {
  return lot ? phrase('lot', { number: lot.number }) : phrase('it')
}
