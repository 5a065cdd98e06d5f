import type { Translated } from './language.ts'

/** Of reading changeovers that are written as rules. */
export const changeoverRuleFaults = {} satisfies Record<string, Translated>
