<script setup lang="ts">
import { hasFloorRules } from '@domain/schedule/floor/floor.ts'
import { hasDescriptions } from '../../widgets/gantt/descriptions.ts'
import ChartKey from '../../widgets/gantt/legend/ChartKey.vue'
import { useBoard, type BoardView } from './board/board.ts'
import MoveEffect from './board/MoveEffect.vue'
import { useMoving } from './board/moving.ts'
import OrderDetails from './OrderDetails.vue'
import GroupDetails from './selection/GroupDetails.vue'
import { useSelection } from './selection/selection.ts'
import { t } from './texts.ts'

defineProps<{ view: BoardView }>()
const board = useBoard()
const moving = useMoving()
const selection = useSelection()
</script>

<template>
  <div class="foot" :class="{ tall: hasFloorRules(view.workload) || hasDescriptions(view.input.shop) }">
    <MoveEffect v-if="moving.isToldBelow" wide role="alert" :preview="moving.preview!" :view />
    <GroupDetails v-else-if="selection.isGroup" :operations="selection.operations" />
    <OrderDetails v-else-if="board.selected" :view :operation="board.selected" />
    <template v-else>
      <ChartKey :views="[view]" :marks-of="board.marksOf" :has-frozen="board.frozen !== null" />
      <p class="help muted ellipsis" :title="t('pointerHelp')">{{ t('pointerHelp') }}</p>
      <p class="help muted ellipsis" :title="t('keyHelp')">{{ t('keyHelp') }}</p>
    </template>
  </div>
</template>

<style scoped>
.foot {
  display: flex;
  flex: none;
  flex-direction: column;
  justify-content: center;
  height: 74px;
  contain: strict;
  padding: 0 8px 0 12px;
  background: var(--surface-muted);
  border-top: 1px solid var(--border);
}

/* With a line for an order's description and what it waits for. */
.tall {
  height: 94px;
}

/* Messages must not cover the order's buttons. */
:global(body:has(.board > .foot)) {
  --notices-bottom: 102px;
}

:global(body:has(.board > .foot.tall)) {
  --notices-bottom: 122px;
}

.help {
  font-size: 11.5px;
}

.help:nth-child(2) {
  margin-top: 5px;
}
</style>
