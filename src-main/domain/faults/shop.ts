import type { Translated } from '../language.ts'

export const shopFaults = {} satisfies Record<string, Translated>
