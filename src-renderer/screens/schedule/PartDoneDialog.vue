<script setup lang="ts">
import { progressField, type Order } from '@domain/orders/plan.ts'
import { ref } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { common } from '../../app/texts.ts'
import AppDialog from '../../widgets/controls/AppDialog.vue'
import { t } from './texts.ts'

const { order } = defineProps<{ order: Order }>()
const emit = defineEmits<{ close: [order?: Order] }>()
const { format } = useAppearance()
const field = progressField(order)
const amount = ref(order[field])
</script>

<template>
  <AppDialog
    :title="t('partDoneTitle', { order: order.id })"
    :description="t('partDoneHint')"
    @close="emit('close')"
    @submit="emit('close', { ...order, [field]: amount })"
  >
    <label class="field">
      <span>{{
        order.quantity === null ? t('percentMade') : t('unitsMade', { quantity: format.number(order.quantity) })
      }}</span>
      <input
        v-model="amount"
        type="number"
        class="input"
        required
        min="0"
        step="any"
        :max="order.quantity === null ? 100 : undefined"
      />
    </label>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary">{{ common('save') }}</button>
    </template>
  </AppDialog>
</template>
