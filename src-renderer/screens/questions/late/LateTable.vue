<script setup lang="ts">
import { byCustomer, type LateGrouping, type LateLine } from '@domain/questions/late/late-list.ts'
import { computed, ref } from 'vue'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import { lateSummary } from './summary.ts'
import { lateText } from './texts.ts'

const ROWS_AT_ONCE = 200
const COLUMNS = ['order', 'due', 'end', 'lateBy', 'cause', 'why'] as const
const TONES: Partial<Record<LateLine['cause'], string>> = {
  unplanned: 'tone-danger',
  impossible: 'tone-danger',
  tool: 'tone-warning',
  setter: 'tone-warning',
}

const { lines, grouping } = defineProps<{ lines: LateLine[]; grouping: LateGrouping }>()
defineEmits<{ show: [line: LateLine] }>()
const format = useScheduleFormat()
const shown = ref(ROWS_AT_ONCE)

const groups = computed(() => {
  let room = shown.value
  return (grouping === 'customer' ? byCustomer(lines, format.value) : [lines]).flatMap((all) => {
    const rows = all.slice(0, room)
    room -= rows.length
    return rows.length > 0 ? { all, rows } : []
  })
})

function about({ order }: LateLine): string {
  return [grouping === 'order' ? order.customer : '', order.product].filter(Boolean).join(' · ')
}
</script>

<template>
  <div class="list card">
    <table class="table" :aria-label="lateText('title')">
      <thead>
        <tr>
          <th v-for="name in COLUMNS" :key="name" :class="{ number: name === 'lateBy' }">{{ lateText(name) }}</th>
        </tr>
      </thead>
      <tbody v-for="{ all, rows } in groups" :key="rows[0].order.key">
        <tr v-if="grouping === 'customer'">
          <th class="customer" scope="rowgroup" :colspan="COLUMNS.length">
            <b>{{ rows[0].order.customer || lateText('noCustomer') }}</b>
            <span class="muted"> · {{ lateSummary(all, format) }}</span>
          </th>
        </tr>
        <tr v-for="line in rows" :key="line.order.key">
          <th scope="row" class="order">
            <button
              class="link"
              :title="lateText('showOnBoard', { order: line.order.id })"
              @click="$emit('show', line)"
            >
              {{ line.order.id }}
            </button>
            <p class="muted">{{ about(line) }}</p>
          </th>
          <td>{{ line.order.due === null ? '' : format.due(line.order.due) }}</td>
          <td>{{ line.operation ? format.dateTime(line.operation.end) : '' }}</td>
          <td class="number">{{ line.operation ? format.duration(line.operation.lateness) : '' }}</td>
          <td>
            <span class="badge" :class="TONES[line.cause]">{{ line.causeText }}</span>
          </td>
          <td class="why">{{ line.sentence }}</td>
        </tr>
      </tbody>
    </table>
    <button v-if="lines.length > shown" class="link more" @click="shown += ROWS_AT_ONCE">
      {{ lateText('more', { count: lines.length - shown }) }}
    </button>
  </div>
</template>

<style scoped>
.list {
  min-height: 0;
  overflow: auto;
  scroll-padding-top: 36px;
}

.table :is(th, td) {
  vertical-align: baseline;
  white-space: nowrap;
}

.table :is(.order, .why, .customer) {
  white-space: normal;
  overflow-wrap: anywhere;
}

.order {
  width: 18%;
  min-width: 120px;
}

.order .link {
  text-align: left;
}

.order p {
  font-size: 11.5px;
  font-weight: 400;
}

.why {
  width: 50%;
  min-width: 220px;
}

.customer {
  background: var(--hover);
}

.more {
  margin: 8px 10px;
}
</style>
