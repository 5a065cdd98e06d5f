import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { useRemembered } from '../../../app/remembered.ts'
import type { Resource } from './rows.ts'

/** Which lanes the planner wants under the machines, on the board and on Compare. */
export const useShownLanes = defineStore('shown-lanes', () => {
  const remembered = useRemembered<Resource[]>('resource-lanes', [])
  /** Shown before it is stored, so that quick clicks build on each other. */
  const shown = shallowRef(remembered.value)

  function toggle(resource: Resource): void {
    const others = shown.value.filter((one) => one !== resource)
    remembered.value = shown.value = others.length < shown.value.length ? others : [...others, resource]
  }
  return { shown, toggle }
})
