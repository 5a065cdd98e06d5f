<script setup lang="ts">
import { Download, FlaskConical, Hourglass, TriangleAlert } from '@lucide/vue'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import InstanceTable from './InstanceTable.vue'
import MakespanChart from './MakespanChart.vue'
import { useStudy } from './study-store.ts'
import StudyForm from './StudyForm.vue'
import SummaryTable from './SummaryTable.vue'
import { t } from './texts.ts'

const study = useStudy()
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" :hint="t('hint')">
      <button class="button" :disabled="!study.result?.rows.length" @click="study.exportCsv">
        <Download />{{ t('export') }}
      </button>
    </ScreenHeader>
    <template v-if="study.isKnown">
      <StudyForm />
      <p v-if="study.isCancelled && study.result" class="banner tone-warning">
        <TriangleAlert />{{ t('cancelled', { done: study.result.rows.length, total: study.result.design.instances }) }}
      </p>
      <template v-if="study.result?.rows.length">
        <div class="overview">
          <SummaryTable :design="study.result.design" :rows="study.result.rows" />
          <MakespanChart :rows="study.result.rows" />
        </div>
        <InstanceTable :rows="study.result.rows" />
      </template>
      <EmptyState v-else-if="study.progress" :icon="Hourglass" :title="t('waitingTitle')" :text="t('waitingText')" />
      <EmptyState v-else :icon="FlaskConical" :title="t('emptyTitle')" :text="t('emptyText')" />
    </template>
  </div>
</template>

<style scoped>
.overview {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 12px;
}
</style>
