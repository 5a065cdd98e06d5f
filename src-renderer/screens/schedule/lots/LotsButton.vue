<script setup lang="ts">
import type { Operation } from '@domain/schedule/operation.ts'
import { ChevronDown, Merge, Scissors } from '@lucide/vue'
import { computed } from 'vue'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import AppMenu, { type MenuItem } from '../../../widgets/controls/AppMenu.vue'
import ActionButton from '../ActionButton.vue'
import { useBoard } from '../board/board.ts'
import { canSplit, rejoin, split } from './actions.ts'
import { canRejoin } from './splitting.ts'
import { t } from './texts.ts'

const { operation } = defineProps<{ operation: Operation }>()
const [board, workspace] = [useBoard(), useWorkspace()]
const isSplit = computed(() => {
  const today = operation.order.lot && board.todays(operation.order)
  return today !== undefined && canRejoin(workspace.shop, today)
})
const items = computed((): MenuItem[] => [
  { label: t('splitLot'), icon: Scissors, hint: 'S', disabled: !canSplit(operation), run: () => split(operation) },
  { label: t('rejoin'), icon: Merge, run: () => rejoin(operation) },
])
</script>

<template>
  <AppMenu v-if="isSplit" :items align="end">
    <ActionButton :icon="Scissors" :label="t('lots')" :disabled="!board.isEditable"><ChevronDown /></ActionButton>
  </AppMenu>
  <ActionButton
    v-else
    :icon="Scissors"
    :label="t('split')"
    :title="t('splitHint')"
    :disabled="!canSplit(operation)"
    @click="split(operation)"
  />
</template>
