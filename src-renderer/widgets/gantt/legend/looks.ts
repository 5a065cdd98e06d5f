import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { familyLooks } from '../drawing/family-looks.ts'

/** Dealt from the open plan rather than from each schedule's frozen copy, so that all its schedules agree. */
export const useLooks = defineStore('looks', () => {
  const workspace = useWorkspace()
  return { lookOf: computed(() => familyLooks({ shop: workspace.shop, plan: workspace.plan })) }
})
