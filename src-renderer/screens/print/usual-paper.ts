import type { Paper } from '@planner/bridge.ts'

/** The territories whose paper is US Letter in Unicode's CLDR, and Latin America as a whole. */
const LETTER_REGIONS = 'BZ CA CL CO CR GT MX NI PA PH PR SV US VE 419'.split(' ')

export function usualPaper(locale: string): Paper {
  const region = /^[a-z]+(?:-[a-z]{4})?[-_]([a-z]{2}|\d{3})\b/i.exec(locale)?.[1]
  return LETTER_REGIONS.includes(region?.toUpperCase() ?? '') ? 'Letter' : 'A4'
}
