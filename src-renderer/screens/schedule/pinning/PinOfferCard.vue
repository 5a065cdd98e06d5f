<script setup lang="ts">
import { Pin, X } from '@lucide/vue'
import { computed } from 'vue'
import IconButton from '../../../widgets/controls/IconButton.vue'
import { orderName } from '../../../widgets/gantt/floor-texts.ts'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import { useSelection } from '../selection/selection.ts'
import { pinAt } from './actions.ts'
import { usePinOffer, type PinOffer } from './pin-offer.ts'
import { t } from './texts.ts'

const { offer } = defineProps<{ offer: PinOffer }>()
/** Either button takes the card away, and the focus with it. */
const emit = defineEmits<{ answered: [] }>()
const format = useScheduleFormat()
const selection = useSelection()

const standing = computed(() => {
  const [{ order, start }] = selection.operations
  const names = { order: orderName(order), time: format.value.dayTime(start) }
  return t(order.pinnedStart === null ? 'startsEarly' : 'staysPinned', names)
})

function accept(): Promise<void> {
  emit('answered')
  return pinAt(selection.operations, offer.run.from)
}

function decline(): void {
  emit('answered')
  usePinOffer().withdraw()
}
</script>

<template>
  <div class="offer">
    <p>{{ standing }}</p>
    <IconButton :icon="X" :label="t('decline')" @click="decline" />
    <button class="button" :title="t('offerKey')" @click="accept">
      <Pin />{{ t('offer', { time: format.dayTime(offer.run.from) }) }}
    </button>
    <p v-if="offer.moreLate > 0" class="late">{{ t('moreLate', { count: offer.moreLate }) }}</p>
  </div>
</template>

<style scoped>
.offer {
  display: grid;
  grid-template-columns: auto auto;
  gap: 2px 8px;
  align-items: center;
  justify-items: start;
  margin: -4px -8px 0 0;
  pointer-events: auto;
}

.offer > .button:not(.icon),
.late {
  grid-column: 1 / -1;
}

.late {
  margin-top: 2px;
  color: var(--danger);
}
</style>
