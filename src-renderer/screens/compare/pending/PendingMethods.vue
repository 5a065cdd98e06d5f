<script setup lang="ts">
import { Check, Clock, Play, Square } from '@lucide/vue'
import type { RunProgress } from '@planner/events.ts'
import { computed } from 'vue'
import { common } from '../../../app/texts.ts'
import { methodTitle, withTimeLeft } from '../../../app/titles.ts'
import { t } from './texts.ts'

const ICONS = { done: Check, running: Play, waiting: Clock }

const { progress } = defineProps<{ progress: RunProgress }>()
defineEmits<{ cancel: [] }>()

const steps = computed(() =>
  progress.methods.map((method, index) => {
    const state = index < progress.index ? 'done' : index > progress.index ? 'waiting' : 'running'
    const status = withTimeLeft(t(state), state === 'running' ? progress.secondsLeft : null)
    return { method: methodTitle(method), state, status } as const
  }),
)
</script>

<template>
  <section class="card pending" :aria-label="t('title')">
    <div>
      <h2>{{ t('title') }}</h2>
      <p class="muted">{{ t('hint') }}</p>
    </div>
    <ol>
      <li v-for="({ method, state, status }, index) in steps" :key="index" :class="state">
        <span class="row">
          <component :is="ICONS[state]" />
          <strong>{{ method }}</strong>
          <span class="muted ellipsis">{{ status }}</span>
        </span>
        <progress v-if="state === 'running'" :value="progress.fraction" :aria-label="t('progressOf', { method })" />
        <progress v-else :value="state === 'done' ? 1 : 0" aria-hidden="true" />
      </li>
    </ol>
    <button class="button" :title="t('cancelHint', { method: steps[progress.index].method })" @click="$emit('cancel')">
      <Square />{{ common('cancel') }}
    </button>
  </section>
</template>

<style scoped>
.pending {
  display: flex;
  flex: none;
  gap: 20px;
  align-items: center;
  padding: 9px 14px;
}

p,
.row > .muted {
  font-size: 12px;
}

ol {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 8px 16px;
  min-width: 0;
  padding: 0;
  margin: 0;
  list-style: none;
}

li {
  display: flex;
  flex: 1 1 140px;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
}

.running {
  flex-basis: 290px;
}

.row {
  gap: 6px;
  white-space: nowrap;
}

progress {
  width: 100%;
}

.done .lucide {
  color: var(--good);
}
</style>
