<script setup lang="ts">
import { changesText } from '@domain/questions/what-if/wording.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { Play, Plus } from '@lucide/vue'
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import { termsFor } from '../asking/asking-store.ts'
import AskBar from '../asking/AskBar.vue'
import { kindsFor, readLine, usualChange, type ChangeKind } from './change-lines.ts'
import ChangeLine from './ChangeLine.vue'
import { kindText, t } from './texts.ts'
import { useWhatIfs } from './what-if-store.ts'
import WhatIfCard from './WhatIfCard.vue'

const { view } = defineProps<{ view: ScheduleView }>()
const [workspace, appearance, whatIfs] = [useWorkspace(), useAppearance(), useWhatIfs()]
const form = useTemplateRef('form')
const read = computed(() =>
  whatIfs.form.lines.map((line) => readLine(line, workspace.shop, termsFor(view).at, appearance.format)),
)
const changes = computed(() => read.value.map(({ change }) => change))
/** An extra shift in a shop with setters, for which none has been added. */
const unattended = computed(() =>
  workspace.shop.setters.length > 0 && changes.value.every(({ kind }) => kind !== 'setter')
    ? changes.value.find((change) => change.kind === 'shift')
    : undefined,
)

async function add(kind: ChangeKind): Promise<void> {
  const added = whatIfs.form.lines.flatMap(({ texts }) => texts.name ?? [])
  const usual = usualChange(kind, workspace, [termsFor(view).at, view.timeline.end], added)
  const shift = kind === 'setter' ? unattended.value : undefined
  whatIfs.add(shift ? { kind: 'setter', date: shift.date, days: shift.days, from: shift.from, to: shift.to } : usual)
  await nextTick()
  focusLastLine()
}

function focusLastLine(): void {
  form.value?.querySelector<HTMLElement>('.lines > :last-child .input')?.focus()
}

// The button that opened a what-if in the form may be gone.
watch(() => whatIfs.form, focusLastLine, { flush: 'post' })
onMounted(() => document.activeElement === document.body && focusLastLine())

function leave(change: () => unknown): void {
  change()
  form.value?.querySelector<HTMLElement>('.kinds button')?.focus()
}
</script>

<template>
  <form ref="form" class="stack" @submit.prevent="whatIfs.run(view, changes)">
    <p>{{ t('intro') }}</p>
    <div class="kinds row" role="group" :aria-label="t('addChange')">
      <button v-for="kind in kindsFor(workspace.shop)" :key="kind" type="button" class="button" @click="add(kind)">
        <Plus />{{ kindText(kind) }}
      </button>
    </div>
    <div v-if="whatIfs.form.lines.length > 0" class="editor card stack">
      <div class="lines stack">
        <ChangeLine
          v-for="(line, index) in whatIfs.form.lines"
          :key="line.key"
          :line
          :faults="read[index].faults"
          @type="(field, text) => (line.texts[field] = text)"
          @remove="leave(() => whatIfs.form.lines.splice(index, 1))"
        />
      </div>
      <label class="name row">
        <b>{{ t('name') }}</b>
        <input v-model="whatIfs.form.name" type="text" class="input" maxlength="200" />
      </label>
      <p v-if="read.every(({ faults }) => Object.keys(faults).length === 0)" class="muted">
        {{ changesText(changes, appearance.format) }}
      </p>
      <p v-if="unattended" class="banner tone-info">{{ t('unattended') }}</p>
      <AskBar question="whatIf" :view :label="t('run')" :icon="Play">
        <button type="button" class="button" @click="leave(whatIfs.clear)">{{ common('close') }}</button>
      </AskBar>
    </div>
  </form>
  <WhatIfCard v-for="one in workspace.whatIfs.toReversed()" :key="one.key" :schedule="one" is-listed />
</template>

<style scoped>
.kinds {
  flex-wrap: wrap;
}

.editor {
  padding: 12px 14px;
  background: var(--surface-muted);
}

.lines {
  gap: 8px;
}

.name {
  gap: 10px;
}

.name b {
  flex: 0 0 160px;
}

.name .input {
  flex: 0 1 400px;
}
</style>
