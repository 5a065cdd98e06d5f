<script setup lang="ts">
import {
  ArrowLeftRight,
  CalendarClock,
  ChartColumn,
  ChartGantt,
  CircleHelp,
  ClipboardList,
  Factory,
  FlaskConical,
  ListChecks,
  MessageCircleQuestionMark,
  Package,
  Printer,
  Scale,
  Settings,
} from '@lucide/vue'
import { computed, type Component } from 'vue'
import AppMenu from '../../widgets/controls/AppMenu.vue'
import { useNavigation, type ScreenName } from '../stores/navigation.ts'
import { useWorkspace } from '../stores/workspace.ts'
import { runCommand } from './commands.ts'
import logo from './logo.svg'
import { t } from './texts.ts'

const navigation = useNavigation()
const workspace = useWorkspace()

type Entry = [screen: ScreenName, icon: Component, count?: number]

const questions = computed((): Entry[] =>
  navigation.screen === 'questions' || workspace.schedules.length > 0 ? [['questions', MessageCircleQuestionMark]] : [],
)

/** There is something to report once the floor has been given a schedule. */
const progress = computed((): Entry[] => {
  const { released, follows, record } = workspace.plan
  return navigation.screen === 'progress' || released || follows || record.length > 0 ? [['progress', ListChecks]] : []
})

/** A shop that has never gone on to a next day has nothing to look back on. */
const history = computed((): Entry[] =>
  navigation.screen === 'history' || workspace.plans.some(({ follows }) => follows !== null)
    ? [['history', ChartColumn]]
    : [],
)

const groups = computed((): { title: string; entries: Entry[] }[] => [
  {
    title: t('planGroup'),
    entries: [
      ['orders', ClipboardList, workspace.plan.orders.length],
      ['schedule', ChartGantt],
      ['compare', Scale],
      ...questions.value,
      ['print', Printer],
      ...progress.value,
      ...history.value,
    ],
  },
  {
    title: t('shopGroup'),
    entries: [
      ['machines', Factory, workspace.shop.machines.length],
      ['changeovers', ArrowLeftRight],
      ['products', Package, workspace.shop.products.length],
      ['calendar', CalendarClock],
    ],
  },
  { title: '', entries: [['study', FlaskConical]] },
])

const helpItems = computed(() =>
  (['guide', 'log', 'about'] as const).map((command) => ({ label: t(command), run: () => runCommand(command) })),
)
</script>

<template>
  <nav :aria-label="t('screens')">
    <p class="brand row"><img :src="logo" alt="" width="24" height="24" />Changeover</p>
    <template v-for="{ title, entries } in groups" :key="title">
      <p v-if="title" class="group">{{ title }}</p>
      <span v-else class="grow" />
      <button
        v-for="[screen, icon, count] in entries"
        :key="screen"
        class="entry row"
        :aria-current="navigation.screen === screen ? 'page' : undefined"
        @click="navigation.go(screen)"
      >
        <component :is="icon" />
        <span class="grow">{{ t(screen) }}</span>
        <span v-if="count" class="count" aria-hidden="true">{{ count }}</span>
      </button>
    </template>
    <button class="entry row" @click="runCommand('settings')"><Settings />{{ t('settings') }}</button>
    <AppMenu :items="helpItems">
      <button class="entry row"><CircleHelp />{{ t('help') }}</button>
    </AppMenu>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  grid-row: 1 / 3;
  flex-direction: column;
  gap: 1px;
  width: 168px;
  padding: 0 8px 10px;
  overflow: auto;
  background: var(--surface);
  border-right: 1px solid var(--border);
}

.brand {
  flex: none;
  height: 48px;
  padding: 0 6px;
  font-size: 15px;
  font-weight: 600;
}

.group {
  padding: 12px 10px 4px;
  font-size: 11px;
  font-weight: 600;
  letter-spacing: 0.04em;
  text-transform: uppercase;
  color: var(--text-muted);
}

.entry {
  flex: none;
  height: 32px;
  padding: 0 10px;
  font-weight: 500;
  text-align: left;
  background: none;
  border: 0;
  border-radius: var(--radius);
  cursor: pointer;
}

.entry:hover {
  background: var(--hover);
}

.entry .lucide,
.count {
  color: var(--text-muted);
}

.count {
  font-size: 12px;
  font-weight: 400;
}

.entry[aria-current],
.entry[aria-current] > * {
  color: var(--accent);
}

.entry[aria-current] {
  background: var(--accent-soft);
}
</style>
