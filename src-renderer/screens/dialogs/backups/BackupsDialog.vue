<script setup lang="ts">
import { ArchiveRestore, DatabaseBackup, Trash2 } from '@lucide/vue'
import type { Fault } from '@messages/fault.ts'
import type { OutputOf } from '@planner/api.ts'
import { onMounted, shallowRef } from 'vue'
import { bridge } from '../../../app/bridge.ts'
import { call } from '../../../app/call.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useRun } from '../../../app/stores/run.ts'
import { faultText } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import ConfirmDialog from '../../../widgets/controls/ConfirmDialog.vue'
import IconButton from '../../../widgets/controls/IconButton.vue'
import { backUpToFile, restoreChosen } from './backup-files.ts'
import { contentsText, sizeText, timeText, type Backup } from './backup-words.ts'
import FilePath from './FilePath.vue'
import ProblemBanner from './ProblemBanner.vue'
import RestoreDialog from './RestoreDialog.vue'
import { t } from './texts.ts'
import { useAttempt } from './use-attempt.ts'

const emit = defineEmits<{ close: [isRestored?: boolean] }>()
const run = useRun()
const listing = shallowRef<OutputOf<'backups/list'> | null>(null)
const failure = shallowRef<Fault | null>(null)
const { isBusy, refusal, attempt } = useAttempt()

onMounted(() =>
  attempt(async () => {
    failure.value = (await call('backups/status')).failure
    listing.value = await call('backups/list')
  }),
)

async function offer(title: string, restore: () => Promise<void>): Promise<void> {
  if (await useDialogs().open<boolean>(RestoreDialog, { title, restore })) emit('close', true)
}

function offerBackup(backup: Backup): Promise<void> {
  return offer(t('confirmBackup', { time: timeText(backup) }), () => call('backups/restore', { backup: backup.id }))
}

async function remove(backup: Backup): Promise<void> {
  const question = { title: t('confirmRemove', { time: timeText(backup) }), text: t('removeText'), action: t('remove') }
  if (!(await useDialogs().open<boolean>(ConfirmDialog, question))) return
  await attempt(async () => {
    await call('backups/remove', { backup: backup.id })
    listing.value = await call('backups/list')
  })
}

async function offerPicked(): Promise<void> {
  const name = await bridge.chooseBackup()
  if (name !== null) await offer(t('confirmFile', { name }), restoreChosen)
}
</script>

<template>
  <AppDialog :title="t('title')" :description="t('intro')" :width="880" @close="emit('close')">
    <ProblemBanner v-if="refusal" :text="faultText(refusal)" />
    <ProblemBanner v-else-if="failure" :text="t('failed', { cause: faultText(failure) })" />
    <p v-if="run.isRunning" class="banner tone-info">{{ t('runFirst') }}</p>
    <div class="card list">
      <table v-if="listing?.backups.length" class="table">
        <thead>
          <tr>
            <th>{{ t('taken') }}</th>
            <th>{{ t('reason') }}</th>
            <th>{{ t('contents') }}</th>
            <th class="number">{{ t('size') }}</th>
            <th>
              <span class="visually-hidden">{{ t('restore') }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="backup in listing.backups" :key="backup.id">
            <th scope="row">{{ timeText(backup) }}</th>
            <td>{{ t(backup.kind) }}</td>
            <td class="muted">{{ contentsText(backup) }}</td>
            <td class="number muted">{{ sizeText(backup) }}</td>
            <td class="number choices">
              <IconButton
                v-if="backup.isKeptForGood"
                :icon="Trash2"
                :label="t('removeOf', { time: timeText(backup) })"
                @click="remove(backup)"
              />
              <button
                type="button"
                class="button"
                :aria-label="t('restoreOf', { time: timeText(backup) })"
                :disabled="run.isRunning || !backup.contents"
                @click="offerBackup(backup)"
              >
                {{ t('restore') }}
              </button>
            </td>
          </tr>
        </tbody>
      </table>
      <p v-else-if="listing" class="none muted">{{ t('none') }}</p>
    </div>
    <progress v-if="isBusy && listing" :aria-label="t('working')" />
    <FilePath v-if="listing">{{ t('folder', { folder: listing.folder }) }}</FilePath>
    <template #actions>
      <button type="button" class="button" :disabled="run.isRunning" @click="offerPicked">
        <ArchiveRestore />{{ t('restoreFile') }}
      </button>
      <button type="button" class="button primary" autofocus @click="attempt(backUpToFile)">
        <DatabaseBackup />{{ t('backUp') }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.list {
  min-height: 76px;
  max-height: 352px;
  overflow: auto;
}

.table {
  white-space: nowrap;
}

.choices .icon {
  margin-right: 4px;
  vertical-align: top;
}

.none {
  padding: 28px;
  text-align: center;
}
</style>
