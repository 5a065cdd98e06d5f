<script setup lang="ts">
import { rounded } from '@domain/orders/amounts.ts'
import type { Order } from '@domain/orders/plan.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { fault } from '@messages/fault.ts'
import { localeConventions } from '@parsing/cell.ts'
import { parseAmount, parsePercent } from '@parsing/numbers.ts'
import { computed, ref, useId, watch } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { common, faultText } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import SegmentedControl from '../../../widgets/controls/SegmentedControl.vue'
import { orderName } from '../../../widgets/gantt/floor-texts.ts'
import { sizeAtPercent, splitRange, usualSplit } from './splitting.ts'
import { t } from './texts.ts'

const MEASURES = ['units', 'percent'] as const

/** `today` is the operation's order, or lot, as the plan has it now. */
const { operation, today } = defineProps<{ operation: Operation; today: Order }>()
const emit = defineEmits<{ close: [size?: number] }>()
const { format, region } = useAppearance()
const problemId = useId()
const range = splitRange(operation.order, today)
const hasQuantity = Boolean(today.quantity)
const measure = ref<(typeof MEASURES)[number]>(hasQuantity ? 'units' : 'percent')

const figureOf = (size: number): string => format.number(measure.value === 'units' ? size : (100 * size) / range.most)
const typed = ref(figureOf(usualSplit(range)))

function read(as: typeof measure.value): number | null {
  const { decimalMark } = localeConventions(region)
  const figure = (as === 'units' ? parseAmount : parsePercent)(typed.value.trim(), decimalMark)
  if (!figure.ok) return null
  const size = as === 'units' ? figure.value : sizeAtPercent(range, figure.value, hasQuantity)
  return size > range.least && size < range.most ? size : null
}
const size = computed(() => read(measure.value))
watch(measure, (_, before) => (typed.value = figureOf(read(before) ?? usualSplit(range))), { flush: 'sync' })

const problem = computed(() => {
  const [least, most] = [range.least, range.most].map((one) => figureOf(one) + (measure.value === 'units' ? '' : ' %'))
  return size.value === null ? faultText(fault('split-out-of-range', { least, most })) : ''
})

const lots = computed(() => {
  const first = size.value ?? usualSplit(range)
  // The bar's time is for what was left of the order when it was scheduled, and for what the record had of it.
  const covered = range.most - splitRange(operation.order, operation.order).least + (operation.made ?? 0)
  const lot = (name: string, amount: number, made: number): Record<'name' | 'amount' | 'time', string> => ({
    name,
    amount: hasQuantity ? format.number(amount) : format.percent(amount / range.most, 1),
    time: format.duration(Math.round((operation.runSeconds * (amount - made)) / covered / 60) * 60),
  })
  return [lot(t('first'), first, range.least), lot(t('second'), rounded(range.most - first), 0)]
})
</script>

<template>
  <AppDialog
    :title="t('title', { order: orderName(operation.order) })"
    :description="t('description')"
    @close="emit('close')"
    @submit="size === null || emit('close', size)"
  >
    <div class="size row">
      <label class="field">
        <span>{{ t('size') }}</span>
        <span class="row">
          <input
            v-model="typed"
            type="text"
            inputmode="decimal"
            class="input"
            :aria-label="t('size')"
            :aria-invalid="size === null"
            :aria-describedby="problemId"
          />
          <span class="muted">{{ measure === 'units' ? t('outOf', { size: format.number(range.most) }) : '%' }}</span>
        </span>
      </label>
      <SegmentedControl
        v-if="hasQuantity"
        v-model="measure"
        :label="t('measure')"
        :options="MEASURES.map((value) => ({ value, label: t(value) }))"
      />
    </div>
    <p v-if="range.least > 0" class="muted">{{ t('made', { made: format.number(range.least) }) }}</p>
    <div :id="problemId" class="outcome" role="status">
      <p v-if="problem" class="banner tone-danger">{{ problem }}</p>
      <template v-else>
        <p v-for="{ name, amount, time } in lots" :key="name" class="lot">
          <span class="muted">{{ name }}</span>
          <b>{{ amount }}</b>
          <span class="muted">{{ t('toRun', { time }) }}</span>
        </p>
      </template>
    </div>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary" :disabled="size === null">{{ t('confirm') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.size {
  align-items: flex-end;
  justify-content: space-between;
}

input {
  width: 110px;
  text-align: right;
}

/* As tall with a fault as without, so that the buttons hold still while a figure is typed. */
.outcome {
  display: flex;
  gap: 8px;
  min-height: 76px;
}

.outcome > * {
  flex: 1;
}

.lot {
  display: grid;
  padding: 7px 12px;
  background: var(--surface-muted);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.lot b {
  font-size: 15px;
}
</style>
