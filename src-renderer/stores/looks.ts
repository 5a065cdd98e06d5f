import { defineStore } from 'pinia'
import { computed } from 'vue'
import { familyLooks } from '../gantt/family-looks.ts'
import { useWorkspace } from './workspace.ts'

/** Dealt from the open plan rather than from each schedule's frozen copy, so that all its schedules agree. */
export const useLooks = defineStore('looks', () => {
  const workspace = useWorkspace()
  return { lookOf: computed(() => familyLooks({ shop: workspace.shop, plan: workspace.plan })) }
})
