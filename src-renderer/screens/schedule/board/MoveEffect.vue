<script setup lang="ts">
import type { Kpis } from '@domain/schedule/kpis.ts'
import { Ban } from '@lucide/vue'
import { computed } from 'vue'
import { faultText } from '../../../app/texts.ts'
import { kpiText, signed } from '../../../widgets/gantt/kpi-texts.ts'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import { runText, setupText, timesText } from '../../../widgets/gantt/texts.ts'
import { t } from '../texts.ts'
import type { MovePreview } from './move-preview.ts'
import { useMoving } from './moving.ts'

type Effect = Record<'label' | 'value' | 'change' | 'tone', string>

const { preview, before } = defineProps<{ preview: MovePreview; before: Kpis }>()
const format = useScheduleFormat()
const moving = useMoving()

const effects = computed(() => {
  const after = preview.result?.kpis
  if (!after || preview.isStill) return []
  const { duration, number, weekdayTime } = format.value
  const effect = (
    figure: 'finish' | 'setupSeconds' | 'lateOrders' | 'lateness',
    write = duration,
    writeSize = write,
  ): Effect => {
    const difference = after[figure] - before[figure]
    return {
      label: kpiText(figure),
      value: write(after[figure]),
      change: difference === 0 ? t('unchanged') : signed(difference, writeSize),
      tone: difference === 0 ? '' : difference < 0 ? 'tone-good' : 'tone-danger',
    }
  }
  const dated = after.onTimeShare === null ? [] : [effect('lateOrders', number), effect('lateness')]
  return [effect('finish', weekdayTime, duration), effect('setupSeconds'), ...dated]
})
</script>

<template>
  <h2>{{ moving.placeText(preview) }}</h2>
  <p v-if="preview.refusal" class="banner tone-danger">
    <Ban /><span
      ><b>{{ t('refused') }}.</b> {{ faultText(preview.refusal) }}</span
    >
  </p>
  <template v-else-if="preview.placed">
    <p>{{ timesText(preview.placed, format) }}</p>
    <p class="muted">{{ runText(preview.placed, format) }}</p>
    <p class="muted">{{ preview.isStill ? t('stays') : setupText(preview.placed, format) }}</p>
    <table v-if="effects.length > 0">
      <tbody>
        <tr v-for="{ label, value, change, tone } in effects" :key="label">
          <th scope="row" class="muted">{{ label }}</th>
          <td>{{ value }}</td>
          <td>
            <span class="badge" :class="tone">{{ change }}</span>
          </td>
        </tr>
      </tbody>
    </table>
  </template>
  <p v-if="moving.held?.by === 'keyboard'" class="keys muted">{{ t('keysToDrop') }}</p>
  <p v-else-if="!preview.refusal" class="keys muted">{{ t('letGo') }}</p>
</template>

<style scoped>
h2 {
  font-size: 13px;
}

.banner {
  margin: 4px 0;
}

table {
  width: 100%;
  margin-top: 6px;
  padding-top: 4px;
  white-space: nowrap;
  border-top: 1px solid var(--border);
}

th {
  padding: 0;
  font-weight: 400;
  text-align: left;
}

td {
  padding: 0 0 0 12px;
  text-align: right;
}

.keys {
  margin-top: 4px;
  font-size: 11px;
}
</style>
