<script setup lang="ts">
import type { Blocker } from '@domain/workload/blockers.ts'
import { TriangleAlert } from '@lucide/vue'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { faultText } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import { t } from './texts.ts'

const MOST_SHOWN = 6

defineProps<{ blockers: Blocker[] }>()
const emit = defineEmits<{ close: [] }>()
const navigation = useNavigation()

function show({ place }: Blocker): void {
  emit('close')
  navigation.showAfterDialog(place)
}
</script>

<template>
  <AppDialog :title="t('blocked')" :description="t('blockedHint')" :width="560" @close="emit('close')">
    <div v-for="(blocker, index) in blockers.slice(0, MOST_SHOWN)" :key="index" class="banner tone-warning">
      <TriangleAlert />
      <p class="grow">{{ faultText(blocker.fault) }}</p>
      <button type="button" class="button" :autofocus="index === 0" @click="show(blocker)">{{ t('showMe') }}</button>
    </div>
    <p v-if="blockers.length > MOST_SHOWN" class="muted">{{ t('more', { count: blockers.length - MOST_SHOWN }) }}</p>
  </AppDialog>
</template>
