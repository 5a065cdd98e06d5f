<script setup lang="ts">
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { Lightbulb, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import AskBar from '../asking/AskBar.vue'
import { isAbout, isCurrent } from '../asking/grounds.ts'
import { t as askText } from '../asking/texts.ts'
import ChangeoverCosts from './ChangeoverCosts.vue'
import { useHelp } from './help-store.ts'
import HelpRanking from './HelpRanking.vue'
import { t } from './texts.ts'

const { view } = defineProps<{ view: ScheduleView }>()
const help = useHelp()
const answer = computed(() => (help.answer && isAbout(help.answer.grounds, view.schedule.key) ? help.answer : null))
</script>

<template>
  <form class="stack" @submit.prevent="help.ask(view)">
    <p>{{ t('intro') }}</p>
    <AskBar question="help" :view :label="t('ask')" :icon="Lightbulb" />
  </form>
  <div class="answer stack" aria-live="polite">
    <template v-if="answer">
      <HelpRanking v-if="isCurrent(answer.grounds)" :answer />
      <p v-else class="banner tone-warning"><TriangleAlert />{{ askText('outOfDate') }}</p>
    </template>
  </div>
  <ChangeoverCosts :view />
</template>
