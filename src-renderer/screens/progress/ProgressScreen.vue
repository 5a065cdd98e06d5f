<script setup lang="ts">
import type { Instant } from '@domain/calendar/time.ts'
import { CheckCheck, Eraser, FileUp, ListChecks } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { call } from '../../app/call.ts'
import { reportTime } from '../../app/floor-time.ts'
import { openImport } from '../../app/shell/open-import.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { useLoaded } from '../../app/use-loaded.ts'
import DateTimeInput from '../../widgets/controls/DateTimeInput.vue'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import DayOverBanner from '../dialogs/plans/DayOverBanner.vue'
import FitInBanner from '../dialogs/run/FitInBanner.vue'
import ProgressList from './ProgressList.vue'
import { tallyOf, tallyText } from './summary.ts'
import { t } from './texts.ts'

const workspace = useWorkspace()
const schedules = useSchedules()
const followed = useLoaded(() => schedules.followed)
const draft = computed(() => ({ shop: workspace.shop, plan: workspace.plan }))
const typedUntil = ref<Instant | null>(null)
const until = computed({
  get: () => typedUntil.value ?? reportTime(),
  set: (typed) => (typedUntil.value = typed),
})
watch(
  () => workspace.plan.key,
  () => (typedUntil.value = null),
)
const query = ref('')
const hasAssumed = computed(() => workspace.plan.record.some(({ source }) => source === 'assumed'))
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" :hint="tallyText(tallyOf(draft))">
      <input v-model="query" type="search" class="input" :placeholder="t('search')" :aria-label="t('search')" />
      <button class="button" @click="openImport()"><FileUp />{{ t('import') }}</button>
    </ScreenHeader>
    <DayOverBanner />
    <FitInBanner />
    <template v-if="workspace.plan.orders.length + workspace.plan.record.length > 0">
      <form v-if="followed" class="row" @submit.prevent="call('record/assume', { until })">
        <label class="row">
          {{ t('keptUntil') }}
          <DateTimeInput :key="workspace.plan.key" v-model="until" class="until" />
        </label>
        <button type="submit" class="button"><CheckCheck />{{ t('asScheduled') }}</button>
        <button v-if="hasAssumed" type="button" class="button quiet" @click="call('record/clear-assumed')">
          <Eraser />{{ t('clearAssumed') }}
        </button>
        <p class="legend grow muted ellipsis" :title="t('legend')">{{ t('legend') }}</p>
      </form>
      <ProgressList
        v-if="followed || !schedules.followed"
        :draft
        :followed
        :query
        :until
        :apply="(change) => call('record/report', change)"
      />
    </template>
    <EmptyState v-else class="card" :icon="ListChecks" :title="t('emptyTitle')" :text="t('emptyText')" />
  </div>
</template>

<style scoped>
.screen {
  gap: 10px;
}

form {
  flex: none;
}

form label {
  flex: none;
}

.until {
  width: 140px;
}

.legend {
  font-size: 12px;
  text-align: right;
}
</style>
