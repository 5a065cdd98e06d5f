import type { Place } from '@domain/workload/blockers.ts'
import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'

export type ScreenName =
  | 'orders'
  | 'schedule'
  | 'compare'
  | 'questions'
  | 'print'
  | 'progress'
  | 'history'
  | 'machines'
  | 'changeovers'
  | 'products'
  | 'calendar'
  | 'study'

const SCREEN_OF: Record<Place['list'], ScreenName> = {
  orders: 'orders',
  machines: 'machines',
  products: 'products',
  rates: 'products',
  changeovers: 'changeovers',
  tools: 'changeovers',
  shifts: 'calendar',
  downtime: 'calendar',
  setters: 'calendar',
}

export const useNavigation = defineStore('navigation', () => {
  const screen = ref<ScreenName>('orders')
  /** The cell that the screen should show and focus. The screen clears it once it has. */
  const target = shallowRef<Place | null>(null)

  function go(name: ScreenName): void {
    screen.value = name
    target.value = null
  }

  function show(place: Place): void {
    screen.value = SCREEN_OF[place.list]
    target.value = place
  }

  /** A closing dialog hands the focus back to where it came from; the cell must take it after that. */
  function showAfterDialog(place: Place): void {
    setTimeout(() => show(place), 50)
  }

  return { screen, target, go, show, showAfterDialog }
})
