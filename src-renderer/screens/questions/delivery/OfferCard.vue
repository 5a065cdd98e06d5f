<script setup lang="ts">
import type { Order } from '@domain/orders/plan.ts'
import { Check } from '@lucide/vue'
import type { Offer, OfferName } from '@planner/questions/delivery.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import EffectTable from '../asking/EffectTable.vue'
import { t } from './texts.ts'

const { name, offer, order } = defineProps<{ name: OfferName; offer: Offer | undefined; order: Order }>()
defineEmits<{ keep: [] }>()
const appearance = useAppearance()

const facts = computed(() => {
  const { format } = appearance
  const { machines, moved, harmed, entersFrozen, finish } = offer!
  return [
    t('on', { machines: new Intl.ListFormat(format.locale).format(machines) }),
    moved > 0 ? t('moved', { count: moved }) : t('noneMoved'),
    name === 'soonest' && harmed.length === 0 ? t('nobodyPays') : '',
    entersFrozen ? t('entersFrozen') : '',
    finish[1] > finish[0] ? t('endsLater', { time: format.dayTime(finish[1]), before: format.dayTime(finish[0]) }) : '',
  ].join(' ')
})
</script>

<template>
  <section class="offer card stack" :aria-label="t(name)">
    <h2 class="muted">{{ t(name) }}</h2>
    <template v-if="offer">
      <div class="head row">
        <p class="end">{{ appearance.format.dayTime(offer.end) }}</p>
        <span v-if="order.due !== null" class="badge" :class="offer.end <= order.due ? 'tone-good' : 'tone-danger'">
          {{
            offer.end <= order.due
              ? t('inTime')
              : t('tooLate', { time: appearance.format.duration(offer.end - order.due) })
          }}
        </span>
      </div>
      <p>{{ facts }}</p>
      <button class="button" :title="t('keepHint')" @click="$emit('keep')">
        <Check />{{ t('keep', { due: appearance.format.due(offer.due) }) }}
      </button>
      <EffectTable
        v-if="offer.harmed.length > 0"
        :title="t('whoPays', { count: offer.harmed.length })"
        :effects="offer.harmed"
      />
    </template>
    <p v-else>{{ t(name === 'harmless' ? 'noHarmless' : 'noSooner') }}</p>
  </section>
</template>

<style scoped>
.offer {
  gap: 8px;
  padding: 12px 14px;
}

h2 {
  font-size: 13px;
}

.button {
  align-self: start;
}

.head {
  flex-wrap: wrap;
}

.end {
  font-size: 20px;
  font-weight: 600;
}
</style>
