<script setup lang="ts">
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { MessageCircleQuestionMark } from '@lucide/vue'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { onUnmounted, shallowRef, watch } from 'vue'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import { provideScheduleFormat } from '../../widgets/gantt/schedule-format.ts'
import DayOverBanner from '../dialogs/plans/DayOverBanner.vue'
import ScheduleSelect from '../schedule/picker/ScheduleSelect.vue'
import { PANELS } from './panels.ts'
import { QUESTIONS, useQuestions } from './questions-store.ts'
import StaleBanner from './StaleBanner.vue'
import { t } from './texts.ts'

const [workspace, schedules, questions] = [useWorkspace(), useSchedules(), useQuestions()]
const view = shallowRef<ScheduleView | null>(null)
provideScheduleFormat(() => view.value?.input.shop.timeZone)

watch(
  () => questions.schedule && questions.schedule.key + questions.schedule.version,
  async (_, __, onCleanup) => {
    let isWanted = true
    onCleanup(() => (isWanted = false))
    const loaded = questions.schedule && (await schedules.load(questions.schedule.key))
    if (isWanted) view.value = loaded
  },
  { immediate: true },
)
// Next time, the answers are about the schedule in force again.
onUnmounted(() => (questions.asked = null))
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')">
      <template #beside>
        <ScheduleSelect
          v-if="questions.schedule"
          class="chosen"
          :aria-label="t('schedule')"
          :disabled="workspace.schedules.length < 2"
          :model-value="questions.schedule.key"
          @update:model-value="questions.asked = $event"
        />
      </template>
    </ScreenHeader>
    <DayOverBanner />
    <StaleBanner />
    <TabsRoot v-if="questions.schedule" v-model="questions.question" class="questions card grow">
      <TabsList class="tabs" :aria-label="t('title')">
        <TabsTrigger v-for="question in QUESTIONS" :key="question" class="tab" :value="question">{{
          t(question)
        }}</TabsTrigger>
      </TabsList>
      <TabsContent :key="questions.question" class="answer grow" :value="questions.question" tabindex="-1">
        <component :is="PANELS[questions.question]" v-if="view" :view />
      </TabsContent>
    </TabsRoot>
    <EmptyState v-else class="card" :icon="MessageCircleQuestionMark" :title="t('emptyTitle')" :text="t('emptyText')" />
  </div>
</template>

<style scoped>
.chosen {
  max-width: 420px;
}

.questions,
.answer {
  display: flex;
  flex-direction: column;
}

.answer {
  gap: 12px;
  padding: 14px 16px;
  overflow: auto;
  outline: none;
}

.tabs {
  display: flex;
  flex: none;
  gap: 4px;
  padding: 0 8px;
  overflow-x: auto;
  border-bottom: 1px solid var(--border);
}

.tab {
  padding: 10px 10px 8px;
  font-weight: 500;
  white-space: nowrap;
  color: var(--text-muted);
  background: none;
  border: 0;
  border-bottom: 2px solid transparent;
  outline-offset: -3px;
  cursor: pointer;
}

.tab:hover {
  color: var(--text);
}

.tab[aria-selected='true'] {
  color: var(--accent);
  border-bottom-color: var(--accent);
}
</style>
