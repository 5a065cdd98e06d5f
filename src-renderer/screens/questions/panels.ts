import type { Component } from 'vue'
import LatePanel from './late/LatePanel.vue'
import type { Question } from './questions-store.ts'
import RoomPanel from './room/RoomPanel.vue'

/** Each takes the schedule that is asked about as its `view`. */
export const PANELS: Partial<Record<Question, Component>> = {
  late: LatePanel,

  // delivery, whatIf, help

  room: RoomPanel,
}
