<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { runCommand } from '../../app/shell/commands.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { useQuestions } from './questions-store.ts'
import { t } from './texts.ts'

const [workspace, questions] = [useWorkspace(), useQuestions()]
</script>

<template>
  <p v-if="questions.schedule?.outOfDate && !workspace.successor" class="banner tone-warning">
    <TriangleAlert />
    <span class="grow">
      <b>{{ questions.schedule.missing > 0 ? t('lacks', { count: questions.schedule.missing }) : t('outOfDate') }}</b>
      {{ t(questions.question === 'late' || questions.question === 'room' ? 'asItWas' : 'broughtUpToDate') }}
    </span>
    <button class="link" @click="runCommand('replan')">{{ t('replan') }}</button>
  </p>
</template>
