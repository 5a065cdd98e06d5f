<script setup lang="ts">
import { Sigma, TriangleAlert } from '@lucide/vue'
import type { Sense } from '@planner/handlers/import.ts'
import { faultText } from '../../../app/texts.ts'
import { t } from '../texts.ts'

defineProps<{ sense: Sense }>()
</script>

<template>
  <section class="sense" :aria-label="t('sense')">
    <p class="banner">
      <Sigma /><span
        >{{ t('afterImport') }} <b>{{ faultText(sense.summary) }}</b></span
      >
    </p>
    <p v-for="doubt in sense.doubts" :key="doubt.code" class="banner tone-warning" role="alert">
      <TriangleAlert />{{ faultText(doubt) }}
    </p>
  </section>
</template>

<style scoped>
.sense {
  display: grid;
  gap: 3px;
}
.banner {
  padding-block: 4px;
  overflow-wrap: anywhere;
}
</style>
