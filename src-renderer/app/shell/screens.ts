import { defineAsyncComponent, type Component } from 'vue'
import type { ScreenName } from '../stores/navigation.ts'

/** Each screen is loaded when it is first opened, so that the window is up before the charts are. */
export const SCREENS: Record<ScreenName, Component> = {
  orders: defineAsyncComponent(() => import('../../screens/orders/OrdersScreen.vue')),

  schedule: defineAsyncComponent(() => import('../../screens/schedule/ScheduleScreen.vue')),
  compare: defineAsyncComponent(() => import('../../screens/compare/CompareScreen.vue')),
  questions: defineAsyncComponent(() => import('../../screens/questions/QuestionsScreen.vue')),

  print: defineAsyncComponent(() => import('../../screens/print/PrintScreen.vue')),
  progress: defineAsyncComponent(() => import('../../screens/progress/ProgressScreen.vue')),
  history: defineAsyncComponent(() => import('../../screens/history/HistoryScreen.vue')),

  machines: defineAsyncComponent(() => import('../../screens/machines/MachinesScreen.vue')),
  changeovers: defineAsyncComponent(() => import('../../screens/changeovers/ChangeoversScreen.vue')),
  products: defineAsyncComponent(() => import('../../screens/products/ProductsScreen.vue')),
  calendar: defineAsyncComponent(() => import('../../screens/calendar/CalendarScreen.vue')),

  study: defineAsyncComponent(() => import('../../screens/study/StudyScreen.vue')),
}
