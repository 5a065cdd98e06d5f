<script setup lang="ts">
import { formatDuration } from '@domain/format.ts'
import { METHODS, PAPER_METHODS, type Method } from '@domain/schedule/methods.ts'
import { call } from '../../../app/call.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { methodTitle } from '../../../app/titles.ts'
import SegmentedControl from '../../../widgets/controls/SegmentedControl.vue'
import AdvancedOptions from './AdvancedOptions.vue'
import ObjectiveField from './ObjectiveField.vue'
import { methodText, t } from './texts.ts'

const TIME_LIMITS = [2, 10, 30, 120, 600].map((value) => ({ value, label: formatDuration(value) }))
const BEST_FIRST: Method[] = ['optimize', ...PAPER_METHODS]

const workspace = useWorkspace()
const isChosen = (method: Method): boolean => workspace.settings.methods.includes(method)

async function toggle(method: Method, { target }: Event): Promise<void> {
  const methods = METHODS.filter((other) => isChosen(other) !== (other === method))
  if (methods.length > 0) await call('settings/update', { methods })
  else (target as HTMLInputElement).checked = true
}
</script>

<template>
  <div class="options stack">
    <ObjectiveField
      :model-value="workspace.plan.objective"
      @update:model-value="(objective) => call('plan/update', { objective })"
    />
    <div class="field">
      <span>{{ t('thinking') }}</span>
      <SegmentedControl
        :label="t('thinking')"
        :options="TIME_LIMITS"
        :model-value="workspace.settings.run.timeLimit"
        @update:model-value="(timeLimit) => call('settings/update', { run: { ...workspace.settings.run, timeLimit } })"
      />
    </div>
    <div class="field" role="group" :aria-label="t('methods')">
      <span>{{ t('methods') }}</span>
      <label v-for="method in BEST_FIRST" :key="method" class="method">
        <input
          type="checkbox"
          :aria-label="methodTitle(method)"
          :checked="isChosen(method)"
          @change="toggle(method, $event)"
        />
        <b>{{ methodTitle(method) }}</b>
        <span class="muted">{{ methodText(method) }}</span>
      </label>
    </div>
    <AdvancedOptions />
  </div>
</template>

<style scoped>
.options {
  width: 440px;
  max-height: var(--reka-popper-available-height);
  padding: 14px 16px;
  overflow: auto;
}

.method {
  display: grid;
  grid-template-columns: auto 68px 1fr;
  gap: 8px;
  padding: 2px 0;
  cursor: pointer;
}

.method input {
  margin-top: 2px;
}
</style>
