import type { Translated } from '../language.ts'

export const fileFaults = {} satisfies Record<string, Translated>
