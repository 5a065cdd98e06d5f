<script setup lang="ts">
import { changeoverCosts, PERCENT_FASTER, type ChangeoverCost } from '@domain/questions/help/changeover-costs.ts'
import { groupText } from '@domain/questions/what-if/wording.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { sum } from '@domain/sum.ts'
import { computed, ref } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { t as askText } from '../asking/texts.ts'
import { useWhatIfs } from '../what-if/what-if-store.ts'
import { t } from './texts.ts'

const FIRST_SHOWN = 8

const { view } = defineProps<{ view: ScheduleView }>()
const appearance = useAppearance()
const showsAll = ref(false)
const costs = computed(() => changeoverCosts(view))
const total = computed(() => sum(costs.value, ({ seconds }) => seconds))

function tryFaster({ count, seconds, ...group }: ChangeoverCost): void {
  useWhatIfs().propose([{ kind: 'changeover', ...group, percent: PERCENT_FASTER }])
}
</script>

<template>
  <section v-if="costs.length > 0" class="costs" :aria-label="t('costs')">
    <h2>
      {{ t('costs') }} <span class="muted">{{ t('inAll', { time: appearance.format.duration(total) }) }}</span>
    </h2>
    <div class="card">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">{{ t('changeover') }}</th>
            <th scope="col" class="number">{{ t('times') }}</th>
            <th scope="col" class="number">{{ t('time') }}</th>
            <th scope="col">{{ t('share') }}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr v-for="(cost, rank) in showsAll ? costs : costs.slice(0, FIRST_SHOWN)" :key="rank">
            <th scope="row">{{ groupText(cost, appearance.format) }}</th>
            <td class="number">{{ appearance.format.number(cost.count) }}</td>
            <td class="number">{{ appearance.format.duration(cost.seconds) }}</td>
            <td class="share">
              <span class="row">
                <span class="bar" :style="{ width: `${(70 * cost.seconds) / costs[0].seconds}%` }" />
                {{ appearance.format.percent(cost.seconds / total) }}
              </span>
            </td>
            <td class="number">
              <button
                class="link"
                :aria-label="t('tryOf', { group: groupText(cost, appearance.format) })"
                @click="tryFaster(cost)"
              >
                {{ t('tryFaster') }}
              </button>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <button v-if="costs.length > FIRST_SHOWN" class="link more" @click="showsAll = !showsAll">
      {{ showsAll ? askText('showFewer') : t('showAll', { count: costs.length }) }}
    </button>
  </section>
</template>

<style scoped>
h2 {
  margin-bottom: 6px;
}

h2 .muted {
  font-size: 13px;
  font-weight: 400;
}

.card {
  overflow: clip;
}

.table thead > * > * {
  position: static;
  background: var(--surface-muted);
}

.table tbody > * > * {
  padding-block: 4px;
}

tbody th {
  overflow-wrap: anywhere;
}

td {
  white-space: nowrap;
}

.share {
  width: 28%;
}

.bar {
  height: 8px;
  background: var(--accent);
  border-radius: 2px;
}

.more {
  margin-top: 6px;
}
</style>
