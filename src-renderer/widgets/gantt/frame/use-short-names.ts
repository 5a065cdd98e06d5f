import { shortNames } from '@domain/titles/short-names.ts'
import { computed, type ComputedRef } from 'vue'
import { measureIn } from '../drawing/gantt-option.ts'
import { LABEL_SIZE } from '../drawing/labels.ts'
import { useChartTheme } from './use-chart.ts'

/** The names of a chart's rows, shortened to `width` pixels so that similar ones can still be told apart. */
export function useShortNames(names: () => string[], width: number, fontSize: number): ComputedRef<string[]> {
  const theme = useChartTheme()
  // A drag gives new rows in each frame, with the same names.
  const listed = computed(() => JSON.stringify(names()))
  return computed(() => {
    const measure = measureIn(theme.value)
    // On the page, every digit is as wide as a zero.
    const widthOf = (text: string): number => (measure(text.replace(/\d/g, '0'), true) * fontSize) / LABEL_SIZE
    return shortNames(JSON.parse(listed.value) as string[], (text) => widthOf(text) <= width)
  })
}
