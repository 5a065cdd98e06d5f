import type { Translated } from '../language.ts'

export const solvingFaults = {} satisfies Record<string, Translated>
