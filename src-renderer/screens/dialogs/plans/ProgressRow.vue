<script setup lang="ts">
import { isDone, ORDER_STATUSES, progressField, type Order } from '@domain/orders/plan.ts'
import { machineNow, type Operation } from '@domain/schedule/operation.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import SegmentedControl from '../../../widgets/controls/SegmentedControl.vue'
import { t } from './texts.ts'

const props = defineProps<{ order: Order; operation?: Operation }>()
const emit = defineEmits<{ change: [order: Order] }>()
const appearance = useAppearance()
const workspace = useWorkspace()
const field = computed(() => progressField(props.order))

function readProgress({ target }: Event): void {
  const input = target as HTMLInputElement
  if (!input.validity.valid) return
  const progress = input.value === '' ? null : input.valueAsNumber
  const status = progress && props.order.status === 'open' ? 'started' : props.order.status
  emit('change', { ...props.order, [field.value]: progress, status })
}
</script>

<template>
  <tr>
    <th scope="row" class="order ellipsis">
      {{ order.id }} <span class="muted">{{ order.product || order.family }}</span>
    </th>
    <td>{{ order.pinnedMachine || machineNow(workspace.shop, operation) }}</td>
    <td>{{ operation && appearance.format.weekdayTime(operation.end) }}</td>
    <td>
      <SegmentedControl
        :label="t('statusOf', { order: order.id })"
        :options="ORDER_STATUSES.map((value) => ({ value, label: t(value) }))"
        :model-value="isDone(order) ? 'done' : order.status"
        @update:model-value="(status) => emit('change', { ...order, status })"
      />
    </td>
    <td>
      <span v-if="order.status !== 'done'" class="row">
        <input
          type="number"
          class="input"
          min="0"
          step="any"
          :max="field === 'percentDone' ? 100 : undefined"
          :aria-label="t('progressOf', { order: order.id })"
          :value="order[field]"
          @change="readProgress"
        />
        <span class="muted">{{
          order.quantity === null ? '%' : t('outOf', { quantity: appearance.format.number(order.quantity) })
        }}</span>
      </span>
    </td>
  </tr>
</template>

<style scoped>
tr > :is(th, td) {
  padding-block: 3px;
  white-space: nowrap;
}

.order {
  max-width: 200px;
}

input {
  width: 80px;
}
</style>
