<script setup lang="ts">
import { nameKey } from '@domain/shop/names.ts'
import { ArrowDown, ArrowUp, X } from '@lucide/vue'
import { computed, ref, useTemplateRef } from 'vue'
import IconButton from '../../../widgets/controls/IconButton.vue'
import { t } from './texts.ts'

const OFFERED = 40
const STEPS_IN_VIEW = 9

const { labels } = defineProps<{ labels: string[] }>()
const scale = defineModel<string[]>({ required: true })
const list = useTemplateRef('list')
const picked = ref('')

/** The last step, until another is picked. */
const step = computed(() =>
  scale.value.includes(picked.value) ? scale.value.indexOf(picked.value) : scale.value.length - 1,
)
const others = computed(() => {
  const placed = new Set(scale.value.map(nameKey))
  return labels.filter((label) => !placed.has(nameKey(label)))
})

function add(added: string[]): void {
  scale.value = scale.value.toSpliced(step.value + 1, 0, ...added)
  picked.value = added.at(-1)!
}

function move(by: -1 | 1): void {
  const [from, to] = [step.value, step.value + by]
  if (to < 0 || to >= scale.value.length) return
  picked.value = scale.value[from]
  scale.value = scale.value.with(from, scale.value[to]).with(to, picked.value)
}

function takeOff(): void {
  const rest = scale.value.toSpliced(step.value, 1)
  picked.value = rest[step.value] ?? ''
  scale.value = rest
  list.value?.focus()
}
</script>

<template>
  <template v-if="others.length > 0">
    <p class="muted">{{ scale.length > 0 ? t('pickNext', { label: scale[step] }) : t('pickFirst') }}</p>
    <div class="row others">
      <button v-for="label in others.slice(0, OFFERED)" :key="label" type="button" class="button" @click="add([label])">
        <span class="ellipsis">{{ label }}</span>
      </button>
      <button v-if="others.length > 1" type="button" class="link" @click="add(others)">
        {{ t('addAll', { count: others.length }) }}
      </button>
    </div>
  </template>
  <div v-if="scale.length > 0" class="steps">
    <select
      ref="list"
      class="input grow"
      :size="Math.max(4, Math.min(STEPS_IN_VIEW, scale.length))"
      :aria-label="t('steps')"
      @change="picked = scale[list!.selectedIndex]"
      @keydown.alt.up.prevent="move(-1)"
      @keydown.alt.down.prevent="move(1)"
      @keydown.delete.prevent="takeOff"
    >
      <option v-for="(label, index) in scale" :key="label" :selected="index === step">
        {{ index + 1 }}. {{ label }}
      </option>
    </select>
    <div class="moves">
      <IconButton :icon="ArrowUp" :label="t('earlier')" @click="move(-1)" />
      <IconButton :icon="ArrowDown" :label="t('later')" @click="move(1)" />
      <IconButton :icon="X" :label="t('takeOff')" @click="takeOff" />
    </div>
  </div>
</template>

<style scoped>
.steps {
  display: flex;
  gap: 4px;
}

select.input {
  height: auto;
  padding: 2px;
}

option {
  padding: 0 6px;
  border-radius: 3px;
}

.moves {
  display: flex;
  flex-direction: column;
}

.others {
  flex-wrap: wrap;
  gap: 4px;
}

.others .button {
  max-width: 100%;
  height: 24px;
  padding: 0 8px;
  font-weight: 400;
}
</style>
