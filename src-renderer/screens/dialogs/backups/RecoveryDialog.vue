<script setup lang="ts">
import { DatabaseBackup } from '@lucide/vue'
import { call } from '../../../app/call.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { faultText } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import { contentsText, timeText, type Backup } from './backup-words.ts'
import BackupsDialog from './BackupsDialog.vue'
import FilePath from './FilePath.vue'
import ProblemBanner from './ProblemBanner.vue'
import { t } from './texts.ts'
import { useAttempt } from './use-attempt.ts'

const { backup } = defineProps<{ setAsideAs: string | null; backup: Backup | null }>()
const emit = defineEmits<{ close: [] }>()
const { isBusy, refusal, attempt } = useAttempt()

function settle(decide: () => Promise<void>): Promise<void> {
  return attempt(async () => {
    await decide()
    emit('close')
  })
}

async function chooseOther(): Promise<void> {
  if (await useDialogs().open<boolean>(BackupsDialog)) emit('close')
}
</script>

<template>
  <AppDialog
    :title="t('lossTitle')"
    :width="560"
    @close="emit('close')"
    @submit="settle(() => call('backups/restore', { backup: backup!.id }))"
  >
    <div>
      <p>{{ t(setAsideAs ? 'damaged' : 'missing') }}</p>
      <FilePath v-if="setAsideAs">{{ setAsideAs }}</FilePath>
    </div>
    <div v-if="backup" class="banner tone-info">
      <DatabaseBackup />
      <p>
        <b>{{ t('latest', { time: timeText(backup) }) }}</b>
        <br />{{ contentsText(backup) }}
      </p>
    </div>
    <p>{{ t(backup ? 'since' : 'noBackup') }}</p>
    <ProblemBanner v-if="refusal" :text="faultText(refusal)" />
    <template #actions>
      <button type="button" class="button quiet" :disabled="isBusy" @click="settle(() => call('backups/dismiss-loss'))">
        {{ t('doWithout') }}
      </button>
      <span class="grow" />
      <button type="button" class="button" :disabled="isBusy" @click="chooseOther">{{ t('otherBackup') }}</button>
      <button v-if="backup" type="submit" class="button primary" :disabled="isBusy">{{ t('restoreLatest') }}</button>
    </template>
  </AppDialog>
</template>
