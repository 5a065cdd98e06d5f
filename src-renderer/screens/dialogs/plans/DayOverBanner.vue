<script setup lang="ts">
import { latestAfter } from '@domain/orders/plan.ts'
import { History } from '@lucide/vue'
import { call } from '../../../app/call.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { t } from './texts.ts'

const workspace = useWorkspace()

function openLatest(): Promise<void> {
  return call('plan/open', { plan: latestAfter(workspace.plans, workspace.plan.key) })
}
</script>

<template>
  <p v-if="workspace.successor" class="banner tone-warning">
    <History />
    <span>{{ t('dayOver') }}</span>
    <button type="button" class="link" @click="openLatest">{{ t('openLatest') }}</button>
  </p>
</template>

<style scoped>
.banner {
  flex: none;
  padding-block: 5px;
}

.link {
  flex: none;
}
</style>
