import { DAY, HOUR, MINUTE, startOfDay, toWall, type Instant, type Seconds } from './calendar/time.ts'

/** Writes values the way the user reads them, with times in the shop's zone. */
export interface Format {
  /** For words, such as the names of days. */
  locale: string
  /** For figures: the marks in numbers and the order of a date. */
  region: string
  timeZone: string
  /** "1 h 12 min". Seconds show only below an hour; above it they are dropped, as a clock drops them. */
  duration(seconds: Seconds): string
  number(value: number, maximumDecimals?: number): string
  /** 0.381 is "38%". */
  percent(share: number, maximumDecimals?: number): string
  /** "14:30", always on the 24-hour clock. */
  time(instant: Instant): string
  /** "21/12/2026" */
  date(instant: Instant): string
  /** "Mon 21 Dec" */
  day(instant: Instant): string
  /** "Mon 14:30" */
  weekdayTime(instant: Instant): string
  /** "Mon 21 Dec 14:30" */
  dayTime(instant: Instant): string
  /** "21/12/2026 14:30" */
  dateTime(instant: Instant): string
  /** A deadline: at midnight, just the date that it ends. */
  due(instant: Instant): string
  /** A beginning: at midnight, just the date. */
  release(instant: Instant): string
}

/** A system's locale, such as `de_DE@euro` or `th-TH`, as a tag with our digits and calendar. Null if it is none. */
export function regionOf(systemLocale: string): string | null {
  try {
    const { baseName } = new Intl.Locale(systemLocale.split(/[@.]/)[0].replaceAll('_', '-'))
    const { numberingSystem, calendar } = new Intl.DateTimeFormat(baseName).resolvedOptions()
    return numberingSystem === 'latn' && calendar === 'gregory' ? baseName : `${baseName}-u-ca-gregory-nu-latn`
  } catch {
    return null
  }
}

export function createFormat(locale: string, timeZone: string, region = locale): Format {
  const writer = (options: Intl.DateTimeFormatOptions, tag = locale): ((instant: Instant) => string) => {
    const format = new Intl.DateTimeFormat(tag, { ...options, timeZone })
    return (instant) => format.format(instant * 1000).replace(',', '')
  }
  const numberFormats = new Map<string, Intl.NumberFormat>()
  const numberIn = (style: 'decimal' | 'percent', value: number, maximumFractionDigits: number): string => {
    const key = style + maximumFractionDigits
    if (!numberFormats.has(key)) numberFormats.set(key, new Intl.NumberFormat(region, { style, maximumFractionDigits }))
    return numberFormats.get(key)!.format(value)
  }

  const time = writer({ hour: '2-digit', minute: '2-digit', hourCycle: 'h23' })
  const regionalDate = writer({ day: '2-digit', month: '2-digit', year: 'numeric' }, region)
  // Only figures and their separators, so that it can be typed back: some regions add a word or a direction mark.
  const date = (instant: Instant): string => regionalDate(instant).replace(/\s?\p{L}+\.?|\u200f/gu, '')
  const day = writer({ weekday: 'short', day: 'numeric', month: 'short' })
  const weekday = writer({ weekday: 'short' })
  const dateTime = (instant: Instant): string => `${date(instant)} ${time(instant)}`
  const isMidnight = (instant: Instant): boolean => startOfDay(toWall(instant, timeZone)) === toWall(instant, timeZone)

  return {
    locale,
    region,
    timeZone,
    duration: formatDuration,
    number: (value, decimals = 2) => numberIn('decimal', value, decimals),
    percent: (share, decimals = 0) => numberIn('percent', share, decimals),
    time,
    date,
    day,
    weekdayTime: (instant) => `${weekday(instant)} ${time(instant)}`,
    dayTime: (instant) => `${day(instant)} ${time(instant)}`,
    dateTime,
    due: (instant) => (isMidnight(instant) ? date(instant - DAY / 2) : dateTime(instant)),
    release: (instant) => (isMidnight(instant) ? date(instant) : dateTime(instant)),
  }
}

/** What a duration reads as. A difference that stands beside two durations is taken between these. */
export function shownDuration(duration: Seconds): Seconds {
  const size = Math.round(duration)
  return size < HOUR ? size : wholeMinutes(size)
}

function wholeMinutes(seconds: Seconds): Seconds {
  return Math.floor(seconds / MINUTE) * MINUTE
}

/** How much later one time is than another, as they read; within one minute, to the second. */
export function shownDelay(later: Instant, earlier: Instant): Seconds {
  return wholeMinutes(later) - wholeMinutes(earlier) || later - earlier
}

/** The unit symbols are the same in English and Spanish. */
export function formatDuration(duration: Seconds): string {
  const shown = shownDuration(Math.abs(duration))
  const parts = [
    [Math.floor(shown / HOUR), 'h'],
    [Math.floor((shown % HOUR) / MINUTE), 'min'],
    [shown % MINUTE, 's'],
  ].filter(([count]) => count !== 0)
  if (parts.length === 0) return '0 min'
  return (duration < 0 ? '−' : '') + parts.map((part) => part.join(' ')).join(' ')
}
