import type { Floor } from '@domain/schedule/floor/floor.ts'
import type { WritableComputedRef } from 'vue'
import { useRemembered } from '../../../app/remembered.ts'
import { foldsOf } from './folds.ts'
import type { Fold, Span } from './time-scale.ts'

/** On at first: in a week of two shifts a day, over half of the axis would be empty. */
export function useIsFolded(): WritableComputedRef<boolean> {
  return useRemembered('fold-closed-hours', true)
}

/** For a time window: those floors' folds, if the planner wants any. */
export function useFolds(floorsOf: () => readonly Floor[]): (content: Span) => Fold[] {
  const isFolded = useIsFolded()
  return (content) => (isFolded.value ? foldsOf(floorsOf(), content) : [])
}
