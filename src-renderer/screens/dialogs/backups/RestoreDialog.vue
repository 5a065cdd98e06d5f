<script setup lang="ts">
import { useNotices } from '../../../app/stores/notices.ts'
import { common, faultText } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import ProblemBanner from './ProblemBanner.vue'
import { t } from './texts.ts'
import { useAttempt } from './use-attempt.ts'

const { restore } = defineProps<{ title: string; restore(): Promise<void> }>()
const emit = defineEmits<{ close: [isRestored?: boolean] }>()
const { isBusy, refusal, attempt } = useAttempt()

function cancel(): void {
  if (!isBusy.value) emit('close')
}

function confirm(): Promise<void> {
  return attempt(async () => {
    await restore()
    useNotices().tell(t('restored'))
    emit('close', true)
  })
}
</script>

<template>
  <AppDialog :title="title" :width="500" @close="cancel" @submit="confirm">
    <ProblemBanner v-if="refusal" :text="faultText(refusal)" />
    <p v-else>{{ t('confirmText') }}</p>
    <progress v-if="isBusy" :aria-label="t('restoring')" />
    <template #actions>
      <button type="button" class="button" :disabled="isBusy" autofocus @click="cancel">{{ common('cancel') }}</button>
      <button type="submit" class="button primary" :disabled="isBusy">{{ t(isBusy ? 'restoring' : 'restore') }}</button>
    </template>
  </AppDialog>
</template>
