<script setup lang="ts">
import type { Instant } from '@domain/calendar/time.ts'
import { CalendarClock } from '@lucide/vue'
import type { StartOffer } from '@planner/handlers/import.ts'
import { computed, nextTick, useTemplateRef } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import DateTimeInput from '../../../widgets/controls/DateTimeInput.vue'
import { t } from '../texts.ts'

const { offer } = defineProps<{ offer: StartOffer }>()
const start = defineModel<Instant>()
const appearance = useAppearance()
const workspace = useWorkspace()
const banner = useTemplateRef('banner')

const dues = computed(() => {
  const [first, last] = [offer.firstDue, offer.lastDue].map(appearance.format.due)
  return t(first === last ? 'dueOn' : 'dueBetween', { first, last })
})
const present = computed(() => appearance.format.dateTime(workspace.plan.start))

/** The button that was pressed gives way, so the focus goes to what takes its place. */
async function choose(chosen: Instant | undefined): Promise<void> {
  start.value = chosen
  await nextTick()
  banner.value?.querySelector<HTMLElement>('input, button')?.focus()
}
</script>

<template>
  <div ref="banner" class="banner tone-info" role="group" :aria-label="t('planStart')">
    <CalendarClock />
    <template v-if="start === undefined">
      <p class="grow">{{ dues }} {{ t('startsNow', { start: present }) }}</p>
      <button type="button" class="button" @click="choose(offer.suggested)">
        {{ t('startOn', { start: appearance.format.dayTime(offer.suggested) }) }}
      </button>
    </template>
    <template v-else>
      <p>{{ dues }}</p>
      <label class="row grow">{{ t('willStart') }}<DateTimeInput v-model="start" /></label>
      <button type="button" class="link" @click="choose(undefined)">{{ t('keepStart', { start: present }) }}</button>
    </template>
  </div>
</template>

<style scoped>
.banner {
  flex: none;
  padding-block: 3px;
}
.input {
  width: 150px;
}
</style>
