<script setup lang="ts">
import type { OutputOf } from '@planner/api.ts'
import { nextTick, onMounted, shallowRef, useTemplateRef } from 'vue'
import { bridge, valueOf } from '../../../app/bridge.ts'
import { call } from '../../../app/call.ts'
import { common, faultText } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import FilePath from './FilePath.vue'
import ProblemBanner from './ProblemBanner.vue'
import { t } from './texts.ts'
import { useAttempt } from './use-attempt.ts'

const emit = defineEmits<{ close: [] }>()
const log = shallowRef<OutputOf<'log/read'> | null>(null)
const entries = useTemplateRef('entries')
const { refusal, attempt } = useAttempt()

onMounted(() =>
  attempt(async () => {
    log.value = await call('log/read')
    await nextTick()
    entries.value?.scrollTo({ top: entries.value.scrollHeight })
  }),
)

async function save(): Promise<void> {
  valueOf(await bridge.saveFile({ name: 'changeover-log.txt', bytes: new TextEncoder().encode(log.value!.text) }))
}
</script>

<template>
  <AppDialog
    :title="t('logTitle')"
    :description="t('logIntro')"
    :width="log?.text ? 860 : 560"
    @close="emit('close')"
    @submit="emit('close')"
  >
    <ProblemBanner v-if="refusal" :text="faultText(refusal)" />
    <template v-if="log?.text">
      <pre ref="entries" class="card" tabindex="0" role="log" :aria-label="t('logTitle')">{{ log.text }}</pre>
      <FilePath>{{ t('logFile', { file: log.file }) }}</FilePath>
    </template>
    <p v-else-if="log" class="banner tone-good">{{ t('logEmpty') }}</p>
    <template #actions>
      <button v-if="log?.text" type="button" class="button" @click="attempt(save)">{{ t('saveLog') }}</button>
      <button type="submit" class="button primary">{{ common('close') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
pre.card {
  max-height: 420px;
  margin: 0;
  padding: 10px 12px;
  overflow: auto;
  font-size: 12px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
  background: var(--surface-muted);
}
</style>
