<script setup lang="ts">
import type { Plan } from '@domain/orders/plan.ts'
import { ref } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { common } from '../../../app/texts.ts'
import { planTitle } from '../../../app/titles.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import DateTimeInput from '../../../widgets/controls/DateTimeInput.vue'
import { t } from './texts.ts'

type Heading = Pick<Plan, 'name' | 'start'>

const props = defineProps<{ title: string; action: string; initial: Heading }>()
const emit = defineEmits<{ close: [heading?: Heading] }>()
const appearance = useAppearance()
const name = ref(props.initial.name)
const start = ref(props.initial.start)
</script>

<template>
  <AppDialog :title :width="400" @close="emit('close')" @submit="emit('close', { name: name.trim(), start })">
    <label class="field">
      <span>{{ common('name') }}</span>
      <input
        v-model="name"
        type="text"
        class="input"
        maxlength="120"
        :placeholder="planTitle({ name: '', start }, appearance.format)"
      />
    </label>
    <label class="field">
      <span>{{ t('start') }}</span>
      <DateTimeInput v-model="start" />
    </label>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary">{{ action }}</button>
    </template>
  </AppDialog>
</template>
