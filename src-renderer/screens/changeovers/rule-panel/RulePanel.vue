<script setup lang="ts">
import type { ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { numberInLabel } from '@domain/changeovers/rules.ts'
import { computed, ref } from 'vue'
import { quotedNames } from '../../../widgets/dependents/confirm.ts'
import DurationInput from '../DurationInput.vue'
import type { MatrixGrid } from '../matrix/matrix-grid.ts'
import ScaleEditor from './ScaleEditor.vue'
import { t } from './texts.ts'

const { table, matrix } = defineProps<{ table: ChangeoverTable; matrix: MatrixGrid }>()

const isOrdering = ref(false)

const labels = computed(() => matrix.layout.value.labels)
const notNumbers = computed(() => matrix.inUse.value.filter((label) => Number.isNaN(numberInLabel(label))))

/** The labels are stored as they are shown, so that no row changes place. */
function setScale(scale: string[]): void {
  void matrix.edit({ addLabels: labels.value, rules: { scale } })
}

function wayLabel(way: 'up' | 'down'): string {
  const { scale } = table.rules
  const [from, to] = way === 'up' ? [scale[0], scale.at(-1)!] : [scale.at(-1)!, scale[0]]
  return scale.length > 1 ? t('along', { label: t(way), from, to }) : t(way)
}
</script>

<template>
  <aside class="card panel" :aria-label="t('title')">
    <section>
      <h2>{{ t('title') }}</h2>
      <p class="muted">{{ t('order') }}</p>
    </section>
    <section>
      <h3>{{ t('wildcards') }}</h3>
      <p>
        {{ t('toMount') }}
        <button type="button" class="link" @click="matrix.showWildcards('row')">{{ t('fromAnyRow') }}</button>
        <br />
        {{ t('toLeave') }}
        <button type="button" class="link" @click="matrix.showWildcards('column')">{{ t('toAnyColumn') }}</button>
      </p>
    </section>
    <section>
      <h3>{{ t('difference') }}</h3>
      <DurationInput
        :model-value="table.rules.perUnit"
        :label="t('perUnit')"
        is-exact
        @update:model-value="matrix.edit({ rules: { perUnit: $event } })"
      />
      <template v-if="table.rules.perUnit !== null">
        <DurationInput
          :model-value="table.fallback"
          :label="t('base')"
          @update:model-value="matrix.edit({ fields: { fallback: $event } })"
        />
        <p v-if="notNumbers.length > 0" class="banner tone-warning">
          {{ t('notNumbers', { labels: quotedNames(notNumbers) }) }}
        </p>
      </template>
    </section>
    <section>
      <h3>{{ t('scale') }}</h3>
      <template v-if="isOrdering || table.rules.scale.length > 0">
        <DurationInput
          v-for="way in ['up', 'down'] as const"
          :key="way"
          :model-value="table.rules[way]"
          :label="wayLabel(way)"
          @update:model-value="matrix.edit({ rules: { [way]: $event } })"
        />
        <ScaleEditor :model-value="table.rules.scale" :labels @update:model-value="setScale" />
      </template>
      <p v-else>
        <button type="button" class="button" :disabled="labels.length < 2" @click="isOrdering = true">
          {{ t('startScale') }}
        </button>
      </p>
    </section>
  </aside>
</template>

<style scoped>
.panel {
  flex: none;
  width: 320px;
  overflow: auto;
  overflow-wrap: anywhere;
  /* The matrix sets the height, and a long scale scrolls. */
  contain: size;
}

section {
  display: flex;
  flex-direction: column;
  gap: 5px;
  padding: 8px 12px;
}

section + section {
  border-top: 1px solid var(--border);
}

h3 {
  font-size: inherit;
  font-weight: 600;
}

.panel :deep(.duration label) {
  justify-content: space-between;
  white-space: normal;
}

.panel :deep(.duration .input) {
  flex: none;
  width: 84px;
}

.panel :deep(.duration p) {
  width: 100%;
}
</style>
