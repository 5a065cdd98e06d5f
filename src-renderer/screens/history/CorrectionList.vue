<script setup lang="ts">
import type { Correction } from '@domain/history/corrections/correction.ts'
import { isDismissed, withDismissed, type Dismissed } from '@domain/history/corrections/dismissed.ts'
import { Lightbulb } from '@lucide/vue'
import { computed, ref } from 'vue'
import { useRemembered } from '../../app/remembered.ts'
import CorrectionItem from './CorrectionItem.vue'
import { t } from './texts.ts'

const FIRST_SHOWN = 4

const { corrections } = defineProps<{ corrections: readonly Correction[]; period: number | null }>()
const dismissed = useRemembered<Dismissed>('history.dismissed', [])
const showsAll = ref(false)
const offered = computed(() => corrections.filter((one) => !isDismissed(dismissed.value, one)))
const shown = computed(() => (showsAll.value ? offered.value : offered.value.slice(0, FIRST_SHOWN)))

function bringBack(): void {
  dismissed.value = dismissed.value.filter(({ id }) => corrections.every((one) => one.id !== id))
}
</script>

<template>
  <section v-if="corrections.length > 0" class="card" :aria-label="t('corrections')">
    <div class="heading row">
      <Lightbulb />
      <h2 class="grow">{{ t('corrections') }}</h2>
      <button v-if="shown.length < offered.length" class="link" @click="showsAll = true">
        {{ t('more', { count: offered.length - shown.length }) }}
      </button>
      <button v-if="offered.length < corrections.length" class="link" @click="bringBack">
        {{ t('bringBack', { count: corrections.length - offered.length }) }}
      </button>
    </div>
    <ul v-if="shown.length > 0">
      <CorrectionItem
        v-for="correction in shown"
        :key="correction.id"
        :correction
        :period
        @dismiss="dismissed = withDismissed(dismissed, correction)"
      />
    </ul>
  </section>
</template>

<style scoped>
.heading {
  padding: 8px 12px;
}

.heading > .lucide {
  color: var(--warning);
}

ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
</style>
