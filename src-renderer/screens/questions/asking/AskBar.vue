<script setup lang="ts">
import { HOUR } from '@domain/calendar/time.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { CircleAlert, Square } from '@lucide/vue'
import { computed, onUnmounted, type Component } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { common, faultText } from '../../../app/texts.ts'
import { withTimeLeft } from '../../../app/titles.ts'
import { useNow } from '../../../widgets/gantt/time/use-now.ts'
import type { Question } from '../questions-store.ts'
import { termsFor, useAsking } from './asking-store.ts'
import { t } from './texts.ts'

/** The button that submits a question's form, with the terms of its answer. While that is worked out, it is Cancel. */
const { question, view } = defineProps<{ question: Question; view: ScheduleView; label: string; icon: Component }>()
const [asking, appearance, now] = [useAsking(), useAppearance(), useNow()]
const progress = computed(() => (asking.progress?.question === question ? asking.progress : null))

const terms = computed(() => {
  const { format } = appearance
  const { at, frozen } = termsFor(view)
  return [
    t(frozen ? 'fromFrozen' : 'from', { time: format.dayTime(at), frozen: format.duration(frozen ?? 0) }),
    at < now.value - HOUR ? t('past') : '',
    view.input.plan.orders.some(({ due }) => due !== null) ? t('datesFirst') : '',
    t('untouched'),
  ].join(' ')
})

onUnmounted(() => (asking.refusal = null))

function press(event: Event): void {
  if (!progress.value) return
  event.preventDefault()
  void asking.cancel()
}
</script>

<template>
  <div class="ask row">
    <!-- One element throughout, so that the keyboard's focus stays on it. -->
    <button
      type="submit"
      class="button"
      :class="{ primary: !progress }"
      :disabled="asking.isBusy && !progress"
      @click="press"
    >
      <component :is="progress ? Square : icon" />{{ progress ? common('cancel') : label }}
    </button>
    <slot v-if="!progress" />
    <template v-if="progress">
      <progress :value="progress.fraction" :aria-label="t('working')" />
      <span class="muted">{{ withTimeLeft(t('working'), progress.secondsLeft) }}</span>
    </template>
    <p v-else class="muted grow">{{ terms }}</p>
  </div>
  <p v-if="asking.refusal?.question === question" class="banner tone-danger" role="alert">
    <CircleAlert />{{ faultText(asking.refusal.fault) }}
  </p>
</template>

<style scoped>
.ask {
  flex: none;
  gap: 12px;
}

progress {
  width: 220px;
}

.ask p {
  font-size: 12px;
}
</style>
