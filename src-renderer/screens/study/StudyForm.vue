<script setup lang="ts">
import { PAPER_DEFAULTS, type PaperParameters } from '@domain/schedule/methods.ts'
import { PAPER_DESIGN, STUDY_TIME_LIMIT } from '@domain/study.ts'
import { Info, Play, Square } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { call } from '../../app/call.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { common } from '../../app/texts.ts'
import { methodTitle, withTimeLeft } from '../../app/titles.ts'
import { accepts, groupsOf, requestOf, valuesOf, type Values } from './fields.ts'
import { useStudy } from './study-store.ts'
import { t } from './texts.ts'

const study = useStudy()
const workspace = useWorkspace()
const appearance = useAppearance()
const PAPER_VALUES = valuesOf(PAPER_DESIGN, STUDY_TIME_LIMIT)
const valuesShown = (): Values =>
  study.result ? valuesOf(study.result.design, study.result.timeLimit) : { ...PAPER_VALUES }
const values = ref(valuesShown())
// It may have been started in another window.
watch(
  () => study.progress !== null,
  (isRunning) => isRunning && (values.value = valuesShown()),
)
const groups = computed(() => groupsOf(values.value))

const reasons = computed(() =>
  groups.value
    .flatMap(({ fields }) => fields.filter((field) => !accepts(field, values.value[field.name])))
    .map(({ label, min, max, whole }) => {
      const [from, to] = [min, max].map((limit) => appearance.format.number(limit))
      return t(whole ? 'wholeBetween' : 'between', { name: label, min: from, max: to })
    }),
)

const differ = <Key extends string>(one: Record<Key, unknown>, other: Record<Key, unknown>): boolean =>
  (Object.keys(one) as Key[]).some((key) => one[key] !== other[key])
const hasOwnParameters = computed(() => differ<keyof PaperParameters>(PAPER_DEFAULTS, workspace.settings.run.paper))

const status = computed(() => {
  if (!study.progress || !study.result) return ''
  const { method, secondsLeft } = study.progress
  const { rows, design } = study.result
  const step = t('step', { instance: rows.length + 1, total: design.instances, method: methodTitle(method) })
  return withTimeLeft(step, secondsLeft)
})

function submit(): Promise<unknown> {
  return study.progress ? study.cancel() : call('study/run', requestOf(values.value))
}
</script>

<template>
  <form class="card" :aria-label="t('design')" novalidate @submit.prevent="submit">
    <div class="boxes">
      <div v-for="{ heading, fields } in groups" :key="fields[0].name" class="field">
        <span aria-hidden="true">{{ heading }}</span>
        <span class="row">
          <template v-for="(field, index) in fields" :key="field.name">
            <span v-if="index > 0" aria-hidden="true">–</span>
            <input
              v-model.number="values[field.name]"
              type="number"
              class="input"
              :min="field.min"
              :max="field.max"
              :step="field.whole ? 1 : 'any'"
              :disabled="study.progress !== null"
              :aria-label="field.label"
              :aria-invalid="!accepts(field, values[field.name])"
            />
          </template>
        </span>
      </div>
      <div class="actions row grow">
        <button
          v-if="!study.progress && differ(PAPER_VALUES, values)"
          type="button"
          class="link"
          @click="values = { ...PAPER_VALUES }"
        >
          {{ t('restore') }}
        </button>
        <button
          class="button"
          :class="{ primary: !study.progress }"
          :disabled="!study.progress && reasons.length > 0"
          :title="study.progress ? t('cancelHint') : undefined"
        >
          <component :is="study.progress ? Square : Play" />{{ study.progress ? common('cancel') : t('run') }}
        </button>
      </div>
    </div>
    <p v-for="reason in reasons" :key="reason" class="reason" role="alert">{{ reason }}</p>
    <div v-if="study.progress" class="row">
      <progress class="grow" :value="study.progress.fraction" :aria-label="t('progress')" />
      <span class="status">{{ status }}</span>
    </div>
    <p v-else-if="hasOwnParameters" class="row muted"><Info />{{ t('ownParameters') }}</p>
  </form>
</template>

<style scoped>
form {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 8px;
  padding: 10px 12px;
}

.boxes {
  display: flex;
  flex-wrap: wrap;
  align-items: end;
  gap: 8px 14px;
}

.field .row {
  gap: 4px;
}

input {
  width: 68px;
}

input:disabled {
  color: var(--text-muted);
}

.actions {
  justify-content: end;
  min-width: max-content;
}

.reason {
  color: var(--danger);
}

.status {
  min-width: 380px;
  font-size: 12px;
  text-align: right;
}
</style>
