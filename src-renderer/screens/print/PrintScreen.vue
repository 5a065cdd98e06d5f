<script setup lang="ts">
import { ChevronDown, ChevronUp, FileDown, Printer, TriangleAlert } from '@lucide/vue'
import { computed, ref, useTemplateRef } from 'vue'
import { bridge } from '../../app/bridge.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import IconButton from '../../widgets/controls/IconButton.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import DraftBanner from '../schedule/picker/DraftBanner.vue'
import { t as pickerText } from '../schedule/picker/texts.ts'
import { usePrintOptions } from './options.ts'
import PagePreview from './PagePreview.vue'
import PaperCopy from './PaperCopy.vue'
import { usePrinters } from './printers.ts'
import { usePrinting } from './printing.ts'
import PrintOptionsPanel from './PrintOptionsPanel.vue'
import { usePrintout } from './printout.ts'
import { t } from './texts.ts'

const ZOOMS = ['page', 'actual'] as const

const [store, navigation] = [usePrintOptions(), useNavigation()]
const printers = usePrinters()
const printout = usePrintout()
const { copy, isBusy, print } = usePrinting(printout)
const pages = computed(() => printout.value?.pages ?? [])
const preview = useTemplateRef('preview')
const current = computed(() => preview.value?.current ?? 0)
const zoom = ref<(typeof ZOOMS)[number]>('page')

const hint = computed(() => {
  const { drawn = 0 } = copy.value ?? {}
  if (isBusy.value && drawn < pages.value.length) return t('preparing', { done: drawn, total: pages.value.length })
  return pages.value.length > 0 ? t('pageCount', { count: pages.value.length }) : ''
})

async function showOnBoard(key: string): Promise<void> {
  await useSchedules().show(key)
  navigation.go('schedule')
}
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" :hint="hint">
      <template v-if="store.schedule">
        <button
          class="button"
          :disabled="pages.length === 0"
          :title="bridge.host === 'browser' ? t('browserPdf') : undefined"
          @click="print('pdf')"
        >
          <FileDown />{{ t('savePdf') }}
        </button>
        <button id="print-now" class="button primary" :disabled="pages.length === 0" @click="print('printer')">
          <Printer />{{ t(printers.chosen ? 'printNow' : 'print') }}
        </button>
      </template>
    </ScreenHeader>

    <EmptyState v-if="!store.schedule" :icon="Printer" :title="t('emptyTitle')" :text="t('emptyText')">
      <button class="button primary" @click="navigation.go('schedule')">{{ t('toSchedule') }}</button>
    </EmptyState>

    <template v-else>
      <DraftBanner v-if="store.printsSchedule" :schedule="store.schedule" @choose="store.asked = $event" />
      <p
        v-if="store.printsSchedule && (store.schedule.outOfDate || store.schedule.missing > 0)"
        class="banner tone-warning"
      >
        <TriangleAlert />
        <span class="grow">
          <b v-if="store.schedule.missing > 0">{{ pickerText('lacks', { count: store.schedule.missing }) }}</b>
          {{ t('outOfDate') }}
        </span>
        <button class="link" @click="showOnBoard(store.schedule.key)">{{ t('toSchedule') }}</button>
      </p>
      <div class="panes grow">
        <PrintOptionsPanel :view="printout?.view" />
        <div class="desk card grow">
          <template v-if="printout && pages.length > 0">
            <div class="tools row">
              <IconButton :icon="ChevronUp" :label="t('previous')" @click="preview?.show(current - 1)" />
              <IconButton :icon="ChevronDown" :label="t('next')" @click="preview?.show(current + 1)" />
              <select
                class="input"
                :aria-label="t('goToPage')"
                :value="current"
                @change="preview?.show(($event.target as HTMLSelectElement).selectedIndex)"
              >
                <option v-for="({ title }, index) in pages" :key="index" :value="index">
                  {{ index + 1 }} · {{ title }}
                </option>
              </select>
              <span class="grow" />
              <SegmentedControl
                v-model="zoom"
                :label="t('zoom')"
                :options="ZOOMS.map((value) => ({ value, label: t(value) }))"
              />
            </div>
            <PagePreview ref="preview" :printout="printout" :zoom="zoom" />
          </template>
          <EmptyState v-else-if="printout" :icon="Printer" :title="t('noPagesTitle')" :text="t('noPagesText')" />
        </div>
      </div>
    </template>
    <PaperCopy v-if="copy" v-bind="copy" />
  </div>
</template>

<style scoped>
.banner > .link {
  flex: none;
}

.panes {
  display: flex;
  gap: 12px;
}

.desk {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}

.tools {
  gap: 4px;
  padding: 6px 8px;
  border-bottom: 1px solid var(--border);
}

.tools select {
  width: 400px;
  text-overflow: ellipsis;
}
</style>
