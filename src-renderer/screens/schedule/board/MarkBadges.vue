<script setup lang="ts">
import type { Operation } from '@domain/schedule/operation.ts'
import type { Mark } from '../../../widgets/gantt/drawing/marks.ts'
import MarkIcon from '../../../widgets/gantt/legend/MarkIcon.vue'
import { t } from '../../../widgets/gantt/texts.ts'
import { useBoard } from './board.ts'

const TONES: Partial<Record<Mark, string>> = {
  part: 'tone-warning',
  late: 'tone-danger',
  started: 'tone-good',
  done: 'tone-good',
  moved: 'tone-info',
  added: 'tone-info',
}

defineProps<{ operation: Operation }>()
const board = useBoard()
</script>

<template>
  <span class="marks">
    <span v-for="mark in board.marksOf(operation)" :key="mark" class="badge" :class="TONES[mark]">
      <MarkIcon :mark />{{ t(mark) }}
    </span>
  </span>
</template>

<style scoped>
.marks {
  display: flex;
  gap: 4px;
  line-height: 16px;
}
</style>
