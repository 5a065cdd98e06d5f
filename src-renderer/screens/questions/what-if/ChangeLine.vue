<script setup lang="ts">
import { subjectOf } from '@domain/changeovers/changeover-table.ts'
import { labelsInUse } from '@domain/changeovers/labels.ts'
import { groupText } from '@domain/questions/what-if/wording.ts'
import { X } from '@lucide/vue'
import type { Fault } from '@messages/fault.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import IconButton from '../../../widgets/controls/IconButton.vue'
import CellInput from '../asking/CellInput.vue'
import { subjectsOf, type ChangeKind, type Line } from './change-lines.ts'
import { fieldText, kindText, t } from './texts.ts'

type Label = Parameters<typeof fieldText>[0]

const HOURS: [string, Label][] = [
  ['days', 'days'],
  ['from', 'from'],
  ['to', 'to'],
]
const FIELDS: Record<ChangeKind, [field: string, label: Label][]> = {
  shift: [['machine', 'machine'], ...HOURS],
  stop: [
    ['machine', 'machine'],
    ['from', 'from'],
    ['to', 'to'],
  ],
  machine: [
    ['like', 'like'],
    ['name', 'name'],
  ],
  setter: HOURS,
  tool: [['tool', 'tool']],
  changeover: [
    ['subject', 'subject'],
    ['from', 'before'],
    ['to', 'after'],
    ['percent', 'percent'],
  ],
}

const { line } = defineProps<{ line: Line; faults: Record<string, Fault> }>()
defineEmits<{ type: [field: string, text: string]; remove: [] }>()
const [workspace, appearance] = [useWorkspace(), useAppearance()]

/** Null for a field that is typed. */
function optionsOf(field: string): [value: string, label: string][] | null {
  const { shop } = workspace
  const machines = shop.machines.map(({ name }): [string, string] => [name, name])
  if (field === 'like') return machines
  if (field === 'machine') return [['', t('allMachines')], ...machines]
  if (field !== 'subject') return null
  return [...subjectsOf(shop).values()].map((kind) => [
    subjectOf(kind),
    groupText({ ...kind, from: '', to: '' }, appearance.format),
  ])
}

const labels = computed(() => {
  const kind = line.kind === 'tool' ? workspace.shop.toolKind : subjectsOf(workspace.shop).get(line.texts.subject)
  return kind
    ? labelsInUse(workspace, kind).sort((a, b) => a.localeCompare(b, appearance.locale, { numeric: true }))
    : []
})

function placeholderOf(field: string): string | undefined {
  if (line.kind === 'changeover' && field !== 'percent') return t('any')
  return line.kind === 'stop' && field === 'to' ? t('noEnd') : undefined
}
</script>

<template>
  <div class="line" role="group" :aria-label="kindText(line.kind)">
    <b>{{ kindText(line.kind) }}</b>
    <template v-for="[field, label] in FIELDS[line.kind]" :key="field">
      <label v-if="optionsOf(field)" class="field">
        <span>{{ fieldText(label) }}</span>
        <select
          class="input"
          :value="line.texts[field]"
          @change="$emit('type', field, ($event.target as HTMLSelectElement).value)"
        >
          <option v-for="[value, text] in optionsOf(field)" :key="value" :value>{{ text }}</option>
        </select>
      </label>
      <CellInput
        v-else
        :label="fieldText(label)"
        :fault="faults[field]"
        :suggestions="field === 'percent' ? [] : labels"
        :placeholder="placeholderOf(field)"
        :model-value="line.texts[field]"
        @update:model-value="$emit('type', field, $event)"
      />
    </template>
    <IconButton :icon="X" :label="t('removeChange')" @click="$emit('remove')" />
  </div>
</template>

<style scoped>
.line {
  display: flex;
  align-items: end;
  gap: 10px;
}

b {
  flex: 0 0 160px;
  line-height: var(--control-height);
}

.line > .field {
  flex: 0 1 170px;
  min-width: 0;
}

.line > b + .field {
  flex-basis: 220px;
}
</style>
