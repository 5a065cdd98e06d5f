import type { Component } from 'vue'
import DeliveryPanel from './delivery/DeliveryPanel.vue'
import HelpPanel from './help/HelpPanel.vue'
import LatePanel from './late/LatePanel.vue'
import type { Question } from './questions-store.ts'
import RoomPanel from './room/RoomPanel.vue'
import WhatIfPanel from './what-if/WhatIfPanel.vue'

/** Each takes the schedule that is asked about as its `view`. */
export const PANELS: Record<Question, Component> = {
  late: LatePanel,
  delivery: DeliveryPanel,
  whatIf: WhatIfPanel,
  help: HelpPanel,
  room: RoomPanel,
}
