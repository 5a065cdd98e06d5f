<script setup lang="ts">
import { METHODS, type Method } from '@domain/schedule/methods.ts'
import { bestOfPaper, percentAboveBest, type StudyRow } from '@domain/study.ts'
import { computed, ref } from 'vue'
import { methodTitle } from '../../app/titles.ts'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import { fixed } from './figures.ts'
import { t } from './texts.ts'

const FIGURES = {
  makespan: (row: StudyRow, method: Method) => fixed(row.makespan[method], 0),
  percent: (row: StudyRow, method: Method) => fixed(percentAboveBest(row, method), 2),
  seconds: (row: StudyRow, method: Method) => fixed(row.seconds[method], 3),
}

defineProps<{ rows: StudyRow[] }>()
const figure = ref<keyof typeof FIGURES>('makespan')
const options = computed(() => [
  { value: 'makespan' as const, label: t('makespan') },
  { value: 'percent' as const, label: '%MSC' },
  { value: 'seconds' as const, label: t('meanSeconds') },
])

function isBest({ makespan }: StudyRow, method: Method): boolean {
  return figure.value !== 'seconds' && makespan[method] === Math.min(...Object.values(makespan))
}
</script>

<template>
  <section class="card" :aria-label="t('perInstance')">
    <div class="heading row">
      <h2 class="grow">{{ t('perInstance') }}</h2>
      <SegmentedControl v-model="figure" :label="t('figure')" :options />
    </div>
    <div class="rows" tabindex="0" role="group" :aria-label="t('perInstance')">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">{{ t('instance') }}</th>
            <th v-for="method in METHODS" :key="method" scope="col" class="number">{{ methodTitle(method) }}</th>
            <th scope="col" class="number">MSC</th>
            <th scope="col" class="number">{{ t('lowerBound') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="row in rows" :key="row.instance">
            <th scope="row">{{ row.instance }}</th>
            <td v-for="method in METHODS" :key="method" class="number" :class="{ best: isBest(row, method) }">
              {{ FIGURES[figure](row, method) }}
            </td>
            <td class="number muted">{{ fixed(bestOfPaper(row), 0) }}</td>
            <td class="number muted">{{ fixed(row.lowerBound, 0) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.card {
  display: flex;
  flex: 1 0 200px;
  flex-direction: column;
  overflow: hidden;
}

.heading {
  padding: 4px 6px 4px 10px;
}

.rows {
  flex: 1 1 0;
  overflow: auto;
  outline-offset: -2px;
}

.table {
  table-layout: fixed;
}

.table th,
.table td {
  padding-block: 4px;
}

.best {
  font-weight: 600;
  color: var(--good);
}
</style>
