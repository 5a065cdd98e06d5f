<script setup lang="ts">
import { Play, Scale, SlidersHorizontal, Square } from '@lucide/vue'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { computed } from 'vue'
import { useRun } from '../../../app/stores/run.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import { methodTitle, withTimeLeft } from '../../../app/titles.ts'
import ActionButton from '../../schedule/ActionButton.vue'
import RunOptions from './RunOptions.vue'
import { compareMethods, makeSchedule } from './start-afresh.ts'
import { t } from './texts.ts'

const run = useRun()
const workspace = useWorkspace()

const runLabel = computed(() => {
  const { methods } = workspace.settings
  if (methods.length > 1) return t('runSeveral', { count: methods.length })
  return methods[0] === 'optimize' ? t('run') : t('runWith', { method: methodTitle(methods[0]) })
})

const status = computed(() => {
  if (!run.progress) return ''
  const { methods, index, secondsLeft } = run.progress
  const method = methodTitle(methods[index])
  const step = methods.length > 1 ? t('step', { method, index: index + 1, total: methods.length }) : method
  return withTimeLeft(step, secondsLeft)
})
</script>

<template>
  <div v-if="run.progress" class="progress">
    <span class="ellipsis">{{ status }}</span>
    <progress :value="run.progress.fraction" :aria-label="t('progress')" />
  </div>
  <ActionButton v-else :icon="Scale" :label="t('compare')" :title="t('compareHint')" @click="compareMethods" />
  <div class="split">
    <!-- One button for both states, so that the keyboard's focus stays on it. -->
    <button
      class="button"
      :class="{ primary: !run.isRunning }"
      :title="run.isRunning ? t('cancelHint') : undefined"
      @click="run.isRunning ? run.cancel() : makeSchedule()"
    >
      <component :is="run.isRunning ? Square : Play" />{{ run.isRunning ? common('cancel') : runLabel }}
    </button>
    <PopoverRoot v-if="!run.isRunning">
      <PopoverTrigger class="button primary icon" :aria-label="t('options')" :title="t('options')">
        <SlidersHorizontal />
      </PopoverTrigger>
      <PopoverPortal>
        <PopoverContent class="popup" align="end" :side-offset="6" :collision-padding="8" :aria-label="t('options')">
          <RunOptions />
        </PopoverContent>
      </PopoverPortal>
    </PopoverRoot>
  </div>
</template>

<style scoped>
.split {
  display: flex;
  gap: 1px;
}

.split > :first-child:not(:last-child) {
  border-radius: var(--radius) 0 0 var(--radius);
}

.split > :last-child:not(:first-child) {
  border-radius: 0 var(--radius) var(--radius) 0;
}

.progress {
  display: flex;
  flex: 0 100 270px;
  flex-direction: column;
  gap: 3px;
  min-width: 60px;
  font-size: 12px;
}
</style>
