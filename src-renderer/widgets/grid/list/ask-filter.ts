import { useDialogs } from '../../../app/stores/dialogs.ts'
import FilterDialog from './FilterDialog.vue'

/** Asks which of a column's texts to show, listed as they first come. None ticked is all; cancelled is undefined. */
export function askFilter(
  column: string,
  texts: readonly string[],
  ticked: string[] = [],
): Promise<string[] | undefined> {
  const counts = new Map<string, number>()
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1)
  // A text that no row has any more could not be unticked.
  const initial = ticked.filter((text) => counts.has(text))
  return useDialogs().open<string[]>(FilterDialog, { column, counts, initial })
}
