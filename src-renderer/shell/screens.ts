import { defineAsyncComponent, type Component } from 'vue'
import type { ScreenName } from '../stores/navigation.ts'

/** Each screen is loaded when it is first opened, so that the window is up before the charts are. */
export const SCREENS: Record<ScreenName, Component> = {
  orders: defineAsyncComponent(() => import('../orders/OrdersScreen.vue')),

  schedule: defineAsyncComponent(() => import('../schedule/ScheduleScreen.vue')),
  compare: defineAsyncComponent(() => import('../compare/CompareScreen.vue')),

  print: defineAsyncComponent(() => import('../print/PrintScreen.vue')),

  machines: defineAsyncComponent(() => import('../machines/MachinesScreen.vue')),
  changeovers: defineAsyncComponent(() => import('../changeovers/ChangeoversScreen.vue')),
  products: defineAsyncComponent(() => import('../products/ProductsScreen.vue')),
  calendar: defineAsyncComponent(() => import('../calendar/CalendarScreen.vue')),

  study: defineAsyncComponent(() => import('../study/StudyScreen.vue')),
}
