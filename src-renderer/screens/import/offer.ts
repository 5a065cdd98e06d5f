import type { Expected, SheetChoices } from '@planner/handlers/import.ts'
import { shallowRef } from 'vue'

/** Files or pasted text to import. */
export interface Offer {
  content: File[] | File | string
  /** What the screen that it was given to is about. */
  expected?: Expected
  choices?: SheetChoices
}

/** The latest that was given to the dialog. While it is open, each offer is added to its import. */
export const offer = shallowRef<Offer | null>(null)
