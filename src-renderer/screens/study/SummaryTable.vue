<script setup lang="ts">
import { summarizeStudy, type StudyDesign, type StudyRow } from '@domain/study.ts'
import { computed } from 'vue'
import { methodTitle } from '../../app/titles.ts'
import { fixed } from './figures.ts'
import { t } from './texts.ts'

const { rows } = defineProps<{ design: StudyDesign; rows: StudyRow[] }>()
const summary = computed(() => summarizeStudy(rows))
</script>

<template>
  <section class="card" :aria-label="t('summary')">
    <div class="heading row">
      <h2>{{ t('summary') }}</h2>
      <span class="muted">
        {{ t('summaryOf', { count: rows.length, jobs: design.jobs, machines: design.machines, seed: design.seed }) }}
      </span>
    </div>
    <table class="table">
      <thead>
        <tr>
          <th scope="col">{{ t('method') }}</th>
          <th scope="col" class="number">{{ t('meanPercent') }}</th>
          <th scope="col" class="number">{{ t('paperPercent') }}</th>
          <th scope="col" class="number">{{ t('spread') }}</th>
          <th scope="col" class="number" :title="t('timesBestHint')">{{ t('timesBest') }}</th>
          <th scope="col" class="number">{{ t('meanSeconds') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="each in summary" :key="each.method">
          <th scope="row">{{ methodTitle(each.method) }}</th>
          <td class="number">
            <b>{{ fixed(each.meanPercent, 2) }}</b>
          </td>
          <td class="number">{{ each.paperPercent === null ? '–' : fixed(each.paperPercent, 2) }}</td>
          <td class="number">{{ t('fromTo', { from: fixed(each.minPercent, 1), to: fixed(each.maxPercent, 1) }) }}</td>
          <td class="number">{{ each.timesBest }}/{{ rows.length }}</td>
          <td class="number">{{ fixed(each.meanSeconds, 3) }}</td>
        </tr>
      </tbody>
    </table>
    <p class="muted">{{ t('aboutPercent') }}</p>
  </section>
</template>

<style scoped>
.card {
  flex: 1 1 480px;
}

.heading {
  padding: 7px 10px;
}

.table th,
.table td {
  padding-block: 4px;
  white-space: nowrap;
}

p {
  padding: 6px 10px;
  font-size: 11.5px;
  border-top: 1px solid var(--border);
}
</style>
