import { Temporal } from 'temporal-polyfill'

export type Seconds = number
/** Whole seconds since 1970, UTC. */
export type Instant = number
/** What a clock on the shop's wall shows, as seconds since 1970 on a clock that never changes. */
export type WallTime = number

export const MINUTE = 60
export const HOUR = 3600
export const DAY = 86_400

const offsetsByZone = new Map<string, Map<Instant, Seconds>>()

function exactOffset(instant: Instant, zone: string): Seconds {
  return Temporal.Instant.fromEpochMilliseconds(instant * 1000).toZonedDateTimeISO(zone).offsetNanoseconds / 1e9
}

function midnightOffset(midnight: Instant, zone: string): Seconds {
  let offsets = offsetsByZone.get(zone)
  if (!offsets) offsetsByZone.set(zone, (offsets = new Map()))
  let offset = offsets.get(midnight)
  if (offset === undefined) offsets.set(midnight, (offset = exactOffset(midnight, zone)))
  return offset
}

/** Asking the zone is slow, so it is asked once a day, and exactly only on the days the clocks change. */
function offsetAt(instant: Instant, zone: string): Seconds {
  const midnight = startOfDay(instant)
  const offset = midnightOffset(midnight, zone)
  return offset === midnightOffset(midnight + DAY, zone) ? offset : exactOffset(instant, zone)
}

export function toWall(instant: Instant, zone: string): WallTime {
  return instant + offsetAt(instant, zone)
}

/** A time that happens twice is its first occurrence; one that the clocks skip falls after the jump. */
export function toInstant(wall: WallTime, zone: string): Instant {
  const early = wall - offsetAt(wall - DAY, zone)
  const late = wall - offsetAt(wall + DAY, zone)
  return toWall(early, zone) !== wall && toWall(late, zone) === wall ? late : early
}

export function startOfDay(wall: WallTime): WallTime {
  return Math.floor(wall / DAY) * DAY
}

/** Monday is 1 and Sunday 7. */
export function weekdayOf(wall: WallTime): number {
  return new Date(wall * 1000).getUTCDay() || 7
}

/** `2026-12-21T06:00:00` in the given zone. */
export function toLocalIso(instant: Instant, zone: string): string {
  return new Date(toWall(instant, zone) * 1000).toISOString().slice(0, 19)
}

/** Reads `2026-12-21`, `2026-12-21T06:00` or the same with seconds. */
export function fromLocalIso(text: string, zone: string): Instant {
  return toInstant(Temporal.PlainDateTime.from(text).toZonedDateTime('UTC').epochMilliseconds / 1000, zone)
}

/** Both must know it: Intl takes abbreviations such as CST, and Temporal whole dates, that the other refuses. */
export function isTimeZone(name: string): boolean {
  try {
    exactOffset(0, name)
    new Intl.DateTimeFormat('en', { timeZone: name })
    return true
  } catch {
    return false
  }
}

export function systemTimeZone(): string {
  const zone = new Intl.DateTimeFormat().resolvedOptions().timeZone
  return zone && isTimeZone(zone) ? zone : 'UTC'
}

/** "2026-12-21 06:00", for messages and the terminal. */
export function toLocalMinute(instant: Instant, timeZone: string): string {
  return toLocalIso(instant, timeZone).slice(0, 16).replace('T', ' ')
}

export function currentInstant(): Instant {
  return Math.floor(Date.now() / 1000)
}
