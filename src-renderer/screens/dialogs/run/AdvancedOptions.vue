<script setup lang="ts">
import { DEFAULT_SEED, PAPER_DEFAULTS, PARAMETER_RANGES, type Parameter } from '@domain/schedule/methods.ts'
import { computed, ref } from 'vue'
import { call } from '../../../app/call.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { parameterText, t } from './texts.ts'

const workspace = useWorkspace()
const appearance = useAppearance()
const values = computed(() => ({ seed: workspace.settings.run.seed, ...workspace.settings.run.paper }))
/** What was typed and refused, which stays on screen beside its reason. */
const refused = ref<Partial<Record<Parameter, string>>>({})

function store({ seed, ...paper }: Record<Parameter, number>): Promise<void> {
  return call('settings/update', { run: { ...workspace.settings.run, seed, paper } })
}

async function read(name: Parameter, { target }: Event): Promise<void> {
  const input = target as HTMLInputElement
  refused.value[name] = input.validity.valid ? undefined : input.value
  if (input.validity.valid) await store({ ...values.value, [name]: input.valueAsNumber })
}

function restore(): Promise<void> {
  refused.value = {}
  return store({ seed: DEFAULT_SEED, ...PAPER_DEFAULTS })
}
</script>

<template>
  <details>
    <summary>{{ t('advanced') }}</summary>
    <label v-for="({ min, max, whole }, name) in PARAMETER_RANGES" :key="name" class="parameter">
      <b>{{ parameterText(name) }}</b>
      <input
        type="number"
        class="input"
        required
        :min
        :max
        :step="whole ? 1 : 0.01"
        :aria-label="parameterText(name)"
        :value="refused[name] ?? values[name]"
        @change="read(name, $event)"
      />
      <span v-if="refused[name] === undefined" class="muted">{{ parameterText(`${name}Hint`) }}</span>
      <span v-else class="reason" role="alert">{{ t('range', { min, max: appearance.format.number(max) }) }}</span>
    </label>
    <button type="button" class="link" @click="restore">{{ t('defaults') }}</button>
  </details>
</template>

<style scoped>
summary {
  font-weight: 500;
  cursor: pointer;
}

.parameter {
  display: grid;
  grid-template-columns: 91px 84px 1fr;
  align-items: center;
  gap: 8px;
  margin: 6px 0;
}

.parameter span {
  font-size: 12px;
  line-height: 1.25;
}

.reason {
  color: var(--danger);
}
</style>
