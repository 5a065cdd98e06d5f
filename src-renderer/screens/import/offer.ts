import type { Expected, SheetChoices } from '@planner/handlers/import.ts'
import { shallowRef } from 'vue'

/** A file or pasted text to import. */
export interface Offer {
  content: File | string
  /** What the screen that it was given to is about. */
  expected?: Expected
  choices?: SheetChoices
}

/** What the dialog is reading. A file that is dropped while it is open takes the place of the last. */
export const offer = shallowRef<Offer | null>(null)
