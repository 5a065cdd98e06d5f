import type { Component } from 'vue'
import type { Question } from './questions-store.ts'

/** Each takes the schedule that is asked about as its `view`. */
export const PANELS: Partial<Record<Question, Component>> = {
  // late

  // delivery, whatIf, help

  // room
}
