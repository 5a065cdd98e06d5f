import { defineAsyncComponent, type Component } from 'vue'
import type { ScreenName } from '../stores/navigation.ts'

/** Each screen is loaded when it is first opened, so that the window is up before the charts are. */
export const SCREENS: Partial<Record<ScreenName, Component>> = {
  // plan

  // schedule

  print: defineAsyncComponent(() => import('../print/PrintScreen.vue')),

  // shop

  // study
}
