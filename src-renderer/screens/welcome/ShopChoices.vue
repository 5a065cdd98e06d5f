<script setup lang="ts">
import { Blocks, BookOpen, Dices, Factory, PaintBucket } from '@lucide/vue'
import type { SampleName } from '@planner/handlers/samples.ts'
import { useId } from 'vue'
import { call } from '../../app/call.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import { t } from './texts.ts'

const ICONS = { plant: PaintBucket, empty: Factory, moulding: Blocks, paper: BookOpen, study: Dices }

const emit = defineEmits<{ chosen: [] }>()
const appearance = useAppearance()
const navigation = useNavigation()
const id = useId()

async function choose(sample: SampleName): Promise<void> {
  navigation.go(sample === 'empty' ? 'machines' : 'orders')
  await call('shop/load-sample', { sample, language: appearance.language })
  emit('chosen')
}
</script>

<template>
  <div class="choices">
    <div v-for="(icon, sample) in ICONS" :key="sample" class="choice card">
      <component :is="icon" />
      <button type="button" :aria-describedby="id + sample" @click="choose(sample)">{{ t(sample) }}</button>
      <span :id="id + sample" class="muted">{{ t(`${sample}Hint`) }}</span>
    </div>
  </div>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: repeat(6, 1fr);
  gap: 12px;
}

.choice {
  position: relative;
  display: grid;
  grid-column: span 2;
  grid-template-columns: auto 1fr;
  align-content: start;
  gap: 4px 12px;
  padding: 16px;
}

button {
  padding: 0;
  font-weight: 600;
  text-align: left;
  background: none;
  border: 0;
  outline: none;
  cursor: pointer;
}

/* The whole card is the button's target. */
button::after {
  position: absolute;
  inset: -1px;
  content: '';
  border-radius: 8px;
}

button:focus-visible::after {
  outline: 2px solid var(--accent);
}

.choice:hover {
  border-color: var(--accent);
}

.lucide {
  grid-row: 1 / 3;
  width: 22px;
  height: 22px;
  color: var(--text-muted);
}

.choice:nth-child(-n + 2) {
  grid-column: span 3;
  padding-block: 24px;
}

.choice:nth-child(-n + 2) :is(.lucide, button) {
  font-size: 15px;
  color: var(--accent);
}
</style>
