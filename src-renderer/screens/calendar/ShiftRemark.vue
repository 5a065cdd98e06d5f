<script setup lang="ts">
import { calendarOf } from '@domain/calendar/calendar.ts'
import { shiftRemarks } from '@domain/calendar/shift-remarks.ts'
import { sameName } from '@domain/shop/names.ts'
import type { Machine } from '@domain/shop/shop.ts'
import { TriangleAlert } from '@lucide/vue'
import type { Fault } from '@messages/fault.ts'
import { computed } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useDraft } from '../../app/stores/draft.ts'
import { faultText } from '../../app/texts.ts'
import { noonOf } from '../../widgets/grid/list/cell-text.ts'
import { t } from './texts.ts'

const emit = defineEmits<{ show: [machine: string] }>()
const drafts = useDraft()
const appearance = useAppearance()

/** The first only: mending it shows the next. */
const remark = computed((): Fault | undefined => shiftRemarks(drafts.draft.shop)[0])

/** A shift that adds nothing to the shop's was most likely meant in their place. */
const toSetApart = computed(() => {
  const cause = remark.value?.params.cause as Fault | undefined
  if (cause?.code !== 'shift-adds-nothing') return undefined
  return drafts.draft.shop.machines.find(({ name }) => sameName(name, String(cause.params.machine)))
})

/** One Saturday, added where there were no shifts, closes every other day. */
const datesOnly = computed(() => {
  const { shop } = drafts.draft
  if (shop.shifts.every(({ date }) => date === null)) return ''
  const bound = shop.machines.flatMap(({ name }) => {
    const dates = calendarOf(shop, name).shifts.flatMap(({ kind, date }) => (kind === 'work' ? (date ?? Infinity) : []))
    const last = Math.max(...dates)
    return Number.isFinite(last) ? { name, last } : []
  })
  if (bound.length === 0) return ''
  const { format } = appearance
  const isAll = bound.length === shop.machines.length
  const last = isAll ? Math.max(...bound.map((one) => one.last)) : bound[0].last
  return t(isAll ? 'shopOnDates' : 'machineOnDates', { machine: bound[0].name, day: format.day(noonOf(last, format)) })
})

function setApart(machine: Machine): void {
  void drafts.editList('machines', [{ ...machine, ownShiftsOnly: true }])
  emit('show', machine.name)
}
</script>

<template>
  <p v-if="remark || datesOnly" class="banner" :class="remark ? 'tone-warning' : 'tone-info'" role="status">
    <TriangleAlert /><span>{{ remark ? faultText(remark) : datesOnly }}</span>
    <button v-if="toSetApart" type="button" class="link" @click="setApart(toSetApart)">
      {{ t('setApart', { machine: toSetApart.name }) }}
    </button>
  </p>
</template>

<style scoped>
.link {
  flex: none;
}
</style>
