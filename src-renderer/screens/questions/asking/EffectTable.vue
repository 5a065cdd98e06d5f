<script setup lang="ts">
import type { OrderEffect } from '@domain/questions/what-if/what-if.ts'
import { computed, ref } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { standingText } from './effect-texts.ts'
import { t } from './texts.ts'

const FIRST_SHOWN = 6

const { effects } = defineProps<{ title: string; effects: readonly OrderEffect[] }>()
const appearance = useAppearance()
const showsAll = ref(false)
const shown = computed(() =>
  showsAll.value || effects.length <= FIRST_SHOWN + 1 ? effects : effects.slice(0, FIRST_SHOWN),
)
const hasCustomers = computed(() => effects.some(({ customer }) => customer !== ''))
</script>

<template>
  <div class="effects">
    <table class="table">
      <caption>
        {{
          title
        }}
      </caption>
      <thead>
        <tr>
          <th scope="col">{{ t('order') }}</th>
          <th v-if="hasCustomers" scope="col">{{ t('customer') }}</th>
          <th scope="col">{{ t('due') }}</th>
          <th scope="col">{{ t('before') }}</th>
          <th scope="col">{{ t('after') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ key, id, customer, due, before, after } in shown" :key>
          <th scope="row">{{ id }}</th>
          <td v-if="hasCustomers" class="customer">{{ customer }}</td>
          <td>{{ due === null ? '' : appearance.format.due(due) }}</td>
          <td class="muted">{{ standingText(before, due, appearance.format) }}</td>
          <td>{{ standingText(after, due, appearance.format) }}</td>
        </tr>
      </tbody>
    </table>
    <button v-if="shown.length < effects.length || showsAll" type="button" class="link" @click="showsAll = !showsAll">
      {{ showsAll ? t('showFewer') : t('showAll', { count: effects.length }) }}
    </button>
  </div>
</template>

<style scoped>
.effects {
  min-width: 0;
}

caption {
  padding-bottom: 4px;
  font-weight: 600;
  text-align: left;
}

.table :is(th, td) {
  padding: 3px 8px;
}

.table thead th {
  position: static;
}

td {
  white-space: nowrap;
}

.customer,
tbody th {
  white-space: normal;
  overflow-wrap: anywhere;
}

.link {
  margin: 4px 8px 0;
}
</style>
