<script setup lang="ts">
import { CircleAlert, Info, FilePlus } from '@lucide/vue'
import type { Expected } from '@planner/handlers/import.ts'
import { computed, ref, watch } from 'vue'
import { call } from '../../app/call.ts'
import { useNavigation, type ScreenName } from '../../app/stores/navigation.ts'
import { useNotices } from '../../app/stores/notices.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { common, faultText } from '../../app/texts.ts'
import AppDialog from '../../widgets/controls/AppDialog.vue'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import DayOverBanner from '../dialogs/plans/DayOverBanner.vue'
import FileChooser from './FileChooser.vue'
import FilePicker from './FilePicker.vue'
import { offer } from './offer.ts'
import SenseCheck from './preview/SenseCheck.vue'
import SheetPane from './preview/SheetPane.vue'
import SheetTabs from './preview/SheetTabs.vue'
import StartBanner from './preview/StartBanner.vue'
import RefusedFiles from './RefusedFiles.vue'
import { effectOf, filesUnused, isHeldUp, obstacleOf } from './summary.ts'
import { t } from './texts.ts'
import { useImport, type Preview } from './use-import.ts'

const MODES = ['add', 'update', 'replace'] as const
/** In the order in which they are worth showing first. */
const SCREENS: [Expected, ScreenName][] = [
  ['orders', 'orders'],
  ['confirmations', 'progress'],
  ['changeovers', 'changeovers'],
  ['machines', 'machines'],
  ['products', 'products'],
  ['shifts', 'calendar'],
  ['downtime', 'calendar'],
]

const emit = defineEmits<{ close: [] }>()
const navigation = useNavigation()
const { name, preview, failure, refused, start, isBusy, share, choose, setMode, setStart, remove, apply } = useImport()

const position = ref(0)
const sheet = computed(() => preview.value?.sheets[position.value])
const obstacle = computed(() => preview.value && obstacleOf(preview.value, sheet.value!))
const leading = computed(() =>
  SCREENS.find(([content]) => preview.value?.sheets.some((one) => one.content === content && one.rowCount > 0)),
)
const hasModes = computed(() => {
  const contents = preview.value!.sheets.map(({ content }) => content)
  return !contents.includes('confirmations') || contents.some((one) => one !== 'confirmations' && one !== 'none')
})

const failures = computed(() =>
  [failure.value ?? [], preview.value ? [] : refused.value.map(({ fault }) => fault)].flat(),
)

/** The sheet that needs an answer, else that of a file just added, else the one on show, else the chief one. */
function firstShown({ sheets, files }: Preview, before: Preview | null): number {
  const candidates = [
    sheets.findIndex(isHeldUp),
    files.findIndex((file) => before && !before.files.includes(file)),
    files.findIndex(
      (file, at) => file === before?.files[position.value] && sheets[at].name === before.sheets[position.value].name,
    ),
    sheets.findIndex(({ content }) => content === leading.value?.[0]),
  ]
  return candidates.find((at) => at >= 0) ?? 0
}

watch(preview, (now, before) => now && now.key !== before?.key && (position.value = firstShown(now, before)), {
  flush: 'sync',
})

function take(content: File[] | string): void {
  offer.value = { content, expected: SCREENS.find(([, screen]) => screen === navigation.screen)?.[0] }
}

async function submit(): Promise<void> {
  if (!preview.value || obstacle.value || isBusy.value) return
  const files = [...refused.value.map(({ file }) => file), ...filesUnused(preview.value)].join(', ')
  const summary = `${effectOf(preview.value)} ${files && t('filesLeftOut', { files })}`.trim()
  if (!(await apply())) return
  if (leading.value) navigation.go(leading.value[1])
  emit('close')
  const workspace = useWorkspace()
  const undo = (): unknown => workspace.undo === 'import' && call('history/undo')
  useNotices().tell(t('imported', { summary }), { label: common('undo'), run: undo })
  if (!workspace.settings.welcomed) await call('settings/update', { welcomed: true })
}
</script>

<template>
  <AppDialog
    :title="preview ? t('titleOf', { name }) : t('title')"
    :width="preview ? 1320 : 560"
    @close="emit('close')"
    @submit="submit"
  >
    <p v-for="(one, index) in failures" :key="index" class="banner tone-danger" role="alert">
      <CircleAlert />{{ faultText(one) }}
    </p>
    <div v-if="preview && sheet" class="sheets stack" :aria-busy="isBusy">
      <DayOverBanner v-if="leading?.[0] === 'orders'" />
      <RefusedFiles v-if="refused.length > 0" :files="refused" @remove="remove" />
      <div class="panes grow">
        <SheetTabs v-if="preview.sheets.length > 1" v-model="position" :preview @remove="remove" />
        <SheetPane
          :key="`${preview.key} ${position}`"
          :sheet="sheet"
          :confirmed="preview.confirmed"
          :machines="preview.machines"
          :remembered="preview.remembered[position]"
          :is-file-unused="filesUnused(preview).includes(preview.files[position])"
          @choose="choose(position, $event)"
        />
      </div>
      <div v-if="preview.startOffer || preview.sense || preview.hints.length > 0" class="closing stack">
        <StartBanner
          v-if="preview.startOffer"
          :offer="preview.startOffer"
          :model-value="start"
          @update:model-value="setStart"
        />
        <p v-for="hint in preview.hints" :key="hint.code" class="hint banner tone-info">
          <Info />{{ faultText(hint) }}
        </p>
        <SenseCheck v-if="preview.sense" :sense="preview.sense" />
      </div>
    </div>
    <div v-else-if="isBusy" class="waiting stack" role="status">
      {{ t('reading', { name }) }}
      <progress :value.attr="share" :aria-label="t('reading', { name })" />
    </div>
    <FileChooser v-else @offer="take" />

    <template v-if="preview" #actions>
      <SegmentedControl
        v-if="hasModes"
        :label="t('mode')"
        :options="MODES.map((value) => ({ value, label: t(value) }))"
        :model-value="preview.mode"
        @update:model-value="setMode"
      />
      <p class="grow" :class="{ obstacle }" role="status">{{ obstacle ?? effectOf(preview) }}</p>
      <FilePicker class="quiet" @pick="take"><FilePlus />{{ t('addFiles') }}</FilePicker>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary" :disabled="obstacle !== null">{{ t('import') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.sheets {
  height: min(720px, 100vh - 186px);
  min-height: 340px;
}
.panes {
  display: flex;
  gap: 14px;
  min-height: 260px;
}
.closing {
  gap: 3px;
}
.waiting {
  align-items: center;
  justify-content: center;
  height: 240px;
}
.hint {
  padding-block: 4px;
}
.obstacle {
  color: var(--warning);
}
</style>
