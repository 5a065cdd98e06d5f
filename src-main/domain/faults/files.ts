import type { Translated } from '../language.ts'
import { cellValueFaults } from './cells.ts'

export const fileFaults = { ...cellValueFaults } satisfies Record<string, Translated>
